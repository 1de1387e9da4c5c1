import type { Sheet } from '../../addin/workbook/workbook.ts';
import { text } from '../../worker/functions/cells/text.ts';
import type { Language, Text } from '../../worker/functions/index.ts';
import type { ModelTable } from './model-tables.ts';
import { modelSheet, type ResultPart, startingModel } from './model-sheet.ts';
import { MESSAGES } from './words.ts';

const checkTable = (heading: Text, table: string): ResultPart => ({
  heading,
  formula: (formulas) => formulas.table('TOWER_CHECK', table),
});

/** The site comes first, so that V0 is in view beside the verdict. */
const siteFirst = (tables: ModelTable[]): ModelTable[] =>
  [...tables].sort((a, b) => Number(b.about.title.en === 'site') - Number(a.about.title.en === 'site'));

/** The guyed mast, without the tables that only its check reads. */
export const guyedStructure = (reader: string, language: Language): ModelTable[] =>
  siteFirst(startingModel('guyed', reader, language)).filter(({ about }) => !/limits|criteria/.test(about.title.en));

async function towerCheck(language: Language, kind: string, name: Text, title: Text): Promise<Sheet[]> {
  const sheet = await modelSheet(language, {
    name,
    title,
    about: text(
      'The data are an example: V0 and the rest are yours to give.',
      'Os dados são um exemplo: informe V0 e os demais.',
    ),
    model: siteFirst(startingModel(kind, 'TOWER_CHECK', language)),
    verdict: (formulas) => formulas.table('TOWER_CHECK', 'summary'),
    results: [
      { ...checkTable(text('Not verified', 'Não verificado'), 'not verified'), runsOn: true, spare: 14 },
      {
        heading: text('Checks', 'Verificações'),
        // Without its notes, which would make the page too wide to print. Those that matter stand just above.
        formula: (formulas) => `=DROP(${formulas.table('TOWER_CHECK', 'checks').slice(1)},,-1)`,
      },
      checkTable(text('Loads on the foundations', 'Cargas nas fundações'), 'foundations'),
    ],
    messages: (formulas) => formulas.table('TOWER_CHECK', 'messages'),
  });
  return [sheet];
}

export const guyedMast = (language: Language): Promise<Sheet[]> =>
  towerCheck(language, 'guyed', text('Mast', 'Mastro'), text('Guyed mast check', 'Verificação de mastro estaiado'));

export const selfSupportingTower = (language: Language): Promise<Sheet[]> =>
  towerCheck(
    language,
    'self-supporting',
    text('Tower', 'Torre'),
    text('Self-supporting tower check', 'Verificação de torre autoportante'),
  );

export async function riggingTable(language: Language): Promise<Sheet[]> {
  const sheet = await modelSheet(language, {
    name: text('Rigging', 'Tensionamento'),
    title: text('Rigging table', 'Tabela de tensionamento'),
    about: text(
      "Tensions are at the anchor, in still air. The pretensions hold at the site's reference temperature.",
      'As trações valem na ancoragem, sem vento. As pré-tensões valem na temperatura de referência do local.',
    ),
    model: guyedStructure('TOWER_RIGGING', language),
    inputs: {
      heading: text('On the day', 'No dia'),
      values: [[text('temperatures [°C]', 'temperaturas [°C]'), '10 20 30 40']],
    },
    results: [
      {
        heading: text('Each guy at each temperature', 'Cada estai a cada temperatura'),
        formula: (formulas) => formulas.call('TOWER_RIGGING', formulas.inputs),
      },
    ],
    messages: (formulas) => formulas.call('TOWER_RIGGING', formulas.inputs, MESSAGES),
  });
  return [sheet];
}
