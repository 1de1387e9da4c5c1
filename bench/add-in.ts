// `npm run bench:add-in` measures what a user of the built add-in feels, in Chromium, against a Worker on the loopback.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { median } from 'd3-array';
import type { Browser, Page } from 'playwright-core';
import { SITE } from '../scripts/build/paths.ts';
import { startWorker } from '../scripts/local-worker.ts';
import { launchChromium } from '../scripts/programs.ts';
import { evaluate } from '../worker/functions/index.ts';

const CELLS = 1000;
/** A new page's process is still starting for a while. */
const SETTLE_MS = 1500;
const [PAGES, ROUNDS] = [5, 7];
const [MOST_MS, MOST_KB] = [100, 200];

/**
 * Stands in for Excel, so that only our own time counts: from the first call of an associated function to the last
 * result. Microsoft's runtime adds its own waits of 50 to 500 ms between batches of results.
 */
const HOST = `
  const functions = {};
  window.CustomFunctions = { associate: (name, run) => (functions[name] = run), Error, ErrorCode: {} };
  window.recalculate = async (name, calls) => {
    const start = performance.now();
    const values = await Promise.all(calls.map((args) => functions[name](...args, {})));
    return { ms: performance.now() - start, values };
  };`;

type Recalculate = (name: string, calls: unknown[][]) => Promise<{ ms: number; values: number[][][] }>;

async function openPage(browser: Browser, origin: string): Promise<Page> {
  const page = await browser.newPage();
  await page.addInitScript(HOST);
  // Any small page of the origin will do: laying out a large one would be counted as our time.
  await page.goto(`${origin}/v1`);
  await page.addScriptTag({ url: '/functions.js' });
  // Loading is not counted, so wait until the Web Worker has answered once.
  await page.evaluate("recalculate('NBR6123_S3', [[1, 2023]])");
  await page.waitForTimeout(SETTLE_MS);
  return page;
}

let lastLength = 50;
/** Each cable is new, so none comes from the cache. */
const newCables = (count: number, options?: string): (number | string)[][][][] =>
  Array.from({ length: count }, () => [
    [[0, 0, 40]],
    [[30, 0, 0]],
    [[(lastLength += 1e-5)]],
    [[1e7]],
    [[10]],
    [['']],
    [[options ?? '']],
  ]);

async function timeCables(page: Page, count: number, options?: string): Promise<number> {
  const calls = newCables(count, options);
  const { ms, values } = await page.evaluate(
    (json) => (globalThis as unknown as { recalculate: Recalculate }).recalculate('CABLE_FB', JSON.parse(json)),
    JSON.stringify(calls),
  );
  calls.forEach((args, index) => {
    const [[H]] = evaluate('CABLE_FB', ...args) as number[][];
    if (!(Math.abs(values[index][0][0] / H - 1) < 1e-9))
      throw new Error(`Cell ${index + 1} has another cell's answer.`);
  });
  return ms;
}

async function repeat(count: number, measure: () => Promise<number>): Promise<number> {
  const figures: number[] = [];
  while (figures.length < count) figures.push(await measure());
  return median(figures) as number;
}

function show(title: string, figure: number, unit: string, most?: number): void {
  const met = most === undefined || figure <= most;
  const verdict = most === undefined ? '' : met ? 'ok' : 'MISSED';
  console.log(`${verdict.padEnd(6)} ${title}: ${figure.toFixed(1)} ${unit}${most ? ` (at most ${most})` : ''}`);
  if (!met) process.exitCode = 1;
}

const script = readFileSync(join(SITE, 'functions.js'));
show('functions.js, Brotli', brotliCompressSync(script).length / 1000, 'kB', MOST_KB);
show('functions.js, gzip', gzipSync(script).length / 1000, 'kB');
const worker = await startWorker();
const browser = await launchChromium();
try {
  const first = await repeat(PAGES, async () => {
    const page = await openPage(browser, worker.origin);
    return timeCables(page, CELLS).finally(() => page.close());
  });
  show(`${CELLS} CABLE_FB cells, first in a new page`, first, 'ms', MOST_MS);
  const page = await openPage(browser, worker.origin);
  show(`${CELLS} CABLE_FB cells, later`, await repeat(ROUNDS, () => timeCables(page, CELLS)), 'ms', MOST_MS);
  show('One cell, in the Web Worker', await repeat(5 * ROUNDS, () => timeCables(page, 1)), 'ms');
  show('One cell, on the Worker', await repeat(5 * ROUNDS, () => timeCables(page, 1, 'run=worker')), 'ms');
  show(`${CELLS} cells, on the Worker`, await repeat(ROUNDS, () => timeCables(page, CELLS, 'run=worker')), 'ms');
} finally {
  await browser.close();
  await worker.stop();
}
