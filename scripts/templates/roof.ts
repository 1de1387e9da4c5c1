import type { Sheet } from '../../addin/workbook/workbook.ts';
import { text } from '../../worker/functions/cells/text.ts';
import type { Language } from '../../worker/functions/index.ts';
import { modelSheet, type ResultPart, startingModel } from './model-sheet.ts';

export const ROOF_SUMMARY: ResultPart = {
  heading: text('Deflections and forces in each case', 'Deslocamentos e forças em cada caso'),
  formula: (formulas) => formulas.table('NET_SOLVE', 'summary'),
};

export const ROOF_CABLES: ResultPart = {
  heading: text('Each cable over all the cases', 'Cada cabo em todos os casos'),
  formula: (formulas) => formulas.table('NET_SOLVE', 'envelope'),
};

export async function cableNetRoof(language: Language): Promise<Sheet[]> {
  const sheet = await modelSheet(language, {
    name: text('Roof', 'Cobertura'),
    title: text('Cable-net roof', 'Cobertura em rede de cabos'),
    about: text(
      'Two families of prestressed cables on a rigid edge. w is upward, and H is the horizontal part of a tension.',
      'Duas famílias de cabos protendidos em uma borda rígida. w é para cima, e H é a componente horizontal da tração.',
    ),
    model: startingModel('net', 'NET_SOLVE', language),
    results: [
      ROOF_SUMMARY,
      {
        heading: text(
          'The least prestress that keeps every cable taut',
          'A menor protensão que mantém todos os cabos tracionados',
        ),
        formula: (formulas) => formulas.call('NET_PRESTRESS', []),
        spare: 0,
      },
      ROOF_CABLES,
    ],
    messages: (formulas) => formulas.table('NET_SOLVE', 'messages'),
  });
  return [sheet];
}
