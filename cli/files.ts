import { createReadStream } from 'node:fs';
import { readCsv } from './csv/read.ts';
import { Refusal, say } from './language.ts';

export const STANDARD_INPUT = '-';
/** Far more than the limit on cells can fill. */
const LARGEST_MB = 64;

const reasonFor = ({ code, message }: NodeJS.ErrnoException): string =>
  ({
    ENOENT: say('There is no such file.', 'Este arquivo não existe.'),
    EISDIR: say('This is a folder, not a file.', 'Isto é uma pasta, e não um arquivo.'),
    EACCES: say('You may not read this file.', 'Você não tem permissão para ler este arquivo.'),
    EBUSY: say('Another program has this file locked.', 'Outro programa bloqueou este arquivo.'),
  })[code ?? ''] ?? message;

async function readBytes(path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of path === STANDARD_INPUT ? process.stdin : createReadStream(path)) {
    size += (chunk as Buffer).length;
    if (size > LARGEST_MB * 2 ** 20) {
      throw new Refusal(
        'file',
        `The file passes the limit of ${LARGEST_MB} MB.`,
        `O arquivo passa do limite de ${LARGEST_MB} MB.`,
      );
    }
    chunks.push(chunk as Buffer);
  }
  return Buffer.concat(chunks);
}

/** A refusal starts with the file's name. */
export async function readFile<T>(path: string, read: (bytes: Uint8Array) => T): Promise<T> {
  try {
    return read(await readBytes(path));
  } catch (error) {
    const message = `${path}: ${reasonFor(error as NodeJS.ErrnoException)}`;
    throw new Refusal('file', message, message);
  }
}

export const readCsvFile = (path: string): Promise<string[][]> => readFile(path, readCsv);
