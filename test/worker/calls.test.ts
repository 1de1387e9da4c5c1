import { describe, expect, it, vi } from 'vitest';
import { VERSION } from '../../worker/functions/index.ts';
import { HTTP_LIMITS } from '../../worker/http/protocol.ts';
import { answer, ask, refusal } from './support/client.ts';
import { sums } from './support/functions.ts';

const SQUARES = '/v1/functions/SQUARES';
const squares = (...args: unknown[]) => ({ name: 'SQUARES', args });
const codes = async (calls: unknown[]) =>
  (await answer('/v1/batch', { calls })).results.map((result) => result.error?.code ?? 'ok');

describe('one call', () => {
  it('answers its value, its messages and the version', async () => {
    const response = await ask(SQUARES, { args: [3] });
    expect(response.headers.get('Estai-Version')).toBe(VERSION);
    expect(response.headers.get('Cache-Control')).toBe('no-store');
    expect(await response.json()).toEqual({ value: [[0], [1], [4]], messages: [], version: VERSION });
  });

  it('takes the name as a sheet would, and ignores fields that it does not know', async () => {
    expect((await answer('/v1/functions/estai.squares', { args: [1], later: true })).value).toEqual([[0]]);
  });

  it("answers a function's error with its code and place, in the language of the call", async () => {
    const error = await refusal(SQUARES, { args: ['três', null, 'language=pt'] });
    expect(error).toMatchObject({ status: 422, code: 'bad-input', place: { argument: 1 } });
    expect(error.message).toContain('"três" não é um número');
  });

  it.each(['SQUARE', '__proto__', '%E0%A4%A'])('does not know the function %s', async (name) => {
    expect(await refusal(`/v1/functions/${name}`, { args: [] })).toMatchObject({
      status: 404,
      code: 'unknown-function',
    });
  });

  it.each(['', 'args=3', '[3]', 'null', '{}', '{"args":3}', '{"args":[3]', '{"args":[NaN]}'])(
    'refuses the body %j, and shows the right form',
    async (body) => {
      const error = await refusal(SQUARES, body);
      expect(error).toMatchObject({ status: 400, code: 'bad-request' });
      expect(error.message).toContain('{"args": [');
    },
  );

  it.each(['{"args":[{"a":1}]}', '{"args":[[[[3]]]]}', '{"args":[1e999]}', '{"args":[[[1],2]]}', '{"args":[]}'])(
    'blames the input of %s, and not itself',
    async (body) => expect((await refusal(SQUARES, body)).status).toBe(422),
  );

  it('takes a body that begins with a byte order mark', async () => {
    expect((await answer(SQUARES, '\ufeff{"args":[1]}')).value).toEqual([[0]]);
  });

  it('carries the version on errors too', async () => {
    for (const response of [await ask('/v1/nothing'), await ask(SQUARES), await ask(SQUARES, {}, { key: null })]) {
      expect(response.headers.get('Estai-Version')).toBe(VERSION);
      expect(await response.json()).toMatchObject({ error: {}, version: VERSION });
    }
  });

  it('names the method that an address takes', async () => {
    const response = await ask(SQUARES);
    expect([response.status, response.headers.get('Allow')]).toEqual([405, 'POST']);
    expect(await refusal('/v1/nothing')).toMatchObject({ status: 404, code: 'not-found' });
  });

  it.each([
    ['pt-BR,pt;q=0.9,en;q=0.8', 'chave'],
    ['pt-PT', 'chave'],
    ['en-GB,pt;q=0.5', 'key'],
    ['de', 'key'],
    ['*', 'key'],
  ])("words the Worker's own errors for Accept-Language: %s", async (language, word) => {
    const { message } = await refusal(SQUARES, {}, { key: null, headers: { 'Accept-Language': language } });
    expect(message).toContain(word);
  });

  it.each([
    [2000, 'gzip, br', 'gzip'],
    [2000, 'gzip;q=0', null],
    [2000, 'identity', null],
    [3, 'gzip', null],
  ])('encodes %i rows, for a client that takes %s, as %s', async (rows, accepted, encoding) => {
    const response = await ask(SQUARES, { args: [rows] }, { headers: { 'Accept-Encoding': accepted } });
    expect(response.headers.get('Content-Encoding')).toBe(encoding);
  });
});

