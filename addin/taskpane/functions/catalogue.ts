import { fold } from '../../../worker/functions/cells/text.ts';
import { describeFunctions, type FunctionDescription } from '../../../worker/functions/index.ts';

let described: FunctionDescription[] | undefined;

export const allFunctions = (): FunctionDescription[] => (described ??= describeFunctions());

export const functionNamed = (name: string): FunctionDescription | undefined =>
  allFunctions().find((description) => description.name === name);

/** The functions that hold every word, in either language: by name first, then by help, then by their arguments. */
export function searchFunctions(query: string): FunctionDescription[] {
  const words = fold(query)
    .replace(/^=?\s*estai\./, '')
    .split(/[\s_]+/)
    .filter(Boolean);
  const rank = ({ name, help, parameters, options }: FunctionDescription): number => {
    const fields = [...parameters, ...options].flatMap((field) => [field.name, ...(field.choices ?? [])]);
    const tiers = [[name], [name, help.en, help.pt], [name, ...[help, ...fields].flatMap(({ en, pt }) => [en, pt])]];
    return tiers.map((texts) => fold(texts.join(' '))).findIndex((text) => words.every((word) => text.includes(word)));
  };
  return allFunctions()
    .map((description) => ({ description, rank: rank(description) }))
    .filter((found) => found.rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ description }) => description);
}
