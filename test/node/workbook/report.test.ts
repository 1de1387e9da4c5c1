import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import type { Block, Report, TableBlock } from '../../../addin/workbook/report/document.ts';
import { reportDocx } from '../../../addin/workbook/report/docx.ts';
import { reportHtml } from '../../../addin/workbook/report/html.ts';
import { buildReport } from '../../../addin/workbook/report/report.ts';
import { parseXml } from '../../../addin/workbook/xlsx/xml.ts';
import { readCsv } from '../../../cli/csv/read.ts';
import { evaluate } from '../../../worker/functions/index.ts';
import { call, partOf, PNG } from './support.ts';

type Model = (number | string)[][];

const MARKUP = '</style><script>alert(1)</script>&"\u0007';
const starting = (kind: string) => evaluate('TOWER_MODEL', kind) as Model;
const example = (name: string) => readCsv(readFileSync(`examples/${name}.csv`));
const replaced = (model: Model, change: (row: Model[number]) => Model[number]) => model.map((row) => change([...row]));

const blocksOf = (report: Report, title: string) => report.sections.find((section) => section.title === title)!.blocks;
const tablesIn = (blocks: Block[]) => blocks.filter((block) => block.kind === 'table');
const number = (text: string) => Number(text.replace('−', '-').replace(',', '.'));

/** Each row, by its columns' names. */
const records = ({ columns, rows }: TableBlock) =>
  rows.map((row) => Object.fromEntries(columns.map(({ name }, i) => [name, row[i].text])));

describe('the report on a checked mast', async () => {
  const model = starting('guyed');
  const report = await buildReport({ model, call, language: 'en', engineer: 'N. N.', registration: '12345' });
  const [header, ...checks] = evaluate('TOWER_CHECK', model) as Model;
  const column = (name: string) => checks.map((row) => row[header.indexOf(name)]);

  test('has each part that a checker needs', () => {
    expect(report.sections.map(({ title }) => title)).toEqual([
      ...[
        'Conclusion',
        'Not verified',
        'Method',
        'Inputs',
        'Wind, step by step',
        'Combinations',
        'Resistances',
        'Checks',
      ],
      ...['Loads on the foundations', 'Responsibility'],
    ]);
    expect(reportHtml(report)).toMatch(/<svg.*N\. N\..*12345/s);
  });

  test('prints every check with its clause, and every item that was not verified', () => {
    const printed = tablesIn(blocksOf(report, 'Checks')).flatMap(records);
    const utilisations = column('utilisation').filter((value) => typeof value === 'number');
    expect(printed.map((row) => row['util.']).sort()).toEqual(utilisations.map((value) => value.toFixed(2)).sort());
    const words = JSON.stringify(blocksOf(report, 'Checks'));
    for (const clause of new Set(column('clause'))) expect(words).toContain(JSON.stringify(clause).slice(1, -1));
    const listed = records(tablesIn(blocksOf(report, 'Not verified'))[0]).map(({ item }) => item);
    expect(listed).toEqual(column('item').filter((_, i) => column('verdict')[i] === 'not verified'));
    expect(listed).toContain('foundations');
    expect(report.sections[0].blocks[0]).toMatchObject({
      tone: 'pass',
      headline: expect.stringContaining(Math.max(...utilisations).toFixed(2)),
    });
  });

  test('lets each line of the wind be redone by hand from the printed figures', () => {
    const lines = tablesIn(blocksOf(report, 'Wind, step by step')).slice(1).flatMap(records);
    expect(lines.length).toBeGreaterThan(20);
    for (const line of lines) {
      const force = line['force [N]'] ? number(line['force [N]']) : 1000 * number(line['force [kN]']);
      expect(number(line['q [Pa]']) / (0.613 * number(line['Vk [m/s]']) ** 2)).toBeCloseTo(1, 2);
      expect(force / (number(line.Ca) * number(line['q [Pa]']) * number(line['area [m²]']))).toBeCloseTo(1, 1);
    }
  });

  test('is the same each time', async () => {
    expect(await buildReport({ model, call, language: 'en', engineer: 'N. N.', registration: '12345' })).toEqual(
      report,
    );
  });

  test('says first that it fails in a stronger wind, in Portuguese with decimal commas, under another hash', async () => {
    const stormy = replaced(model, (row) => (row[0] === 'V0 [m/s]' ? ['V0 [m/s]', 50] : row));
    const failed = await buildReport({ model: stormy, call, language: 'pt' });
    expect(failed.sections[0].blocks[0]).toMatchObject({
      tone: 'fail',
      headline: expect.stringMatching(/^Não atende: aproveitamento \d,\d\d$/),
    });
    expect(reportHtml(failed)).toMatch(/lang="pt-BR".*Memorial de cálculo.*class="[^"]*fail">não atende/s);
    expect(failed.footer).not.toBe(report.footer);
  });
});

