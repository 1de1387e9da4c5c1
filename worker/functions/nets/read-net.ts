/** From a roof's tables to the solver's net, with the checks that no single cell can make. */
import { lineCount, MAX_CROSSINGS } from '../../solver/nets/grid.ts';
import { across, AXES, type Axis, type Family, type Net } from '../../solver/nets/net.ts';
import { boxOf, crossingSides, signedArea, type Point, type Polygon } from '../../solver/nets/polygon.ts';
import { figure, text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse, type Where } from '../errors.ts';
import { refuseBoth } from '../structures/one-of.ts';
import { NET_TABLES, type NetModel } from './tables.ts';

type CableRow = NetModel['cables'][number];

export const DIRECTIONS = ['x', 'y'] as const;

/** One real cable of a family. Results are given for it, whatever the grid. */
interface RealCable {
  readonly spacing: number;
  readonly EA: number;
  readonly breakingLoad?: number;
}

export interface Roof {
  readonly net: Net;
  readonly cables: readonly RealCable[];
}

const EXCLUSIVE = [
  ['curvature', 'sag'],
  ['mass', 'weight'],
  ['prestress', 'prestressPerWidth'],
] as const;

const MAX_CORNERS = 720;
/** Two prestresses that miss their balance by more than this share are refused. */
const BALANCE = 0.01;
/** The search for the least prestress starts from this strain. */
const TRIAL_STRAIN = 1e-3;

/** A last corner that repeats the first is dropped, since drawings often close a polygon so. */
export function polygonOf(rows: NetModel['outline'], whole: Where): Polygon {
  const corners = rows.map(({ x, y }): Point => [x, y]);
  const same = (a: Point, b: Point): boolean => a[0] === b[0] && a[1] === b[1];
  if (corners.length > 1 && same(corners[0], corners[corners.length - 1])) corners.pop();
  if (corners.length < 3 || corners.length > MAX_CORNERS) {
    const reason = text(
      `a polygon has 3 to ${MAX_CORNERS} corners, and this one has ${corners.length}.`,
      `um polígono tem de 3 a ${MAX_CORNERS} vértices, e este tem ${corners.length}.`,
    );
    refuse(corners.length < 3 ? 'missing' : 'too-large', reason, rows[0]?.where() ?? whole);
  }
  const repeated = corners.findIndex((corner, n) => same(corner, corners[(n || corners.length) - 1]));
  if (repeated >= 0)
    refuse('bad-input', text('repeats the corner before it.', 'repete o vértice anterior.'), rows[repeated].where());
  const crossed = crossingSides(corners);
  if (crossed) {
    const other = rows[crossed[1]].where().row;
    const reason = text(
      `the side that starts here meets the one that starts in row ${other}. List the corners in order round the edge.`,
      `o lado que começa aqui encontra o que começa na linha ${other}. Liste os vértices na ordem do contorno.`,
    );
    refuse('bad-input', reason, rows[crossed[0]].where());
  }
  const { low, high } = boxOf(corners);
  if (Math.abs(signedArea(corners)) <= 1e-9 * (high[0] - low[0]) * (high[1] - low[1]))
    refuse('bad-input', text('the corners lie in one line.', 'os vértices estão alinhados.'), rows[0].where());
  return corners;
}

function familyRows(model: NetModel): CableRow[] {
  return DIRECTIONS.map((direction) => {
    const [row, second] = model.cables.filter((cable) => cable.direction === direction);
    if (row && !second) return row;
    const reason = text(
      `the table "cables" needs exactly one row for direction ${direction}.`,
      `a tabela "cabos" precisa de exatamente uma linha para a direção ${direction}.`,
    );
    refuse(row ? 'bad-input' : 'missing', reason, second?.where('direction') ?? model.where());
  });
}

function curvatureOf(row: CableRow): number {
  if (row.sag === undefined) return row.curvature ?? 0;
  if (row.span) return (8 * row.sag) / row.span ** 2;
  refuse('missing', text('a sag needs its span.', 'uma flecha precisa de seu vão.'), row.where('span'));
}

function realCable(row: CableRow): RealCable {
  if (row.strand && row.strand.exponent !== 1 && row.EA === undefined) {
    const reason = text(
      "this rope does not follow Hooke's law, as a net's cables must. Give its EA at the working load.",
      'esta corda não segue a lei de Hooke, como devem os cabos de uma cesta. Dê seu EA na carga de serviço.',
    );
    refuse('out-of-range', reason, row.where('strand'));
  }
  const EA =
    row.EA ??
    row.strand?.EA ??
    refuse('missing', text('give EA or a strand.', 'dê EA ou uma cordoalha.'), row.where('EA'));
  return { spacing: row.spacing, EA, breakingLoad: row.breakingLoad ?? row.strand?.breakingLoad };
}

