/** Local Workflows enforce none of Cloudflare's limits, so the steps are counted and weighed here. */
import { expect, it } from 'vitest';
import { LIMITS } from '../../worker/functions/index.ts';
import { MAX_STEPS, planJob } from '../../worker/http/jobs/plan.ts';
import { HTTP_LIMITS } from '../../worker/http/protocol.ts';
import { advanceBy } from '../../worker/http/work.ts';
import { hooks, sums } from './support/functions.ts';
import { library } from './support/worker.ts';

const CLOUDFLARE_STEPS = 1024;

it('leaves room for the steps that join and give up', () => {
  expect(MAX_STEPS + 2).toBeLessThanOrEqual(CLOUDFLARE_STEPS);
});

it.each([
  [1, 7200],
  [3, 2400],
  [9, 800],
  [200, 36],
  [7200, 1],
  [1, 100_000],
])('cuts the largest job, as %i pieces of %i advances, into few enough short steps', (pieces, terms) => {
  const advanceCost = Math.floor(LIMITS.work / (pieces * terms));
  const call = library.prepare('SUMS', [pieces, terms, advanceCost, 'weighed']);
  const { lanes, stepCost } = planJob(call);
  let [spent, longest] = [0, 0];
  hooks.set('weighed', () => (spent += advanceCost));

  const states: any[] = [];
  for (const lane of lanes) {
    let [cursor, carried, steps] = [lane, undefined, 0] as any[];
    for (; cursor.piece < cursor.to; steps++) {
      spent = 0;
      const stretch = advanceBy(call, cursor, stepCost, carried);
      ({ cursor, carried } = stretch);
      states.push(...JSON.parse(stretch.states));
      longest = Math.max(longest, spent);
    }
    expect(steps).toBeLessThanOrEqual(MAX_STEPS);
  }
  expect(longest).toBeLessThanOrEqual(HTTP_LIMITS.requestCost);
  expect(call.join(states).value).toEqual(sums(pieces, terms));
});
