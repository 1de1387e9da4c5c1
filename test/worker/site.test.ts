import { describe, expect, it } from 'vitest';
import { ask, ORIGIN, refusal } from './support/client.ts';

const FILES = {
  '/taskpane.html': 'the pane',
  '/sheet/index.html': 'the sheet',
  '/help.html': 'the help',
  '/help.pt-BR.html': 'a ajuda',
  '/functions.js': 'the functions',
  '/functions.json': '{"helpUrl":"https://localhost:8787/help#CATENARY"}',
  '/functions.pt-BR.json': '{"helpUrl":"https://localhost:8787/help.pt-BR.html"}',
};

const ASSETS = {
  async fetch(request: Request) {
    const text = FILES[new URL(request.url).pathname];
    return new Response(text, { status: text ? 200 : 404 });
  },
};

const get = (path: string, origin = ORIGIN) => ask(path, undefined, { key: null, origin, env: { ASSETS } });
const policy = async (path: string) =>
  Object.fromEntries(
    (await get(path)).headers
      .get('Content-Security-Policy')!
      .split('; ')
      .map((rule) => [rule.split(' ')[0], rule.split(' ').slice(1)]),
  );

describe('the files', () => {
  it.each([
    ['/taskpane.html?_host_Info=Excel$Win32$16.01$en-US', 'the pane'],
    ['/sheet/', 'the sheet'],
    ['/help', 'the help'],
    ['/help.pt-BR.html', 'a ajuda'],
  ])('serves %s with no key', async (path, text) => {
    const response = await get(path);
    expect(await response.text()).toBe(text);
    expect(response.headers.get('X-Content-Type-Options')).toBe('nosniff');
  });

  it('leads from / to the browser sheet', async () => {
    expect((await get('/?template=mast')).headers.get('Location')).toBe('/sheet/?template=mast');
  });

  it('answers 404 for a file that is not there, and 405 for a POST', async () => {
    expect((await get('/nothing.js')).status).toBe(404);
    expect(await refusal('/taskpane.html', {})).toMatchObject({ status: 405, code: 'wrong-method' });
  });

  it('lets Excel on the web read the metadata, and nothing else, from its own origin', async () => {
    for (const path of ['/functions.json', '/functions.pt-BR.json', '/functions.js']) {
      expect((await get(path)).headers.get('Access-Control-Allow-Origin')).toBe('*');
    }
    expect((await get('/taskpane.html')).headers.has('Access-Control-Allow-Origin')).toBe(false);
  });
});

describe('the origin', () => {
  it('is written into every address of the manifest', async () => {
    const response = await get('/manifest.xml');
    const addresses = (await response.text()).match(/(?<=Value=")https?:[^"]*/g)!;
    expect(response.headers.get('Content-Type')).toContain('xml');
    expect(addresses).toContain(`${ORIGIN}/taskpane.html`);
    expect(addresses.filter((address) => !address.startsWith(`${ORIGIN}/`))).toEqual([]);
  });

  it('is written into the metadata', async () => {
    expect(await (await get('/functions.json')).json()).toEqual({ helpUrl: `${ORIGIN}/help#CATENARY` });
    expect(await (await get('/functions.pt-BR.json')).json()).toEqual({ helpUrl: `${ORIGIN}/help.pt-BR.html` });
  });

  it('stays inside its attribute, whatever the host holds', async () => {
    expect(await (await get('/manifest.xml', 'https://a"$&.test')).text()).toContain('"https://a%22$%26.test/help"');
  });
});

describe('the content security policy', () => {
  it('lets Office frame the pane and load Office.js, and runs no inline script', async () => {
    const rules = await policy('/taskpane.html');
    expect(rules['script-src']).toContain('https://appsforoffice.microsoft.com');
    expect(rules['script-src']).not.toContain("'unsafe-inline'");
    expect(rules['script-src']).not.toContain("'unsafe-eval'");
    expect(rules['frame-ancestors']).toContain('https:');
    expect(rules['worker-src']).toContain("'self'");
  });

  it('gives the other pages no foreign script and no foreign frame', async () => {
    const rules = await policy('/sheet/');
    expect(rules['script-src']).toEqual(["'self'", "'wasm-unsafe-eval'"]);
    expect(rules['frame-ancestors']).toEqual(["'self'"]);
  });
});
