// The built functions.js, driven by Microsoft's own runtime, against the Worker in workerd.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { describeFunctions, evaluate } from '../../worker/functions/index.ts';
import { openExcel } from './support/excel-host.ts';
import { CABLE, CABLE_FORCE, expectClose, heavyMast, MAST, inPieces } from './support/calls.ts';
import { startWorker, type LocalWorker } from './support/worker.ts';

let worker: LocalWorker;
beforeAll(async () => void (worker = await startWorker()));
afterAll(() => worker.stop());

describe('with the Worker', () => {
  it('finds every file that the manifest names', async () => {
    const manifest = await (await fetch(`${worker.origin}/manifest.xml`)).text();
    const urls = new Set(manifest.match(new RegExp(`${worker.origin}/[^"]+`, 'g')));
    expect(urls.size).toBe(new Set(readFileSync('manifest.xml', 'utf8').match(/https:\/\/localhost[^"]+/g)).size);
    for (const url of urls) expect((await fetch(url)).status, url).toBe(200);
  });

  it('makes no request for a light call and one with run=worker, and both give the same numbers', async () => {
    const excel = openExcel(worker.origin);
    const light = await excel.enter('CABLE_FB', ...CABLE).result;
    expect(excel.requests).toEqual([]);
    expectClose(light.value, CABLE_FORCE, 1e-9);
    const forced = await excel.enter('CABLE_FB', ...CABLE, undefined, 'run=worker').result;
    expect(excel.requests).toEqual(['POST /v1/batch']);
    expectClose(forced.value, light.value);
  });

  it('makes one request for a heavy call, which gives the numbers that this computer does', async () => {
    const excel = openExcel(worker.origin);
    expectClose((await excel.enter('TOWER_SOLVE', heavyMast()).result).value, evaluate('TOWER_SOLVE', heavyMast()));
    expect(excel.requests).toEqual(['POST /v1/batch']);
  });

  it('makes one request for 500 cells that read the tables of one model', async () => {
    const excel = openExcel(worker.origin);
    const tables = ['summary', 'guys'];
    const enter = (row: number) => excel.enter('TOWER_SOLVE', MAST, tables[row % 2], undefined, 'run=worker').result;
    const shown = await Promise.all(Array.from({ length: 500 }, (_, row) => enter(row)));
    expect(excel.requests).toEqual(['POST /v1/batch']);
    tables.forEach((table, index) => expectClose(shown[498 + index].value, evaluate('TOWER_SOLVE', MAST, table)));
  });

  it('has every function, each with the answer that the library gives', async () => {
    const excel = openExcel();
    const functions = describeFunctions().filter(({ long }) => !long);
    const shown = await Promise.all(functions.map(({ name, example }) => excel.enter(name, ...example).result));
    functions.forEach(({ name, example }, index) => {
      const value = evaluate(name, ...example);
      expectClose(shown[index].value, Array.isArray(value) ? value : [[value]]);
    });
  });

  it('gives the result of a streaming function, and its errors', async () => {
    const excel = openExcel();
    const [model, refused] = [evaluate('TOWER_MODEL', 'net'), excel.enter('NET_SOLVE', 'nodes').result];
    expectClose(
      (await excel.enter('NET_SOLVE', model, 'geometry').result).value,
      evaluate('NET_SOLVE', model, 'geometry'),
    );
    expect(await refused).toEqual({ error: '#VALUE!', message: expect.stringContaining('model') });
  });

  it.each(['', 'run=worker'])('shows an error with its message (%s)', async (options) => {
    const { result } = openExcel(worker.origin).enter('CATENARY', 30, 40, 49, 10, 'rigid', options);
    expect(await result).toEqual({ error: '#VALUE!', message: expect.stringContaining('50 m') });
  });

  it("names the row and column of an input's error cell", async () => {
    const model: unknown[][] = MAST.map((row) => [...row]);
    model[5][1] = { type: 'CustomFunctionError', code: '#N/A' };
    const { message } = await openExcel().enter('TOWER_SOLVE', model).result;
    expect(message).toMatch(/row 6, column 2.*#N\/A/);
  });

  it('never shows the answer to an input that was edited meanwhile', async () => {
    const excel = openExcel(worker.origin);
    const stale = excel.enter('TOWER_SOLVE', heavyMast(1));
    while (excel.requests.length === 0) await new Promise(setImmediate);
    const fresh = excel.enter('CABLE_FB', ...CABLE);
    stale.cancel();
    expectClose((await fresh.result).value, CABLE_FORCE, 1e-9);
    await stale.result;
    expect(stale.shown).toEqual([{ error: '#N/A', message: 'The call was cancelled.' }]);
    expect(excel.calculator.running()).toHaveLength(0);
  });
});

describe('without it', () => {
  it('gives the right answer when the Worker stops in mid-run', async () => {
    const excel = openExcel(worker.origin, (made) => made > 0 && worker.ended);
    const [name, ...args] = inPieces();
    const cell = excel.enter(name, ...args);
    await expect.poll(() => excel.calculator.running()[0]?.progress, { interval: 5 }).toBeGreaterThan(0);
    await worker.stop();
    const { value } = await cell.result;
    expect(new Set(excel.requests)).toEqual(new Set(['POST /v1/pieces']));
    expect(excel.calculator.workerStatus()).toBe('unreachable');
    expectClose(value, evaluate(name, ...args));
  });

  it('computes a heavy call here, and says why run=worker cannot be', async () => {
    await worker.stop();
    const excel = openExcel(worker.origin);
    expectClose((await excel.enter('TOWER_SOLVE', heavyMast()).result).value, evaluate('TOWER_SOLVE', heavyMast()));
    expect(excel.requests).toEqual(['POST /v1/batch']);
    const forced = await excel.enter('CABLE_FB', ...CABLE, undefined, 'run=worker').result;
    expect(forced).toEqual({ error: '#N/A', message: expect.stringContaining('cannot be reached') });
  });
});