describe('a batch', () => {
  it('answers in order, and a bad call fails alone', async () => {
    const calls = [squares(2), squares(-1), { name: 'NONE', args: [] }, 7, { name: 'BUG', args: ['a'] }, squares(1)];
    const { results, version } = await answer('/v1/batch', { calls });
    expect(version).toBe(VERSION);
    expect(results.map((result) => result.value ?? result.error.code)).toEqual([
      [[0], [1]],
      ...['bad-input', 'unknown-function', 'bad-request', 'internal'],
      [[0]],
    ]);
  });

  it('may be empty', async () => expect(await codes([])).toEqual([]));

  it('defers what would take it past its cost, but always runs its first call', async () => {
    const half = squares(1, HTTP_LIMITS.batchCost / 2);
    expect(await codes([half, half, half, half])).toEqual(['ok', 'ok', 'deferred', 'deferred']);
    expect(await codes([squares(1, HTTP_LIMITS.requestCost), half])).toEqual(['ok', 'deferred']);
  });

  it('refuses a call that no request could run, and goes on', async () => {
    expect(await codes([squares(1, 5), squares(1, 1e6), squares(1, 5)])).toEqual(['ok', 'too-long', 'ok']);
  });

  it('defers the rest once its answers are large', async () => {
    const large = { name: 'LETTERS', args: [5 * 2 ** 20] };
    expect(await codes([large, large, large])).toEqual(['ok', 'ok', 'deferred']);
  });

  it('lets another request through while it works', async () => {
    const order: string[] = [];
    const long = ask('/v1/batch', { calls: Array(39).fill(squares(1, 50)) }).then(() => order.push('batch'));
    await scheduler.wait(0);
    await ask(SQUARES, { args: [1] }).then(() => order.push('call'));
    await long;
    expect(order).toEqual(['call', 'batch']);
  });
});

describe('pieces', () => {
  const pieces = (args: unknown[], from: number, to: number) => ({ name: 'SUMS', args, version: VERSION, from, to });

  it.each([[[0, 7]], [[0, 3, 7]], [[0, 1, 2, 3, 4, 5, 6, 7]]])('give one answer when cut at %j', async (cuts) => {
    const parts = await Promise.all(cuts.slice(1).map((to, i) => answer('/v1/pieces', pieces([7, 5], cuts[i], to))));
    const states = parts.flatMap((part) => part.states);
    expect(states.map(({ sum }) => [sum, 0])).toEqual(sums(7, 5));
    expect((await answer('/v1/functions/SUMS', { args: [7, 5] })).value).toEqual(sums(7, 5));
  });

  it('are limited by the cost of those that are asked for', async () => {
    const args = [4, 1, HTTP_LIMITS.requestCost / 2];
    expect((await answer('/v1/pieces', pieces(args, 2, 4))).states).toHaveLength(2);
    expect(await refusal('/v1/pieces', pieces(args, 1, 4))).toMatchObject({ status: 413, code: 'too-long' });
  });

  it('stop when a piece makes no progress', async () => {
    expect(await refusal('/v1/pieces', pieces([1, 1e8, 0, 'stalls'], 0, 1))).toMatchObject({ code: 'too-long' });
  });

  it.each([
    [0, 4],
    [2, 2],
    [-1, 1],
    [0, 1.5],
  ])('refuses %d to %d of three', async (from, to) => {
    expect(await refusal('/v1/pieces', pieces([3, 1], from, to))).toMatchObject({ status: 400, code: 'bad-request' });
  });

  it('are not given to another version, which could not join them', async () => {
    const error = await refusal('/v1/pieces', { ...pieces([3, 1], 0, 1), version: '0.0.1' });
    expect(error).toMatchObject({ status: 409, code: 'other-version' });
  });
});

describe('the log', () => {
  it('is JSON, and holds nothing that the caller sent', async () => {
    const lines: string[] = [];
    const spies = (['log', 'error'] as const).map((level) =>
      vi.spyOn(console, level).mockImplementation((line) => void lines.push(line)),
    );
    await ask(SQUARES, { args: ['SECRET'] });
    await ask('/v1/functions/SECRET?SECRET', { args: [] });
    await ask('/v1/jobs/SECRET', undefined, { key: 'SECRET' });
    await ask('/SECRET');
    await ask(SQUARES, '{"args": SECRET');
    const fault = await refusal('/v1/functions/BUG', { args: ['SECRET'] });
    await ask(SQUARES, { args: [2, 30] });
    for (const spy of spies) spy.mockRestore();

    expect(fault).toMatchObject({ status: 500, code: 'internal' });
    expect(fault.message + lines.join()).not.toMatch(/SECRET|first-key/);
    const entries = lines.map((line) => JSON.parse(line));
    expect(entries.find(({ event }) => event === 'fault')).toMatchObject({ kind: 'TypeError' });
    expect(entries.filter(({ event }) => event === 'request')).toHaveLength(7);
    expect(entries.at(-1)).toMatchObject({ route: '/v1/functions/:name', status: 200, function: 'SQUARES', cost: 30 });
  });
});
