import { env } from 'cloudflare:workers';
import { expect, vi } from 'vitest';
import app from './worker.ts';

export const ORIGIN = 'https://estai.test';

let visitors = 0;

interface Options {
  method?: string;
  /** `null` sends none. */
  key?: string | null;
  headers?: Record<string, string>;
  origin?: string;
  /** Changes to the deployment's variables and bindings, for this request. */
  env?: object;
}

const isRaw = (body) => typeof body === 'string' || body instanceof Uint8Array || body instanceof ReadableStream;

/** Each request comes from an address of its own, so that only the limiter's test meets the limiter. */
export async function ask(path: string, body?: unknown, options: Options = {}): Promise<Response> {
  const { key = 'first-key', method = body === undefined ? 'GET' : 'POST', origin = ORIGIN } = options;
  const request = new Request(origin + path, {
    method,
    body: body === undefined || isRaw(body) ? body : JSON.stringify(body),
    redirect: 'manual',
    headers: {
      'CF-Connecting-IP': `visitor ${visitors++}`,
      ...(key === null ? {} : { Authorization: `Bearer ${key}` }),
      ...options.headers,
    },
  });
  return app.fetch(request, { ...env, ...options.env });
}

export async function answer(path: string, body?: unknown, options?: Options): Promise<any> {
  const response = await ask(path, body, options);
  const json = await response.json();
  expect(response.ok, JSON.stringify(json).slice(0, 500)).toBe(true);
  return json;
}

/** The status beside the error's code and message. */
export async function refusal(path: string, body?: unknown, options?: Options): Promise<any> {
  const response = await ask(path, body, options);
  return { status: response.status, ...((await response.json()) as any).error };
}

export const until = <T>(check: () => Promise<T>): Promise<T> => vi.waitFor(check, { timeout: 90_000, interval: 20 });

export const ended = (id: string, options?: Options): Promise<any> =>
  until(async () => {
    const job = await answer(`/v1/jobs/${id}`, undefined, options);
    expect(job.status).not.toBe('running');
    return job;
  });
