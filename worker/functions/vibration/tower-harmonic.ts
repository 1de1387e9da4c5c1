import { Mesh } from '../../solver/vibration/mesh.ts';
import { modalModel, steadyResponse } from '../../solver/vibration/modal-model.ts';
import { countsFor, hertzOf, linearise, lowestModes } from '../../solver/vibration/modes.ts';
import { Rig } from '../../solver/vibration/rig.ts';
import { sharesOf, timed } from '../../solver/vibration/shares.ts';
import { required, withDefault } from '../cells/field.ts';
import { caseName, flag, integer, quantity } from '../cells/kinds.ts';
import { column, table } from '../cells/results.ts';
import { inBoth, quote, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { refuse, withinLimit } from '../errors.ts';
import { startingMast } from '../towers/starting-model.ts';
import { DAMPING_OPTIONS, modalDamping, requireDamping } from './damping.ts';
import { ABOUT_CASE, cablePiecesOf, GUY_OPTIONS, refuseMassless, standingIn } from './guy-options.ts';
import { instrumentsOf, watchedByDefault } from './instruments.ts';
import { heightsOf, probesOf, type Probe } from './probes.ts';
import { readSubject } from './read-subject.ts';
import { MODEL_PARAMETER, onMesh } from './subject.ts';
import { costOfModes } from './tower-modes.ts';
import { varyingLoad } from './varying-load.ts';
import { WATCH } from './watch.ts';

/** Modes up to this many times the highest frequency are summed, and at least so many of them. */
const SUMMED = { reach: 3, least: 12 };
const PHASE = text('phase', 'fase');
const hertz = quantity('Hz', { min: 0, max: 1e6 });

function requireSigned(probes: readonly Probe[], context: Context): void {
  const size = probes.find(({ from }) => typeof from !== 'number');
  if (!size) return;
  const reason = text(
    `${quote(size.name.en)} is a size, and does not swing as a sine. Watch a component, such as ux, rz or My.`,
    `${quote(size.name.pt)} é um módulo, e não oscila como uma senoide. Observe uma componente, como ux, rz ou My.`,
  );
  refuse('bad-input', reason, context.where('watch'));
}

/** Evenly spaced, and at each natural frequency, where a narrow peak could fall between two rows. */
function frequenciesOf(from: number, to: number, points: number, natural: readonly number[]): number[] {
  const even = Array.from({ length: points }, (_, i) =>
    Number((from + ((to - from) * i) / (points - 1)).toPrecision(13)),
  );
  const all = [...even, ...natural.filter((f) => f > from && f < to)].sort((a, b) => a - b);
  return all.filter((f, i) => i === 0 || f - all[i - 1] > 1e-7 * f);
}

export const TOWER_HARMONIC = defineFunction({
  name: 'TOWER_HARMONIC',
  help: text(
    'The steady amplitude and phase of a tower or frame under a load that swings as a sine, over a range of frequencies.',
    'A amplitude e a fase em regime permanente de uma torre ou estrutura sob carga senoidal, em uma faixa de frequências.',
  ),
  parameters: {
    model: MODEL_PARAMETER,
    load: required(
      word('load', 'carga'),
      caseName,
      text('The case whose loads are the amplitude.', 'O caso cujas cargas são a amplitude.'),
    ),
    from: required(WORDS.from, hertz, text('The lowest frequency.', 'A menor frequência.')),
    to: required(
      WORDS.to,
      quantity('Hz', { above: 0, max: 1e6 }),
      text('The highest frequency.', 'A maior frequência.'),
    ),
    case: ABOUT_CASE,
  },
  options: {
    ...DAMPING_OPTIONS,
    watch: WATCH,
    points: withDefault(
      word('points', 'pontos'),
      integer(2, 100_000),
      101,
      text('How many evenly spaced frequencies.', 'Quantas frequências igualmente espaçadas.'),
    ),
    resonances: withDefault(
      word('resonances', 'ressonâncias'),
      flag,
      true,
      text(
        'Adds a row at each natural frequency, so that no peak is missed.',
        'Acrescenta uma linha em cada frequência natural, para que nenhum pico se perca.',
      ),
    ),
    ...GUY_OPTIONS,
  },
  example: () => [startingMast('en'), 'storm', 1, 3, '', 'damping ratio=0.01; guy elements=1; points=5; watch=ux 60'],
  plan({ model, load, from, to, case: asked }, options, context) {
    const where = context.where('watch');
    const subject = readSubject(model, options, context, (read) => heightsOf(read, options.watch, where));
    const [of, loading] = [subject.findCase(asked, 'case'), varyingLoad(subject, load, context)];
    if (to < from) refuse('bad-input', text('is less than "from".', 'é menor que "de".'), context.where('to'));
    requireDamping(options, context);
    const probes = probesOf(subject, options.watch ?? watchedByDefault(subject, true, where), where);
    requireSigned(probes, context);
    const cells = options.points * (1 + 2 * probes.length);
    withinLimit('resultCells', cells, text('Ask for fewer points.', 'Peça menos pontos.'));
    const cablePieces = cablePiecesOf(options, context);
    context.note(
      text(
        'the motion is small, about the equilibrium: guys neither slacken nor stiffen. A negative phase lags the load.',
        'o movimento é pequeno, em torno do equilíbrio: os estais não afrouxam nem enrijecem. Fase negativa é atraso em relação à carga.',
      ),
    );
    return {
      cost:
        2 * costOfModes(subject, 20 + (cablePieces === 1 ? 0 : 15 * subject.counts.cables), cablePieces) + 1e-3 * cells,
      run() {
        const { structure, state } = standingIn(subject, of, options, context);
        const [omega, swinging] = [2 * Math.PI * to, loading()];
        const modes = onMesh(subject, () => {
          const system = linearise(new Mesh(structure, state, countsFor(structure, state, 1.25 * omega, cablePieces)));
          return lowestModes(system, Math.max(SUMMED.least, system.pencil.countBelow((SUMMED.reach * omega) ** 2)));
        });
        if (
          structure.nodes.every(({ mass }) => !mass) &&
          structure.members.every((one) => !('mass' in one && one.mass))
        )
          refuseMassless(subject);
        const { gauges, channels } = instrumentsOf(probes, modes.mesh);
        const drive = timed(sharesOf(modes.mesh, swinging), () => 1);
        const damping = modalDamping(options);
        const linear = modalModel(new Rig(modes.mesh, drive.shares), modes, drive, gauges, damping);
        const natural = options.resonances && damping(1) > 0 ? modes.pairs.map(hertzOf) : [];
        if (damping(1) === 0 && modes.pairs.some((pair) => hertzOf(pair) >= from && hertzOf(pair) <= to)) {
          context.warn(
            text(
              'with no damping the amplitude has no bound at each natural frequency in this range, whatever the rows show.',
              'sem amortecimento, a amplitude é ilimitada em cada frequência natural desta faixa, seja o que for que as linhas mostrem.',
            ),
          );
        }
        const rows = frequenciesOf(from, to, options.points, natural).map((frequency) => {
          const { real, imaginary } = steadyResponse(linear, 2 * Math.PI * frequency);
          const swing = (x: number, y: number): number[] => [
            Math.hypot(x, y),
            (180 / Math.PI) * Math.atan2(y || -0, x),
          ];
          return [frequency, ...channels.flatMap((channel) => swing(channel(real), channel(imaginary)))];
        });
        const columns = probes.flatMap(({ name, unit }) => [
          column(name, unit),
          column(
            inBoth((language) => `${PHASE[language]} ${name[language]}`),
            'deg',
          ),
        ]);
        return table([column(WORDS.frequency, 'Hz'), ...columns], rows);
      },
    };
  },
});
