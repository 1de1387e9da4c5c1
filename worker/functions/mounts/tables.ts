/** The results, with the mount without pads and the mount with them side by side. */
import { armStiffness, legStiffness } from '../../solver/mounts/members.ts';
import { mountModes, padStrain, READINGS, uncoupled, type Mount, type Reading } from '../../solver/mounts/mount.ts';
import { compressionModulus, padStiffness } from '../../solver/mounts/pads.ts';
import { column, measured, table, unitName, type ResultCell, type Table } from '../cells/results.ts';
import { inBoth, text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { orEndless } from '../dynamics/curves.ts';
import { RATIO_WORD } from '../dynamics/matrices.ts';
import { clock, TIME } from '../dynamics/time.ts';
import type { Variant } from './build.ts';
import type { Histories, Study } from './study.ts';
import { ARM_STRESS, DEGREES, judge, LEG_STRESS, PAD_STRAIN } from './verdict.ts';

const SHOWN: Record<Reading, { name: Text; unit: string; scale: number }> = {
  sway: { name: text('sway', 'deslocamento'), unit: 'm', scale: 1 },
  tilt: { name: WORDS.tilt, unit: 'deg', scale: DEGREES },
  torque: { name: text('leg torque', 'torque no montante'), unit: 'N m', scale: 1 },
  armStress: { name: ARM_STRESS, unit: 'MPa', scale: 1e-6 },
  legStress: { name: LEG_STRESS, unit: 'MPa', scale: 1e-6 },
};

const HERTZ = 1 / (2 * Math.PI);

/** A name, its unit, and its value in one variant. Nothing, where that variant has no such value. */
type Line = [Text, string, (variant: Variant, index: number) => ResultCell | undefined];

function sideBySide({ variants }: Study, lines: Line[]): Table {
  const columns = [text('quantity', 'grandeza'), WORDS.unit, ...variants.map(({ name }) => name)].map((name) =>
    column(name),
  );
  const rows = lines.map(([name, unit, valueOf]) => {
    const values = variants
      .map(valueOf)
      .map((value) => (typeof value === 'number' ? measured(value, unit) : (value ?? '')));
    return [name, unitName(unit), ...values];
  });
  return table(
    columns,
    rows.filter((row) => row.slice(2).some((cell) => cell !== '')),
  );
}

const UNCOUPLED: Line[] = [
  [
    text('uncoupled sway stiffness Ku', 'rigidez desacoplada ao deslocamento Ku'),
    'N/m',
    ({ mount }) => uncoupled(mount).sway.stiffness,
  ],
  [
    text('uncoupled turn stiffness Kθ', 'rigidez desacoplada ao giro Kθ'),
    'N m/rad',
    ({ mount }) => uncoupled(mount).turn.stiffness,
  ],
  [
    text('uncoupled sway frequency', 'frequência desacoplada de deslocamento'),
    'Hz',
    ({ mount }) => uncoupled(mount).sway.omega * HERTZ,
  ],
  [
    text('uncoupled turn frequency', 'frequência desacoplada de giro'),
    'Hz',
    ({ mount }) => uncoupled(mount).turn.omega * HERTZ,
  ],
];

export function summaryTable(study: Study): Table {
  const { variants, speeds, model, context } = study;
  const peaks = variants.map((variant) => study.stormPeaks(variant));
  const verdicts = variants.map((variant, i) => judge(study, variant, peaks[i]));
  const damage = study.hasFatigue ? study.damage() : undefined;
  if (!damage) context.note(NO_LIFE);
  const force = study.force(speeds.static);
  const readings = (label: (name: Text) => Text, valuesOf: (index: number) => Record<Reading, number>): Line[] =>
    READINGS.map((key) => [label(SHOWN[key].name), SHOWN[key].unit, (_, i) => valuesOf(i)[key] * SHOWN[key].scale]);
  const modes = variants.map(({ system }) => mountModes(system).at(0));
  return sideBySide(study, [
    [WORDS.status, '', () => (context.warned() ? WORDS.warning : WORDS.ok)],
    [WORDS.verdict, '', (_, i) => verdicts[i]],
    [WORDS.frequency, 'Hz', (_, i) => modes[i] && modes[i].omega * HERTZ],
    [RATIO_WORD, '', (_, i) => modes[i]?.ratio],
    [
      text('service tilt', 'deflexão em serviço'),
      'deg',
      (variant) => study.statics(variant, speeds.service).tilt * DEGREES,
    ],
    [text('tilt limit', 'limite de deflexão'), 'deg', () => model.limits.tilt],
    [text('static speed', 'velocidade estática'), 'm/s', () => speeds.static],
    [text('static force', 'força estática'), 'N', () => force],
    ...readings(
      ({ en, pt }) => text(`static ${en}`, `${pt} sob vento estático`),
      (i) => study.statics(variants[i], speeds.static),
    ),
    [PAD_STRAIN, '', ({ mount, system }) => mount.pads && padStrain(mount.pads, system, force)],
    ...readings(
      ({ en, pt }) => text(`gust ${en}`, `${pt} sob rajadas`),
      (i) => peaks[i],
    ),
    [text('arm life', 'vida do braço'), 'years', (_, i) => damage && orEndless(1 / damage[i].arm)],
    [text('leg life', 'vida do montante'), 'years', (_, i) => damage && orEndless(1 / damage[i].leg)],
    ...UNCOUPLED,
  ]);
}

const NO_LIFE = text(
  'For the fatigue lives, give the site\'s "Weibull scale", and a "detail" for the arm and for the leg.',
  'Para as vidas à fadiga, informe a "escala de Weibull" do local, e um "detalhe" para o braço e para o montante.',
);

export function stiffnessTable(study: Study): Table {
  const line = (en: string, pt: string, unit: string, of: (mount: Mount) => number | undefined): Line => [
    text(en, pt),
    unit,
    ({ mount }) => of(mount),
  ];
  return sideBySide(study, [
    line('shape factor', 'fator de forma', '', ({ pads }) => pads?.shapeFactor),
    line('shear modulus', 'módulo de cisalhamento', 'MPa', ({ pads }) => pads && pads.shearModulus / 1e6),
    line('compression modulus', 'módulo de compressão', 'MPa', ({ pads }) => pads && compressionModulus(pads) / 1e6),
    line('pad sway k1', 'borrachas ao deslocamento k1', 'N/m', ({ pads }) => pads && padStiffness(pads).sway),
    line('arm turn k2', 'braço ao giro k2', 'N m/rad', ({ arm }) => armStiffness(arm).turn),
    line('pad turn k3', 'borrachas ao giro k3', 'N m/rad', ({ pads }) => pads && padStiffness(pads).turn),
    line('arm sway k4', 'braço ao deslocamento k4', 'N/m', ({ arm }) => armStiffness(arm).sway),
    line('leg sway', 'montante ao deslocamento', 'N/m', ({ leg }) => legStiffness(leg).sway),
    line('leg turn', 'montante ao giro', 'N m/rad', ({ leg }) => legStiffness(leg).turn),
    [text('whole mount', 'suporte inteiro'), 'N/m', (variant) => study.force(1) / study.statics(variant, 1).sway],
    ...UNCOUPLED,
  ]);
}

export function modesTable({ variants, context }: Study): Table {
  const modes = variants.map(({ system }) => mountModes(system));
  if (modes.some(({ length }) => length < modes[0].length)) context.note(OVERDAMPED);
  return table(
    [
      column(text('mount', 'suporte')),
      column(WORDS.mode),
      column(WORDS.frequency, 'Hz'),
      column(WORDS.period, 's'),
      column(RATIO_WORD),
    ],
    variants.flatMap(({ name }, at) =>
      modes[at].map(({ omega, ratio }, i) => [name, i + 1, omega * HERTZ, 1 / (omega * HERTZ), ratio]),
    ),
  );
}

const OVERDAMPED = text(
  'With pads, one mode is damped too heavily to oscillate, and has no row.',
  'Com borrachas, um modo é amortecido demais para oscilar, e não tem linha.',
);

const qualified = (name: Text, variant: Variant): Text =>
  inBoth((language) => `${name[language]} ${variant.name[language]}`);

export function fatigueTable(study: Study): Table {
  const { variants, model } = study;
  const damage = study.damage();
  const compared = variants.length > 1;
  // A longer life is no gain in a mount that fails in the first storm, so the verdicts stand beside it.
  const verdicts = variants.map((variant) => judge(study, variant, study.stormPeaks(variant)));
  const columns = [
    column(text('part', 'peça')),
    column(text('detail', 'detalhe')),
    ...variants.map((variant) => column(qualified(text('yearly damage', 'dano anual'), variant))),
    ...variants.map((variant) => column(qualified(text('life', 'vida'), variant), 'years')),
    ...(compared
      ? [column(text('life ratio', 'razão de vidas')), column(text('effect of pads', 'efeito das borrachas'))]
      : []),
    ...variants.map((variant) => column(qualified(WORDS.verdict, variant))),
  ];
  const rows = (['arm', 'leg'] as const).map((part): ResultCell[] => {
    const yearly = damage.map((ofVariant) => ofVariant[part]);
    const gain = yearly[0] === yearly[1] ? 1 : yearly[0] / yearly[1];
    return [
      part === 'arm' ? WORDS.arm : text('leg', 'montante'),
      model[part].detail?.name ?? '',
      ...yearly,
      ...yearly.map((value) => orEndless(1 / value)),
      ...(compared ? [orEndless(gain), effectOf(gain)] : []),
      ...verdicts,
    ];
  });
  return table(columns, rows);
}

/** Another seed moves the ratio by about this much. */
const SCATTER = 1.25;

function effectOf(gain: number): Text {
  if (gain > SCATTER) return text('longer life', 'vida mais longa');
  return gain < 1 / SCATTER ? text('shorter life', 'vida mais curta') : text('about the same', 'quase igual');
}

const TRACES = [{ name: text('force', 'força'), unit: 'N', scale: 1 }, ...READINGS.map((key) => SHOWN[key])];

export const historyWidth = ({ variants }: Study): number => 1 + TRACES.length * variants.length;

export function historyTable({ variants }: Study, histories: Histories[], dt: number, instants: number[]): Table {
  const timeOf = clock(dt);
  return table(
    [TIME, ...TRACES.flatMap(({ name, unit }) => variants.map((variant) => column(qualified(name, variant), unit)))],
    instants.map((i) => [
      timeOf(i),
      ...TRACES.flatMap(({ scale }, trace) => histories.map((of) => of[trace][i] * scale)),
    ]),
  );
}
