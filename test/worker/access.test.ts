import { describe, expect, it } from 'vitest';
import { answer, ask, ORIGIN, refusal } from './support/client.ts';

const CALL = ['/v1/functions/SQUARES', { args: [3] }] as const;
const JOB = `/v1/jobs/${'0'.repeat(32)}`;
const COMPUTING = [
  ['POST', '/v1/functions/SQUARES'],
  ['POST', '/v1/batch'],
  ['POST', '/v1/pieces'],
  ['POST', '/v1/jobs'],
  ['GET', JOB],
  ['DELETE', JOB],
  ['GET', `${JOB}/result`],
];
const NO_KEYS = { ESTAI_KEYS: undefined };

describe('API keys', () => {
  it.each(COMPUTING)('refuses %s %s with no key', async (method, path) => {
    const response = await ask(path, undefined, { method, key: null });
    expect(response.status).toBe(401);
    expect(response.headers.get('WWW-Authenticate')).toBe('Bearer');
    expect(await response.json()).toMatchObject({ error: { code: 'unauthorized' } });
  });

  it.each(['wrong', 'first-ke', 'first-key2', 'FIRST-KEY', 'first-key, second-key', '', 'open'])(
    'refuses the key "%s"',
    async (key) => expect(await refusal(...CALL, { key })).toMatchObject({ status: 401, code: 'unauthorized' }),
  );

  it.each(['first-key', 'second-key'])('computes for %s', async (key) => {
    expect((await answer(...CALL, { key })).value).toEqual([[0], [1], [4]]);
  });

  it('takes no blank between commas for a key', async () => {
    expect(await refusal(...CALL, { key: null, env: { ESTAI_KEYS: 'a,,b,' } })).toMatchObject({ status: 401 });
  });

  it('asks for a key once there is one, even where the deployment was opened', async () => {
    expect(await refusal(...CALL, { key: null, env: { ESTAI_OPEN: 'true' } })).toMatchObject({ status: 401 });
  });

  it('tells a client whether its key is good', async () => {
    expect(await answer('/v1')).toMatchObject({ name: 'estai', access: 'key', authorized: true });
    expect(await answer('/v1', undefined, { key: 'wrong' })).toMatchObject({ access: 'key', authorized: false });
  });
});

describe('a deployment with no key', () => {
  it.each(COMPUTING)('refuses %s %s, and says how to set a key', async (method, path) => {
    const error = await refusal(path, undefined, { method, env: NO_KEYS });
    expect(error).toMatchObject({ status: 403, code: 'closed' });
    expect(error.message).toContain('ESTAI_KEYS');
  });

  it.each(['/manifest.xml', '/v1', '/v1/functions', '/v1/openapi.json'])('still serves %s', async (path) => {
    expect((await ask(path, undefined, { key: null, env: NO_KEYS })).status).toBe(200);
  });

  it.each([
    ['true', ORIGIN, 200],
    [true, ORIGIN, 200],
    ['false', ORIGIN, 403],
    ['', 'http://127.0.0.1:8787', 403],
    ['loopback', 'http://127.0.0.1:8787', 200],
    ['loopback', 'https://localhost:8787', 200],
    ['loopback', ORIGIN, 403],
    ['loopback', 'http://localhost.estai.test', 403],
  ])('with ESTAI_OPEN=%j answers at %s with %i', async (open, origin, status) => {
    const response = await ask(...CALL, { key: null, origin, env: { ...NO_KEYS, ESTAI_OPEN: open } });
    expect(response.status).toBe(status);
  });
});

describe('the rate limiter', () => {
  it('holds back one key at one address, and nobody else', async () => {
    const office = { headers: { 'CF-Connecting-IP': 'the office' } };
    let [response, served] = [await ask(...CALL, office), 0];
    for (; response.ok && served < 20_000; served++) response = await ask(...CALL, office);
    expect(served).toBeGreaterThanOrEqual(1000);
    expect(response.status).toBe(429);
    expect(response.headers.get('Retry-After')).toBe('10');
    expect(await response.json()).toMatchObject({ error: { code: 'rate-limited' } });
    expect((await ask(...CALL, { ...office, key: 'second-key' })).status).toBe(200);
    expect((await ask(...CALL)).status).toBe(200);
  });

  it('counts all wrong keys from one address together', async () => {
    const counted = new Set();
    const RATE_LIMITER = { limit: async ({ key }) => ({ success: !!counted.add(key) }) };
    for (const key of ['one', 'two', null]) {
      await ask(...CALL, { key, headers: { 'CF-Connecting-IP': 'elsewhere' }, env: { RATE_LIMITER } });
    }
    expect(counted.size).toBe(1);
  });
});

describe('other origins', () => {
  const env = { ESTAI_ORIGINS: 'https://Intranet.firm.test/, https://localhost:8787' };
  const from = (Origin: string) => ({ headers: { Origin }, env });

  it('serves its own pages', async () => {
    expect((await ask(...CALL, from(ORIGIN))).status).toBe(200);
  });

  it.each(['https://other.test', 'null', 'http://estai.test', 'https://intranet.firm.test.other.test'])(
    'does no work for a page of %s',
    async (origin) => {
      const response = await ask(...CALL, from(origin));
      expect(response.status).toBe(403);
      expect(response.headers.has('Access-Control-Allow-Origin')).toBe(false);
      expect(await response.json()).toMatchObject({ error: { code: 'foreign-origin' } });
    },
  );

  it('answers the preflight of a listed origin, which carries no key', async () => {
    const origin = 'https://intranet.firm.test';
    const { status, headers } = await ask('/v1/batch', undefined, { ...from(origin), method: 'OPTIONS', key: null });
    expect(status).toBe(204);
    expect(headers.get('Access-Control-Allow-Origin')).toBe(origin);
    expect(headers.get('Access-Control-Allow-Headers')).toMatch(/Authorization.*Content-Encoding/);
    expect(headers.get('Access-Control-Allow-Methods')).toContain('DELETE');
  });

  it('lets a listed origin read a refusal and its headers', async () => {
    const { status, headers } = await ask(...CALL, { ...from('https://localhost:8787'), key: 'wrong' });
    expect(status).toBe(401);
    expect(headers.get('Access-Control-Allow-Origin')).toBe('https://localhost:8787');
    expect(headers.get('Access-Control-Expose-Headers')).toMatch(/Estai-Version.*Retry-After/);
  });
});
