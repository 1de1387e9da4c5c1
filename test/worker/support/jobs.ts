import { runInDurableObject } from 'cloudflare:test';
import { env } from 'cloudflare:workers';
import { hex, sha256 } from '../../../worker/http/hash.ts';
import { answer } from './client.ts';

export const submit = (args: unknown[], options?: object) => answer('/v1/jobs', { name: 'SUMS', args }, options);

export const result = async (id: string) => (await answer(`/v1/jobs/${id}/result`)).value;

export const storeOf = async (id: string) => env.JOB_STORE.getByName(`${hex(await sha256('first-key'))}/${id}`);

export const storedKeys = async (id: string) =>
  runInDurableObject(await storeOf(id), (_, { storage }) => Array.from(storage.kv.list(), ([key]) => key));

/** Rewrites a job's record, as the passing of time or a new deployment would leave it. */
export const alter = async (id: string, change: object) =>
  runInDurableObject(await storeOf(id), (_, { storage }) =>
    storage.kv.put('job', { ...storage.kv.get('job'), ...change }),
  );

export async function instancesOf(id: string): Promise<any[]> {
  const { run, lanes } = await (await storeOf(id)).read();
  return Promise.all(lanes.map((_, lane) => env.JOB_WORKFLOW.get(`${run}-${lane}`)));
}
