import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Sheet } from '../../addin/workbook/workbook.ts';
import { readCsv } from '../../cli/csv/read.ts';
import { text } from '../../worker/functions/cells/text.ts';
import { evaluate, type Language, type Text } from '../../worker/functions/index.ts';
import { ROOT } from '../build/paths.ts';
import { type Cells, type ModelTable, tablesOf, translated } from './model-tables.ts';
import { Page, type TableLayout } from './page.ts';
import { HOW_TO, HOW_TO_GROW, joined, tableName } from './words.ts';

/** Writes the formulas of one sheet, which all read its model. */
export class Formulas {
  constructor(
    private readonly page: Page,
    readonly model: string,
    /** The addresses of the sheet's other inputs. */
    readonly inputs: string[],
    private readonly common: Text[] = [],
  ) {}

  /** `args` follow the model, up to the options. */
  call(name: string, args: (string | number)[], ...options: Text[]): string {
    return `=ESTAI.${name}(${[this.model, ...args, this.page.options(...[...options, ...this.common].map((option) => this.page.say(option)))].join(',')})`;
  }

  /** One of the tables of a function that takes `model; table; case`. */
  table(name: string, table: string, ...options: Text[]): string {
    const word = tableName(name, table, this.page.language);
    return this.call(name, name === 'MOUNT_RESPONSE' ? [word] : [word, ''], ...options);
  }
}

export interface ResultPart extends TableLayout {
  heading: Text;
  formula: (formulas: Formulas) => string;
}

export interface ModelSheet {
  name: Text;
  title: Text;
  about: Text;
  model: ModelTable[];
  /** Arguments besides the model, under a heading of their own. */
  inputs?: { heading: Text; values: [label: Text, value: number | string][] };
  /** A table of one row, which stands above the model and stays in view. */
  verdict?: (formulas: Formulas) => string;
  /** Stands to the right of a narrow model. */
  beside?: Omit<ResultPart, 'heading'>;
  results: ResultPart[];
  /** Gives a table whose last column is messages. */
  messages?: (formulas: Formulas) => string;
}

export const startingModel = (kind: string, reader: string, language: Language): ModelTable[] =>
  tablesOf(evaluate('TOWER_MODEL', kind, `language=${language}`) as Cells, reader);

export const exampleModel = (path: string, reader: string, language: Language): ModelTable[] =>
  translated(tablesOf(readCsv(readFileSync(join(ROOT, path))), reader), language);

/** A model at the top left, and its results below it. */
export async function modelSheet(
  language: Language,
  { name, title, about, model, inputs, verdict, beside, results, messages }: ModelSheet,
): Promise<Sheet> {
  const page = new Page(language, title, joined(about, HOW_TO, HOW_TO_GROW));
  const top = page.row;
  if (verdict) page.row += 2;
  const range = page.model(model);
  if (inputs) page.heading(inputs.heading);
  const formulas = new Formulas(page, range, inputs?.values.map(([label, value]) => page.input(label, value)) ?? []);
  if (verdict) await page.table(verdict(formulas), { at: { top, left: 0 }, spare: 0 });
  if (beside) {
    const left = Math.max(...model.map(({ rows }) => rows[0].length)) + 1;
    await page.table(beside.formula(formulas), { ...beside, at: { top: top + 1, left } });
  }
  // Warnings come before the results, and the last result has the whole sheet to grow into.
  if (messages) {
    page.heading(text('Warnings and assumptions', 'Avisos e hipóteses'));
    const table = messages(new Formulas(page, range, formulas.inputs, [text('header=false', 'cabeçalho=falso')]));
    const none = page.say(text('None.', 'Nenhum.'));
    page.note(`=LET(lines,TEXTJOIN(CHAR(10),TRUE,TAKE(${table.slice(1)},,-1)),IF(lines="","${none}",lines))`);
  }
  for (const { heading, formula, ...layout } of results) {
    page.heading(heading);
    await page.table(formula(formulas), layout);
  }
  return page.finish(name, verdict ? top + 2 : 0);
}
