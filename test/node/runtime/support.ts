// Functions whose answers are known by arithmetic, and a Worker that speaks the wire protocol over a stubbed fetch.
import { gunzipSync } from 'node:zlib';
import { afterEach, beforeEach, vi } from 'vitest';
import { createCalculator, type Host } from '../../../addin/runtime/calculator.ts';
import { inlineThread, type Spawn } from '../../../addin/runtime/local/thread.ts';
import { optional, required } from '../../../worker/functions/cells/field.ts';
import { quantity } from '../../../worker/functions/cells/kinds.ts';
import { matrixOf } from '../../../worker/functions/cells/range-kinds.ts';
import { text, word } from '../../../worker/functions/cells/text.ts';
import { defineFunction } from '../../../worker/functions/define.ts';
import { refuse } from '../../../worker/functions/errors.ts';
import { VERSION } from '../../../worker/functions/index.ts';
import { createLibrary } from '../../../worker/functions/library.ts';

export const ORIGIN = 'https://worker.test';
const help = text('', '');
const number = (name: string) => required(word(name), quantity(''), help);

/** Each step moves the fake clock, as real work would move the real one. */
function libraryWith(steps: string[]) {
  const step = (label: string, ms: number) => {
    steps.push(label);
    vi.setSystemTime(Date.now() + ms);
  };
  const TWICE = defineFunction({
    name: 'TWICE',
    help,
    example: [1],
    parameters: {
      x: number('x'),
      cost: number('cost'),
      padding: optional(word('padding'), matrixOf(quantity('')), help),
    },
    cost: ({ cost }) => cost,
    run({ x }) {
      step(`twice ${x}`, 1);
      if (x === 13) refuse('no-solution', text('unlucky.', 'azar.'));
      if (x === 666) throw new TypeError('a bug');
      return 2 * x;
    },
  });
  /** Piece i counts to i + 1 in four advances; the result lists the pieces in order. */
  const COUNT = defineFunction({
    name: 'COUNT',
    help,
    example: [1, 1],
    parameters: { pieces: number('pieces'), cost: number('cost') },
    plan: ({ pieces, cost }) => ({
      cost,
      pieces,
      advance(piece: number, carried: any = 0) {
        step(`piece ${piece}`, 60);
        const state = carried + (piece + 1) / 4;
        return { state, done: state === piece + 1, progress: state / (piece + 1) };
      },
      join: (states: unknown[]) => states.join(' '),
    }),
  });
  return createLibrary([TWICE, COUNT]);
}

export const counted = (pieces: number) => Array.from({ length: pieces }, (_, piece) => piece + 1).join(' ');

export const failure = (status: number, code: string, headers = {}) =>
  Response.json({ error: { code, message: code } }, { status, headers });

export interface Sent {
  route: string;
  body: any;
  headers: Record<string, string>;
  at: number;
  signal: AbortSignal;
}

function fakeWorker() {
  const { prepare } = libraryWith([]);
  const answer = ({ name, args }: any) => {
    try {
      return prepare(name, args).run();
    } catch ({ code, message }: any) {
      return { error: { code, message } };
    }
  };
  let job: any;
  const worker = {
    sent: [] as Sent[],
    version: VERSION as string,
    inFlight: 0,
    mostInFlight: 0,
    /** Answers in the Worker's place when it returns something. */
    intercept: (() => undefined) as (sent: Sent, count: number) => Response | undefined | Promise<Response | undefined>,
  };
  function respond({ route, body }: Sent): object {
    if (route === 'GET /v1') return { authorized: true };
    if (route === 'POST /v1/batch') return { results: body.calls.map(answer) };
    if (route === 'POST /v1/pieces') {
      return { states: Array.from({ length: body.to - body.from }, (_, index) => body.from + index + 1) };
    }
    if (route === 'GET /v1/jobs/one/result') return answer(job.call);
    if (route === 'POST /v1/jobs') job = { call: body, progress: 0 };
    else job.progress += 0.25;
    return { id: 'one', status: job.progress < 1 ? 'running' : 'done', progress: job.progress };
  }
  vi.stubGlobal('fetch', async (url: string, { method, headers, body, signal }: any) => {
    const json = headers['Content-Encoding'] === 'gzip' ? gunzipSync(body).toString() : body;
    const sent = {
      route: `${method} ${url.replace(ORIGIN, '')}`,
      body: json && JSON.parse(json),
      headers,
      at: Date.now(),
      signal,
    };
    const count = worker.sent.push(sent);
    worker.mostInFlight = Math.max(worker.mostInFlight, ++worker.inFlight);
    const aborted = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    const answered = new Promise((resolve) => setTimeout(resolve, 40)).then(
      async () => (await worker.intercept(sent, count)) ?? Response.json({ version: worker.version, ...respond(sent) }),
    );
    return Promise.race([aborted, answered]).finally(() => worker.inFlight--);
  });
  return worker;
}

export function setUp(host: Host = { origin: ORIGIN }) {
  const steps: string[] = [];
  const { prepare } = libraryWith(steps);
  const spawn: Spawn = (receive) => inlineThread(receive, prepare);
  const calculator = createCalculator({ light: { spawn, count: 1 }, heavy: { spawn, count: 2 }, ...host });
  const worker = fakeWorker();
  return { calculator, steps, worker, routes: () => worker.sent.map(({ route }) => route) };
}

export function useFakeClock() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
}

/** Runs the clock, a timer at a time, with real turns between for streams and compression. */
export async function until(condition: () => unknown) {
  for (let turn = 0; !condition(); turn++) {
    if (turn > 200_000) throw new Error('It never happened.');
    await new Promise(setImmediate);
    if (!condition()) vi.advanceTimersToNextTimer();
  }
}

export async function settled<Result>(promise: Promise<Result>): Promise<Result> {
  let done = false;
  promise.then(
    () => (done = true),
    () => (done = true),
  );
  await until(() => done);
  return promise;
}

export const valueOf = async (call: Promise<{ value: unknown }>) => (await settled(call)).value;
