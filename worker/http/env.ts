import type { Context } from 'hono';
import type { JobStore } from './jobs/store.ts';
import type { LaneName } from './jobs/plan.ts';
import type { RequestFacts } from './log.ts';

/** The bindings of wrangler.jsonc, and what the owner of a deployment may set. */
export interface Env {
  ASSETS: Fetcher;
  RATE_LIMITER: RateLimit;
  JOB_STORE: DurableObjectNamespace<JobStore>;
  JOB_WORKFLOW: Workflow<LaneName>;
  /** A secret: the API keys, parted by commas or spaces. */
  ESTAI_KEYS?: string;
  /** With no keys, `true` computes for anyone, and `loopback` for requests addressed to this computer. */
  ESTAI_OPEN?: string;
  /** The other origins whose pages may call the API, parted by commas or spaces. */
  ESTAI_ORIGINS?: string;
}

export interface AppEnv {
  Bindings: Env;
  Variables: {
    /** Who computes: the hash of the key, or `open`. */
    owner: string;
    facts: RequestFacts;
  };
}

export type AppContext = Context<AppEnv>;

export const listed = (setting = ''): string[] => setting.split(/[\s,]+/).filter(Boolean);
