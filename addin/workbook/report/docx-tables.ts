import {
  BorderStyle,
  Paragraph,
  ShadingType,
  Table,
  TableBorders,
  TableCell,
  TableLayoutType,
  TableRow,
  TextRun,
  type IRunOptions,
  WidthType,
} from 'docx';
import { COLOURS } from '../look.ts';
import { NOT_XML } from '../xlsx/xml.ts';
import { type TableBlock, TEXT_WIDTH } from './document.ts';

/** Word measures in twentieths of a point. */
const TWIPS_PER_PIXEL = 15;
export const PAGE_TEXT = TEXT_WIDTH * TWIPS_PER_PIXEL;

const CHARACTER = 82;
const PADDING = 60;

export const run = (text: string, options: IRunOptions = {}): TextRun =>
  new TextRun({ ...options, text: text.replace(NOT_XML, '') });

export const shade = (fill: string) => ({ type: ShadingType.CLEAR, fill, color: 'auto' }) as const;

/** Each column gets its longest word, and what is left of the page is shared by how much more each would like. */
function columnWidths({ columns, rows }: TableBlock): number[] {
  const longest = (texts: string[]): number =>
    2 * PADDING + CHARACTER * texts.reduce((most, text) => Math.max(most, text.length), 1);
  const texts = columns.map(({ name }, i) => [name, ...rows.map((row) => row[i].text)]);
  const least = texts.map((column) =>
    longest(
      column.flatMap((text, row) =>
        row > 0 && text.length <= 13 ? text : text.split(' ').map((word) => word.slice(0, 24)),
      ),
    ),
  );
  const wanted = texts.map((column, i) => Math.max(least[i], longest(column.slice(1))));
  const sum = (widths: number[]): number => widths.reduce((total, each) => total + each);
  const target = columns.length <= 4 && sum(wanted) < PAGE_TEXT / 2 ? PAGE_TEXT / 2 : PAGE_TEXT;
  const scaled = (widths: number[]): number[] => widths.map((width) => Math.floor((width * target) / sum(widths)));
  if (sum(wanted) <= target) return scaled(wanted);
  if (sum(least) >= target) return scaled(least);
  const share = (target - sum(least)) / (sum(wanted) - sum(least));
  return least.map((width, i) => Math.floor(width + share * (wanted[i] - width)));
}

export function tableOf(columnWidths: number[], rows: TableRow[]): Table {
  const size = columnWidths.reduce((total, each) => total + each);
  const margins = { top: 30, bottom: 30, left: PADDING, right: PADDING };
  return new Table({
    columnWidths,
    rows,
    margins,
    width: { size, type: WidthType.DXA },
    layout: TableLayoutType.FIXED,
    borders: TableBorders.NONE,
  });
}

export function dataTable(table: TableBlock): Table {
  const { columns, rows } = table;
  const widths = columnWidths(table);
  const isShort = rows.length <= 12;
  const cell = (column: number, text: TextRun, fill: string | undefined, keepNext: boolean): TableCell =>
    new TableCell({
      width: { size: widths[column], type: WidthType.DXA },
      shading: fill ? shade(fill) : undefined,
      borders: { bottom: { style: BorderStyle.SINGLE, size: 4, color: COLOURS.rule } },
      children: [
        new Paragraph({
          style: 'Cell',
          alignment: columns[column].numeric ? 'right' : 'left',
          keepNext,
          children: [text],
        }),
      ],
    });
  const header = columns.map(({ name }, i) => cell(i, run(name, { bold: true }), COLOURS.header, true));
  const body = rows.map((row, at) =>
    row.map(({ text, tone }, i) =>
      cell(
        i,
        run(text, tone && { color: COLOURS[tone], bold: tone === 'fail' }),
        tone && COLOURS[`${tone}Fill`],
        isShort && at < rows.length - 1,
      ),
    ),
  );
  return tableOf(widths, [
    ...(columns.some(({ name }) => name)
      ? [new TableRow({ children: header, tableHeader: true, cantSplit: true })]
      : []),
    ...body.map((children) => new TableRow({ children, cantSplit: true })),
  ]);
}
