import { LRUCache } from 'lru-cache';
import { CallError, cancelled, toFault } from './call-error.ts';
import { Stopper, type Signal } from './stopper.ts';
import type { CallOptions, Outcome } from './types.ts';

/** These say nothing about the arguments, so the next call tries again. */
const PASSING_FAULTS = new Set(['cancelled', 'internal', 'worker']);

/** One computation, as the code that does it sees it. */
export interface Flight {
  signal: Signal;
  report(share: number): void;
  /** Stops it for all who wait for it. */
  cancel(): void;
}

interface Waiter {
  settle(result: Outcome | CallError): void;
  onProgress?: (share: number) => void;
}

interface Shared extends Flight {
  waiters: Set<Waiter>;
}

/** A fair guess at the memory that an entry holds. */
function bytesOf(result: Outcome | CallError, key: string): number {
  const overhead = 256 + 2 * key.length;
  if (result instanceof CallError) return overhead + 2 * result.message.length;
  let bytes = overhead;
  for (const { message } of result.messages) bytes += 64 + 2 * message.length;
  for (const row of Array.isArray(result.value) ? result.value : [[result.value]]) {
    bytes += 32;
    for (const cell of row) bytes += typeof cell === 'string' ? 24 + 2 * cell.length : 16;
  }
  return bytes;
}

/** Computes each distinct call once: callers share it while it runs, and its result is kept within a bound on memory. */
export class Flights {
  private readonly flying = new Map<string, Shared>();
  private readonly landed: LRUCache<string, Outcome | CallError>;

  constructor(cacheBytes: number) {
    this.landed = new LRUCache({ maxSize: cacheBytes, sizeCalculation: bytesOf });
  }

  /** The key is the whole call, not a hash of it, so two calls can never be mistaken for each other. */
  join(key: string, compute: (flight: Flight) => Promise<Outcome>, options: CallOptions): Promise<Outcome> {
    const { signal, onProgress } = options;
    return new Promise((resolve, reject) => {
      const deliver: Waiter['settle'] = (result) => (result instanceof CallError ? reject(result) : resolve(result));
      const known = signal?.aborted ? cancelled() : this.landed.get(key);
      if (known) return deliver(known);

      const flight = this.flying.get(key) ?? this.start(key, compute);
      const leave = (): void => {
        flight.waiters.delete(waiter);
        reject(cancelled());
        if (flight.waiters.size === 0) flight.cancel();
      };
      const waiter: Waiter = {
        onProgress,
        settle(result) {
          signal?.removeEventListener('abort', leave);
          deliver(result);
        },
      };
      flight.waiters.add(waiter);
      signal?.addEventListener('abort', leave);
    });
  }

  private start(key: string, compute: (flight: Flight) => Promise<Outcome>): Shared {
    const signal = new Stopper();
    const waiters = new Set<Waiter>();
    const land = (result: Outcome | CallError): void => {
      if (this.flying.get(key) !== flight) return;
      this.flying.delete(key);
      if (!(result instanceof CallError && PASSING_FAULTS.has(result.code))) this.landed.set(key, result);
      for (const waiter of waiters) waiter.settle(result);
      waiters.clear();
      // Pieces of a call that has failed may still be running.
      if (result instanceof CallError) signal.abort();
    };
    const flight: Shared = {
      waiters,
      signal,
      report: (share) => waiters.forEach((waiter) => waiter.onProgress?.(share)),
      cancel: () => land(cancelled()),
    };
    this.flying.set(key, flight);
    compute(flight).then(land, (error: unknown) => land(new CallError(toFault(error))));
    return flight;
  }
}
