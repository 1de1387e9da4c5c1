import { classicalRatios, complexModes, type ComplexMode, type RealModes } from '../../solver/dynamics/modes.ts';
import { count, type System } from '../../solver/dynamics/system.ts';
import { optional, withDefault } from '../cells/field.ts';
import { choice, integer } from '../cells/kinds.ts';
import { column, table, type ResultCell, type Table } from '../cells/results.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { DAMPING, DAMPING_RATIO, MASS, RATIO_WORD, STIFFNESS, SWAPPED_RATIO, systemOf } from './matrices.ts';

type Scaling = 'max' | 'mass';

export const MODES = defineFunction({
  name: 'MODES',
  help: text(
    'The frequencies, damping ratios and shapes of a linear system. The modes are complex if the damping is not classical.',
    'As frequências, taxas de amortecimento e formas de um sistema linear. Os modos são complexos se o amortecimento não for clássico.',
  ),
  parameters: { mass: MASS, stiffness: STIFFNESS, damping: optional(DAMPING.word, DAMPING.kind, DAMPING.help) },
  options: {
    count: optional(
      word('count', 'quantidade', 'modes', 'modos'),
      integer(1, 1000),
      text('How many of the lowest modes: all by default.', 'Quantos dos modos mais baixos: todos por padrão.'),
    ),
    normalise: withDefault(
      word('normalise', 'normalizar', 'normalize'),
      choice({ max: word('max', 'máximo'), mass: WORDS.mass }),
      'max',
      text(
        'Scales each shape to a largest value of 1, or to a modal mass of 1.',
        'Escala cada forma para um maior valor de 1, ou massa modal 1.',
      ),
    ),
    dampingRatio: DAMPING_RATIO,
  },
  example: [
    [2, 1],
    [
      [6, -2],
      [-2, 4],
    ],
  ],
  cost: ({ mass, damping }) => 0.1 + (damping ? 1e-3 : 2e-4) * Math.max(mass.length, mass[0].length) ** 3,
  run(given, options, context) {
    const { system, modes } = systemOf(given, options.dampingRatio, context);
    const ratios = classicalRatios(system, modes);
    const found = ratios
      ? modes.omegas.map((omega, i) => ({ omega, ratio: ratios[i], real: modes.shapes.getColumn(i), imaginary: [] }))
      : coupledModes(system, modes, context);
    if (found.every(({ ratio }) => ratio > SWAPPED_RATIO))
      refuse('no-solution', NONE_OSCILLATES, context.where('damping'));
    if (found.some(({ ratio }) => ratio >= 1)) context.warn(OVERDAMPED, context.where('damping'));
    return modesTable(found.slice(0, options.count), system, options.normalise, !ratios);
  },
});

const ORDER = text('The order is mass, stiffness, damping.', 'A ordem é massa, rigidez, amortecimento.');
const OVERDAMPED = text(
  `is so heavy that some modes do not oscillate. ${ORDER.en}`,
  `é tão forte que alguns modos não oscilam. ${ORDER.pt}`,
);
const NONE_OSCILLATES = text(
  `is so heavy that no mode oscillates. ${ORDER.en}`,
  `é tão forte que nenhum modo oscila. ${ORDER.pt}`,
);

function coupledModes(system: System, undamped: RealModes, context: Context): ComplexMode[] {
  const { modes, decays } = complexModes(system);
  context.note(
    text(
      'The damping is not classical, so the modes are complex: each freedom has an amplitude and a phase.',
      'O amortecimento não é clássico, e os modos são complexos: cada grau de liberdade tem amplitude e fase.',
    ),
  );
  if (modes.length < undamped.omegas.filter((omega) => omega > 0).length)
    context.warn(OVERDAMPED, context.where('damping'));
  if (decays.length > 0) {
    const times = decays
      .slice(0, 10)
      .map((rate) => figure(1 / rate))
      .join('; ');
    context.note(
      text(
        `${decays.length} motion(s) die away without oscillating, and have no row. Their time constants, in s: ${times}.`,
        `${decays.length} movimento(s) se extinguem sem oscilar, e não têm linha. Suas constantes de tempo, em s: ${times}.`,
      ),
    );
  }
  return modes;
}

function modesTable(modes: ComplexMode[], { mass }: System, scaling: Scaling, complex: boolean): Table {
  const freedoms = count(mass.rows);
  const columns = [
    column(WORDS.mode),
    column(WORDS.frequency, 'Hz'),
    column(WORDS.period, 's'),
    column(text('omega', 'ômega'), 'rad/s'),
    column(RATIO_WORD),
    column(text('damped frequency', 'frequência amortecida'), 'Hz'),
    column(text('modal mass', 'massa modal'), 'kg'),
    ...freedoms.map((i) => column(`u${i + 1}`)),
    ...(complex ? freedoms.map((i) => column(text(`phase${i + 1}`, `fase${i + 1}`), 'deg')) : []),
  ];
  const energy = (shape: number[]): number =>
    shape.reduce((sum, a, i) => sum + a * shape.reduce((row, b, j) => row + mass.get(i, j) * b, 0), 0);
  const rows = modes.map(({ omega, ratio, real, imaginary }, index): ResultCell[] => {
    const sizes = real.map((re, i) => Math.hypot(re, imaginary[i] ?? 0));
    // Among equals the first is taken, so that rounding does not flip the shape.
    const largest = sizes.findIndex((size) => size >= (1 - 1e-9) * Math.max(...sizes));
    const modalMass = energy(real) + energy(imaginary);
    const scale = 1 / (scaling === 'mass' ? Math.sqrt(modalMass) : sizes[largest]);
    const [re, im] = [real[largest], imaginary[largest]];
    const phase = (i: number): number =>
      sizes[i] < 1e-12 * sizes[largest]
        ? 0
        : (Math.atan2(imaginary[i] * re - real[i] * im, real[i] * re + imaginary[i] * im) * 180) / Math.PI;
    const shape = complex
      ? [...sizes.map((size) => size * scale), ...freedoms.map(phase)]
      : real.map((value) => value * scale * Math.sign(re));
    const frequency = omega / (2 * Math.PI);
    const damped = frequency * Math.sqrt(Math.max(0, 1 - ratio * ratio));
    return [
      index + 1,
      frequency,
      omega > 0 ? 1 / frequency : '∞',
      omega,
      ratio,
      damped,
      modalMass * scale * scale,
      ...shape,
    ];
  });
  return table(columns, rows);
}
