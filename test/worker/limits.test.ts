import { gzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../worker/functions/index.ts';
import { HTTP_LIMITS } from '../../worker/http/protocol.ts';
import { answer, ask, refusal } from './support/client.ts';

const SQUARES = '/v1/functions/SQUARES';
const GZIP = { headers: { 'Content-Encoding': 'gzip' } };
const bytes = (text: string) => new TextEncoder().encode(text);
const names = (limit: string) => expect.stringMatching(new RegExp(`\\(${limit}\\)`));
const tooLarge = (limit: string) => ({ status: 413, code: 'too-large', message: names(limit) });
const tooLong = (limit: string) => ({ status: 413, code: 'too-long', message: names(limit) });

/** A body with no end, which counts what was taken of it. */
function endless(start: string, repeated: string) {
  const chunk = bytes(repeated.repeat(2 ** 16 / repeated.length));
  const source = {
    taken: 0,
    start: (controller) => controller.enqueue(bytes(start)),
    pull(controller) {
      source.taken += chunk.length;
      controller.enqueue(chunk.slice());
    },
  };
  return { source, body: new ReadableStream(source) };
}

describe('a body', () => {
  it('may be as long as the limit, and no longer', async () => {
    const padded = (length: number) => '{"args":[2]}'.padEnd(length);
    expect((await answer(SQUARES, padded(HTTP_LIMITS.bodyBytes))).value).toEqual([[0], [1]]);
    expect(await refusal(SQUARES, padded(HTTP_LIMITS.bodyBytes + 1))).toMatchObject(tooLarge('bodyBytes'));
  });

  it('is refused on its declared length, unread', async () => {
    const { source, body } = endless('', ' ');
    const headers = { 'Content-Length': String(2 ** 30) };
    expect(await refusal(SQUARES, body, { headers })).toMatchObject(tooLarge('bodyBytes'));
    expect(source.taken).toBeLessThan(2 ** 18);
  });

  it.each([
    ['bodyBytes', ' '],
    ['bodyValues', '0,'],
    ['nesting', '['],
  ])('with no end is refused by the limit %s', async (limit, repeated) => {
    const { source, body } = endless('{"args":[', repeated);
    expect(await refusal(SQUARES, body)).toMatchObject(tooLarge(limit));
    expect(source.taken).toBeLessThan(HTTP_LIMITS.bodyBytes + 2 ** 18);
  });

  it('may nest as deep as the limit, and brackets in a text do not count', async () => {
    const nested = (depth: number) => `{"args":[1],"note":${'['.repeat(depth - 1)}"\\"[[[["${']'.repeat(depth - 1)}}`;
    expect((await ask(SQUARES, nested(HTTP_LIMITS.nesting))).status).toBe(200);
    expect(await refusal(SQUARES, nested(HTTP_LIMITS.nesting + 1))).toMatchObject(tooLarge('nesting'));
  });

  it('may be packed, and is measured once unpacked', async () => {
    expect((await answer(SQUARES, gzipSync(bytes('{"args":[2]}')), GZIP)).value).toEqual([[0], [1]]);
    const packed = gzipSync(new Uint8Array(HTTP_LIMITS.bodyBytes + 1).fill(32), { level: 1 });
    expect(packed.length).toBeLessThan(100_000);
    expect(await refusal(SQUARES, packed, GZIP)).toMatchObject(tooLarge('bodyBytes'));
  });

  it.each([
    ['not gzip', bytes('{"args":[2], "note": "this is plain"}'), 'gzip'],
    ['cut short', gzipSync(bytes('{"args":[2]}')).slice(0, 16), 'gzip'],
    ['in another encoding', bytes('{"args":[2]}'), 'br'],
    ['not UTF-8', Uint8Array.from([...bytes('{"args":["'), 0xe7, ...bytes('"]}')]), 'identity'],
  ])('is refused when it is %s', async (_, body, encoding) => {
    const error = await refusal(SQUARES, body, { headers: { 'Content-Encoding': encoding } });
    expect(error).toMatchObject({ status: 400, code: 'bad-request' });
  });
});

describe('work', () => {
  it('is limited in the calls of a batch', async () => {
    const calls = Array(HTTP_LIMITS.batchCalls).fill({ name: 'SQUARES', args: [1] });
    expect((await answer('/v1/batch', { calls })).results.filter((result) => result.value)).toHaveLength(calls.length);
    expect(await refusal('/v1/batch', { calls: [...calls, calls[0]] })).toMatchObject(tooLarge('batchCalls'));
  });

  it('is limited in a request, which says whether a job could do it', async () => {
    const cost = HTTP_LIMITS.requestCost;
    expect((await ask(SQUARES, { args: [1, cost] })).status).toBe(200);
    const whole = await refusal(SQUARES, { args: [1, cost + 1] });
    expect(whole).toMatchObject(tooLong('requestCost'));
    expect(whole.message).toContain('run=local');
    const divisible = await refusal('/v1/functions/SUMS', { args: [2, 1, cost] });
    expect(divisible).toMatchObject(tooLong('requestCost'));
    expect(divisible.message).toContain('/v1/jobs');
  });

  it('is limited in a job, and in a job that could not be cut into steps', async () => {
    const submit = (name: string, ...args: number[]) => refusal('/v1/jobs', { name, args });
    expect(await submit('SUMS', 2, 1, LIMITS.work)).toMatchObject({
      status: 413,
      message: expect.stringContaining(String(LIMITS.work)),
    });
    expect(await submit('SQUARES', 1, HTTP_LIMITS.requestCost + 1)).toMatchObject(tooLong('requestCost'));
  });

  it('is limited in the size of its result', async () => {
    const error = await refusal('/v1/functions/LETTERS', { args: [HTTP_LIMITS.resultBytes] });
    expect(error).toMatchObject(tooLarge('resultBytes'));
  });

  it('publishes every limit', async () => {
    expect((await answer('/v1')).limits).toEqual({ ...LIMITS, ...HTTP_LIMITS });
  });
});
