import { HTTP_ERRORS, type Failure, type HttpErrorCode, type WireError } from '../../../worker/http/protocol.ts';
import { CallError, cancelled } from '../call-error.ts';
import type { Signal } from '../stopper.ts';
import type { Settings, WorkerStatus } from '../types.ts';
import { after, pause } from './time.ts';

const ATTEMPTS = 5;
const FIRST_BACK_OFF_MS = 250;
/** Cloudflare's rate limiter counts by the minute. A Worker that asks for a longer wait is not waited for. */
const LONGEST_WAIT_MS = 60_000;
const COMPRESS_FROM_CHARACTERS = 8192;
const PATIENCE_MS = 20_000;
/** A request is given up after this many times its estimated cost, on top of the patience. */
const SLOWNESS = 6;
/** Cloudflare's own page for a Worker past its plan's CPU time or memory. Asking again would end the same way. */
const OVER_PLAN = /error(?: code)?:? 1102|exceeded (?:resource|CPU)/i;
const STATUS_OF: Partial<Record<HttpErrorCode, WorkerStatus>> = {
  unauthorized: 'unauthorised',
  closed: 'unauthorised',
  'foreign-origin': 'refusing',
  'other-version': 'other-version',
};

/** The Worker did not compute the call, for a reason that is not the call's own. With no status, it may take others. */
export class Unavailable extends Error {
  constructor(
    readonly status?: WorkerStatus,
    readonly code?: string,
  ) {
    super(code ?? status);
  }
}

export interface Request {
  method: 'GET' | 'POST' | 'DELETE';
  path: string;
  /** As JSON. */
  body?: string;
  cost?: number;
  /** Whether a lost connection or a silence is worth waiting out, because there is work to lose. */
  persistent?: boolean;
}

interface Received {
  status: number;
  retryAfter: string | null;
  text: string;
}

export const isFailure = (body: unknown): body is Failure =>
  typeof (body as Failure | null)?.error?.code === 'string' && typeof (body as Failure).error.message === 'string';

/** A function's own error is the call's answer. One of the Worker's is a reason to compute elsewhere. */
export function toError(error: WireError): CallError | Unavailable {
  if (!Object.hasOwn(HTTP_ERRORS, error.code)) return new CallError(error);
  return new Unavailable(STATUS_OF[error.code as HttpErrorCode], error.code);
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** `Retry-After` is seconds or a date. The jitter keeps a firm's clients from all coming back at once. */
function waitFor(retryAfter: string | null, attempt: number): number {
  const backOff = FIRST_BACK_OFF_MS * 2 ** (attempt - 1) * (1 + Math.random() / 2);
  const asked = /^\d+$/.test(retryAfter ?? '') ? Number(retryAfter) * 1000 : Date.parse(retryAfter ?? '') - Date.now();
  return asked > backOff ? asked : backOff;
}

async function encode(body: string): Promise<{ body: BodyInit; headers: Record<string, string> }> {
  const headers = { 'Content-Type': 'application/json' };
  if (body.length < COMPRESS_FROM_CHARACTERS || typeof CompressionStream === 'undefined') return { body, headers };
  const packed = new Blob([body]).stream().pipeThrough(new CompressionStream('gzip'));
  return { body: await new Response(packed).arrayBuffer(), headers: { ...headers, 'Content-Encoding': 'gzip' } };
}

/** Requests to one Worker with one key, with their retries. */
export class Connection {
  /** When one request is told to wait, all do. */
  private quietUntil = 0;
  private answered = false;

  constructor(
    private readonly target: Pick<Settings, 'address' | 'key'>,
    /** Asked before any data leaves, since the settings may have changed while a request waited. */
    private readonly maySend: () => boolean,
  ) {}

  async request<Body>(request: Request, signal: Signal): Promise<Body> {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      if (this.quietUntil > Date.now()) await pause(this.quietUntil - Date.now(), signal);
      const received = await this.exchange(request, signal);
      if (!received) {
        // A connection that was kept open can be found closed, so one that has worked gets a second chance.
        if (attempt >= (request.persistent ? ATTEMPTS - 1 : this.answered ? 2 : 1)) break;
        await pause(waitFor(null, attempt), signal);
        continue;
      }
      this.answered = true;
      const { status, retryAfter, text } = received;
      const body = parse(text);
      if (status === 429 || status >= 500) {
        const wait = waitFor(retryAfter, attempt);
        if (attempt === ATTEMPTS || wait > LONGEST_WAIT_MS || OVER_PLAN.test(text)) throw new Unavailable('refusing');
        if (status === 429) this.quietUntil = Math.max(this.quietUntil, Date.now() + wait);
        else await pause(wait, signal);
        continue;
      }
      if (status < 300 && typeof (body as { version?: unknown } | null)?.version === 'string') return body as Body;
      if (status >= 400 && isFailure(body)) throw toError(body.error);
      // Something else answered in the Worker's place: a proxy, a login page, a plain file server.
      break;
    }
    this.answered = false;
    throw new Unavailable('unreachable');
  }

  /** Undefined when the connection fails. */
  private async exchange(request: Request, signal: Signal): Promise<Received | undefined> {
    const { method, path, body, cost = 0 } = request;
    const content = body === undefined ? undefined : await encode(body);
    if (signal.aborted) throw cancelled();
    if (method !== 'DELETE' && !this.maySend()) throw new Unavailable(undefined, 'settings-changed');
    const { address, key } = this.target;
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    const callOff = after(PATIENCE_MS + SLOWNESS * cost, abort);
    signal.addEventListener('abort', abort);
    try {
      const response = await fetch(address + path, {
        method,
        headers: { ...content?.headers, ...(key && { Authorization: `Bearer ${key}` }) },
        body: content?.body,
        redirect: 'error',
        signal: controller.signal,
      });
      return { status: response.status, retryAfter: response.headers.get('Retry-After'), text: await response.text() };
    } catch {
      if (signal.aborted) throw cancelled();
      if (controller.signal.aborted && !request.persistent) throw new Unavailable('unreachable');
      return undefined;
    } finally {
      callOff();
      signal.removeEventListener('abort', abort);
    }
  }
}
