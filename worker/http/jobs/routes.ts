import { VERSION, type Library } from '../../functions/index.ts';
import { readJson } from '../body.ts';
import type { AppContext } from '../env.ts';
import { hex, sha256 } from '../hash.ts';
import { wireError } from '../problem.ts';
import { ROUTES, type Job } from '../protocol.ts';
import { noJob, stillRunning, wasCancelled } from '../errors.ts';
import { checked, FORMS } from '../requests.ts';
import { send, sendProblem, sendText } from '../respond.ts';
import { pack, unpack } from './packing.ts';
import { planJob } from './plan.ts';
import type { JobRecord, JobStore } from './store.ts';

/** The owner is part of the store's name, so another key finds an empty one. */
function storeOf(c: AppContext, id = c.req.param('id') ?? ''): DurableObjectStub<JobStore> {
  if (!/^[0-9a-f]{32}$/.test(id)) throw noJob();
  c.var.facts.job = id;
  return c.env.JOB_STORE.getByName(`${c.var.owner}/${id}`);
}

function sendJob(c: AppContext, job: JobRecord | undefined, status = 200): Response {
  if (!job) throw noJob();
  const finished = job.lanes.reduce((sum, { from, piece, share }) => sum + piece - from + share, 0);
  const body: Job = {
    id: job.id,
    status: job.status,
    progress: finished / job.pieces,
    expires: new Date(job.expires).toISOString(),
    error: job.problem && wireError(job.problem, c),
  };
  return send(c, body, status);
}

export async function submitJob(c: AppContext, library: Library): Promise<Response> {
  const { name, args } = checked(FORMS.call, await readJson(c.req.raw));
  const call = library.prepare(name, args);
  Object.assign(c.var.facts, { function: call.name, cost: Math.round(call.cost) });
  const plan = planJob(call);
  const input = JSON.stringify({ name: call.name, args });
  const id = hex(await sha256(`${c.var.owner} ${VERSION} ${input}`)).slice(0, 32);
  const { job, started } = await storeOf(c, id).submit(id, plan, await pack(input));
  c.header('Location', `${ROUTES.jobs}/${id}`);
  return sendJob(c, job, started ? 202 : 200);
}

export const watchJob = async (c: AppContext): Promise<Response> => sendJob(c, await storeOf(c).read());

export const cancelJob = async (c: AppContext): Promise<Response> => sendJob(c, await storeOf(c).cancel());

export async function fetchResult(c: AppContext): Promise<Response> {
  const store = storeOf(c);
  const job = await store.read();
  if (job?.status === 'running') throw stillRunning();
  if (job?.status === 'cancelled') throw wasCancelled();
  if (job?.problem) return sendProblem(c, job.problem);
  const result = job && (await store.take('result'));
  if (!result) throw noJob();
  return sendText(c, await unpack(result));
}
