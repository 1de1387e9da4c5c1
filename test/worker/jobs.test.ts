import { introspectWorkflow, runDurableObjectAlarm, runInDurableObject } from 'cloudflare:test';
import { env } from 'cloudflare:workers';
import { describe, expect, it } from 'vitest';
import { HTTP_LIMITS } from '../../worker/http/protocol.ts';
import { answer, ask, ended, refusal, until } from './support/client.ts';
import { hooks, sums } from './support/functions.ts';
import { alter, instancesOf, result, storedKeys, storeOf, submit } from './support/jobs.ts';

const DELETE = { method: 'DELETE' };

/** Counts the advances of the calls with this label. */
function count(label: string, then?: (piece: number, term: number) => void) {
  const counter = { advances: 0 };
  hooks.set(label, (piece, term) => {
    counter.advances++;
    then?.(piece, term);
  });
  return counter;
}

const underWay = (id: string) =>
  until(async () => expect((await answer(`/v1/jobs/${id}`)).progress).toBeGreaterThan(0));

const stopped = (id: string) =>
  until(async () => {
    for (const instance of await instancesOf(id)) expect((await instance.status()).status).toBe('complete');
  });

describe('a job', () => {
  it('is dealt over several Workflow instances, and joined in order', async () => {
    const response = await ask('/v1/jobs', { name: 'SUMS', args: [11, 3, 400] });
    const job: any = await response.json();
    expect([response.status, response.headers.get('Location')]).toEqual([202, `/v1/jobs/${job.id}`]);
    expect(job).toMatchObject({ status: 'running', progress: 0 });
    expect(await ended(job.id)).toMatchObject({ status: 'done', progress: 1 });
    expect(await result(job.id)).toEqual(sums(11, 3));
    expect(await instancesOf(job.id)).toHaveLength(8);
  });

  it('carries one long piece from step to step, and shows its progress', async () => {
    const counter = count('carried');
    const { id } = await submit([1, 60, 500, 'carried']);
    const seen: number[] = [];
    await until(async () => {
      const { status, progress } = await answer(`/v1/jobs/${id}`);
      seen.push(progress);
      expect(status).toBe('done');
    });
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.some((progress) => progress > 0 && progress < 1)).toBe(true);
    expect(await result(id)).toEqual(sums(1, 60));
    expect(counter.advances).toBe(60);
  });

  it('runs work that does not divide', async () => {
    const { id } = await answer('/v1/jobs', { name: 'SQUARES', args: [3] });
    await ended(id);
    expect(await result(id)).toEqual([[0], [1], [4]]);
  });

  it("takes input and states past a step's 1 MiB, and leaves none of them with the Workflow", async () => {
    const ballast = 3 * 2 ** 20;
    const options = [['language', 'en'], ...Array(300_000).fill([''])];
    const { id } = await submit([1, 2, 1000, 'large', ballast, options]);
    await ended(id);
    expect(await result(id)).toEqual(sums(1, 2, ballast));
    await stopped(id);
    const [instance] = await instancesOf(id);
    expect((await instance.status()).__LOCAL_DEV_STEP_OUTPUTS).toEqual(['advance', 'join', 'stop']);
    expect(await storedKeys(id)).toEqual(['job', 'shelf/result/0000']);
  });

  it('fails when its states pass the limit', async () => {
    const { id } = await answer('/v1/jobs', { name: 'WIDE', args: [3, HTTP_LIMITS.resultBytes / 2 - 100] });
    expect((await ended(id)).error).toMatchObject({
      code: 'too-large',
      message: expect.stringContaining('resultBytes'),
    });
  });

  it('starts once, however often it is submitted', async () => {
    const counter = count('once');
    const send = (name: string) => ask('/v1/jobs', { name, args: [2, 3, 1000, 'once'] });
    const responses = await Promise.all(['SUMS', 'SUMS', 'sums', 'SUMS'].map(send));
    expect(responses.map(({ status }) => status).sort()).toEqual([200, 200, 200, 202]);
    const ids = await Promise.all(responses.map(async (response) => ((await response.json()) as any).id));
    expect(new Set(ids).size).toBe(1);
    await ended(ids[0]);
    expect(await (await send('SUMS')).json()).toMatchObject({ id: ids[0], status: 'done' });
    expect(counter.advances).toBe(6);
  });

  it('is refused at once when its input is bad', async () => {
    expect(await refusal('/v1/jobs', { name: 'SUMS', args: [0] })).toMatchObject({
      status: 422,
      place: { argument: 1 },
    });
  });

  it('cannot be read or cancelled with another key, which gets a job of its own', async () => {
    const { id } = await submit([1, 2, 0, 'mine']);
    await ended(id);
    const other = { key: 'second-key' };
    const unknown = await refusal(`/v1/jobs/${'0'.repeat(32)}`, undefined, other);
    expect(unknown).toMatchObject({ status: 404, code: 'not-found' });
    expect(await refusal(`/v1/jobs/${id}`, undefined, other)).toEqual(unknown);
    expect(await refusal(`/v1/jobs/${id}/result`, undefined, other)).toEqual(unknown);
    expect(await refusal(`/v1/jobs/${id}`, undefined, { ...other, ...DELETE })).toEqual(unknown);
    const theirs = await submit([1, 2, 0, 'mine'], other);
    expect(theirs.id).not.toBe(id);
    await ended(theirs.id, other);
    expect(await result(id)).toEqual(sums(1, 2));
  });
});

