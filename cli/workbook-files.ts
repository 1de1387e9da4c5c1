import { existsSync, statSync } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { parse, join } from 'node:path';
import type { Call } from '../addin/workbook/call.ts';
import { WorkbookError } from '../addin/workbook/workbook-error.ts';
import { openCalculator, type WorkerFlags } from './calculator.ts';
import { readFile } from './files.ts';
import { Refusal } from './language.ts';

export function callWith(flags?: WorkerFlags): Call {
  const calculator = openCalculator(flags);
  return async (name, args) => (await calculator.call(name, args)).value;
}

/** Runs `task` on a workbook's bytes. A refusal starts with the file's name. */
export async function withWorkbook<T>(path: string, task: (bytes: Uint8Array) => Promise<T>): Promise<T> {
  const bytes = await readFile(path, (content) => content);
  try {
    return await task(bytes);
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;
    throw new Refusal('file', `${path}: ${error.words.en}`, `${path}: ${error.words.pt}`);
  }
}

function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return false;
  const [first, second] = [statSync(a, { bigint: true }), statSync(b, { bigint: true })];
  return first.dev === second.dev && first.ino === second.ino;
}

/**
 * The path that was asked for, which may be replaced unless it is the input; otherwise a name beside the input that
 * no file has: `mast.frozen.xlsx`, then `mast.frozen-2.xlsx`.
 */
export function outputPath(input: string, asked: string | undefined, label: string, extension: string): string {
  if (asked !== undefined && isSameFile(input, asked)) {
    throw new Refusal(
      'file',
      `${asked} is the input, and Estai never changes an original. Name another file.`,
      `${asked} é o arquivo de entrada, e o Estai nunca altera um original. Indique outro arquivo.`,
    );
  }
  if (asked !== undefined) return asked;
  const { dir, name } = parse(input);
  let path = join(dir, `${name}.${label}${extension}`);
  for (let number = 2; existsSync(path); number++) path = join(dir, `${name}.${label}-${number}${extension}`);
  return path;
}

/** A file that is replaced stays whole until the new one is. */
export async function writeOutput(path: string, content: Uint8Array | string): Promise<void> {
  const isDevice = existsSync(path) && !statSync(path).isFile();
  const draft = `${path}.${process.pid}.tmp`;
  try {
    await writeFile(isDevice ? path : draft, content);
    if (!isDevice) await rename(draft, path);
  } catch (error) {
    if (existsSync(draft)) await rm(draft);
    const { code } = error as NodeJS.ErrnoException;
    throw new Refusal(
      'file',
      `${path} cannot be written (${code}). Check that its folder exists, and that no other program has it open.`,
      `Não é possível gravar ${path} (${code}). Veja se a pasta existe, e se outro programa não o tem aberto.`,
    );
  }
}
