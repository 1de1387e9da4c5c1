import Papa from 'papaparse';
import { LIMITS } from '../../worker/functions/index.ts';
import { Refusal } from '../language.ts';
import { decodeText } from './decode.ts';
import { findDelimiter } from './delimiter.ts';

/** Excel's way to name the delimiter. Saved again by a spreadsheet, the line gains quotes and empty cells. */
const SEP_LINE = /^"?sep=(.)"?[^\p{L}\p{N}\n]*\n/iu;

/** The rows of a CSV file, all of one length. Cells stay text: the functions settle decimal marks and units. */
export function readCsv(bytes: Uint8Array): string[][] {
  // DOS programs end a file with Ctrl+Z.
  let text = decodeText(bytes)
    .replace(/\r\r\n|\r\n?/g, '\n')
    .replaceAll('\u001a', '');
  if (text.includes('\u0000')) {
    throw new Refusal(
      'file',
      'This is not a text file. Save it as CSV or as .xlsx.',
      'Este não é um arquivo de texto. Salve-o como CSV ou como .xlsx.',
    );
  }
  const named = SEP_LINE.exec(text);
  if (named) text = text.slice(named[0].length);

  const rows: string[][] = [];
  let width = 0;
  Papa.parse<string[]>(text.replace(/\n$/, ''), {
    delimiter: named?.[1] ?? findDelimiter(text),
    newline: '\n',
    step({ data, errors }) {
      const row = rows.push(data);
      width = Math.max(width, data.length);
      if (errors.some(({ type }) => type === 'Quotes')) {
        throw new Refusal(
          'file',
          `Row ${row} opens a quotation mark and does not close it at the end of a cell. Inside quotes, write " as "".`,
          `A linha ${row} abre aspas e não as fecha no fim de uma célula. Entre aspas, escreva " como "".`,
        );
      }
      if (row * width > LIMITS.inputCells) {
        throw new Refusal(
          'file',
          `The file has more than ${LIMITS.inputCells} cells, which is the limit.`,
          `O arquivo tem mais de ${LIMITS.inputCells} células, que é o limite.`,
        );
      }
    },
  });
  return withoutEmptyEnds(rows);
}

const isFilled = (cell: string): boolean => cell.trim() !== '';

/** In a history a blank is a zero, so the empty lines at a file's end would be instants that nobody recorded. */
function withoutEmptyEnds(rows: string[][]): string[][] {
  const height = rows.findLastIndex((row) => row.some(isFilled)) + 1;
  if (height === 0) throw new Refusal('file', 'The file is empty.', 'O arquivo está vazio.');
  const width = rows.reduce((widest, row) => Math.max(widest, row.findLastIndex(isFilled) + 1), 0);
  return rows.slice(0, height).map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ''));
}

/** A record or a matrix, where every cell is data: what is empty above it or to its left goes, and a gap is refused. */
export function readRecord(bytes: Uint8Array): string[][] {
  const rows = readCsv(bytes);
  const top = rows.findIndex((row) => row.some(isFilled));
  const gap = rows.findIndex((row, index) => index > top && !row.some(isFilled));
  if (gap >= 0) {
    throw new Refusal(
      'file',
      `Row ${gap + 1} is empty, which may be a row of zeros or no row at all. Write its zeros, or delete it.`,
      `A linha ${gap + 1} está vazia, e pode ser uma linha de zeros ou linha nenhuma. Escreva seus zeros, ou apague-a.`,
    );
  }
  const filled = rows.slice(top);
  const left = filled[0].findIndex((_, column) => filled.some((row) => isFilled(row[column])));
  return left === 0 ? filled : filled.map((row) => row.slice(left));
}
