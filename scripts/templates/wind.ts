import type { Sheet } from '../../addin/workbook/workbook.ts';
import { text } from '../../worker/functions/cells/text.ts';
import type { Language } from '../../worker/functions/index.ts';
import { USUAL } from './model-tables.ts';
import { INPUT, Page, PLAIN } from './page.ts';
import { HOW_TO, joined, parameterChoices, tableName } from './words.ts';

const HEIGHTS = [5, 10, 15, 20, 30, 40, 50, 60, 80, 100, '', ''];

export async function nbr6123Wind(language: Language): Promise<Sheet[]> {
  const about = text(
    "Vk = V0 · S1 · S2 · S3, and q = 0.613 · Vk². V0 is yours to read from the standard's map.",
    'Vk = V0 · S1 · S2 · S3, e q = 0,613 · Vk². Leia V0 no mapa de isopletas da norma.',
  );
  const page = new Page(language, text('NBR 6123 wind', 'Vento pela NBR 6123'), joined(about, HOW_TO));
  const choices = (name: string, parameter: string): string[] =>
    parameterChoices(name, parameter).map((choice) => page.say(choice));
  const topographies = choices('NBR6123_S1', 'topography');

  page.heading(text('Site', 'Local'));
  const V0 = page.input('V0 [m/s]', 40);
  const category = page.input(
    text('terrain category', 'categoria do terreno'),
    'II',
    choices('NBR6123_S2', 'category'),
  );
  const size = page.input(text('class', 'classe'), 'C', choices('NBR6123_S2', 'class'));
  const topography = page.input(text('topography', 'topografia'), topographies[0], topographies);
  const slope = page.input(text('slope of a crest [deg]', 'inclinação da crista [°]'), '');
  const rise = page.input(text('rise of a crest [m]', 'desnível da crista [m]'), '');
  const group = page.input(text('group', 'grupo'), 1, USUAL.group);
  const edition = page.input(text('edition', 'edição'), 2023, choices('NBR6123_S3', 'edition'));

  page.heading(text('Pressure at each height', 'Pressão em cada altura'));
  page.header(['z [m]', 'S1', 'S2', 'S3', 'Vk [m/s]', 'q [Pa]']);
  const inLanguage = language === 'pt' ? ',"idioma=pt"' : '';
  for (const height of HEIGHTS) {
    const z = page.put(0, height, INPUT);
    const step = (column: number, formula: string, format: string): string =>
      page.put(column, `=IF(${z}="","",${formula})`, { ...PLAIN, format, align: 'center' });
    const S1 = step(1, `ESTAI.NBR6123_S1(${z},${topography},${slope},${rise}${inLanguage})`, '0.000');
    const S2 = step(2, `ESTAI.NBR6123_S2(${z},${category},${size}${inLanguage})`, '0.000');
    const S3 = step(3, `ESTAI.NBR6123_S3(${group},${edition}${inLanguage})`, '0.00');
    step(4, `${V0}*${S1}*${S2}*${S3}`, '0.0');
    step(5, `ESTAI.NBR6123_Q(${z},${V0},${category},${size},${S1},${S3}${inLanguage})`, '0');
    page.row++;
  }

  const reference = new Page(
    language,
    text('Tables of NBR 6123', 'Tabelas da NBR 6123'),
    text(
      'These are third-party transcriptions, each with how well it is sourced. Check them against the standard.',
      'São transcrições de terceiros, cada uma com o grau de confirmação da fonte. Confira-as com a norma.',
    ),
  );
  const tables = [
    [text('Terrain categories', 'Categorias de terreno'), 'terrain', ''],
    [text('Classes', 'Classes'), 'classes', ''],
    [text('Groups, edition of 2023', 'Grupos, edição de 2023'), 'S3', '2023'],
    [text('Groups, edition of 1988', 'Grupos, edição de 1988'), 'S3', '1988'],
  ] as const;
  for (const [heading, name, year] of tables) {
    reference.heading(heading);
    await reference.table(
      `=ESTAI.NBR6123_TABLE(${tableName('NBR6123_TABLE', name, language)}${year || inLanguage ? `,${year}` : ''}${inLanguage})`,
      { spare: 0 },
    );
  }
  return [await page.finish(text('Wind', 'Vento')), await reference.finish(text('Tables', 'Tabelas'))];
}
