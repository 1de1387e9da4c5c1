import type { LimitFunction } from 'p-limit';
import { HTTP_LIMITS, ROUTES, type Answer, type BatchResponse, type Versioned } from '../../../worker/http/protocol.ts';
import { cancelled } from '../call-error.ts';
import { Stopper, type Signal } from '../stopper.ts';
import { isFailure, toError, Unavailable, type Connection } from './connection.ts';

/** Excel hands over a column of cells a few at a time. */
const GATHER_MS = 5;
/** A value takes two characters at least, so this also keeps a batch within the limit on values. */
const BATCH_CHARACTERS = 2 * HTTP_LIMITS.bodyValues - 100;

interface Entry {
  json: string;
  cost: number;
  signal: Signal;
  resolve(answer: Versioned<Answer>): void;
  reject(error: unknown): void;
}

/** Packs calls into batches. A batch is filled only when a request may start, so waiting makes batches fuller. */
export class Batcher {
  private queue: Entry[] = [];
  private scheduled = false;

  constructor(
    private readonly connection: Connection,
    private readonly inFlight: LimitFunction,
  ) {}

  call(json: string, cost: number, signal: Signal): Promise<Versioned<Answer>> {
    return new Promise((resolve, reject) => {
      this.queue.push({ json, cost, signal, resolve, reject });
      this.schedule(GATHER_MS);
    });
  }

  private schedule(delay: number): void {
    if (this.scheduled || this.queue.length === 0) return;
    this.scheduled = true;
    setTimeout(() => void this.inFlight(() => this.sendNext()), delay);
  }

  private take(): Entry[] {
    for (const entry of this.queue) if (entry.signal.aborted) entry.reject(cancelled());
    this.queue = this.queue.filter(({ signal }) => !signal.aborted);
    let [cost, characters] = [0, 0];
    const end = this.queue.findIndex((entry, index) => {
      cost += entry.cost;
      characters += entry.json.length + 1;
      return (
        index > 0 && (index >= HTTP_LIMITS.batchCalls || cost > HTTP_LIMITS.batchCost || characters > BATCH_CHARACTERS)
      );
    });
    return this.queue.splice(0, end < 0 ? this.queue.length : end);
  }

  private async sendNext(): Promise<void> {
    const batch = this.take();
    this.scheduled = false;
    this.schedule(0);
    if (batch.length === 0) return;

    const stopper = new Stopper();
    const abandon = (): void => {
      if (batch.every(({ signal }) => signal.aborted)) stopper.abort();
    };
    for (const { signal } of batch) signal.addEventListener('abort', abandon);
    try {
      const body = `{"calls":[${batch.map(({ json }) => json).join()}]}`;
      const cost = batch.reduce((sum, entry) => sum + entry.cost, 0);
      const request = { method: 'POST', path: ROUTES.batch, body, cost } as const;
      this.deliver(batch, await this.connection.request<BatchResponse>(request, stopper));
    } catch (error) {
      // Those still waiting would meet the same Worker.
      const waiting = error instanceof Unavailable && error.status ? this.queue.splice(0) : [];
      for (const entry of [...batch, ...waiting]) entry.reject(error);
    } finally {
      for (const { signal } of batch) signal.removeEventListener('abort', abandon);
    }
  }

  private deliver(batch: Entry[], { results, version }: BatchResponse): void {
    if (results?.length !== batch.length) throw new Unavailable('refusing');
    const deferred: Entry[] = [];
    results.forEach((result, index) => {
      if (!isFailure(result)) batch[index].resolve({ ...result, version });
      // The first call is never put off again, so every round ends at least one.
      else if (result.error.code === 'deferred' && index > 0) deferred.push(batch[index]);
      else batch[index].reject(toError(result.error));
    });
    this.queue.unshift(...deferred);
    this.schedule(0);
  }
}
