import { absolute, addressesIn, areaAddress, areaOf, cellAddress } from '../../addin/workbook/address.ts';
import { COLOURS, HAIRLINE, STYLES } from '../../addin/workbook/look.ts';
import { recalculate } from '../../addin/workbook/recalc/recalculate.ts';
import type { Cell, CellStyle, DropDown, Highlight, Sheet } from '../../addin/workbook/workbook.ts';
import { asText } from '../../worker/functions/cells/text.ts';
import { evaluate, type Language, type Text, type Value } from '../../worker/functions/index.ts';
import { fitted, type Part } from './fit.ts';
import { choicesOf, fieldOf, type ModelTable } from './model-tables.ts';
import { resultHighlights, resultStyler } from './result-styles.ts';

type Content = number | string | Text;

export const PLAIN: CellStyle = { size: 9, verticalAlign: 'center', wrap: true, borders: { bottom: HAIRLINE } };
export const INPUT: CellStyle = {
  ...PLAIN,
  colour: COLOURS.inputInk,
  fill: COLOURS.input,
  align: 'center',
  borders: { top: HAIRLINE, right: HAIRLINE, bottom: HAIRLINE, left: HAIRLINE },
};

const LEAST_WIDTH = 88;

export interface TableLayout {
  /** Rows left free below it. */
  spare?: number;
  /** Columns that hold verdicts, though their headers do not say so. */
  verdicts?: number[];
  /** Its last column is prose, which runs on into the empty cells beside it. */
  runsOn?: boolean;
  /** A place that was left for it, above the next free row. */
  at?: { top: number; left: number };
}

/** One sheet of a template, written from the top down. */
export class Page {
  /** The next free row. */
  row = 0;
  private cells: Record<string, Cell> = {};
  private readonly dropDowns: DropDown[] = [];
  private readonly highlights: Highlight[] = [];
  private readonly hints: Record<string, string> = {};
  private readonly rowHeights: Record<number, number> = { 0: 26 };
  private readonly banners = new Set<string>();
  private readonly parts: Part[] = [];
  /** The sheet is recomputed after each table, and each call need be made only once. */
  private readonly results = new Map<string, Value>();

  constructor(
    readonly language: Language,
    title: Text,
    note: Text,
  ) {
    this.banner(title, STYLES.title);
    this.note(note);
  }

  say(words: string | Text): string {
    return asText(words)[this.language];
  }

  /** The options that every table of results takes, as a formula's last argument. */
  options(...more: string[]): string {
    const common = this.language === 'pt' ? ['idioma=pt', 'unidades de saída=kN'] : ['output units=kN'];
    return `"${[...common, ...more].join('; ')}"`;
  }

  /** A text that starts with `=` is a formula with one value. Gives the cell's address. */
  put(column: number, content: Content, style: CellStyle, choices?: string[]): string {
    const address = cellAddress(this.row, column);
    const value = typeof content === 'number' ? content : this.say(content);
    const isFormula = typeof value === 'string' && value.startsWith('=');
    this.cells[address] = isFormula
      ? { value: null, formula: value.slice(1), fixed: true, style }
      : { value: value === '' ? null : value, style };
    if (choices) this.dropDowns.push({ range: address, choices });
    this.extendPart(this.row);
    return address;
  }

  header(names: Content[], align: CellStyle['align'] = 'center'): void {
    names.forEach((name, column) => this.put(column, name, { ...STYLES.header, align }));
    this.row++;
  }

  /** A labelled cell for the user to fill. Gives its absolute address. */
  input(label: Content, value: Content, choices?: string[]): string {
    this.put(0, label, PLAIN);
    this.put(1, value, INPUT, choices);
    return `$B$${++this.row}`;
  }

  /** A labelled formula. Gives its absolute address. */
  output(label: Content, formula: string, format: string): string {
    this.put(0, label, PLAIN);
    this.put(1, formula, { ...PLAIN, format, align: 'center' });
    return `$B$${++this.row}`;
  }

  note(words: Content): void {
    this.banner(words, STYLES.note);
  }

  /** Starts a part, which is kept on one page where it fits. */
  heading(words: Content): void {
    this.parts.push({ first: this.row, last: this.row });
    this.rowHeights[this.row] = 26;
    this.banner(words, STYLES.heading);
  }

