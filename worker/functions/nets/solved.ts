/** One case of a roof, solved and read as its real cables. */
import { norm, vectorAt } from '../../solver/algebra/vector.ts';
import { correctedContinuum, linearContinuum } from '../../solver/nets/continuum.ts';
import { discreteNet } from '../../solver/nets/discrete.ts';
import { layGrid, lineCount, type Grid } from '../../solver/nets/grid.ts';
import { loader, type Loading } from '../../solver/nets/loading.ts';
import { AXES, type Axis, type Net, type NetMethod, type NetState } from '../../solver/nets/net.ts';
import { SolverError } from '../../solver/solver-error.ts';
import { withDefault, type Values } from '../cells/field.ts';
import { choice, flag } from '../cells/kinds.ts';
import { figure, text, word, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { aboutCase } from '../structures/cases.ts';
import type { NamedCase } from './read-cases.ts';
import { DIRECTIONS, type Roof } from './read-net.ts';

export const METHOD_OPTIONS = {
  method: withDefault(
    WORDS.method,
    choice({ discrete: word('discrete', 'discreto'), continuum: word('continuum', 'contínuo', 'meio contínuo') }),
    'discrete',
    text(
      "Cables with large displacements, or David's finite differences.",
      'Cabos com grandes deslocamentos, ou as diferenças finitas de David.',
    ),
  ),
  correction: withDefault(
    word('correction', 'correção', 'nonlinear', 'não linear'),
    flag,
    false,
    text('true adds the nonlinear terms to the continuum.', 'verdadeiro soma os termos não lineares ao meio contínuo.'),
  ),
};

export function methodOf({ method, correction }: Values<typeof METHOD_OPTIONS>): NetMethod {
  if (method === 'discrete') return discreteNet;
  return correction ? correctedContinuum : linearContinuum;
}

/** In ms. A factorisation takes the nodes times the square of the shorter side, and a nonlinear case about five. */
export function costOf(net: Net, method: NetMethod): { start: number; each: number } {
  const [few, many] = AXES.map((axis) => lineCount(net, axis)).sort((a, b) => a - b);
  const [sweep, factorisation] = [few * many * 0.01, few ** 3 * many * 1.5e-5];
  return { start: factorisation, each: method === linearContinuum ? sweep : 5 * (factorisation + sweep) };
}

export interface Layout extends Roof {
  readonly grid: Grid;
  /** `x1`, `x2`, … from the south, then `y1`, `y2`, … from the west. */
  readonly cableNames: readonly string[];
  loading(of: NamedCase): Loading;
}

export function layOut(roof: Roof, context: Context<'model'>): Layout {
  const grid = layGrid(roof.net);
  if (grid.nodeCount === 0) {
    const reason = text(
      'no two cables cross inside the outline. Check its units, and give a smaller spacing or grid.',
      'nenhum par de cabos se cruza dentro do contorno. Confira as unidades, e dê um espaçamento ou malha menor.',
    );
    refuse('no-solution', reason, context.where('model'));
  }
  const counts = [0, 0];
  let lump: ReturnType<typeof loader> | undefined;
  return {
    ...roof,
    grid,
    cableNames: grid.cables.map(({ axis }) => `${DIRECTIONS[axis]}${++counts[axis]}`),
    loading: (of) => (lump ??= loader(roof.net, grid))(of.loads()),
  };
}

/** The share of a line's force that one real cable carries. */
export const cableShare = ({ net, cables }: Roof, axis: Axis): number =>
  cables[axis].spacing / net.families[axis].spacing;

/** Of a whole line. Only the linear method gives a compression. */
export const tensionOf = ({ pulls, horizontal }: NetState, segment: number): number =>
  Math.sign(horizontal[segment]) * norm(vectorAt(pulls, 3 * segment));

/** The extremes along one real cable. */
interface CableForces {
  readonly leastH: number;
  readonly greatestH: number;
  readonly tension: number;
  readonly slack: boolean;
}

function cableForces(layout: Layout, state: NetState): CableForces[] {
  const floor = state.nonlinearity === undefined ? 0 : -Infinity;
  return layout.grid.cables.map(({ axis, points, firstSegment }) => {
    const segments = points.slice(1).map((_, n) => firstSegment + n);
    const H = segments.map((s) => Math.max(floor, state.horizontal[s]));
    const share = cableShare(layout, axis);
    return {
      leastH: share * Math.min(...H),
      greatestH: share * Math.max(...H),
      tension: share * Math.max(...segments.map((s) => tensionOf(state, s))),
      slack: Math.min(...H) <= 0,
    };
  });
}

/** Runs a solve, and puts its failure into words. */
export function inNetWords<Value>(solve: () => Value, caseName?: string | Text): Value {
  try {
    return solve();
  } catch (error) {
    if (!(error instanceof SolverError)) throw error;
    const reason = text(
      'no firm equilibrium was found: too much of the net goes slack, or the loads are far beyond it. Check their units, or raise the prestress.',
      'não se achou equilíbrio firme: muito da cesta afrouxa, ou as cargas são grandes demais. Confira as unidades, ou aumente a protensão.',
    );
    refuse(error.fault, caseName ? aboutCase(caseName, reason) : reason);
  }
}

/** The linear method is out of its range when the terms that it drops would change the answer by more than this. */
const LINEAR_RANGE = 0.05;
/** Steel strand has broken by this strain. */
const BREAKING_STRAIN = 0.01;

function slackWarning({ cableNames }: Layout, cables: CableForces[], linear: boolean): Text[] {
  const names = cableNames.filter((_, c) => cables[c].slack);
  if (names.length === 0) return [];
  const which = `${names.slice(0, 6).join(', ')}${names.length > 6 ? ', …' : ''}`;
  const more = linear
    ? text(
        ' The linear method lets them push, so none of its figures holds for this case: use method=discrete.',
        ' O método linear deixa-os comprimir, e nenhum de seus valores vale neste caso: use método=discreto.',
      )
    : text('', '');
  return [
    text(
      `${names.length} of ${cables.length} cables go slack (${which}). NET_PRESTRESS gives the prestress that keeps them taut.${more.en}`,
      `${names.length} de ${cables.length} cabos ficam frouxos (${which}). NET_PRESTRESS dá a protensão que os mantém tracionados.${more.pt}`,
    ),
  ];
}

function strengthWarnings(layout: Layout, cables: CableForces[]): Text[] {
  return layout.cables.flatMap(({ EA, breakingLoad }, axis) => {
    const tension = Math.max(...cables.filter((_, c) => layout.grid.cables[c].axis === axis).map((c) => c.tension));
    if (tension <= (breakingLoad ?? BREAKING_STRAIN * EA)) return [];
    const limit = breakingLoad
      ? text(`their breaking load, ${figure(breakingLoad)} N`, `sua carga de ruptura, ${figure(breakingLoad)} N`)
      : text('1% of their EA, more than steel bears', '1% de seu EA, mais do que o aço suporta');
    return text(
      `the ${DIRECTIONS[axis]} cables reach ${figure(tension)} N, which passes ${limit.en}.`,
      `os cabos ${DIRECTIONS[axis]} chegam a ${figure(tension)} N, o que passa de ${limit.pt}.`,
    );
  });
}

function rangeWarning(nonlinearity: number): Text[] {
  if (nonlinearity <= LINEAR_RANGE) return [];
  const percent = figure(100 * nonlinearity, 2);
  return [
    text(
      `the linear method is out of its range: a first correction for the terms that it drops is ${percent}% of the greatest w. Use correction=true or method=discrete.`,
      `o método linear está fora de seu domínio: uma primeira correção pelos termos desprezados é ${percent}% do maior w. Use correção=verdadeiro ou método=discreto.`,
    ),
  ];
}

export interface SolvedCase {
  readonly of: NamedCase;
  readonly state: NetState;
  readonly cables: readonly CableForces[];
  readonly warnings: readonly Text[];
  readonly status: Text;
}

/** `doubt` is whether the model itself drew a warning. */
export function judge(layout: Layout, of: NamedCase, state: NetState, doubt: boolean): SolvedCase {
  const cables = cableForces(layout, state);
  const warnings = [
    ...slackWarning(layout, cables, state.nonlinearity !== undefined),
    ...rangeWarning(state.nonlinearity ?? 0),
    ...strengthWarnings(layout, cables),
  ].map((warning) => aboutCase(of.name, warning));
  return { of, state, cables, warnings, status: doubt || warnings.length > 0 ? WORDS.warning : WORDS.ok };
}
