import {
  countCycles,
  curveThrough,
  equivalentRange,
  largestRange,
  minerSum,
  rareSpeed,
  speedBands,
  YEAR,
} from '../../solver/dynamics/fatigue.ts';
import type { Curve, Cycles } from '../../solver/dynamics/fatigue.ts';
import { optional, required, type Values } from '../cells/field.ts';
import { choice, positive, quantity } from '../cells/kinds.ts';
import { column, table } from '../cells/results.ts';
import { figure, text, word } from '../cells/text.ts';
import { conversion } from '../cells/units.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { placed, refuse } from '../errors.ts';
import { CLIMATE_FIELDS, FATIGUE_FACTOR, orEndless, type Detail } from './curves.ts';
import { curves, stresses } from './fatigue-ranges.ts';
import { REPEATING } from './rainflow.ts';

const STRESS_UNITS = { Pa: word('Pa'), kPa: word('kPa'), MPa: word('MPa', 'MPa', 'N/mm2'), ksi: word('ksi') };

const OPTIONS = {
  unit: optional(
    WORDS.unit,
    choice(STRESS_UNITS),
    text('Of stresses that name none: Pa by default.', 'Das tensões que não indicam nenhuma: Pa por padrão.'),
  ),
  m: optional(
    word('m', 'm', 'slope', 'inclinação'),
    quantity('', { min: 1, max: 30 }),
    text('With C, the curve N = C / range^m.', 'Com C, a curva N = C / faixa^m.'),
  ),
  C: optional(
    word('C'),
    positive(''),
    text("For ranges in the stresses' own unit.", 'Para faixas na própria unidade das tensões.'),
  ),
  cutOff: optional(
    word('cut-off', 'corte'),
    positive('Pa'),
    text(
      'For a curve of your own: the range below which cycles do no damage.',
      'Para uma curva própria: a faixa abaixo da qual não há dano.',
    ),
  ),
  factor: FATIGUE_FACTOR,
  repeating: REPEATING,
  duration: optional(
    word('duration', 'duração'),
    positive('s'),
    text(
      'The time that the record stands for. It adds the life.',
      'O tempo que o registro representa. Acrescenta a vida.',
    ),
  ),
  speed: optional(
    word('speed', 'velocidade'),
    quantity('m/s', { min: 0.5, max: 150 }),
    text(
      "The record's mean wind speed, for the life over a wind climate.",
      'A velocidade média do vento no registro, para a vida sob um clima de ventos.',
    ),
  ),
  ...CLIMATE_FIELDS,
  exponent: optional(
    WORDS.exponent,
    quantity('', { min: 1, max: 4 }),
    text(
      'The ranges grow as this power of the speed: 2 by default.',
      'As faixas crescem com esta potência da velocidade: 2 por padrão.',
    ),
  ),
};

type Options = Values<typeof OPTIONS>;

/** No stress that matters to steel is as small as this many Pa, and none is as large in MPa. */
const PROBABLY_MEGAPASCALS = 1e4;

export const FATIGUE_DAMAGE = defineFunction({
  name: 'FATIGUE_DAMAGE',
  help: text(
    "Miner's sum for a stress history or its counted cycles, and the life that follows, over a wind climate too.",
    'A soma de Miner para um histórico de tensões ou seus ciclos contados, e a vida que resulta, também sob um clima de ventos.',
  ),
  parameters: {
    stress: required(
      word('stress', 'tensão'),
      stresses,
      text(
        'A history, or a table headed range and count, as RAINFLOW gives.',
        'Um histórico, ou uma tabela com faixa e contagem no cabeçalho, como a de RAINFLOW.',
      ),
    ),
    curve: optional(
      word('curve', 'curva'),
      curves,
      text(
        'A detail category of EN 1993-1-9 (71) or NBR 8800 (E), or rows of stress range and cycles to failure.',
        'Uma categoria de detalhe da EN 1993-1-9 (71) ou da NBR 8800 (E), ou linhas de faixa de tensão e ciclos até a falha.',
      ),
    ),
  },
  options: OPTIONS,
  example: [[['stress [MPa]'], [-20], [10], [-30], [50], [-10], [30], [-40], [40], [-20]], 71, 'duration=10 min'],
  cost: ({ stress }, { speed }) => (speed ? 3e-3 : 1e-4) * stress.values.length,
  run({ stress, curve: given }, options, context) {
    const unit = stress.unit ?? options.unit ?? 'Pa';
    const pascals = pascalsIn(unit, options, context);
    const counted = stress.counts
      ? { ranges: stress.values, counts: stress.counts }
      : countCycles(stress.values, options.repeating);
    const cycles = { ...counted, ranges: counted.ranges.map((range) => range * pascals * options.factor) };
    const curve = curveOf(given, pascals, options, context);
    const largest = largestRange(cycles);
    const curveInPascals = curve.lines[0].range > PROBABLY_MEGAPASCALS;
    if (!stress.unit && !options.unit && curveInPascals && largest > 0 && largest < PROBABLY_MEGAPASCALS) {
      const reason = text(
        `the largest range is ${figure(largest)} Pa, so these are probably MPa. Say which, with "unit=MPa" or "unit=Pa".`,
        `a maior faixa é ${figure(largest)} Pa, e devem ser MPa. Diga qual, com "unidade=MPa" ou "unidade=Pa".`,
      );
      refuse('ambiguous', reason, context.where('stress'));
    }
    if (Array.isArray(given) && given[0][0] < PROBABLY_MEGAPASCALS && largest > PROBABLY_MEGAPASCALS) {
      const highest = figure(given[0][0]);
      const reason = text(
        `its highest range is ${highest} Pa, so these are probably MPa. Write the unit, as in "${highest} MPa".`,
        `sua maior faixa é ${highest} Pa, e devem ser MPa. Escreva a unidade, como em "${highest} MPa".`,
      );
      refuse('ambiguous', reason, context.where('curve'));
    }
    if (options.factor === 1) context.note(NO_FACTOR);
    const damage = largest > curve.threshold ? minerSum(cycles, curve, 1) : 0;
    const total = cycles.counts.reduce((sum, count) => sum + count, 0);
    const equivalent = equivalentRange(cycles, curve.lines[0].slope, total);
    const row = [damage, orEndless(1 / damage), total, largest / pascals, equivalent / pascals];
    const columns = [
      column(text('damage', 'dano')),
      column(text('repeats', 'repetições')),
      column(text('cycles', 'ciclos')),
      column(text('max range', 'faixa máxima'), unit),
      column(text('equivalent range', 'faixa equivalente'), unit),
    ];
    const rate = damageRate(cycles, curve, damage, options, context);
    if (rate === undefined) return table(columns, [row]);
    const overTime = [column(text('yearly damage', 'dano anual')), column(text('life', 'vida'), 'years')];
    return table([...columns, ...overTime], [[...row, rate * YEAR, orEndless(1 / (rate * YEAR))]]);
  },
});

