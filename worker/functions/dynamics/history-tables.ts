/** A history as rows, or as its extremes alone. */
import type { Visitor } from '../../solver/dynamics/history.ts';
import { column, table, type Table } from '../cells/results.ts';
import { text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { clock, TIME } from './time.ts';

export const MOTIONS = ['u', 'v', 'a'] as const;
export type Motion = (typeof MOTIONS)[number];

const UNITS = { u: 'm', v: 'm/s', a: 'm/s2' };

/** One column of a history, and its place in a row of states. */
interface Channel {
  readonly name: string;
  readonly unit: string;
  readonly at: number;
}

export const channelsOf = (motions: readonly Motion[], n: number): Channel[] =>
  motions.flatMap((motion) =>
    Array.from({ length: n }, (_, i) => ({
      name: `${motion}${i + 1}`,
      unit: UNITS[motion],
      at: MOTIONS.indexOf(motion) * n + i,
    })),
  );

export interface History {
  readonly channels: readonly Channel[];
  readonly freedoms: number;
  readonly dt: number;
  readonly steps: number;
  run(visit: Visitor): void;
}

export function rowsTable({ channels, freedoms, dt, steps, run }: History, every: number): Table {
  const rows = new Array<number[]>(Math.floor(steps / every) + 1);
  let filled = 0;
  const places = channels.map(({ at }) => at);
  const timeOf = clock(dt);
  run((states, first, count) => {
    for (let instant = filled * every; instant < first + count; instant += every) {
      const start = 3 * freedoms * (instant - first);
      // A literal is allocated at its full size at once, which is most of the time that one freedom takes.
      const row = [timeOf(instant), states[start + places[0]]];
      for (let i = 1; i < places.length; i++) row.push(states[start + places[i]]);
      rows[filled++] = row;
    }
  });
  return table([TIME, ...channels.map(({ name, unit }) => column(name, unit))], rows);
}

export const PEAK_COLUMNS = [
  column(text('quantity', 'grandeza')),
  column(WORDS.unit),
  column(text('peak', 'pico')),
  column(text('max', 'máximo')),
  column(text('time of max', 'instante do máximo'), 's'),
  column(text('min', 'mínimo')),
  column(text('time of min', 'instante do mínimo'), 's'),
];

export function peaksTable({ channels, freedoms, dt, run }: History): Table {
  const extremes = channels.map((channel) => ({ ...channel, max: -Infinity, min: Infinity, atMax: 0, atMin: 0 }));
  run((states, first, count) => {
    for (const found of extremes) {
      for (let row = 0; row < count; row++) {
        const value = states[3 * freedoms * row + found.at];
        if (value > found.max) found.atMax = first + row;
        if (value < found.min) found.atMin = first + row;
        found.max = Math.max(found.max, value);
        found.min = Math.min(found.min, value);
      }
    }
  });
  const timeOf = clock(dt);
  return table(
    PEAK_COLUMNS,
    extremes.map(({ name, unit, max, min, atMax, atMin }) => [
      name,
      unit,
      Math.max(max, -min),
      max,
      timeOf(atMax),
      min,
      timeOf(atMin),
    ]),
  );
}
