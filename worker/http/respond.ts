import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { VERSION } from '../functions/index.ts';
import type { AppContext } from './env.ts';
import { wireError, type Problem } from './problem.ts';

/** Below about one packet, compression saves nothing. */
const COMPRESS_FROM = 1400;

const takesGzip = (c: AppContext): boolean =>
  /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(c.req.header('Accept-Encoding') ?? '');

export function sendText(c: AppContext, json: string, status = 200): Response {
  // The runtime compresses a body whose response names an encoding.
  if (json.length >= COMPRESS_FROM && takesGzip(c)) c.header('Content-Encoding', 'gzip');
  c.header('Vary', 'Accept-Encoding', { append: true });
  return c.body(json, status as ContentfulStatusCode, { 'Content-Type': 'application/json' });
}

export const send = (c: AppContext, body: object, status = 200): Response =>
  sendText(c, JSON.stringify({ ...body, version: VERSION }), status);

export function sendProblem(c: AppContext, problem: Problem): Response {
  c.var.facts.code = problem.code;
  return send(c, { error: wireError(problem, c) }, problem.status);
}
