import { VERSION, type Call, type Json, type Library } from '../../functions/index.ts';
import type { Env } from '../env.ts';
import { logFault } from '../log.ts';
import { isFinal, problemOf } from '../problem.ts';
import type { CallRequest } from '../protocol.ts';
import { internal, otherVersion } from '../errors.ts';
import { advanceBy, resultText } from '../work.ts';
import { pack, unpack } from './packing.ts';
import type { LaneName } from './plan.ts';
import type { JobRecord, JobStore } from './store.ts';

/** What a lane does next. The last lane to finish joins the states of all. */
export type Next = 'advance' | 'join' | 'stop';

function whatNext(job: JobRecord | undefined, lane: number): Next {
  if (!job) return 'stop';
  const finished = job.lanes.map(({ piece, to }) => piece === to);
  if (!finished[lane]) return 'advance';
  return finished.every(Boolean) ? 'join' : 'stop';
}

/** The steps of one lane. Each reads where it stands from the job's store, so any of them can be run again. */
export class LaneSteps {
  private call?: Call;

  constructor(
    private readonly library: Library,
    private readonly env: Env,
    private readonly name: LaneName,
  ) {}

  advance(): Promise<Next> {
    return this.step(async (job, call) => {
      const { lane } = this.name;
      if (whatNext(job, lane) !== 'advance') return whatNext(job, lane);
      const before = job.lanes[lane];
      // Named by its step, so that a late attempt cannot pair an old cursor with a newer state.
      const last = before.midway ? await this.take<Json>(`carried/${lane}/${before.steps}`) : undefined;
      const { cursor, states, carried } = advanceBy(call, before, job.stepCost, last);
      const saved = await this.store().save(this.name, {
        step: before.steps,
        cursor,
        states: await pack(states),
        bytes: states.length,
        carried: carried === undefined ? undefined : await pack(resultText(carried)),
      });
      return whatNext(saved, lane);
    });
  }

  join(): Promise<Next> {
    return this.step(async (job, call) => {
      const states: Json[][] = [];
      for (const [lane, { steps }] of job.lanes.entries()) {
        for (let step = 0; step < steps; step++) states.push(await this.take<Json[]>(`states/${lane}/${step}`));
      }
      const result = resultText({ ...call.join(states.flat()), version: VERSION });
      await this.store().finish(job.run, await pack(result));
      return 'stop';
    });
  }

  async giveUp(): Promise<Next> {
    await this.store().fail(this.name.run, problemOf(internal()));
    return 'stop';
  }

  /** An error of the model's ends the job. Any other is thrown, for the Workflow to try the step again. */
  private async step(work: (job: JobRecord, call: Call) => Promise<Next>): Promise<Next> {
    const job = await this.store().running(this.name.run);
    if (!job) return 'stop';
    try {
      if (job.version !== VERSION) throw otherVersion(VERSION);
      if (!this.call) {
        const { name, args } = await this.take<CallRequest>('input');
        this.call = this.library.prepare(name, args);
      }
      return await work(job, this.call);
    } catch (error) {
      if (isFinal(error)) await this.store().fail(job.run, problemOf(error));
      // A cancel clears the store under the step.
      if (!(await this.store().running(job.run))) return 'stop';
      logFault(error);
    }
    // Cloudflare keeps what a step throws, and the fault's own message may quote the model.
    throw internal();
  }

  private async take<Kept>(name: string): Promise<Kept> {
    const packed = await this.store().take(name);
    if (!packed) throw new Error(`The job has no ${name}.`);
    return JSON.parse(await unpack(packed)) as Kept;
  }

  /** A stub that has met one error stays broken, so each use makes its own. */
  private store(): DurableObjectStub<JobStore> {
    return this.env.JOB_STORE.get(this.env.JOB_STORE.idFromString(this.name.store));
  }
}
