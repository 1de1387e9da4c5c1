/** Cuts a model's range into its stacked tables. */
import { cellOf, refuse, withinLimit, type Where } from '../errors.ts';
import { isBlank, type Range } from './range.ts';
import { inBoth, nearestWord, quote, text, tidy, type Vocabulary } from './text.ts';
import { splitHeader } from './units.ts';

export interface Line {
  readonly row: number;
  /** The columns that are not blank. */
  readonly filled: readonly number[];
}

export interface Block {
  readonly key: string;
  readonly title: Line;
  readonly lines: Line[];
}

export interface Layout {
  readonly titles: Vocabulary;
  readonly tables: Readonly<Record<string, { readonly layout: 'columns' | 'keys'; readonly names: Vocabulary }>>;
}

export function linesOf(range: Range): Line[] {
  const lines: Line[] = [];
  for (let row = 0; row < range.length; row++) {
    const filled: number[] = [];
    for (let column = 0; column < range[row].length; column++) if (!isBlank(range[row][column])) filled.push(column);
    if (filled.length > 0) lines.push({ row, filled });
  }
  withinLimit('modelRows', lines.length);
  return lines;
}

export const textAt = (range: Range, { row, filled }: Line, column: number = filled[0]): string =>
  tidy(String(range[row][column]));

export function blocksOf(range: Range, lines: Line[], { titles, tables }: Layout, model: Where): Block[] {
  const isName = (key: string, line: Line, column?: number): boolean =>
    tables[key].names.find(splitHeader(textAt(range, line, column)).name) !== undefined;
  const isHeader = (key: string, line?: Line): boolean =>
    line?.filled.every((column) => isName(key, line, column)) ?? false;
  const startsTable = (line?: Line): boolean =>
    line !== undefined &&
    line.filled.length > 1 &&
    Object.keys(tables).some((key) => (tables[key].layout === 'keys' ? isName(key, line) : isHeader(key, line)));

  const refuseTitle = (line: Line, keys?: Vocabulary): never => {
    const [typed, all] = [textAt(range, line), titles.list()];
    const guess = nearestWord(typed, [...Object.values(titles.words), ...Object.values(keys?.words ?? {})]);
    const reason = text(
      `${quote(typed)} is not a known title${keys ? ' or key' : ''}. The nearest is "${guess.en}". A title stands alone in its row, and is one of: ${all.en}.`,
      `${quote(typed)} não é um título${keys ? ' ou chave' : ''} conhecido. O mais próximo é "${guess.pt}". Um título fica só em sua linha, e é um de: ${all.pt}.`,
    );
    refuse('unknown-name', reason, cellOf(model, line.row, line.filled[0]));
  };

  const blocks: Block[] = [];
  lines.forEach((line, index) => {
    const [open, next] = [blocks.at(-1), lines[index + 1]];
    if (line.filled.length > 1) {
      if (!open) refuseTitle(lines[index - 1] ?? line);
      open?.lines.push(line);
      return;
    }
    // A row of one cell is a title, a caption, a key with a blank value, or data such as a node at the origin.
    const key = titles.find(textAt(range, line));
    const keyed = open !== undefined && tables[open.key].layout === 'keys';
    const isKey = keyed && isName(open.key, line);
    if (key !== undefined && !(isKey && !isHeader(key, next))) blocks.push({ key, title: line, lines: [] });
    else if (keyed && !isKey) refuseTitle(line, tables[open.key].names);
    else if (open && !keyed && startsTable(next)) refuseTitle(line);
    else open?.lines.push(line);
  });
  if (blocks.length === 0) {
    const all = titles.list();
    const none = text(
      'holds no table. Each starts with a title, alone in its row',
      'não contém tabela. Cada uma começa por um título, só em sua linha',
    );
    refuse(
      'missing',
      inBoth((language) => `${none[language]}: ${all[language]}.`),
      model,
    );
  }
  return blocks;
}