const NO_FACTOR = text(
  'No partial factor is applied: give it as "stress factor". The mean stress is not corrected for.',
  'Nenhum coeficiente de ponderação é aplicado: use "fator de tensão". Não há correção pela tensão média.',
);

function pascalsIn(unit: string, options: Options, context: Context): number {
  let pascals: number;
  try {
    pascals = conversion(unit, 'Pa');
  } catch (error) {
    throw placed(error, () => context.where('stress'));
  }
  if (!options.unit || Math.abs(conversion(options.unit, 'Pa') / pascals - 1) < 1e-9) return pascals;
  refuse(
    'bad-unit',
    text(`the stresses say that they are in ${unit}.`, `as tensões dizem estar em ${unit}.`),
    context.where('unit'),
  );
}

function curveOf(
  given: Detail | [number, number][] | undefined,
  pascals: number,
  { m, C, cutOff = 0 }: Options,
  context: Context,
): Curve {
  if (!given && m && C) return { lines: [{ range: pascals, cycles: C, slope: m }], cutOff, threshold: 0 };
  if (!given || m || C) {
    const reason = text(
      'give one of a detail category, the rows of a curve, and the options "m=3; C=1e12".',
      'informe um entre uma categoria de detalhe, as linhas de uma curva e as opções "m=3; C=1e12".',
    );
    refuse(given ? 'bad-input' : 'missing', reason, context.where('curve'));
  }
  if (Array.isArray(given)) return curveThrough(given, cutOff);
  if (cutOff)
    refuse(
      'bad-input',
      text('a detail category has its own.', 'uma categoria de detalhe tem o seu.'),
      context.where('cutOff'),
    );
  context.note(given.source);
  return given.curve;
}

/** Per second. Over a climate, the record's cycles come at the same rate at every speed, and their ranges are scaled. */
function damageRate(
  cycles: Cycles,
  curve: Curve,
  damage: number,
  options: Options,
  context: Context,
): number | undefined {
  const { duration, speed, weibullScale: scale, weibullShape: shape, exponent = 2 } = options;
  if (!speed && !scale && !options.exponent) return duration && damage / duration;
  if (!duration || !speed || !scale) {
    const reason = text(
      'a life over a wind climate needs "duration", "speed" and "Weibull scale".',
      'a vida sob um clima de ventos precisa de "duração", "velocidade" e "escala de Weibull".',
    );
    refuse('missing', reason, context.where(!duration ? 'duration' : !speed ? 'speed' : 'weibullScale'));
  }
  context.note(
    text(
      `The wind always blows from the record's direction, and the ranges grow as the speed to the power ${exponent}.`,
      `O vento sopra sempre da direção do registro, e as faixas crescem com a velocidade elevada a ${exponent}.`,
    ),
  );
  const growth = (to: number): number => (to / speed) ** exponent;
  if (largestRange(cycles) * growth(Math.max(speed, rareSpeed({ scale, shape }))) <= curve.threshold) return 0;
  const bands = speedBands({ scale, shape }, 100);
  return bands.reduce((sum, band) => sum + band.share * minerSum(cycles, curve, growth(band.speed)), 0) / duration;
}
