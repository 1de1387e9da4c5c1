/** The test pool is laxer than the runtime, so the Worker also runs here as it is deployed: bundled, by wrangler. */
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { promisify } from 'node:util';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { agrees } from '../../scripts/load/samples.ts';
import { NO_TELEMETRY } from '../../scripts/local-worker.ts';
import { describeFunctions, evaluate, prepare, VERSION } from '../../worker/functions/index.ts';
import { HTTP_ERRORS, HTTP_LIMITS } from '../../worker/http/protocol.ts';
import { startWorker, type LocalWorker } from './support/worker.ts';

const CATENARY = { name: 'CATENARY', args: [90, 30, 100, 10, 1e7] };

let worker: LocalWorker;
let printed = '';

beforeAll(async () => {
  worker = await startWorker({ onOutput: (text) => (printed += text) });
});
afterAll(() => worker.stop());

const ask = (path: string, init?: RequestInit) => fetch(worker.origin + path, init);
const json = async (path: string, body?: object): Promise<any> =>
  (await ask(path, body && { method: 'POST', body: JSON.stringify(body) })).json();

it('computes for the loopback with no key, and for no other page', async () => {
  const response = await ask('/v1', { headers: { Origin: worker.origin } });
  expect(response.headers.get('Estai-Version')).toBe(VERSION);
  expect(await response.json()).toMatchObject({ access: 'open', authorized: true });
  expect((await ask('/v1', { headers: { Origin: 'https://other.test' } })).status).toBe(403);
});

it('answers the example of every quick function as Node does', async () => {
  for (const { name, example: args } of describeFunctions().filter(({ long }) => !long)) {
    const answer = await json(`/v1/functions/${name}`, { args });
    expect(answer.error, name).toBeUndefined();
    expect(agrees(answer.value, prepare(name, args).run().value), name).toBe(true);
  }
});

it('does what its manual shows', async () => {
  const manual = readFileSync('docs/http.md', 'utf8');
  const [, path, body, shown] = /^\$ curl http:\/\/[^/]*(\S*) -d '(.*)'\n(.*)/m.exec(manual)!;
  const answer = JSON.parse(shown);
  expect(await json(path, JSON.parse(body))).toEqual({
    ...answer,
    value: expect.closeTo(answer.value, 9),
    version: VERSION,
  });
  for (const [code, status] of Object.entries(HTTP_ERRORS))
    expect(manual).toMatch(new RegExp(`${status} +\\| \`${code}\``));
});

it('takes a packed batch, and logs it', async () => {
  const body = gzipSync(JSON.stringify({ calls: [{ name: 'NOTHING', args: [] }, CATENARY] }));
  const response = await ask('/v1/batch', { method: 'POST', body, headers: { 'Content-Encoding': 'gzip' } });
  expect(await response.json()).toMatchObject({ results: [{ error: { code: 'unknown-function' } }, { messages: [] }] });
  await expect.poll(() => printed).toContain('"route":"/v1/batch","status":200');
});

it('compresses a large answer, once', async () => {
  const response: any = await new Promise((resolve) =>
    get(`${worker.origin}/v1/openapi.json`, { headers: { 'Accept-Encoding': 'gzip' } }, resolve),
  );
  expect(response.headers['content-encoding']).toBe('gzip');
  expect(JSON.parse(gunzipSync(Buffer.concat(await response.toArray())).toString()).openapi).toBe('3.1.0');
});

it('refuses a body past a limit, and serves the next request', async () => {
  for (const body of [' '.repeat(HTTP_LIMITS.bodyBytes + 1), '['.repeat(2 ** 22)]) {
    const response = await ask('/v1/batch', { method: 'POST', body });
    expect(await response.json()).toMatchObject({ error: { code: 'too-large' } });
    expect(await json('/v1/functions/CATENARY', CATENARY)).toHaveProperty('value');
  }
});

it('runs a job in a Workflow', async () => {
  const { id } = await json('/v1/jobs', CATENARY);
  await expect.poll(() => json(`/v1/jobs/${id}`)).toMatchObject({ status: 'done' });
  expect(agrees((await json(`/v1/jobs/${id}/result`)).value, evaluate('CATENARY', ...CATENARY.args))).toBe(true);
});

it('serves every file that its manifest names, from its own origin and with no redirect', async () => {
  const addresses = new Set((await (await ask('/manifest.xml')).text()).match(/(?<=Value=")https?:[^"]*/g));
  expect(addresses).toContain(`${worker.origin}/taskpane.html`);
  for (const address of addresses) {
    expect(new URL(address).origin).toBe(worker.origin);
    const response = await fetch(address, { redirect: 'manual' });
    expect(response.status, address).toBe(200);
    expect(await response.text(), address).not.toContain('localhost:8787');
  }
});

it('serves the browser sheet at its root', async () => {
  const response = await ask('/');
  expect([response.status, response.headers.get('Content-Type')]).toEqual([200, expect.stringContaining('text/html')]);
});

it('would deploy, closed', async () => {
  const wrangler = ['node_modules/wrangler/wrangler-dist/cli.js', 'deploy', '--dry-run'];
  const { stdout } = await promisify(execFile)(process.execPath, wrangler, {
    env: { ...process.env, ...NO_TELEMETRY },
  });
  for (const binding of ['JOB_STORE', 'JOB_WORKFLOW', 'RATE_LIMITER', 'ASSETS']) expect(stdout).toContain(binding);
  expect(stdout).not.toContain('ESTAI_OPEN');
});
