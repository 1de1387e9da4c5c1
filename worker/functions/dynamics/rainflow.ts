import { rainflow } from '../../solver/dynamics/rainflow.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { choice, flag, integer } from '../cells/kinds.ts';
import { column, table } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { withinLimit } from '../errors.ts';
import { signal } from './record.ts';

export const CYCLE_WORDS = {
  range: word('range', 'faixa', 'variação', 'stress range', 'faixa de tensão'),
  mean: word('mean', 'média'),
  count: word('count', 'contagem', 'cycles', 'ciclos'),
};

export const REPEATING = withDefault(
  word('repeating', 'repetitivo', 'repeat', 'repetir'),
  flag,
  false,
  text(
    'The record repeats without end, so every cycle closes.',
    'O registro se repete sem fim, e todo ciclo se fecha.',
  ),
);

const ASK_FOR_LESS = text('Gather the cycles with "bins=100".', 'Agrupe os ciclos com "classes=100".');

export const RAINFLOW = defineFunction({
  name: 'RAINFLOW',
  help: text(
    'The cycles and half cycles of a record, counted by ASTM E1049: range, mean and count.',
    'Os ciclos e meios ciclos de um registro, contados pela ASTM E1049: faixa, média e contagem.',
  ),
  parameters: {
    series: required(
      word('series', 'série'),
      signal,
      text('One column or row, in any unit.', 'Uma coluna ou linha, em qualquer unidade.'),
    ),
  },
  options: {
    repeating: REPEATING,
    bins: optional(
      word('bins', 'classes'),
      integer(1, 100_000),
      text(
        'Gathers the ranges in so many equal classes, each named by its upper end.',
        'Agrupa as faixas em tantas classes iguais, cada uma com o valor do seu limite superior.',
      ),
    ),
    output: withDefault(
      WORDS.output,
      choice({ cycles: word('cycles', 'ciclos'), ranges: word('ranges', 'faixas', 'counts') }),
      'cycles',
      text('A row for each cycle, or for each distinct range.', 'Uma linha por ciclo, ou por faixa distinta.'),
    ),
  },
  example: [[[-2], [1], [-3], [5], [-1], [3], [-4], [4], [-2]]],
  cost: ({ series }) => 1e-4 * series.values.length,
  run({ series: { values, unit } }, { repeating, bins, output }) {
    const cycles: number[][] = [];
    rainflow(values, repeating, (from, to, count) => cycles.push([Math.abs(to - from), (from + to) / 2, count]));
    const rows = bins || output === 'ranges' ? gather(cycles, bins) : cycles;
    withinLimit('resultCells', 3 * rows.length, ASK_FOR_LESS);
    return table([column(CYCLE_WORDS.range, unit), column(CYCLE_WORDS.mean, unit), column(CYCLE_WORDS.count)], rows);
  },
});

/** One row for each range, rising, with the mean of its cycles' means. */
function gather(cycles: number[][], bins: number | undefined): number[][] {
  const largest = cycles.reduce((most, [range]) => Math.max(most, range), 0);
  const classes = new Map<number, { moment: number; count: number }>();
  for (const [range, mean, count] of cycles) {
    const upper = bins ? (Math.ceil((range / largest) * bins * (1 - 1e-12)) * largest) / bins : range;
    const key = Number(upper.toPrecision(12));
    const known = classes.get(key) ?? { moment: 0, count: 0 };
    classes.set(key, { moment: known.moment + mean * count, count: known.count + count });
  }
  return [...classes].sort(([a], [b]) => a - b).map(([range, { moment, count }]) => [range, moment / count, count]);
}
