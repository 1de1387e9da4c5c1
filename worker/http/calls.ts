import { VERSION, type Call, type Library } from '../functions/index.ts';
import { readJson } from './body.ts';
import type { AppContext } from './env.ts';
import { problemOf, wireError } from './problem.ts';
import { HTTP_LIMITS } from './protocol.ts';
import { badRange, deferred, otherVersion, tooLarge, tooLong } from './errors.ts';
import { checked, FORMS } from './requests.ts';
import { sendText } from './respond.ts';
import { advanceBy, resultText } from './work.ts';

/** A batch whose answers have come to this size defers the rest, so that it stays far inside the Worker's memory. */
const BATCH_BYTES = 8 * 2 ** 20;
/** After this much work, in ms, a batch lets the other requests of its isolate have a turn. */
const TURN_COST = 50;

function runWhole(call: Call): object {
  if (call.cost > HTTP_LIMITS.requestCost) throw tooLong(call.cost, call.divides ? 'request' : 'whole');
  return call.run();
}

export async function answerCall(c: AppContext, library: Library): Promise<Response> {
  const { args } = checked(FORMS.args, await readJson(c.req.raw));
  const call = library.prepare(c.req.param('name') ?? '', args);
  Object.assign(c.var.facts, { function: call.name, cost: Math.round(call.cost) });
  return sendText(c, resultText({ ...runWhole(call), version: VERSION }));
}

export async function answerBatch(c: AppContext, library: Library): Promise<Response> {
  const { calls } = checked(FORMS.batch, await readJson(c.req.raw));
  if (calls.length > HTTP_LIMITS.batchCalls) throw tooLarge('batchCalls');

  const failure = (error: unknown): string => JSON.stringify({ error: wireError(problemOf(error), c) });
  const results: string[] = [];
  let [cost, turnEnd, bytes, failed] = [0, TURN_COST, 0, 0];
  for (const request of calls) {
    if (cost >= turnEnd) {
      await scheduler.wait(0);
      turnEnd = cost + TURN_COST;
    }
    if (bytes >= BATCH_BYTES || c.req.raw.signal.aborted) break;
    try {
      const { name, args } = checked(FORMS.call, request);
      const call = library.prepare(name, args);
      // One that is too long for any request is refused below, at no cost.
      const spends = call.cost > HTTP_LIMITS.requestCost ? 0 : call.cost;
      if (cost > 0 && spends > 0 && cost + spends > HTTP_LIMITS.batchCost) break;
      cost += spends;
      results.push(resultText(runWhole(call)));
    } catch (error) {
      failed++;
      results.push(failure(error));
    }
    bytes += results[results.length - 1].length;
  }

  Object.assign(c.var.facts, { calls: results.length, failed, cost: Math.round(cost) });
  const left = Array<string>(calls.length - results.length).fill(failure(deferred()));
  return sendText(c, `{"results":[${[...results, ...left].join(',')}],"version":"${VERSION}"}`);
}

export async function answerPieces(c: AppContext, library: Library): Promise<Response> {
  const { name, args, version, from, to } = checked(FORMS.pieces, await readJson(c.req.raw));
  if (version !== VERSION) throw otherVersion(VERSION);
  const call = library.prepare(name, args);
  const { pieces } = call;
  if (from >= to || to > pieces) throw badRange(pieces);
  const cost = (call.cost * (to - from)) / pieces;
  Object.assign(c.var.facts, { function: call.name, cost: Math.round(cost) });
  if (cost > HTTP_LIMITS.requestCost) throw tooLong(cost, call.divides ? 'request' : 'whole');

  const { states, cursor } = advanceBy(call, { piece: from, to, share: 0 }, 2 * HTTP_LIMITS.requestCost);
  if (cursor.piece < to) throw tooLong(2 * HTTP_LIMITS.requestCost, 'request');
  return sendText(c, `{"states":${states},"version":"${VERSION}"}`);
}
