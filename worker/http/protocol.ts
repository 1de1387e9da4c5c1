/** The wire protocol of the Worker. It imports nothing, so that every client can share it. See docs/http.md. */

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

export const ROUTES = {
  /** GET, no key: `ServiceInfo`. */
  service: '/v1',
  /** GET, no key. */
  openApi: '/v1/openapi.json',
  /** GET, no key: the list. POST `/{NAME}` with `{ args }`: `Versioned<Answer>`. */
  functions: '/v1/functions',
  /** POST `{ calls: CallRequest[] }`: `BatchResponse`. */
  batch: '/v1/batch',
  /** POST `PiecesRequest`: `PiecesResponse`. */
  pieces: '/v1/pieces',
  /** POST `CallRequest`, GET `/{id}` and DELETE `/{id}`: `Versioned<Job>`. GET `/{id}/result`: `Versioned<Answer>`. */
  jobs: '/v1/jobs',
} as const;

/** On every answer under /v1. The key travels as `Authorization: Bearer <key>`. */
export const VERSION_HEADER = 'Estai-Version';

/** A cost is the estimate of `prepare(name, args).cost`, in ms of CPU: a deployed Worker has no running clock. */
export const HTTP_LIMITS = {
  /** Of a request, once unpacked: it may be sent with `Content-Encoding: gzip`. */
  bodyBytes: 16 * 2 ** 20,
  /** Numbers, texts, rows and objects in one request. */
  bodyValues: 1_000_000,
  nesting: 16,
  batchCalls: 500,
  /** A batch always runs its first call, and answers `deferred` for those that would take it past this cost. */
  batchCost: 2_000,
  /** Of one call, or of the pieces in one request. */
  requestCost: 10_000,
  /** Of one answer, and of all that the pieces of one job keep. */
  resultBytes: 32 * 2 ** 20,
  /** From a job's end until it is erased, with its input and its result. */
  jobLifetimeSeconds: 24 * 60 * 60,
} as const;

/** The Worker's own errors, with their status. A function's error keeps its own code, and has a 4xx status. */
export const HTTP_ERRORS = {
  'bad-request': 400,
  /** The key is missing or wrong. */
  unauthorized: 401,
  /** The deployment has no key and was not opened. */
  closed: 403,
  'foreign-origin': 403,
  /** Also a job that has expired, or that another key started. */
  'not-found': 404,
  'wrong-method': 405,
  /** Pieces were asked of another version of the solver, so the client could not join them. */
  'other-version': 409,
  /** The job is still running, or was cancelled. */
  'no-result': 409,
  'too-large': 413,
  /** Too much work for one request: send it as pieces or as a job. */
  'too-long': 413,
  /** Only inside a batch: this call was not run, so send it again. */
  deferred: 429,
  /** Comes with `Retry-After`, in seconds. */
  'rate-limited': 429,
  internal: 500,
} as const;

export type HttpErrorCode = keyof typeof HTTP_ERRORS;

export type Versioned<Body> = Body & { version: string };

export interface WireError {
  code: string;
  message: string;
  /** Where in the input, as `EstaiError` gives it. */
  place?: Json;
}

export interface Failure {
  error: WireError;
}

export interface CallRequest {
  name: string;
  args: unknown[];
}

/** What `prepare(name, args).run()` returns. */
export interface Answer {
  value: number | string | (number | string)[][];
  messages: Json[];
}

/** Status 200 even when calls fail. The results are in the order of the calls. */
export type BatchResponse = Versioned<{ results: (Answer | Failure)[] }>;

/** Runs pieces `from` to `to - 1` to their ends. The client sends several ranges at once, then joins the states. */
export interface PiecesRequest extends CallRequest {
  version: string;
  from: number;
  to: number;
}

export type PiecesResponse = Versioned<{ states: Json[] }>;

/**
 * The same key, function and arguments give the same job: 202 when it starts, 200 when it was already there.
 * Submitting a cancelled job, or one that failed with `internal`, starts it again.
 */
export interface Job {
  id: string;
  status: 'running' | 'done' | 'failed' | 'cancelled';
  /** From 0 to 1. */
  progress: number;
  /** When the job will be erased, in ISO 8601. */
  expires: string;
  /** Why it failed. Asking for its result answers the same error. */
  error?: WireError;
}

export type ServiceInfo = Versioned<{
  name: 'estai';
  /** What a caller needs in order to compute here. */
  access: 'open' | 'key' | 'closed';
  /** Whether this request, with the key that it carried if any, may compute. */
  authorized: boolean;
  limits: Record<string, number>;
}>;
