/** The test pool is laxer than the runtime, so the Worker also runs here as it is deployed: bundled, by wrangler. */
import { get } from 'node:http';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { VERSION } from '../../worker/functions/index.ts';
import { startWorker, type LocalWorker } from './support/worker.ts';

let worker: LocalWorker;
let printed = '';

beforeAll(async () => {
  worker = await startWorker({ onOutput: (text) => (printed += text) });
});
afterAll(() => worker.stop());

it('computes for the loopback with no key, and for no other page', async () => {
  const response = await fetch(`${worker.origin}/v1`, { headers: { Origin: worker.origin } });
  expect(response.headers.get('Estai-Version')).toBe(VERSION);
  expect(await response.json()).toMatchObject({ access: 'open', authorized: true });
  expect((await fetch(`${worker.origin}/v1`, { headers: { Origin: 'https://other.test' } })).status).toBe(403);
});

it('serves a manifest for its own origin', async () => {
  expect(await (await fetch(`${worker.origin}/manifest.xml`)).text()).toContain(`"${worker.origin}/taskpane.html"`);
});

it('compresses a large answer, once', async () => {
  const response: any = await new Promise((resolve) =>
    get(`${worker.origin}/v1/openapi.json`, { headers: { 'Accept-Encoding': 'gzip' } }, resolve),
  );
  expect(response.headers['content-encoding']).toBe('gzip');
  expect(JSON.parse(gunzipSync(Buffer.concat(await response.toArray())).toString()).openapi).toBe('3.1.0');
});

it('takes a packed batch, and logs it', async () => {
  const body = gzipSync(JSON.stringify({ calls: [{ name: 'NOTHING', args: [] }] }));
  const response = await fetch(`${worker.origin}/v1/batch`, {
    method: 'POST',
    body,
    headers: { 'Content-Encoding': 'gzip' },
  });
  expect(await response.json()).toMatchObject({ results: [{ error: { code: 'unknown-function' } }] });
  await expect.poll(() => printed).toContain('"route":"/v1/batch","status":200');
});
