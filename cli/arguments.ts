import { existsSync } from 'node:fs';
import type { Argument, Cell } from '../addin/runtime/types.ts';
import { withDecimalMark, type FieldDescription } from '../worker/functions/index.ts';
import { readCsv, readRecord } from './csv/read.ts';
import { readFile, STANDARD_INPUT } from './files.ts';
import { Refusal } from './language.ts';
import { isWorkbookArgument, readWorkbookArgument } from './workbook-input.ts';

/** Some shells drop an empty word. */
const BLANK = /^_?$/;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const STARTS_AS_NUMBER = /^[-+−]?[.,]?\d/;
/** `1,3 tf`: one value, with a decimal comma. */
const DECIMAL_COMMA = /^[-+−]?\d+,\d+\s*[^\d\s,;eE.][^,;]*$/;
const CSV_FILE = /\.(csv|tsv|txt)$/i;

/** The command line has no thousands marks, so `1.500` is one and a half. `1,500` is left for the function to question. */
function toCell(word: string): Cell {
  if (BLANK.test(word)) return null;
  if (NUMBER.test(word) && Number.isFinite(Number(word))) return Number(word);
  return word.includes(',') ? word : withDecimalMark(word);
}

/** `0,0,304.8` is a row, and `2,0;0,1` two rows. */
function toRange(word: string): Cell[][] {
  const rows = word.split(';').map((row) => row.split(',').map((cell) => toCell(cell.trim())));
  const cells = rows.flat();
  const [last, before] = [cells.at(-1), cells.slice(0, -1)];
  const unitAtEndAlone = typeof last === 'string' && before.every((cell) => typeof cell !== 'string');
  // The first cell of a row of point loads is a length, so its bare number says nothing of the forces' unit.
  if (unitAtEndAlone && STARTS_AS_NUMBER.test(last) && before.slice(cells.length === 4 ? 1 : 0).some(Boolean)) {
    throw new Refusal(
      'argument',
      `In "${word}" the unit belongs to the last value alone, and the others would be in SI. Give each its unit, or none.`,
      `Em "${word}" a unidade vale só para o último valor, e os outros estariam no SI. Dê a unidade de cada um, ou de nenhum.`,
    );
  }
  return rows;
}

/** `[[1,2],[3,4]]`, as `--json` prints a range. */
function fromJson(word: string): Cell[][] | undefined {
  try {
    const list = JSON.parse(word) as unknown[];
    return (Array.isArray(list[0]) ? list : [list]) as Cell[][];
  } catch {
    return undefined;
  }
}

/** One word of the command line, as the parameter in its place would get it from a sheet. */
export async function readArgument(word: string, parameter: FieldDescription | undefined): Promise<Argument> {
  const isModel = parameter?.type === 'model';
  const isOptions = /^\p{L}[^=]*=/u.test(word) && !existsSync(word);
  if (isOptions || BLANK.test(word)) return toCell(word);
  if (isWorkbookArgument(word)) return readWorkbookArgument(word);
  if (word === STANDARD_INPUT || CSV_FILE.test(word) || isModel) {
    return readFile(word, parameter?.type === 'range' || parameter?.type === 'vector' ? readRecord : readCsv);
  }
  if (parameter?.range && word.startsWith('[')) return fromJson(word) ?? word;
  const isList = /[,;]/.test(word) && STARTS_AS_NUMBER.test(word) && !DECIMAL_COMMA.test(word);
  return parameter?.range && isList ? toRange(word) : toCell(word);
}
