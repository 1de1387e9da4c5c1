import { unzipSync } from 'fflate';
import { beforeAll, expect, test } from 'vitest';
import { freeze } from '../../addin/workbook/frozen/freeze.ts';
import { verify } from '../../addin/workbook/frozen/verify.ts';
import { agree } from '../../addin/workbook/recalc/differences.ts';
import type { CellValue } from '../../addin/workbook/workbook.ts';
import { readXlsx } from '../../addin/workbook/xlsx/read.ts';
import { call } from '../node/workbook/support.ts';
import { convert } from './support/libre-office.ts';
import { builtTemplates } from './support/templates.ts';

const templates = builtTemplates();
let frozen: Uint8Array[];
let saved: Uint8Array[];

beforeAll(async () => {
  frozen = [];
  for (const { bytes, language } of templates) frozen.push((await freeze(bytes, { call, language })).bytes);
  saved = await convert([...templates.map(({ bytes }) => bytes), ...frozen], 'xlsx', 'xlsx');
});

/** Each cell of ours that is `wanted`, and that LibreOffice holds otherwise. */
function mismatches(ours: Uint8Array, theirs: Uint8Array, wanted: (value: CellValue, isCorner: boolean) => boolean) {
  const shown = readXlsx(theirs).sheets;
  const cells = readXlsx(ours).sheets.flatMap(({ name, cells }, i) =>
    Object.entries(cells)
      .filter(([, { value, spill }]) => wanted(value, spill !== undefined))
      .map(([address, { value }]) => ({ name, address, value, shown: shown[i].cells[address]?.value ?? null })),
  );
  expect(cells.length).toBeGreaterThan(50);
  return cells.filter(({ value, shown }) => !agree(value, shown, 1e-14));
}

test.each(templates.map((template, i) => ({ ...template, i })))(
  'LibreOffice shows $id in $language, and its frozen copy',
  async ({ bytes, i }) => {
    // It keeps every saved result but an empty text and the corner of a spill, which is always a header.
    const isKept = (value: CellValue, isCorner: boolean) => typeof value === 'number' || (Boolean(value) && !isCorner);
    expect(mismatches(bytes, saved[i], isKept)).toEqual([]);

    const copy = saved[templates.length + i];
    expect(mismatches(frozen[i], copy, () => true)).toEqual([]);
    expect(Buffer.concat(Object.values(unzipSync(copy))).includes('#NAME?')).toBe(false);
    expect((await verify(copy, call)).findings).toEqual([]);
  },
);
