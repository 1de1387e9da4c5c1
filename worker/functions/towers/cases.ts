import type { TowerCase } from '../../solver/towers/tower.ts';
import { asText, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { windCases } from '../check/study.ts';
import type { Context } from '../define.ts';
import { isPermanent } from '../structures/cases.ts';
import type { ReadTower } from './read-tower.ts';

export interface NamedCase {
  readonly name: string | Text;
  /** Tells it from the model's other cases. */
  readonly key: string;
  /** The guys' lengths are there for loads that vary along them. */
  loads(guyLengths: readonly number[]): TowerCase;
}

export const PERMANENT: NamedCase = { name: WORDS.permanent, key: '', loads: () => ({ loads: [] }) };

/** The case that was asked for, or all of them: the named ones and the site's winds, or else `permanent`. */
export function casesOf(read: ReadTower, asked: string | undefined, context: Context<'case'>): NamedCase[] {
  const { loads, model } = read;
  if (asked !== undefined && isPermanent(asked)) return [PERMANENT];
  const own = loads.names.names.map((name, i): NamedCase => ({
    name,
    key: `own ${i}`,
    loads: () => ({ loads: [[1, loads.named[i]]] }),
  }));
  if (model.site && asked === undefined) {
    const winds = windCases(read, asked, context);
    return [...own, ...winds.filter(({ name }) => loads.names.find(asText(name)[context.language]) === undefined)];
  }
  if (model.site && loads.names.find(asked as string) === undefined) return windCases(read, asked, context);
  if (asked !== undefined) return [own[loads.names.require(asked, () => context.where('case'))]];
  return own.length > 0 ? own : [PERMANENT];
}
