import { Refusal } from '../language.ts';

/** The comma comes last, since it is also found inside numbers. */
const DELIMITERS = ['\t', ';', '|', ','];
const SAMPLE_CHARACTERS = 65_536;
/** `1,5` or `1.250,75`: one number with a decimal comma, or two numbers. */
const TWO_WAYS = /^[-+−]?(\d+|\d{1,3}(\.\d{3})+),\d+(e[-+]?\d+)?$/i;
/** Stands for "one column": no text file holds it. */
const NONE = '\u0000';

function sampleLines(text: string): string[] {
  const lines = text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/(?<=^|[\t;|,\n])"(?:[^"]|"")*"/g, 'quoted')
    .split('\n');
  if (text.length > SAMPLE_CHARACTERS && lines.length > 1) lines.pop();
  return lines.filter((line) => line.trim() !== '');
}

/** A Brazilian spreadsheet saves a single column with no delimiter at all, so its commas are decimal marks. */
function commaOrNone(lines: string[]): string {
  const split = lines.map((line) => line.trim()).filter((line) => line.includes(','));
  if (!split.every((line) => TWO_WAYS.test(line))) return ',';
  if (split.length < lines.length) return NONE;
  const [line] = split;
  const [first, second] = line.split(',');
  throw new Refusal(
    'file',
    `"${line}" reads two ways: as one number, or as ${first} and ${second}. Put sep=; on the first line for one column, or sep=, for two.`,
    `"${line}" tem duas leituras: um só número, ou ${first} e ${second}. Escreva sep=; na primeira linha para uma coluna, ou sep=, para duas.`,
  );
}

/** The first delimiter that stands on nearly as many lines as any other, outside quotes. */
export function findDelimiter(text: string): string {
  const lines = sampleLines(text);
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const most = Math.max(...counts);
  if (most === 0) return NONE;
  const delimiter = DELIMITERS[counts.findIndex((count) => count >= 0.8 * most)];
  return delimiter === ',' ? commaOrNone(lines) : delimiter;
}
