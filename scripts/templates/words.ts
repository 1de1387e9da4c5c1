import { text } from '../../worker/functions/cells/text.ts';
import type { Language, Text } from '../../worker/functions/index.ts';
import { describeFunctions } from '../../worker/functions/index.ts';

export const HOW_TO = text(
  'Type in the yellow cells; the rest is computed by the Estai add-in.',
  'Preencha as células amarelas; o restante é calculado pelo suplemento Estai.',
);

export const HOW_TO_GROW = text(
  'For a longer table, or a result that has no room, insert whole rows.',
  'Para alongar uma tabela, ou abrir espaço para um resultado, insira linhas inteiras.',
);

export const joined = (...sentences: Text[]): Text =>
  text(sentences.map(({ en }) => en).join(' '), sentences.map(({ pt }) => pt).join(' '));

/** The choices of a function's parameter, which is named in English. */
export function parameterChoices(name: string, parameter: string): Text[] {
  const parameters = describeFunctions().find((each) => each.name === name)?.parameters;
  const choices = parameters?.find((each) => each.name.en === parameter)?.choices;
  if (!choices) throw new Error(`${name} has no choices for "${parameter}".`);
  return choices;
}

/** The name of one of a function's result tables, in quotes. */
export function tableName(name: string, english: string, language: Language): string {
  const table = parameterChoices(name, 'table').find(({ en }) => en === english);
  if (!table) throw new Error(`${name} has no table "${english}".`);
  return `"${table[language]}"`;
}

export const MESSAGES = text('output=messages', 'saída=mensagens');
export const GUYS_AS_SPRINGS = text('guy elements=1', 'elementos por estai=1');
