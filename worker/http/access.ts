import type { MiddlewareHandler } from 'hono';
import { listed, type AppContext, type AppEnv } from './env.ts';
import { hex, sha256 } from './hash.ts';
import type { ServiceInfo } from './protocol.ts';
import { closed, rateLimited, unauthorized } from './errors.ts';

const LOOPBACK = ['127.0.0.1', 'localhost', '[::1]'];
/** The `period` of the limiter in wrangler.jsonc. */
const RATE_PERIOD_SECONDS = 10;

interface Caller {
  access: ServiceInfo['access'];
  /** Undefined for one who may not compute. */
  owner?: string;
}

/** Hashes have one length and every key is compared, so the time taken says nothing of any key. */
async function ownerOf(given: string, keys: string[]): Promise<string | undefined> {
  const [hash, ...known] = await Promise.all([given, ...keys].map(sha256));
  const matches = known.filter((key) => crypto.subtle.timingSafeEqual(key, hash));
  return matches.length > 0 ? hex(hash) : undefined;
}

async function identify(c: AppContext): Promise<Caller> {
  const keys = listed(c.env.ESTAI_KEYS);
  if (keys.length > 0) {
    const given = /^Bearer +(\S+)$/i.exec(c.req.header('Authorization') ?? '')?.[1] ?? '';
    return { access: 'key', owner: await ownerOf(given, keys) };
  }
  // A page whose own name was pointed at 127.0.0.1 still sends that name as the host.
  const local = LOOPBACK.includes(new URL(c.req.url).hostname);
  const open = String(c.env.ESTAI_OPEN) === 'true' || (c.env.ESTAI_OPEN === 'loopback' && local);
  return open ? { access: 'open', owner: 'open' } : { access: 'closed' };
}

/** Counts the request against its key at its address. All wrong keys from one address count together. */
export async function admit(c: AppContext): Promise<Caller> {
  const caller = await identify(c);
  c.var.facts.key = caller.owner?.slice(0, 8);
  const key = `${caller.owner ?? 'nobody'} ${c.req.header('CF-Connecting-IP') ?? ''}`;
  if ((await c.env.RATE_LIMITER.limit({ key })).success) return caller;
  c.header('Retry-After', String(RATE_PERIOD_SECONDS));
  throw rateLimited(RATE_PERIOD_SECONDS);
}

/** Stands before every route that computes, so that a stranger's body is never parsed. */
export const mayCompute: MiddlewareHandler<AppEnv> = async (c, next) => {
  const { access, owner } = await admit(c);
  if (access === 'closed') throw closed();
  if (!owner) {
    c.header('WWW-Authenticate', 'Bearer');
    throw unauthorized();
  }
  c.set('owner', owner);
  await next();
};
