import { WorkflowEntrypoint, type WorkflowEvent, type WorkflowStep } from 'cloudflare:workers';
import type { Library } from '../../functions/index.ts';
import type { Env } from '../env.ts';
import { LaneSteps, type Next } from './lane.ts';
import { MAX_STEPS, type LaneName } from './plan.ts';

const STEP = { retries: { limit: 3, delay: 1000, backoff: 'exponential' }, timeout: '10 minutes' } as const;

/** Runs one lane of a job. A step's result is one word: the states go to the job's store. */
export abstract class LaneWorkflow extends WorkflowEntrypoint<Env, LaneName> {
  protected abstract readonly library: Library;

  override async run({ payload }: WorkflowEvent<LaneName>, step: WorkflowStep): Promise<void> {
    const steps = new LaneSteps(this.library, this.env, payload);
    const attempt = (name: string, work: () => Promise<Next>): Promise<Next | 'failed'> =>
      step.do(name, STEP, work).catch(() => 'failed');

    let next: Next | 'failed' = 'advance';
    for (let count = 1; next === 'advance' && count <= MAX_STEPS; count++) {
      next = await attempt(`advance ${count}`, () => steps.advance());
    }
    if (next === 'join') next = await attempt('join', () => steps.join());
    if (next !== 'stop') await step.do('give up', STEP, () => steps.giveUp());
  }
}
