import type { Language } from '../../worker/functions/index.ts';
import { CallError, toFault } from './call-error.ts';
import { Flights, type Flight } from './flights.ts';
import { runHeavy } from './heavy.ts';
import { Pool } from './local/pool.ts';
import type { Plan } from './local/tasks.ts';
import { inlineThread, type Spawn } from './local/thread.ts';
import { Remote } from './remote/remote.ts';
import { toJson } from './request.ts';
import { SettingsStore, type SettingsStorage } from './settings.ts';
import type { Calculator, Outcome, RunningCall, WorkerStatus } from './types.ts';

const CACHE_BYTES = 64 * 2 ** 20;
/** The line between light and heavy, in ms of estimated work. docs/performance.md gives its grounds. */
const LIGHT_COST_MS = 100;

interface Threads {
  spawn: Spawn;
  count: number;
}

export interface Host {
  /** Light calls have threads of their own, so that they never wait behind a heavy one. */
  light?: Threads;
  heavy?: Threads;
  /** The Worker to use while the settings name none. */
  origin?: string;
  storage?: SettingsStorage;
  cacheBytes?: number;
  /** Of what the calculator itself says about the Worker and the settings. No result depends on it. */
  language?: Language;
  /** Calls estimated to take this many ms or more are heavy. */
  lightCost?: number;
}

const INLINE: Threads = { spawn: inlineThread, count: 1 };

/** With no host, everything is computed on the caller's own thread. */
export function createCalculator(host: Host = {}): Calculator {
  const { light = INLINE, heavy = INLINE, origin = '', language = 'en', lightCost = LIGHT_COST_MS } = host;
  const lightPool = new Pool(light.spawn, light.count, 'short');
  const heavyPool = new Pool(heavy.spawn, heavy.count, 'long');
  const flights = new Flights(host.cacheBytes ?? CACHE_BYTES);
  const store = new SettingsStore(language, host.storage);
  const running = new Set<RunningCall>();
  const listeners = new Set<() => void>();
  const notify = (): void => listeners.forEach((listener) => listener());
  let lastRemote: Remote | undefined;
  let lastId = 0;
  lightPool.warmUp();

  function currentRemote(): Remote | undefined {
    const { address: chosen, key, localOnly } = store.read();
    const address = chosen || origin;
    if (localOnly || !address) return undefined;
    if (lastRemote?.target.address === address && lastRemote.target.key === key) return lastRemote;
    const remote: Remote = new Remote({ address, key }, () => currentRemote() === remote, notify);
    return (lastRemote = remote);
  }

  async function computeHeavy(name: string, call: string, plan: Plan, flight: Flight): Promise<Outcome> {
    const remote = plan.where === 'worker' ? currentRemote() : undefined;
    const where = remote ? 'worker' : 'local';
    const entry: RunningCall = { id: ++lastId, name, where, progress: undefined, cancel: flight.cancel };
    const update = (change: Partial<RunningCall>): void => {
      Object.assign(entry, change);
      notify();
    };
    const report = (progress: number): void => {
      update({ progress });
      flight.report(progress);
    };
    const onLocal = (): void => update({ where: 'local' });
    running.add(entry);
    notify();
    try {
      return await runHeavy({ call, plan, flight: { ...flight, report }, pool: heavyPool, remote, language, onLocal });
    } finally {
      running.delete(entry);
      notify();
    }
  }

  async function compute(name: string, call: string, flight: Flight): Promise<Outcome> {
    const first = await lightPool.run({ kind: 'first', lightCost, call }, { signal: flight.signal });
    return 'value' in first ? first : computeHeavy(name, call, first, flight);
  }

  const workerStatus = (): WorkerStatus => currentRemote()?.status ?? 'off';

  return {
    call(name, args, options = {}) {
      try {
        const call = toJson(name, args);
        return flights.join(call, (flight) => compute(name.toUpperCase(), call, flight), options);
      } catch (error) {
        return Promise.reject(new CallError(toFault(error)));
      }
    },
    running: () => [...running].map((entry) => ({ ...entry })),
    workerStatus,
    async testWorker() {
      await currentRemote()?.test();
      return workerStatus();
    },
    settings: () => store.read(),
    configure(change) {
      store.change(change);
      notify();
    },
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
  };
}
