import { HTTP_LIMITS, ROUTES, type Answer, type Job, type Versioned } from '../../../worker/http/protocol.ts';
import type { Flight } from '../flights.ts';
import { Stopper } from '../stopper.ts';
import { toError, Unavailable, type Connection } from './connection.ts';
import { pause } from './time.ts';

const FIRST_POLL_MS = 250;
const SLOWEST_POLL_MS = 2000;
/** Ten minutes of polls with no progress, after which the job is taken to be stuck. */
const IDLE_POLLS = 300;
/** Engineers who share a key share a job, so another may cancel it. It is then submitted again. */
const SUBMISSIONS = 3;
/** A Worker with one thread, as under `npm start`, answers nothing while it runs one of the job's steps. */
const PATIENT = { cost: HTTP_LIMITS.requestCost, persistent: true };

const pathOf = ({ id }: Job): string => `${ROUTES.jobs}/${encodeURIComponent(id)}`;

async function watch(connection: Connection, submitted: Job, { signal, report }: Flight): Promise<Job> {
  let job = submitted;
  let wait = FIRST_POLL_MS;
  for (let idle = 0; job.status === 'running'; idle++) {
    if (idle === IDLE_POLLS) throw new Unavailable('refusing');
    const { progress } = job;
    report(progress);
    await pause(wait, signal);
    wait = Math.min(1.5 * wait, SLOWEST_POLL_MS);
    job = await connection.request<Job>({ method: 'GET', path: pathOf(job), ...PATIENT }, signal);
    if (job.progress > progress) idle = 0;
  }
  return job;
}

/** Runs a call as a Workflow, and cancels it there if it is given up here. */
export async function runJob(connection: Connection, call: string, flight: Flight): Promise<Versioned<Answer>> {
  // Neither is cut short by a cancellation: only the answer to a submission names the job to cancel.
  const unstoppable = new Stopper();
  const submit = (): Promise<Job> =>
    connection.request({ method: 'POST', path: ROUTES.jobs, body: call, cost: PATIENT.cost }, unstoppable);
  const cancel = (job: Job): Promise<unknown> =>
    connection.request({ method: 'DELETE', path: pathOf(job), cost: PATIENT.cost }, unstoppable).catch(() => undefined);

  for (let submission = 0; submission < SUBMISSIONS; submission++) {
    const submitted = await submit();
    const job = await watch(connection, submitted, flight).catch((error: unknown) => {
      void cancel(submitted);
      throw error;
    });
    if (job.status === 'failed') throw job.error ? toError(job.error) : new Unavailable();
    if (job.status === 'done') {
      return connection.request({ method: 'GET', path: `${pathOf(job)}/result`, ...PATIENT }, flight.signal);
    }
  }
  throw new Unavailable();
}
