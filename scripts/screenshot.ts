// Takes the README's picture: the browser sheet as `npm start` opens it.
import { join } from 'node:path';
import { ROOT } from './build/paths.ts';
import { startWorker } from './local-worker.ts';
import { launchChromium } from './programs.ts';

const path = join(ROOT, 'docs/screenshot.png');
const worker = await startWorker();
const browser = await launchChromium();
try {
  const page = await browser.newPage({
    viewport: { width: 1470, height: 740 },
    deviceScaleFactor: 1.5,
    locale: 'en-US',
  });
  page.setDefaultTimeout(120_000);
  await page.goto(worker.origin);
  await page.locator('.study[aria-busy=false] figure').waitFor();
  // The verdict's cell, so that the formula bar shows its formula.
  const nameBox = page.locator('[data-u-comp=defined-name] input');
  await nameBox.fill('A3');
  await nameBox.press('Enter');
  await page.waitForTimeout(1000);
  await page.locator('.study[aria-busy=false]').waitFor();
  await page.getByText(/^(Calculating|Analyzing|Done)/).waitFor({ state: 'hidden' });
  await page.screenshot({ path });
  console.log(`Wrote ${path}`);
} finally {
  await Promise.all([browser.close(), worker.stop()]);
}
