import { absolute, areaAddress, type Area, cellAddress, columnLetters } from '../../addin/workbook/address.ts';
import { decimalsFor } from '../../addin/workbook/decimals.ts';
import { COLOURS, HAIRLINE, STYLES } from '../../addin/workbook/look.ts';
import type { CellStyle, CellValue, Highlight } from '../../addin/workbook/workbook.ts';

const UTILISATION = /utilisation|aproveitamento/;
const VERDICT = /verdict|parecer|status|situação|^state|^estado/;
/** In a table with such a column, each row has a unit of its own. */
const UNIT = /^(unit|unidade)$/;

const FAILS = { colour: COLOURS.fail, fill: COLOURS.failFill, bold: true };
const VERDICTS: [string[], Highlight['style']][] = [
  [['pass', 'ok', 'atende'], { colour: COLOURS.pass, fill: COLOURS.passFill }],
  [['not verified', 'não verificado', 'warning', 'aviso'], { colour: COLOURS.doubt, fill: COLOURS.doubtFill }],
];
const FAILING_WORDS = ['fail', 'não atende', 'slack', 'frouxo', 'unstable', 'instável'];

const isNumber = (value: CellValue): value is number => typeof value === 'number';

/** A number that is round today may not be after an input changes, so none is shown with fewer figures. */
function formatFor(values: CellValue[], header: string): string | undefined {
  const numbers = values.filter(isNumber);
  if (UTILISATION.test(header)) return '0.00';
  if (/^(residual|resíduo)/.test(header)) return '0E+00';
  if (numbers.length === 0 || (numbers.every(Number.isInteger) && (numbers.some(Boolean) || !header.includes('['))))
    return undefined;
  const noise = /\[(kg|%)\]/.test(header) ? 1e-2 : 1e-9;
  const decimals = Math.max(...numbers.map(Math.abs)) < noise ? 2 : decimalsFor(numbers.map((x) => x * (1 + 1e-9)));
  return decimals > 7 ? '0.000E+00' : (0).toFixed(decimals);
}

/** The style of each cell of a result table. A row past its end is for the table to grow into. */
export function resultStyler([header, ...body]: CellValue[][]): (row: number, column: number) => CellStyle {
  const names = header.map(String);
  const byRow = names.some((name) => UNIT.test(name));
  const columns = names.map((_, column) => body.map((cells) => cells[column]));
  return (row, column) => {
    const align = column > 0 && columns[column].some(isNumber) ? 'right' : 'left';
    const indent = column > 0 && align === 'left' ? 1 : undefined;
    if (row === 0) return { ...STYLES.header, align, indent };
    const cells = body[row - 1];
    // The one number that governs.
    if (body.length === 1 && row === 1 && column === 0 && UTILISATION.test(names[0])) {
      return { ...STYLES.title, size: 14, align, format: '0.00', wrap: true, borders: { bottom: HAIRLINE } };
    }
    const format = formatFor(
      byRow && cells && !names[column].includes('[') ? [cells[column]] : columns[column],
      names[column],
    );
    return {
      size: 9,
      align,
      indent,
      format,
      wrap: true,
      verticalAlign: 'center',
      borders: cells && { bottom: HAIRLINE },
    };
  };
}

/** Colours for utilisations and verdicts. `area` takes in the header and the rows to grow into. */
export function resultHighlights(header: CellValue[], area: Area, verdictColumns: number[]): Highlight[] {
  const [corner, beside] = [0, 1].map((across) => cellAddress(area.top, area.left + across));
  // LibreOffice shows an add-in's saved table, but with #NAME? in its corner and its empty cells. In Excel an error
  // in the corner leaves the rest blank, so these two rules hide nothing there.
  const body = { ...area, top: area.top + 1 };
  const hidden = [
    { range: corner, formula: `AND(ISERROR(${corner}),ISTEXT(${beside}))`, style: { colour: COLOURS.header } },
    {
      range: areaAddress(body),
      formula: `AND(ISERROR(${cellAddress(body.top, body.left)}),ISERROR(${absolute(corner)}))`,
      style: { colour: '#FFFFFF' },
    },
  ];
  const ofColumns = header.flatMap((name, i): Highlight[] => {
    const range = areaAddress({ ...area, top: area.top + 1, left: area.left + i, right: area.left + i });
    const cell = columnLetters(area.left + i) + (area.top + 2);
    if (UTILISATION.test(String(name))) return [{ range, formula: `AND(ISNUMBER(${cell}),${cell}>1)`, style: FAILS }];
    if (!VERDICT.test(String(name)) && !verdictColumns.includes(i)) return [];
    return [
      {
        range,
        formula: `OR(${FAILING_WORDS.map((word) => `LEFT(${cell},${word.length})="${word}"`).join()})`,
        style: FAILS,
      },
      ...VERDICTS.map(([words, style]) => ({
        range,
        formula: `OR(${words.map((word) => `${cell}="${word}"`).join()})`,
        style,
      })),
    ];
  });
  return [...hidden, ...ofColumns];
}
