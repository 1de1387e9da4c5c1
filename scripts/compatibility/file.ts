// test/compatibility/calls.json, an entry to a line.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Argument } from '../../worker/functions/index.ts';
import { ROOT } from '../build/paths.ts';
import type { SavedResult } from './results.ts';

interface SavedCall {
  id: string;
  /** The release that saved it. */
  since: string;
  name: string;
  /** A large range is given by its place in `ranges`. */
  args: (Argument | { range: number })[];
  result: SavedResult;
}

export interface Saved {
  names: string[];
  ranges: Argument[];
  calls: SavedCall[];
}

const PATH = join(ROOT, 'test/compatibility/calls.json');
const LARGE = 200;

export const readSaved = (): Saved =>
  existsSync(PATH) ? (JSON.parse(readFileSync(PATH, 'utf8')) as Saved) : { names: [], ranges: [], calls: [] };

export function writeSaved(saved: Saved): void {
  const lists = Object.entries(saved).map(
    ([key, list]: [string, unknown[]]) => `"${key}": [\n${list.map((entry) => JSON.stringify(entry)).join(',\n')}\n]`,
  );
  writeFileSync(PATH, `{\n${lists.join(',\n')}\n}\n`);
}

/** Adds a large range to `ranges`, unless it is there already. */
export function packed(argument: Argument, { ranges }: Saved): SavedCall['args'][number] {
  const json = JSON.stringify(argument);
  if (json.length < LARGE) return argument;
  const known = ranges.findIndex((range) => JSON.stringify(range) === json);
  return { range: known < 0 ? ranges.push(argument) - 1 : known };
}

export const argumentsOf = ({ args }: SavedCall, { ranges }: Saved): Argument[] =>
  args.map((argument) => (argument instanceof Object && 'range' in argument ? ranges[argument.range] : argument));
