// All that a user can type, a line for each: a later release may add lines, and may not lose one.
import { describeCommonOptions, describeFunctions } from '../../worker/functions/index.ts';
import type { FieldDescription, Text } from '../../worker/functions/index.ts';

const both = ({ en, pt }: Text): string => (en === pt ? en : `${en} = ${pt}`);

function linesOf(
  place: string,
  { name, unit, choices = [], default: fallback, tables = [] }: FieldDescription,
): string[] {
  const field = `${place} ${name.en}`;
  return [
    `${place} ${both(name)}${unit ? ` [${unit}]` : ''}`,
    ...choices.map((choice) => `${field} may be ${both(choice)}`),
    ...(fallback ? [`${field} is by default ${fallback.en}`] : []),
    ...tables.flatMap(({ title, fields }) => [
      `table ${both(title)}`,
      ...fields.flatMap((column) => linesOf(`table ${title.en}:`, column)),
    ]),
  ];
}

export const namesInUse = (): string[] => [
  ...new Set([
    ...describeCommonOptions().flatMap((option) => linesOf('option', option)),
    ...describeFunctions().flatMap(({ name, parameters, options }) => [
      ...parameters.flatMap((parameter, i) => linesOf(`${name}: argument ${i + 1},`, parameter)),
      ...options.flatMap((option) => linesOf(`${name}: option`, option)),
    ]),
  ]),
];
