import { Hono, type Handler } from 'hono';
import { LIMITS, VERSION, type Library } from '../functions/index.ts';
import { admit, mayCompute } from './access.ts';
import { answerBatch, answerCall, answerPieces } from './calls.ts';
import type { AppContext, AppEnv } from './env.ts';
import { cancelJob, fetchResult, submitJob, watchJob } from './jobs/routes.ts';
import { logRequest } from './log.ts';
import { openApi } from './openapi.ts';
import { knownOrigins } from './origins.ts';
import { problemOf } from './problem.ts';
import { HTTP_LIMITS, ROUTES, VERSION_HEADER, type ServiceInfo } from './protocol.ts';
import { noRoute, wrongMethod } from './errors.ts';
import { send, sendProblem, sendText } from './respond.ts';
import { site } from './site.ts';

async function describeService(c: AppContext): Promise<Response> {
  const { access, owner } = await admit(c);
  const limits = { ...LIMITS, ...HTTP_LIMITS };
  return send(c, { name: 'estai', access, authorized: !!owner, limits } satisfies Omit<ServiceInfo, 'version'>);
}

function takesOnly(allowed: string): Handler<AppEnv> {
  return (c) => {
    c.header('Allow', allowed);
    throw wrongMethod(allowed);
  };
}

export function createApp(library: Library): Hono<AppEnv> {
  const app = new Hono<AppEnv>();
  app.onError((error, c) => sendProblem(c, problemOf(error)));
  app.use(logRequest, async (c, next) => {
    await next();
    c.res.headers.set('X-Content-Type-Options', 'nosniff');
    // The pane's address may carry what Office tells it of the workbook.
    c.res.headers.set('Referrer-Policy', 'strict-origin');
  });
  app.use(
    `${ROUTES.service}/*`,
    (c, next) => {
      c.header(VERSION_HEADER, VERSION);
      c.header('Cache-Control', 'no-store');
      return next();
    },
    knownOrigins,
  );

  // A route with no path of its own takes the one before it.
  app.get(ROUTES.service, describeService).all(takesOnly('GET'));
  app
    .get(ROUTES.openApi, (c) => sendText(c, JSON.stringify(openApi(library.describeFunctions()))))
    .all(takesOnly('GET'));
  app.get(ROUTES.functions, (c) => send(c, { functions: library.describeFunctions() })).all(takesOnly('GET'));
  app.post(`${ROUTES.functions}/:name`, mayCompute, (c) => answerCall(c, library)).all(takesOnly('POST'));
  app.post(ROUTES.batch, mayCompute, (c) => answerBatch(c, library)).all(takesOnly('POST'));
  app.post(ROUTES.pieces, mayCompute, (c) => answerPieces(c, library)).all(takesOnly('POST'));
  app.post(ROUTES.jobs, mayCompute, (c) => submitJob(c, library)).all(takesOnly('POST'));
  app.get(`${ROUTES.jobs}/:id`, mayCompute, watchJob).delete(mayCompute, cancelJob).all(takesOnly('GET, DELETE'));
  app.get(`${ROUTES.jobs}/:id/result`, mayCompute, fetchResult).all(takesOnly('GET'));
  app.all(`${ROUTES.service}/*`, () => {
    throw noRoute();
  });

  app.route('/', site).all('*', takesOnly('GET'));
  return app;
}
