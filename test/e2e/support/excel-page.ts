// A page on the Worker's origin that holds Microsoft's runtime and functions.js, as the add-in's own page does.
import type { Browser, Page } from 'playwright-core';
import { RUNTIME_PATH } from './excel-host.ts';

const PAGE = '<script src="/office/custom-functions-runtime.js"></script><script src="/functions.js"></script>';

/** Defines `recalculate(entries)`, which gives the runtime's row for each invocation. */
const HOST = `
  const waiting = new Map();
  const send = (message) => _richApiNativeBridge.onMessageFromHost(JSON.stringify(message));
  window._richApiNativeBridge = {
    sendMessageToHost(text) {
      const { id, message } = JSON.parse(text);
      const results = message.body.Actions.filter(({ Name }) => Name === 'SetInvocationArrayResults');
      for (const row of results.flatMap(({ ArgumentInfo }) => ArgumentInfo.Arguments[0])) waiting.get(row[0])?.(row);
      queueMicrotask(() => send({ id, type: 2, message: { statusCode: 200, headers: {}, body: '{"Results":[]}' } }));
    },
  };
  window.recalculate = (entries) => {
    const rows = entries.map(({ message }) => new Promise((resolve) => waiting.set(message.invocationId, resolve)));
    send({ type: 3, message: { entries } });
    return Promise.all(rows);
  };`;

export async function openExcelPage(browser: Browser, origin: string, before = ''): Promise<Page> {
  const page = await browser.newPage();
  await page.route(`${origin}/office/*`, (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname.endsWith('.html')) return route.fulfill({ contentType: 'text/html', body: PAGE });
    return route.fulfill(
      pathname.endsWith('runtime.js') ? { path: RUNTIME_PATH } : { contentType: 'text/javascript', body: '' },
    );
  });
  await page.addInitScript(HOST + before);
  await page.goto(`${origin}/office/page.html`);
  return page;
}
