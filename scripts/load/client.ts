import { setTimeout as sleep } from 'node:timers/promises';
import { prepare } from '../../worker/functions/index.ts';
import {
  ROUTES,
  VERSION_HEADER,
  type Answer,
  type BatchResponse,
  type CallRequest,
  type Job,
} from '../../worker/http/protocol.ts';
import { agrees, type Sample } from './samples.ts';

const PATIENCE_MS = 120_000;
const POLL_MS = 250;
const ATTEMPTS = 5;

/** Sends samples by each route, and counts what comes back. Whatever the Worker answers is final. */
export class Client {
  right = 0;
  wrong = 0;
  lost = 0;
  resent = 0;
  private readonly doubtful: { call: CallRequest; value: unknown }[] = [];

  constructor(
    private readonly origin: string,
    private readonly key: string,
  ) {}

  async call(sample: Sample): Promise<void> {
    await this.judge([sample], async ([{ name, args }]) => [
      await this.ask<Answer>(`${ROUTES.functions}/${name}`, { args }),
    ]);
  }

  async batch(samples: Sample[]): Promise<void> {
    await this.judge(samples, async (calls) => (await this.ask<BatchResponse>(ROUTES.batch, { calls })).results);
  }

  async job(sample: Sample): Promise<void> {
    await this.judge([sample], async ([call]) => {
      let job = await this.ask<Job>(ROUTES.jobs, call);
      for (let polls = 0; job.status === 'running' && polls < PATIENCE_MS / POLL_MS; polls++) {
        await sleep(POLL_MS);
        job = await this.ask<Job>(`${ROUTES.jobs}/${job.id}`);
      }
      return [await this.ask<Answer>(`${ROUTES.jobs}/${job.id}/result`)];
    });
  }

  /** A model's last digits can decide a tie between two cases, so an answer that differed is held to its very call. */
  settle(): void {
    for (const { call, value } of this.doubtful.splice(0)) {
      if (agrees(value, prepare(call.name, call.args).run().value)) this.right++;
      else this.wrong++;
    }
  }

  private async judge(samples: Sample[], send: (calls: CallRequest[]) => Promise<object[]>): Promise<void> {
    const calls = samples.map((sample) => sample.fresh());
    const answers = await send(calls).catch((error: Error) => {
      console.error(`Lost: ${error.message}`, error.cause ?? '');
      return [];
    });
    samples.forEach(({ expected }, index) => {
      const { value } = (answers[index] ?? {}) as Partial<Answer>;
      if (value === undefined) this.lost++;
      else if (agrees(value, expected)) this.right++;
      else this.doubtful.push({ call: calls[index], value });
    });
  }

  private async ask<Body>(path: string, body?: object, attempt = 1): Promise<Body> {
    const response = await fetch(this.origin + path, {
      method: body ? 'POST' : 'GET',
      body: body && JSON.stringify(body),
      headers: { Authorization: `Bearer ${this.key}` },
      signal: AbortSignal.timeout(PATIENCE_MS),
    });
    // When workerd has been busy for seconds, wrangler's proxy fails some requests before they reach the Worker.
    if (response.status === 503 && !response.headers.has(VERSION_HEADER) && attempt < ATTEMPTS) {
      await response.text();
      this.resent++;
      return this.ask(path, body, attempt + 1);
    }
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`);
    return (await response.json()) as Body;
  }
}
