import type { TowerCase } from '../../solver/towers/tower.ts';
import type { Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { isPermanent } from '../frames/read-loads.ts';
import type { ReadTower } from './read-tower.ts';

export interface NamedCase {
  readonly name: string | Text;
  /** Tells it from the model's other cases. */
  readonly key: string;
  /** The guys' lengths are there for loads that vary along them. */
  loads(guyLengths: readonly number[]): TowerCase;
}

export const PERMANENT: NamedCase = { name: WORDS.permanent, key: '', loads: () => ({ loads: [] }) };

/** The case that was asked for, or all of them: the named ones, or `permanent` if there are none. */
export function casesOf({ loads }: ReadTower, asked: string | undefined, context: Context<'case'>): NamedCase[] {
  if (asked !== undefined && isPermanent(asked)) return [PERMANENT];
  const own = loads.names.names.map((name, i): NamedCase => ({
    name,
    key: `own ${i}`,
    loads: () => ({ loads: [[1, loads.named[i]]] }),
  }));
  if (asked !== undefined) return [own[loads.names.require(asked, () => context.where('case'))]];
  return own.length > 0 ? own : [PERMANENT];
}
