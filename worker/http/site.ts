import { Hono } from 'hono';
import manifest from '../../manifest.xml';
import type { AppContext, AppEnv } from './env.ts';

/** The origin that manifest.xml and the functions' metadata are written for. */
const PLACEHOLDER = 'https://localhost:8787';

/** Office.js, and the one script that it loads from elsewhere. */
const OFFICE_SCRIPTS = 'https://appsforoffice.microsoft.com https://ajax.aspnetcdn.com';

function contentPolicy(inOffice: boolean): string {
  return [
    "default-src 'self'",
    `script-src 'self' 'wasm-unsafe-eval'${inOffice ? ` ${OFFICE_SCRIPTS}` : ''}`,
    // Office.js and the sheet's grid both write styles into the page.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "font-src 'self' data:",
    "worker-src 'self' blob:",
    "frame-src 'self' blob:",
    // The settings may name another Worker than this one.
    "connect-src 'self' data: blob: https: http://127.0.0.1:* http://localhost:*",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'none'",
    // Excel on the web frames the pane inside whichever site holds the workbook, and no list of those is published.
    `frame-ancestors ${inOffice ? "'self' https:" : "'self'"}`,
  ].join('; ');
}

/** A host may hold `&` and quotes, which would end an XML attribute or a JSON text. */
function withOwnOrigin(text: string, c: AppContext): string {
  const origin = new URL(c.req.url).origin.replace(/["&']/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
  return text.replaceAll(PLACEHOLDER, () => origin);
}

function fileFor(path: string): string {
  if (path.endsWith('/')) return `${path}index.html`;
  return /\.[^/]*$/.test(path) ? path : `${path}.html`;
}

async function serveFile(c: AppContext): Promise<Response> {
  const url = new URL(c.req.url);
  url.pathname = fileFor(url.pathname);
  const file = await c.env.ASSETS.fetch(new Request(url, c.req.raw));
  if (file.status === 404) return c.text('Not found. Estai is at /, and its help at /help.', 404);

  const isMetadata = /^\/functions(\.[\w-]+)?\.json$/.test(url.pathname);
  const response = new Response(isMetadata && file.ok ? withOwnOrigin(await file.text(), c) : file.body, file);
  if (isMetadata) response.headers.delete('Content-Length');
  // Excel on the web fetches these from its own origin.
  if (isMetadata || url.pathname === '/functions.js') response.headers.set('Access-Control-Allow-Origin', '*');
  response.headers.set('Content-Security-Policy', contentPolicy(url.pathname === '/taskpane.html'));
  return response;
}

/** The add-in, the browser sheet, the templates and the help. They need no key. */
export const site = new Hono<AppEnv>()
  .on('GET', ['/', '/sheet'], (c) => c.redirect(`/sheet/${new URL(c.req.url).search}`))
  .get('/manifest.xml', (c) =>
    c.body(withOwnOrigin(manifest, c), 200, {
      'Content-Type': 'application/xml; charset=utf-8',
      'Cache-Control': 'no-cache',
    }),
  )
  .get('*', serveFile);