test.each([
  ['Guyed mast', example('mast-60m')],
  ['Frame', starting('frame')],
  ['Cable-net roof', example('net-david-1')],
])('%s with no site: the report says that it is an analysis only', async (subtitle, model) => {
  const report = await buildReport({ model, call, language: 'en' });
  expect(report.subtitle).toBe(subtitle);
  expect(report.sections[0].blocks[0]).toMatchObject({ tone: 'doubt', headline: 'Analysis only' });
  expect(tablesIn(blocksOf(report, 'Results')).length).toBeGreaterThan(0);
  expect(reportHtml(report)).not.toMatch(/NaN|undefined|Infinity/);
});

test("the inputs are printed in the engineer's units, with all the digits that were typed", async () => {
  const report = await buildReport({ model: example('mast-60m'), call, language: 'en' });
  const guys = tablesIn(blocksOf(report, 'Inputs'))
    .flatMap(records)
    .find(({ id }) => id === 'C');
  expect(guys).toMatchObject({
    'z [m]': '42',
    'azimuth [°]': '0 120 240',
    'EA [kN]': '6900',
    'mass [kg/m]': '0.305',
    'pretension [kN]': '5',
  });
});

test("a user's markup stays text, in the page and in Word", async () => {
  const model = replaced(example('mast-60m'), (row) =>
    row.map((cell) => (cell === 'storm' || cell === 'A' ? `<i>${cell}&` : cell)),
  );
  const report = await buildReport({ model, call, language: 'en', project: MARKUP, engineer: MARKUP, source: MARKUP });
  const html = reportHtml(report);
  expect(html).not.toMatch(/<script|<i>|\s(src|href)=/);
  expect(html.match(/<\/style>/g)).toHaveLength(1);
  const word = partOf(await reportDocx(report, async () => PNG), 'word/document.xml');
  expect(JSON.stringify(parseXml(word))).toMatch(/<script>alert\(1\).*<i>storm&/);
});

test('a model that is refused gives no report, and the reason in the language of the report', async () => {
  const model = replaced(example('mast-60m'), (row) => (row[0] === 'guys' ? ['gys'] : row));
  await expect(buildReport({ model, call, language: 'pt' })).rejects.toThrow('"gys" não é um título');
});

test('a mount is not taken for a tower because it has a site', async () => {
  await expect(buildReport({ model: starting('mount'), call, language: 'en' })).rejects.toThrow('MOUNT_RESPONSE');
});

test("a check outside its clause's scope stands apart, under the reason", async () => {
  const model = replaced(starting('guyed'), (row) =>
    row.map((cell) => (typeof cell === 'string' ? cell.replace(/^2 x /, '1 x ') : cell)),
  );
  const blocks = blocksOf(await buildReport({ model, call, language: 'en' }), 'Checks');
  const doubtful = blocks.findIndex(
    (block) => block.kind === 'table' && records(block).some(({ verdict }) => verdict === 'not verified'),
  );
  expect(blocks[doubtful - 1]).toMatchObject({
    kind: 'note',
    text: expect.stringMatching(/compression.*NBR 8800.*bolt/),
  });
  expect(tablesIn(blocks).flatMap(({ columns }) => columns.map(({ name }) => name))).not.toContain('notes');
});
