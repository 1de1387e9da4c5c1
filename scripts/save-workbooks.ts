// Saves this version's workbook and values-only copy, which every later release must still read, and the example.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { freeze } from '../addin/workbook/frozen/freeze.ts';
import type { Sheet } from '../addin/workbook/workbook.ts';
import { writeXlsx } from '../addin/workbook/xlsx/write.ts';
import { evaluate, VERSION } from '../worker/functions/index.ts';
import { ROOT } from './build/paths.ts';
import { BUILDERS } from './templates/index.ts';

const SAVED = [
  ['guyed-mast', 'en'],
  ['rigging-table', 'pt'],
  ['nbr6123-wind', 'pt'],
  ['one-cable', 'en'],
] as const;

const fileOf = (sheets: Sheet[]): Uint8Array => writeXlsx({ sheets, names: [] }).bytes;

const sheets: Sheet[] = [];
for (const [id, language] of SAVED) sheets.push(...(await BUILDERS[id](language)));
const workbook = fileOf(sheets);
const frozen = await freeze(workbook, { call: (name, args) => evaluate(name, ...args), language: 'en' });

const folder = join(ROOT, 'test/compatibility');
await mkdir(folder, { recursive: true });
await writeFile(join(folder, `workbook-${VERSION}.xlsx`), workbook);
await writeFile(join(folder, `frozen-${VERSION}.xlsx`), frozen.bytes);
await writeFile(join(ROOT, 'examples/guyed-mast.xlsx'), fileOf(sheets.slice(0, 1)));
