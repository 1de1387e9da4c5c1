/** The calls that the load script sends, each with the answer that Node gives for it. */
import { describeFunctions, evaluate, type Argument, type Cell, type Value } from '../../worker/functions/index.ts';
import type { CallRequest } from '../../worker/http/protocol.ts';

export interface Sample {
  /** A call that has not been sent before, so that the Worker has to solve it. */
  fresh(): CallRequest;
  expected: Value;
}

/** Far below what `agrees` can see, and enough to make another model. */
const NUDGE = 1e-14;
const TOLERANCE = 1e-6;

let nudges = 0;

function nudged(model: Cell[][]): Cell[][] {
  const isPretension = (cell: Cell): boolean => /^pretension/.test(String(cell));
  const header = model.findIndex((row) => row.some(isPretension));
  const [column, row] = [model[header].findIndex(isPretension), model[header + 1]];
  return model.with(header + 1, row.with(column, Number(row[column]) * (1 + NUDGE * ++nudges)));
}

function sampleOfModel(name: string, model: Cell[][], ...rest: Argument[]): Sample {
  return { fresh: () => ({ name, args: [nudged(model), ...rest] }), expected: evaluate(name, model, ...rest) };
}

export function cable(index: number): Sample {
  const args = [[[0, 0, 40 + index / 10]], [[30, 10, 0]], 70, 7e6, 3 + index / 100];
  return { fresh: () => ({ name: 'CABLE_FB', args }), expected: evaluate('CABLE_FB', ...args) };
}

/** A mast with a guy level every 15 m, under wind from `directions` sides. */
export function mast(levels: number, directions: number, wind: number): Sample {
  const count = (length: number): number[] => Array.from({ length }, (_, index) => index + 1);
  const model = [
    ['sections'],
    ['top [m]', 'EA [kN]', 'EI [kN m2]', 'GJ [kN m2]', 'mass [kg/m]'],
    [15 * levels + 3, 1e5 * levels ** 1.5, 4e3 * levels ** 2, 500 * levels, 30],
    ['guys'],
    ['id', 'z [m]', 'arm [m]', 'azimuth [deg]', 'radius [m]', 'EA [kN]', 'mass [kg/m]', 'pretension [kN]'],
    ...count(levels).map((level) => [`G${level}`, 15 * level, 0.4, '0 120 240', 10 + 10 * level, 9000, 0.4, 7]),
    ['line loads'],
    ['case', 'on', 'qx [N/m]', 'qy [N/m]'],
    ...count(directions).map((side) => [`wind ${side}`, 'mast', wind * Math.sin(side), wind * Math.cos(side)]),
  ];
  return sampleOfModel('TOWER_SOLVE', model);
}

export function towerCheck(): Sample | undefined {
  if (!describeFunctions().some(({ name }) => name === 'TOWER_CHECK')) return undefined;
  return sampleOfModel('TOWER_CHECK', evaluate('TOWER_MODEL', 'guyed') as Cell[][]);
}

export function agrees(value: unknown, expected: unknown): boolean {
  if (typeof value === 'number' && typeof expected === 'number') {
    return Math.abs(value - expected) <= TOLERANCE * (1 + Math.abs(expected));
  }
  if (!Array.isArray(value) || !Array.isArray(expected)) return value === expected;
  return value.length === expected.length && expected.every((item, index) => agrees(value[index], item));
}
