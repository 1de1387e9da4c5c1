// What only a browser has: Web Workers, storage, and the policy that the Worker serves scripts under.
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { evaluate } from '../../worker/functions/index.ts';
import { CABLE, CABLE_FORCE, expectClose, heavyMast } from './support/calls.ts';
import { invocationOf } from './support/excel-host.ts';
import { openExcelPage } from './support/excel-page.ts';
import { launchChromium } from './support/programs.ts';
import { startWorker, type LocalWorker } from './support/worker.ts';

let worker: LocalWorker;
let browser: Browser;
beforeAll(async () => void ([worker, browser] = await Promise.all([startWorker(), launchChromium()])));
afterAll(() => Promise.all([worker.stop(), browser.close()]));

let lastId = 0;
async function enter(page: Page, name: string, ...args: unknown[]) {
  const entries = [invocationOf(++lastId, name, args)];
  const [[, , value]] = await page.evaluate((entries) => (window as any).recalculate(entries), entries);
  return value;
}

function requestsOf(page: Page) {
  const paths: string[] = [];
  page.on('request', (request) => request.url().includes('/v1/') && paths.push(new URL(request.url()).pathname));
  return paths;
}

const COUNT_REPLIES = `
  window.replies = 0;
  window.Worker = class extends Worker {
    constructor(url) {
      super(url);
      this.addEventListener('message', () => replies++);
    }
  };`;

it('computes a light call in a Web Worker, and a heavy one on the Worker', async () => {
  const page = await openExcelPage(browser, worker.origin, COUNT_REPLIES);
  const requests = requestsOf(page);
  expectClose(await enter(page, 'CABLE_FB', ...CABLE), CABLE_FORCE, 1e-9);
  expect([await page.evaluate('replies'), requests]).toEqual([1, []]);
  expectClose(await enter(page, 'TOWER_SOLVE', heavyMast()), evaluate('TOWER_SOLVE', heavyMast()));
  expect(requests).toEqual(['/v1/batch']);
});

it('remembers "never send my data", and ends the thread of a call that is cancelled', async () => {
  const page = await openExcelPage(browser, worker.origin);
  const requests = requestsOf(page);
  await page.evaluate('estaiCalculator.configure({ localOnly: true })');
  await page.reload();
  expectClose(await enter(page, 'CABLE_FB', ...CABLE, undefined, 'run=worker'), CABLE_FORCE, 1e-9);
  expect([page.workers().length, requests]).toEqual([2, []]);

  await page.evaluate('estaiCalculator.subscribe(() => setTimeout(() => estaiCalculator.running()[0]?.cancel())), 0');
  expect(await enter(page, 'TOWER_SOLVE', heavyMast())).toBe('The call was cancelled.');
  await expect.poll(() => page.workers().length).toBe(1);
});

it.each([
  ['may not be started', 'window.Worker = function () { throw new Error("blocked"); };'],
  ['does not load', 'window.Worker = class extends Worker { constructor() { super("/nowhere.js"); } };'],
])('computes in the page when a Web Worker %s', async (_, before) => {
  const page = await openExcelPage(browser, worker.origin, before);
  expectClose(await enter(page, 'CABLE_FB', ...CABLE), CABLE_FORCE, 1e-9);
});
