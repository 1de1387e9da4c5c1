import type { MiddlewareHandler } from 'hono';
import { routePath } from 'hono/route';
import type { AppEnv } from './env.ts';

/** All that a log may hold: counts, and words of our own. Arguments, results, messages and paths stay out. */
export interface RequestFacts {
  /** The first eight digits of the key's SHA-256. */
  key?: string;
  /** As the registry spells it. */
  function?: string;
  calls?: number;
  failed?: number;
  cost?: number;
  job?: string;
  code?: string;
}

type Entry =
  | ({ event: 'request'; method: string; route: string; status: number; ms: number } & RequestFacts)
  | { event: 'job'; job: string; function: string; status: string; code?: string }
  | { event: 'fault'; kind: string; stack: string[] };

export function log(entry: Entry): void {
  if (entry.event === 'fault') console.error(JSON.stringify(entry));
  else console.log(JSON.stringify(entry));
}

/** Says where the code failed. The message may quote the input, so it is cut from the stack. */
export function logFault(error: unknown): void {
  if (!(error instanceof Error)) return log({ event: 'fault', kind: typeof error, stack: [] });
  const lines = (error.stack ?? '').split('\n').slice(error.message.split('\n').length);
  log({ event: 'fault', kind: error.name, stack: lines.map((line) => line.trim()) });
}

export const logRequest: MiddlewareHandler<AppEnv> = async (c, next) => {
  const start = Date.now();
  const facts: RequestFacts = {};
  c.set('facts', facts);
  await next();
  const { method } = c.req;
  log({ event: 'request', method, route: routePath(c), status: c.res.status, ms: Date.now() - start, ...facts });
};
