// The built command, as a user runs it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { SITE } from '../../scripts/build/paths.ts';
import { evaluate } from '../../worker/functions/index.ts';
import { HTTP_LIMITS } from '../../worker/http/protocol.ts';
import { CABLE_FORCE, expectClose, MAST, inPieces } from './support/calls.ts';
import { ESTAI, estai, scratchFolder } from './support/terminal.ts';
import { startWorker, type LocalWorker } from './support/worker.ts';

const CABLE = ['CABLE_FB', '0,0,40', '30,0,0', '50', '10 MN', '10'];
const valueOf = ({ stdout }: { stdout: string }) => JSON.parse(stdout).value;

describe('a function', () => {
  it('prints a table, or JSON', async () => {
    expect(await estai(CABLE)).toEqual({ stdout: '2007.217  0  -2931.265\n', stderr: '', status: 0 });
    expectClose(valueOf(await estai([...CABLE, '--json'])), CABLE_FORCE, 1e-9);
  });

  it('takes words that start with a minus, and keeps warnings off the result', async () => {
    const printed = await estai(['cable_fb', '0,0,-20', '-60,0,0', '70', '1e7', '10', '--json']);
    expectClose(valueOf(printed), [[-362.539324, 0, -202.756161]], 1e-8);
    expect(printed.stderr).toMatch(/^Warning: .*below its anchor/);
  });

  it("reads a Brazilian Excel's CSV to the numbers of the plain one", async () => {
    const [plain, brazilian] = await Promise.all([
      estai(['TOWER_SOLVE', '-', 'guys', '--json'], { input: readFileSync('examples/mast-60m.csv', 'utf8') }),
      estai(['TOWER_SOLVE', 'examples/torre-60m.csv', 'guys', '_', 'language=en', '--json']),
    ]);
    const numbers = (printed: { stdout: string }) => valueOf(printed).map((row: unknown[]) => row.slice(1));
    expectClose(numbers(brazilian), numbers(plain), 1e-7);
    expectClose(valueOf(plain), evaluate('TOWER_SOLVE', MAST, 'guys'));
  });

  it('divides long work among threads, to the same answer', async () => {
    const [name, model, heights] = inPieces();
    const printed = estai([name, '-', heights.join(), '--json'], { input: Papa.unparse(model) });
    expectClose(valueOf(await printed), evaluate(name, model, heights));
  });

  it.each([
    [['CABLE_FX'], 1, /nearest is CABLE_FB/],
    [['TOWER_SOLVE', 'nowhere.csv'], 1, /nowhere.csv: There is no such file/],
    [['TOWER_SOLVE', 'nowhere.csv', 'language=pt'], 1, /não existe/],
    [[...CABLE, '--ground'], 2, /key=value/],
    [[...CABLE, '--worker', 'nonsense address'], 1, /not a Worker's address/],
  ])('refuses %j', async (words, status, message) => {
    expect(await estai(words)).toEqual({ stdout: '', stderr: expect.stringMatching(message), status });
  });

  it('gives an error as JSON when asked for JSON', async () => {
    const { stdout } = await estai(['CABLE_FB', '1', '--json']);
    expect(JSON.parse(stdout).error).toMatchObject({ code: 'bad-input', place: { argument: 1 } });
  });

  it("explains itself, in the system's language", async () => {
    expect((await estai([])).stdout).toMatch(/check[^]*TOWER_SOLVE/);
    expect((await estai(['CABLE_FB', '--help'], { env: { LC_ALL: 'pt_BR.UTF-8' } })).stdout).toContain('<ancoragem>');
  });
});

function portfolio() {
  const cwd = scratchFolder();
  const model = evaluate('TOWER_MODEL', 'guyed') as (string | number)[][];
  writeFileSync(join(cwd, 'a.csv'), Papa.unparse(model));
  writeFileSync(join(cwd, 'b broken.csv'), 'sections\ntop [m],EA [kg]\n');
  writeFileSync(join(cwd, 'c.csv'), Papa.unparse(evaluate('TOWER_MODEL', 'guyed', 'language=pt') as string[][]));
  writeFileSync(
    join(cwd, 'd.csv'),
    Papa.unparse(model.map((row) => (/^V0/.test(String(row[0])) ? row.with(1, 52) : row))),
  );
  copyFileSync(join(SITE, 'templates/guyed-mast.xlsx'), join(cwd, 'e.xlsx'));
  writeFileSync(join(cwd, 'f.xlsx'), 'not a workbook');
  writeFileSync(join(cwd, '~$e.xlsx'), 'a lock');
  return { cwd, summary: evaluate('TOWER_CHECK', model, 'summary') as unknown[][] };
}

function rowsOf(printed: { stdout: string }) {
  const [header, ...rows] = valueOf(printed);
  return rows.map((row: unknown[]) => Object.fromEntries(header.map((name: string, at: number) => [name, row[at]])));
}

describe('check', () => {
  it('puts a portfolio into one table, broken files too', async () => {
    const { cwd, summary } = portfolio();
    const printed = await estai(['check', '*.csv', '*.xlsx', '--json'], { cwd });
    const rows = rowsOf(printed);
    expect(rows.map(({ file, verdict }: any) => `${file} ${verdict}`)).toEqual([
      ...['a.csv pass', 'b broken.csv error', 'c.csv pass', 'd.csv fail', 'e.xlsx pass', 'f.xlsx error'],
    ]);
    for (const row of [rows[0], rows[2]])
      expect(row.utilisation).toBeCloseTo(summary[1][summary[0].indexOf('utilisation')] as number, 10);
    expect(rows[1].message).toMatch(/row 2, column 2/);
    expect(printed.status).toBe(1);
  });

  it.each(['en', 'pt'])('ends with 0 when all pass and 3 when one fails, in %s', async (language) => {
    const { cwd } = portfolio();
    const statuses = ['c.csv', 'd.csv'].map(
      async (file) => (await estai(['check', 'a.csv', file, '--language', language], { cwd })).status,
    );
    expect(await Promise.all(statuses)).toEqual([0, 3]);
  });
});

describe('--worker', () => {
  const env = { ESTAI_KEY: 'a-key-for-this-test' };
  let worker: LocalWorker;
  let log = '';
  beforeAll(async () => {
    worker = await startWorker({ vars: { ESTAI_KEYS: env.ESTAI_KEY }, onOutput: (text) => (log += text) });
  });
  afterAll(() => worker.stop());

  it('checks a portfolio there, to the same table', async () => {
    const { cwd } = portfolio();
    const [here, there] = await Promise.all(
      [[], ['--worker', worker.origin]].map((flags) => estai(['check', '.', '--json', ...flags], { cwd, env })),
    );
    expect(there.stderr).not.toContain('Worker');
    expectClose(valueOf(there), valueOf(here));
    await expect.poll(() => log).toContain('/v1/batch');
  });

  it('says that the key was refused, and computes here', async () => {
    const printed = await estai([...CABLE, '--json', '--worker', worker.origin], { env: { ESTAI_KEY: 'wrong' } });
    expectClose(valueOf(printed), CABLE_FORCE, 1e-9);
    expect(printed.stderr).toMatch(/does not accept the key/);
  });

  it('cancels its job on Ctrl+C', async () => {
    const [name, model, heights] = inPieces(HTTP_LIMITS.requestCost);
    const words = [ESTAI, name, '-', heights.join(), 'run=worker', '--worker', worker.origin];
    const child = spawn(process.execPath, words, { env: { ...process.env, ...env } });
    child.stdin.end(Papa.unparse(model));
    await expect.poll(() => log).toContain('/v1/jobs');
    child.kill('SIGINT');
    expect((await once(child, 'close'))[0]).toBe(130);
    await expect.poll(() => log).toContain('DELETE');
  });
});