describe('a failure', () => {
  it('of one step is retried from the last state, and nothing is done twice or lost', async () => {
    let faults = 0;
    const counter = count('flaky', (_, term) => {
      if (term === 3 && faults++ === 0) throw new Error('The machine went away.');
    });
    const { id } = await submit([1, 5, 1000, 'flaky']);
    expect(await ended(id)).toMatchObject({ status: 'done' });
    expect(await result(id)).toEqual(sums(1, 5));
    expect(counter.advances).toBe(6);
  });

  it('that lasts ends the job, which can then be started again', async () => {
    await using workflows = await introspectWorkflow(env.JOB_WORKFLOW);
    await workflows.modifyAll((instance) => instance.disableRetryDelays());
    const counter = count('broken', () => {
      throw new Error('SECRET');
    });
    const { id } = await submit([1, 1, 0, 'broken']);
    expect(await ended(id)).toMatchObject({ status: 'failed', error: { code: 'internal' } });
    expect(counter.advances).toBe(4);
    hooks.delete('broken');
    expect(await submit([1, 1, 0, 'broken'])).toMatchObject({ id, status: 'running' });
    expect(await ended(id)).toMatchObject({ status: 'done' });
  });

  it("of the model's is reported with its place, and not retried", async () => {
    const counter = count('unstable');
    const { id } = await submit([2, 1, 0, 'unstable']);
    const error = { code: 'unstable', message: 'label: it falls', place: { argument: 4 } };
    expect(await ended(id)).toMatchObject({ status: 'failed', error });
    expect(await refusal(`/v1/jobs/${id}/result`)).toEqual({ status: 422, ...error });
    expect(await submit([2, 1, 0, 'unstable'])).toMatchObject({ status: 'failed' });
    expect(counter.advances).toBe(2);
  });

  it('of a whole Workflow instance is noticed', async () => {
    const { id } = await submit([1, 800, 1000, 'killed']);
    await underWay(id);
    await runDurableObjectAlarm(await storeOf(id));
    expect(await answer(`/v1/jobs/${id}`)).toMatchObject({ status: 'running' });
    await (await instancesOf(id))[0].terminate();
    await runDurableObjectAlarm(await storeOf(id));
    expect(await answer(`/v1/jobs/${id}`)).toMatchObject({ status: 'failed', error: { code: 'internal' } });
  });

  it('follows a deployment of another version, whose solver must not take over the states', async () => {
    const { id } = await submit([1, 800, 1000, 'outdated']);
    await alter(id, { version: '0.0.1' });
    expect(await ended(id)).toMatchObject({ status: 'failed', error: { code: 'other-version' } });
  });
});

describe('cancelling', () => {
  it('stops the work and erases the input, and the job can be started again', async () => {
    const counter = count('cancelled');
    const args = [2, 800, 1000, 'cancelled'];
    const { id } = await submit(args);
    await underWay(id);
    expect(await refusal(`/v1/jobs/${id}/result`)).toMatchObject({ status: 409, code: 'no-result' });
    expect(await answer(`/v1/jobs/${id}`, undefined, DELETE)).toMatchObject({ status: 'cancelled' });
    const before = counter.advances;
    await stopped(id);
    expect(counter.advances - before).toBeLessThanOrEqual(2);
    expect(await storedKeys(id)).toEqual(['job']);
    expect((await refusal(`/v1/jobs/${id}/result`)).message).toContain('cancelled');

    expect(await submit(args)).toMatchObject({ id, status: 'running', progress: 0 });
    await underWay(id);
    await answer(`/v1/jobs/${id}`, undefined, DELETE);
    await stopped(id);
  });

  it('and starting again at once gives the right answer', async () => {
    const args = [2, 12, 1000, 'restarted'];
    const { id } = await submit(args);
    await answer(`/v1/jobs/${id}`, undefined, DELETE);
    await submit(args);
    await ended(id);
    expect(await result(id)).toEqual(sums(2, 12));
  });

  it('leaves a finished job as it is', async () => {
    const { id } = await submit([1, 1, 0, 'finished']);
    await ended(id);
    expect(await answer(`/v1/jobs/${id}`, undefined, DELETE)).toMatchObject({ status: 'done' });
    expect(await result(id)).toEqual(sums(1, 1));
  });
});

it('erases a job at the time that it stated', async () => {
  const start = Date.now();
  const { id } = await submit([1, 1, 0, 'old']);
  const expires = Date.parse((await ended(id)).expires);
  const end = expires - 1000 * HTTP_LIMITS.jobLifetimeSeconds;
  expect(start <= end && end <= Date.now()).toBe(true);
  expect(await runInDurableObject(await storeOf(id), (_, { storage }) => storage.getAlarm())).toBe(expires);

  await alter(id, { expires: Date.now() });
  expect(await refusal(`/v1/jobs/${id}/result`)).toMatchObject({ status: 404, code: 'not-found' });
  await runDurableObjectAlarm(await storeOf(id));
  expect(await storedKeys(id)).toEqual([]);
});
