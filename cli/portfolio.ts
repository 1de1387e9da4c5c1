import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Refusal, say } from './language.ts';

const MODEL_FILE = /\.(csv|xls[xm])$/i;
/** Excel keeps one of these beside each workbook that is open. */
const isLockFile = (path: string): boolean => basename(path).startsWith('~$');

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

function filesIn(folder: string, pattern: RegExp): string[] {
  const names = isFolder(folder) ? readdirSync(folder).filter((name) => pattern.test(name)) : [];
  return names.sort().map((name) => join(folder, name));
}

/** Windows leaves `*.csv` for the program to expand, and so does any shell when nothing matches it. */
function expand(word: string): string[] {
  if (isFolder(word)) return filesIn(word, MODEL_FILE);
  if (existsSync(word) || !/[*?]/.test(basename(word))) return [word];
  const literal = basename(word).replace(/[.+^${}()|[\]\\]/g, '\\$&');
  return filesIn(dirname(word), new RegExp(`^${literal.replace(/\*+/g, '.*').replaceAll('?', '.')}$`, 'i'));
}

/** The files that some words name, each once. One that does not exist stays in the list, to be reported in its place. */
export function listFiles(words: string[]): string[] {
  const found = words.map((word) => expand(word).filter((path) => !isLockFile(path)));
  const files = [...new Set(found.flat())];
  if (files.length === 0) {
    throw new Refusal(
      'file',
      `No file matches ${words.join(' ')}.`,
      `Nenhum arquivo corresponde a ${words.join(' ')}.`,
    );
  }
  words.forEach((word, index) => {
    if (found[index].length > 0 || isLockFile(word)) return;
    console.error(say(`No file matches ${word}.`, `Nenhum arquivo corresponde a ${word}.`));
  });
  return files;
}
