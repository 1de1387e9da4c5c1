// The calls that a release saves: every function and every result table, in both languages.
import { isDeepStrictEqual } from 'node:util';
import { describeFunctions, evaluate } from '../../worker/functions/index.ts';
import type { Argument, Cell, FunctionDescription, Language, Text } from '../../worker/functions/index.ts';

export interface Call {
  /** As in `TOWER_SOLVE guys pt`. */
  readonly id: string;
  readonly name: string;
  readonly args: Argument[];
}

/** One of a function's results: chosen by an argument, or by the option `output`. */
interface Variant {
  readonly choice: Text;
  readonly argument?: number;
}

const FUNCTIONS = describeFunctions();
const CHOOSERS = ['table', 'kind'];

/** What a result needs that its function's example lacks. */
const NEEDS: Record<string, { model?: string; options?: string } | undefined> = {
  'TOWER_SOLVE members': { model: 'self-supporting' },
  'WIND_SERIES harmonics': { options: 'method=Franco; frequency=0.4' },
};

const starter = (kind: string, language: Language): Argument => evaluate('TOWER_MODEL', kind, `language=${language}`);

/** A starting model is given in the call's language, so that its Portuguese words are held too. The names of its cases follow it. */
function translated([model, ...others]: Argument[], language: Language): Argument[] {
  const kinds = FUNCTIONS.find(({ name }) => name === 'TOWER_MODEL')?.parameters[0].choices ?? [];
  const kind = kinds.find(({ en }) => isDeepStrictEqual(starter(en, 'en'), model));
  if (!kind) return [model, ...others];
  const [from, to] = [model, starter(kind.en, language)].map((cells) => (cells as Cell[][]).flat());
  const renamed = (given: Argument): Argument =>
    typeof given === 'string'
      ? given.replace(/^[^=]+$|(?<=\bload=)[^;]+/, (name) => String(to[from.indexOf(name)] ?? name))
      : given;
  return [starter(kind.en, language), ...others.map(renamed)];
}

/** Undefined stands for the example as it is, which one of the tables would only repeat. */
function variantsOf({ parameters, options }: FunctionDescription): (Variant | undefined)[] {
  const argument = parameters.findIndex(({ name }) => CHOOSERS.includes(name.en));
  const outputs = options.find(({ name }) => name.en === 'output')?.choices ?? [];
  return [
    ...(parameters[argument]?.choices?.map((choice) => ({ choice, argument })) ?? [undefined]),
    ...outputs.map((choice) => ({ choice })),
  ];
}

function callOf({ name, parameters, example }: FunctionDescription, language: Language, variant?: Variant): Call {
  const title = variant ? `${name} ${variant.choice.en}` : name;
  const { model, options: needed = '' } = NEEDS[title] ?? {};
  const given = model ? [starter(model, 'en'), ...example.slice(1)] : example;
  const typed = parameters[0].type === 'model' ? translated(given, language) : given;
  const isOptions = (argument: Argument): boolean => typeof argument === 'string' && argument.includes('=');
  const args = parameters.map((_, i) => (isOptions(typed[i]) ? null : (typed[i] ?? null)));
  let options = [...typed.filter(isOptions).map(String), needed].flatMap((pairs) => pairs.split(/; */)).filter(Boolean);
  if (variant?.argument !== undefined) args[variant.argument] = variant.choice[language];
  else if (variant)
    options = [...options.filter((pair) => !pair.startsWith('output=')), `output=${variant.choice[language]}`];
  args[parameters.length - 1] = [...options, language === 'pt' ? 'idioma=pt' : 'language=en'].join('; ');
  return { id: `${title} ${language}`, name, args };
}

export const callsToSave = (): Call[] =>
  FUNCTIONS.flatMap((described) =>
    variantsOf(described).flatMap((variant) =>
      (['en', 'pt'] as const).map((language) => callOf(described, language, variant)),
    ),
  );