  /** Writes a model, with an input row to spare under each table of columns, and gives its range. */
  model(tables: ModelTable[]): string {
    const top = this.row;
    for (const { about, rows } of tables) {
      const hint = (address: string, help: Text | undefined): void =>
        void (help && (this.hints[address] = this.say(help)));
      this.heading(about.title);
      this.rowHeights[this.row - 1] = 20;
      hint(cellAddress(this.row - 1, 0), about.help);
      if (about.layout === 'keys') {
        for (const [key, value] of rows) {
          hint(cellAddress(this.row, 0), fieldOf(about, key)?.help);
          this.input(key, value, choicesOf(fieldOf(about, key), this.language));
        }
        continue;
      }
      const fields = rows[0].map((name) => fieldOf(about, name));
      fields.forEach((field, column) => hint(cellAddress(this.row, column), field?.help));
      this.header(rows[0]);
      const first = this.row;
      for (const row of [...rows.slice(1), fields.map(() => '')]) {
        row.forEach((value, column) =>
          this.put(column, value, Math.abs(Number(value)) >= 1e9 ? { ...INPUT, format: '0.000E+00' } : INPUT),
        );
        this.row++;
      }
      fields.forEach((field, left) => {
        const choices = choicesOf(field, this.language);
        if (choices)
          this.dropDowns.push({ range: areaAddress({ top: first, bottom: this.row - 1, left, right: left }), choices });
      });
    }
    const right = Math.max(...tables.map(({ rows }) => rows[0].length)) - 1;
    return absolute(areaAddress({ top, left: 0, bottom: this.row - 1, right }));
  }

  /** A formula whose result is a table. It is computed now, so that its styles fit its real size and numbers. */
  async table(formula: string, { spare, verdicts = [], runsOn, at }: TableLayout = {}): Promise<void> {
    const address = cellAddress(at?.top ?? this.row, at?.left ?? 0);
    this.cells[address] = { value: null, formula: formula.slice(1), spill: address };
    await this.compute();
    const area = areaOf(this.cells[address].spill ?? address);
    const width = area.right - area.left + 1;
    const values = [...addressesIn(area)].map((each) => this.cells[each].value);
    const rows = Array.from({ length: values.length / width }, (_, row) =>
      values.slice(row * width, (row + 1) * width),
    );
    const room = { ...area, bottom: area.bottom + (spare ?? Math.max(4, Math.ceil(rows.length / 3))) };
    const styleAt = resultStyler(rows);
    [...addressesIn(room)].forEach((each, i) => {
      const style = { ...styleAt(Math.floor(i / width), i % width), wrap: !(runsOn && i % width === width - 1) };
      this.cells[each] = { ...(this.cells[each] ?? { value: null }), style };
    });
    this.highlights.push(...resultHighlights(rows[0], room, verdicts));
    if (!at) this.extendPart(area.bottom);
    this.row = Math.max(this.row, room.bottom + 1);
  }

  async finish(name: Text, pinnedRows = 0): Promise<Sheet> {
    await this.compute();
    const { cells, dropDowns, highlights, hints, rowHeights } = this;
    const pinned = { rows: pinnedRows, columns: 0 };
    const sheet = {
      name: this.say(name),
      cells,
      dropDowns,
      highlights,
      hints,
      rowHeights,
      pinned,
      hideGridlines: true,
    };
    return fitted(sheet, this.banners, this.parts, LEAST_WIDTH);
  }

  private banner(words: Content, style: CellStyle): void {
    this.banners.add(this.put(0, words, style));
    this.row++;
  }

  private extendPart(row: number): void {
    const part = this.parts.at(-1);
    if (part) part.last = row;
  }

  private async compute(): Promise<void> {
    const draft = { sheets: [{ name: 'draft', cells: this.cells }], names: [] };
    const { workbook, problems } = await recalculate(draft, (name, args) => {
      const key = JSON.stringify([name, args]);
      const value = this.results.get(key) ?? evaluate(name, ...args);
      this.results.set(key, value);
      return value;
    });
    const [problem] = problems;
    if (problem) throw new Error(`${this.cells.A1.value}, ${problem.cell}: ${problem.message.en}`);
    this.cells = workbook.sheets[0].cells;
  }
}