/** Per metre of width. They balance when Hx z″ + Hy z•• = 0 (David, 2.61c). */
function prestresses(rows: CableRow[], curvatures: number[], given: (number | undefined)[]): number[] {
  const flat = curvatures.every((curvature) => curvature === 0);
  if (!flat && !(curvatures[0] * curvatures[1] < 0)) {
    const reason = text(
      'one family must hang and the other arch, or no prestress can hold them. Give one a negative sag or curvature.',
      'uma família deve pender e a outra arquear, ou não há protensão possível. Dê a uma flecha ou curvatura negativa.',
    );
    refuse('no-solution', reason, rows[1].where(rows[1].sag === undefined ? 'curvature' : 'sag'));
  }
  const balancing = (axis: Axis): number | undefined => {
    const other = given[across(axis)];
    return flat || other === undefined ? undefined : (-other * curvatures[across(axis)]) / curvatures[axis];
  };
  const [x, y] = AXES.map((axis) => {
    const reason = text(
      'give the prestress: in one row, or in both if the net is flat. NET_PRESTRESS finds the least that will do.',
      'dê a protensão: em uma linha, ou nas duas se a cesta for plana. NET_PRESTRESS acha a menor que basta.',
    );
    return given[axis] ?? balancing(axis) ?? refuse('missing', reason, rows[axis].where('prestress'));
  });
  const balanced = balancing(0) ?? x;
  if (Math.abs(x / balanced - 1) <= BALANCE) return [balanced, y];
  const need = `${figure(balanced * rows[0].spacing, 6)} N (${figure(balanced, 6)} N/m)`;
  const reason = text(
    `does not balance the y cables on this surface: that takes ${need}. Leave one of the two blank.`,
    `não equilibra os cabos y nesta superfície: isso exige ${need}. Deixe uma das duas em branco.`,
  );
  refuse('bad-input', reason, rows[0].where(rows[0].prestress ? 'prestress' : 'prestressPerWidth'));
}

function requireSize(net: Net, rows: CableRow[]): void {
  const [alongX, alongY] = AXES.map((axis) => Math.max(1, lineCount(net, axis)));
  if (alongX * alongY <= MAX_CROSSINGS) return;
  const reason = text(
    `${alongX} × ${alongY} lines pass the limit of ${MAX_CROSSINGS} crossings. Give a wider "grid": each line then stands for several cables.`,
    `${alongX} × ${alongY} linhas passam do limite de ${MAX_CROSSINGS} cruzamentos. Dê uma "malha" mais larga: cada linha representa então vários cabos.`,
  );
  refuse('too-large', reason, rows[alongX > alongY ? 0 : 1].where('grid'));
}

/** With `trial`, the model's own prestress is set aside for one to start a search from. */
export function readRoof(model: NetModel, context: Context<never>, trial?: 'trial'): Roof {
  if (model.outline.length === 0)
    refuse('missing', text('the table "outline" is missing.', 'falta a tabela "contorno".'), model.where());
  const outline = polygonOf(model.outline, model.where());
  const rows = familyRows(model);
  for (const row of rows) refuseBoth(NET_TABLES.cables.fields, row, EXCLUSIVE);
  const cables = rows.map(realCable);
  const curvatures = rows.map(curvatureOf);
  const given = rows.map((row, axis) => {
    if (!trial) return row.prestress ? row.prestress / row.spacing : row.prestressPerWidth;
    return axis === 1 || curvatures[0] === 0 ? (TRIAL_STRAIN * cables[axis].EA) / row.spacing : undefined;
  });
  const prestress = prestresses(rows, curvatures, given);
  const [x, y] = rows.map((row, axis): Family => {
    const weight = row.weight ?? (row.mass ?? row.strand?.mass ?? 0) * model.settings.gravity;
    if (!trial && given[axis] === undefined) {
      const force = figure(prestress[axis] * row.spacing, 6);
      const balancing = text(
        `a prestress of ${force} N in each of these cables balances the others.`,
        `uma protensão de ${force} N em cada um destes cabos equilibra os outros.`,
      );
      context.note(balancing, row.where());
    }
    if (weight === 0)
      context.note(text('these cables have no weight of their own.', 'estes cabos não têm peso próprio.'), row.where());
    if (row.grid && row.grid < row.spacing) {
      const finer = text(
        'is finer than the real cables, so the roof is computed as a membrane, and a cable with a strip of it.',
        'é mais fina que os cabos reais: a cobertura é calculada como membrana, e um cabo como uma faixa dela.',
      );
      context.note(finer, row.where('grid'));
    }
    return {
      curvature: curvatures[axis],
      EA: cables[axis].EA / row.spacing,
      prestress: prestress[axis],
      weight: weight / row.spacing,
      expansion: row.expansion,
      spacing: row.grid ?? row.spacing,
      offset: row.offset,
    };
  });
  const net: Net = { outline, saddle: [model.settings.saddleX, model.settings.saddleY], families: [x, y] };
  requireSize(net, rows);
  return { net, cables };
}
