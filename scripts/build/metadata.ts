import { describeFunctions, type FieldDescription, type Language } from '../../worker/functions/index.ts';

/** As in manifest.xml. The Worker puts its own origin in its place when it serves these files. */
const ORIGIN = 'https://localhost:8787';

export const localised = (name: string, extension: string, language: Language): string =>
  `${name}${language === 'pt' ? '.pt-BR' : ''}.${extension}`;

/** A parameter as Excel's tip shows it: Excel takes no spaces there. */
export const parameterName = ({ name }: FieldDescription, language: Language): string =>
  name[language].replace(/[^\p{L}\p{N}]+/gu, '_');

/** Excel's functions.json. Every parameter takes any range, so that our own readers judge it and name the cell. */
export function excelMetadata(language: Language): object {
  return {
    allowErrorForDataTypeAny: true,
    functions: describeFunctions().map(({ name, help, parameters, long }) => ({
      id: name,
      name,
      description: help[language],
      helpUrl: `${ORIGIN}/${localised('help', 'html', language)}#${name}`,
      parameters: parameters.map((parameter, index) => ({
        name: parameterName(parameter, language),
        description: parameter.help[language] + (parameter.unit ? ` [${parameter.unit}]` : ''),
        type: 'any',
        dimensionality: 'matrix',
        // Excel wants the optional ones last. One that stands earlier is left out by leaving it empty.
        optional: parameters.slice(index).every(({ required }) => !required),
      })),
      result: { type: 'any', dimensionality: 'matrix' },
      // Only a streaming function can show progress, but Goal Seek and data tables cannot wait for one.
      options: long ? { stream: true } : { cancelable: true },
    })),
  };
}
