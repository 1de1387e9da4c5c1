/** Carries the options of the user's formula over to the calls that the pane makes about it. */
import { vocabularyOf } from '../../../worker/functions/cells/field.ts';
import { COMMON_OPTIONS } from '../../../worker/functions/cells/options.ts';
import { fold } from '../../../worker/functions/cells/text.ts';
import type { Argument } from '../../runtime/types.ts';
import { functionNamed } from '../functions/catalogue.ts';

/** `key=value` pairs as they were typed, and the function that they were typed for. */
export interface Options {
  of: string;
  pairs: string[];
}

const COMMON = vocabularyOf(COMMON_OPTIONS);
/** It thins a table's rows, and a picture wants them all. */
const SAMPLING = /^interval[o]?s$/;

const keyOf = (pair: string): string => fold(pair.split(/[=[(]/)[0]);

/** Where a call's options stand: in their own place, or in that of a skipped argument. */
export function optionsIndex(name: string, args: Argument[]): number {
  const last = args.at(-1);
  const own = (functionNamed(name)?.parameters.length ?? 1) - 1;
  return args.length <= own && typeof last === 'string' && last.includes('=') ? args.length - 1 : own;
}

export function optionsOf(name: string, args: Argument[]): Options {
  const given = args[optionsIndex(name, args)] ?? null;
  const pairs = (Array.isArray(given) ? given : [[given]]).flatMap((row) => {
    const [first, ...rest] = row.filter((cell) => cell !== null && cell !== '').map(String);
    if (first?.includes('='))
      return [first, ...rest].flatMap((text) => text.split(/[;\n]|,(?=\s*\p{L}[^,=;]{0,40}=)/u));
    return rest.length > 0 ? [`${first}=${rest[0]}`] : [];
  });
  return { of: name, pairs: pairs.map((pair) => pair.trim()).filter(Boolean) };
}

/** The pairs that change what `name` computes, not how its result is written. */
export function carried({ of, pairs }: Options, name: string): string[] {
  const known = functionNamed(name)?.options.flatMap((option) => [fold(option.name.en), fold(option.name.pt)]);
  return pairs.filter((pair) => {
    const key = keyOf(pair);
    const common = COMMON.find(key);
    if (common) return common === 'run';
    return !SAMPLING.test(key) && (of === name || known?.includes(key));
  });
}

/** Arguments for `name`, with the user's options and then the pane's own, which win. */
export function withOptions(name: string, args: Argument[], options: Options | undefined, own: string[]): Argument[] {
  const users = (options ? carried(options, name) : []).filter(
    (pair) => !own.some((each) => keyOf(each) === keyOf(pair)),
  );
  const count = (functionNamed(name)?.parameters.length ?? 1) - 1;
  return [...Array.from({ length: count }, (_, at) => args[at] ?? null), [...users, ...own].join('; ')];
}
