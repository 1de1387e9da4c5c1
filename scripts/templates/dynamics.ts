import type { Sheet } from '../../addin/workbook/workbook.ts';
import { text } from '../../worker/functions/cells/text.ts';
import type { Language } from '../../worker/functions/index.ts';
import { modelSheet } from './model-sheet.ts';
import { guyedStructure } from './towers.ts';
import { GUYS_AS_SPRINGS, MESSAGES } from './words.ts';

export async function mastDynamics(language: Language): Promise<Sheet[]> {
  const sheet = await modelSheet(language, {
    name: text('Dynamics', 'Dinâmica'),
    title: text('Mast dynamics', 'Dinâmica de mastro'),
    about: text(
      'Small vibrations about the equilibrium under permanent loads. The data are an example.',
      'Pequenas vibrações em torno do equilíbrio sob as cargas permanentes. Os dados são um exemplo.',
    ),
    model: guyedStructure('TOWER_MODES', language),
    inputs: {
      heading: text('Harmonic load', 'Carga harmônica'),
      values: [
        [text('case that oscillates', 'caso que oscila'), language === 'pt' ? 'vento 90' : 'wind 90'],
        [text('from [Hz]', 'de [Hz]'), 0.5],
        [text('to [Hz]', 'até [Hz]'), 4.5],
        [text('damping ratio', 'taxa de amortecimento'), 0.02],
        [text('points', 'pontos'), 41],
        [text('guy elements', 'elementos por estai'), 1],
      ],
    },
    results: [
      {
        heading: text('Modes, with the guys as springs', 'Modos, com os estais como molas'),
        formula: (formulas) => formulas.call('TOWER_MODES', [8, ''], GUYS_AS_SPRINGS),
      },
      {
        heading: text('Modes, with the guys vibrating too', 'Modos, com os estais também vibrando'),
        formula: (formulas) => formulas.call('TOWER_MODES', [12, '']),
      },
      {
        heading: text('Response of the top at each frequency', 'Resposta do topo em cada frequência'),
        formula: ({ model, inputs: [load, from, to, ...options] }) => {
          // The last three inputs, with their labels, are the function's options.
          const range = `${options[0].replace('B', 'A')}:${options.at(-1)}`;
          return `=ESTAI.TOWER_HARMONIC(${model},${load},${from},${to},,${range})`;
        },
      },
    ],
    messages: (formulas) => formulas.call('TOWER_MODES', [12, ''], MESSAGES),
  });
  return [sheet];
}
