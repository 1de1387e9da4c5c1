/** The user's own history: factors on loads, or a measured wind. */
import { levelUnder } from '../../solver/towers/shaft.ts';
import { optional, type RangeKind } from '../cells/field.ts';
import { notNegative, quantity } from '../cells/kinds.ts';
import { matrixOf, seriesOf } from '../cells/range-kinds.ts';
import { widthOf } from '../cells/range.ts';
import { figure, text, word } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import type { RunOptions } from './run-options.ts';

export type History = { rows?: number[][]; speeds?: number[] };

const factorRows = matrixOf(notNegative('s'), quantity(''));
const speedColumn = seriesOf(notNegative('m/s'));

const history: RangeKind<History> = {
  type: 'range',
  readRange: (range, reading) =>
    widthOf(range) === 1
      ? { speeds: speedColumn.readRange(range, reading) }
      : { rows: factorRows.readRange(range, reading) },
};

export const HISTORY = optional(
  word('history', 'histórico'),
  history,
  text(
    'Rows of t and the factor on each "load", from t = 0; the last is held. With wind=measured, a column of speeds.',
    'Linhas de t e do fator de cada "carga", desde t = 0; o último se mantém. Com vento=medido, uma coluna de velocidades.',
  ),
);

/** Blank rows under a history arrive as zeros. */
export function factorsOf(
  given: number[][],
  loads: number,
  dt: number,
  options: RunOptions,
  context: Context,
): (load: number, t: number) => number {
  const fail = (en: string, pt: string): never => refuse('bad-input', text(en, pt), context.where('history'));
  const rows = [...given];
  while (rows.length > 1 && rows[rows.length - 1].every((value) => value === 0)) rows.pop();
  const times = rows.map(([t]) => t);
  if (rows[0].length !== loads + 1)
    fail(
      `needs ${loads + 1} columns: t, and a factor for each "load".`,
      `precisa de ${loads + 1} colunas: t, e um fator para cada "carga".`,
    );
  if (times[0] !== 0 || rows.length < 2)
    fail('needs two rows or more, from t = 0.', 'precisa de duas ou mais linhas, desde t = 0.');
  for (let i = 1; i < times.length; i++) {
    const [gap, at] = [times[i] - times[i - 1], figure(times[i], 8)];
    if (gap < 0) fail(`time runs backwards at t = ${at} s.`, `o tempo retrocede em t = ${at} s.`);
    if (gap > 0 && gap < 0.99 * dt && options.coarse !== 'allow') {
      fail(
        `its rows are ${figure(gap)} s apart at t = ${at} s, so a step of ${dt} s could miss a peak. Shorten the step, repeat a time for a jump, or give "coarse=allow".`,
        `suas linhas distam ${figure(gap)} s em t = ${at} s, e um passo de ${dt} s pode perder um pico. Encurte o passo, repita um instante para um salto, ou dê "passo longo=permitir".`,
      );
    }
  }
  const within = (column: number, t: number): number => {
    if (t >= times[times.length - 1]) return rows[rows.length - 1][column];
    const i = levelUnder(times, t);
    return rows[i][column] + ((t - times[i]) / (times[i + 1] - times[i])) * (rows[i + 1][column] - rows[i][column]);
  };
  const jumps = new Map<number, number[]>();
  for (let i = 1; i < times.length; i++) {
    const instant = Math.round(times[i] / dt);
    if (times[i] === times[i - 1]) jumps.set(instant, [...(jumps.get(instant) ?? []), i]);
  }
  // The instant nearest a jump takes each side of it for its share of the step, which keeps the impulse right.
  return (load, t) =>
    (jumps.get(Math.round(t / dt)) ?? []).reduce(
      (factor, i) => {
        const after = Math.min(1, Math.max(0, (t + dt / 2 - times[i]) / (dt / 2 + Math.min(t, dt / 2))));
        return factor + (after - Number(t >= times[i])) * (rows[i][load + 1] - rows[i - 1][load + 1]);
      },
      within(load + 1, t),
    );
}
