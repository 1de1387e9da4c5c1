import type { MiddlewareHandler } from 'hono';
import { cors } from 'hono/cors';
import { listed, type AppEnv } from './env.ts';
import { VERSION_HEADER } from './protocol.ts';
import { foreignOrigin } from './errors.ts';

const allow = cors({
  origin: (origin) => origin,
  allowMethods: ['GET', 'POST', 'DELETE'],
  allowHeaders: ['Authorization', 'Content-Type', 'Content-Encoding'],
  exposeHeaders: [VERSION_HEADER, 'Retry-After', 'Location'],
  maxAge: 7200,
});

/** CORS alone would only hide the answer from a foreign page. This also refuses it the work. */
export const knownOrigins: MiddlewareHandler<AppEnv> = async (c, next) => {
  const origin = c.req.header('Origin');
  if (origin === undefined || origin === new URL(c.req.url).origin) return next();
  const known = listed(c.env.ESTAI_ORIGINS).map((entry) => entry.toLowerCase().replace(/\/$/, ''));
  if (!known.includes(origin)) throw foreignOrigin();
  return allow(c, next);
};
