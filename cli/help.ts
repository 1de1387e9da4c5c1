import {
  describeCommonOptions,
  describeFunctions,
  type FieldDescription,
  type FunctionDescription,
} from '../worker/functions/index.ts';
import { say, terminalLanguage } from './language.ts';
import { formatTable } from './output.ts';

const indented = (rows: string[][]): string => formatTable(rows.map((row) => ['', ...row]));

function fieldRow({ name, help, unit, choices, type, default: fallback }: FieldDescription): string[] {
  const language = terminalLanguage();
  const facts = [
    choices && type !== 'boolean' && choices.map((choice) => choice[language]).join(' | '),
    fallback && `${say('default', 'padrão')} ${fallback[language]}`,
  ].filter(Boolean);
  return [name[language] + (unit ? ` [${unit}]` : ''), help[language] + (facts.length ? ` (${facts.join('; ')})` : '')];
}

export function functionHelp({ name, help, parameters, options }: FunctionDescription): string {
  const language = terminalLanguage();
  const usage = parameters.map(({ name, required }) => {
    const word = name[language].replaceAll(' ', '_');
    return required ? `<${word}>` : `[${word}]`;
  });
  return `estai ${name} ${usage.join(' ')} [--json | --csv] [--worker <url>]

${help[language]}

${say('Arguments', 'Argumentos')}:
${indented(parameters.map(fieldRow))}

${say('Options', 'Opções')}:
${indented([...options, ...describeCommonOptions()].map(fieldRow))}
`;
}

export function overview(): string {
  const rows = describeFunctions().map(({ name, help }) => [name, help[terminalLanguage()]]);
  const forms = [
    ['12.5  "12 kN"', say('a number, in SI or with its unit', 'um número, no SI ou com sua unidade')],
    ['0,0,304.8  "2,0;0,1"', say('a vector; a matrix', 'um vetor; uma matriz')],
    [
      'mast.csv  book.xlsx:Mast!A1:H20  -',
      say('a range; - is CSV on the standard input', 'um intervalo; - é CSV na entrada padrão'),
    ],
    ['_', say('an argument that is left out', 'um argumento omitido')],
    [say('"key=value; key=value"', '"chave=valor; chave=valor"'), say('options, last', 'opções, por último')],
  ];
  return `
${say('Functions (estai NAME --help describes one)', 'Funções (estai NOME --help descreve uma)')}:
${indented(rows)}

${say('Arguments', 'Argumentos')}:
${indented(forms)}`;
}
