import { expect, test } from 'vitest';
import { TEXT_WIDTH } from '../../addin/workbook/report/document.ts';
import { reportHtml } from '../../addin/workbook/report/html.ts';
import { buildReport } from '../../addin/workbook/report/report.ts';
import { evaluate } from '../../worker/functions/index.ts';
import { call } from '../node/workbook/support.ts';
import { launchChromium } from './support/programs.ts';

test('the widest reports print to A4 with nothing past the margin, and ask for nothing', async () => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: TEXT_WIDTH, height: 1000 } });
    const requests: string[] = [];
    page.on('request', (request) => requests.push(request.url()));
    await page.emulateMedia({ media: 'print' });
    for (const kind of ['guyed', 'self-supporting', 'frame']) {
      const model = evaluate('TOWER_MODEL', kind, 'language=pt') as (number | string)[][];
      await page.setContent(reportHtml(await buildReport({ model, call, language: 'pt', project: 'x'.repeat(200) })));
      expect(await page.evaluate(() => document.documentElement.scrollWidth), kind).toBe(TEXT_WIDTH);
    }
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
    expect(pdf).toMatch(/MediaBox \[0 0 59[45]\.?\d* 84[12]\.?\d*\]/);
    expect(requests).toEqual([]);
  } finally {
    await browser.close();
  }
});
