import { DurableObject } from 'cloudflare:workers';
import { VERSION } from '../../functions/index.ts';
import type { Env } from '../env.ts';
import { log } from '../log.ts';
import { problemOf, type Problem } from '../problem.ts';
import { HTTP_LIMITS, type Job } from '../protocol.ts';
import { internal, tooLarge } from '../errors.ts';
import type { Cursor } from '../work.ts';
import type { LaneName, Plan } from './plan.ts';
import { Shelf } from './shelf.ts';

/** How often a running job looks whether its Workflow instances still live. */
const WATCH_MS = 5 * 60 * 1000;
const LIFETIME_MS = HTTP_LIMITS.jobLifetimeSeconds * 1000;

export interface JobRecord extends Plan {
  id: string;
  run: string;
  version: string;
  status: Job['status'];
  expires: number;
  /** Of the finished pieces' states, as JSON. */
  keptBytes: number;
  problem?: Problem;
}

/** What one step adds to its lane. */
export interface StepReport {
  /** The lane's count of steps when this one began. */
  step: number;
  cursor: Cursor;
  /** The states of the pieces that it finished, as one packed array, and their size as JSON. */
  states: ArrayBuffer;
  bytes: number;
  carried: ArrayBuffer | undefined;
}

const instanceId = (run: string, lane: number): string => `${run}-${lane}`;

/**
 * One job: its input, progress and result. A Workflow alone cannot hold them, since it shows no progress, takes 1 MiB
 * of input and keeps its history for days. Each change is made with no `await` inside it, so it is made whole.
 */
export class JobStore extends DurableObject<Env> {
  private readonly shelf = new Shelf(this.ctx.storage.kv);

  read(): JobRecord | undefined {
    const job = this.ctx.storage.kv.get<JobRecord>('job');
    return job && job.expires > Date.now() ? job : undefined;
  }

  /** `input`, `result`, `carried/{lane}/{step}` or `states/{lane}/{step}`. */
  take(name: string): ArrayBuffer | undefined {
    return this.shelf.get(name);
  }

  async submit(id: string, plan: Plan, input: ArrayBuffer): Promise<{ job: JobRecord; started: boolean }> {
    const known = this.read();
    if (known && known.status !== 'cancelled' && known.problem?.code !== 'internal') {
      return { job: known, started: false };
    }
    const run = crypto.randomUUID();
    const expires = Date.now() + LIFETIME_MS;
    const job: JobRecord = { ...plan, id, run, version: VERSION, status: 'running', expires, keptBytes: 0 };
    this.shelf.clear();
    this.shelf.put('input', input);
    this.write(job, Date.now() + WATCH_MS);
    const store = this.ctx.id.toString();
    try {
      await this.env.JOB_WORKFLOW.createBatch(
        job.lanes.map((_, lane) => ({ id: instanceId(run, lane), params: { store, run, lane } })),
      );
    } catch (error) {
      this.fail(run, problemOf(internal()));
      throw error;
    }
    return { job, started: true };
  }

  /** The job, unless this run of it has ended. */
  running(run: string): JobRecord | undefined {
    const job = this.read();
    return job?.run === run && job.status === 'running' ? job : undefined;
  }

  /** Returns the job as it now stands. A step that is reported twice counts once. */
  save({ run, lane }: LaneName, report: StepReport): JobRecord | undefined {
    const job = this.running(run);
    if (job?.lanes[lane].steps !== report.step) return job;
    job.keptBytes += report.bytes;
    if (job.keptBytes > HTTP_LIMITS.resultBytes) {
      this.fail(run, problemOf(tooLarge('resultBytes')));
      return undefined;
    }
    this.shelf.put(`states/${lane}/${report.step}`, report.states);
    const steps = report.step + 1;
    this.shelf.remove(`carried/${lane}`);
    if (report.carried) this.shelf.put(`carried/${lane}/${steps}`, report.carried);
    job.lanes[lane] = { ...job.lanes[lane], ...report.cursor, steps, midway: !!report.carried };
    this.write(job);
    return job;
  }

  finish(run: string, result: ArrayBuffer): void {
    if (this.end(run, { status: 'done' })) this.shelf.put('result', result);
  }

  fail(run: string, problem: Problem): void {
    this.end(run, { status: 'failed', problem });
  }

  /** Each lane finds the job ended at its next step, and stops. A job that has already ended stays as it is. */
  cancel(): JobRecord | undefined {
    const job = this.read();
    return job && (this.end(job.run, { status: 'cancelled' }) ?? job);
  }

  override async alarm(): Promise<void> {
    const before = this.read();
    if (before?.status === 'running' && (await this.isStranded(before))) this.fail(before.run, problemOf(internal()));
    const job = this.read();
    if (!job) return this.ctx.storage.deleteAll();
    await this.ctx.storage.setAlarm(job.status === 'running' ? Date.now() + WATCH_MS : job.expires);
  }

  /** An instance that was killed, by a limit or from the dashboard, had no chance to say so. */
  private async isStranded({ run, lanes }: JobRecord): Promise<boolean> {
    const statusOf = async (lane: number): Promise<string> =>
      (await (await this.env.JOB_WORKFLOW.get(instanceId(run, lane))).status()).status;
    const statuses = await Promise.all(lanes.map((_, lane) => statusOf(lane).catch(() => 'errored')));
    const killed = statuses.some((status) => status === 'errored' || status === 'terminated');
    return killed || statuses.every((status) => status === 'complete');
  }

  private end(run: string, outcome: Pick<JobRecord, 'status' | 'problem'>): JobRecord | undefined {
    const job = this.running(run);
    if (!job) return undefined;
    const ended = { ...job, ...outcome, expires: Date.now() + LIFETIME_MS };
    this.shelf.clear();
    this.write(ended, ended.expires);
    log({ event: 'job', job: job.id, function: job.name, status: ended.status, code: ended.problem?.code });
    return ended;
  }

  private write(job: JobRecord, alarm?: number): void {
    this.ctx.storage.kv.put('job', job);
    if (alarm) void this.ctx.storage.setAlarm(alarm);
  }
}
