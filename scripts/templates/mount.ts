import type { Sheet } from '../../addin/workbook/workbook.ts';
import { text } from '../../worker/functions/cells/text.ts';
import type { Language } from '../../worker/functions/index.ts';
import { exampleModel, type ModelSheet, modelSheet } from './model-sheet.ts';

export const MOUNT_RESULTS: Pick<ModelSheet, 'beside' | 'results' | 'messages'> = {
  beside: { formula: (formulas) => formulas.table('MOUNT_RESPONSE', 'summary'), verdicts: [2, 3], spare: 3 },
  results: [
    { heading: text('Modes', 'Modos'), formula: (formulas) => formulas.table('MOUNT_RESPONSE', 'modes'), spare: 2 },
  ],
  messages: (formulas) => formulas.table('MOUNT_RESPONSE', 'messages'),
};

export async function antennaMount(language: Language): Promise<Sheet[]> {
  const sheet = await modelSheet(language, {
    name: text('Mount', 'Suporte'),
    title: text('Antenna mount', 'Suporte de antena'),
    about: text(
      "A panel antenna on an arm that is clamped to the tower's leg, with and without elastomer pads. The data are an example.",
      'Uma antena painel em um braço preso ao montante da torre, com e sem borrachas. Os dados são um exemplo.',
    ),
    model: exampleModel('examples/mount-panel.csv', 'MOUNT_RESPONSE', language),
    ...MOUNT_RESULTS,
  });
  return [sheet];
}
