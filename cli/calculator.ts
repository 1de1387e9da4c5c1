import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { Option } from 'commander';
import { createCalculator } from '../addin/runtime/calculator.ts';
import type { Report, Spawn } from '../addin/runtime/local/thread.ts';
import type { Calculator, WorkerStatus } from '../addin/runtime/types.ts';
import { say, terminalLanguage } from './language.ts';

/** A call this long repays a thread of its own, and leaves the main one free to draw its progress. */
const THREAD_WORTH_MS = 1000;

export interface WorkerFlags {
  worker?: string;
}

/** The key is read from the environment alone, since a command line is kept in histories and shown to other users. */
export const workerOption = (): Option =>
  new Option(
    '--worker <url>',
    say(
      'compute on this Estai Worker, with the key in ESTAI_KEY',
      'calcula neste Worker do Estai, com a chave em ESTAI_KEY',
    ),
  );

function startThread(): Worker {
  const fromSource = import.meta.url.endsWith('.ts');
  const entry = new URL(fromSource ? 'thread.ts' : 'thread.js', import.meta.url);
  if (!fromSource) return new Worker(entry);
  // Node 20 gives a thread none of its parent's loaders.
  const load = `import('tsx/esm/api').then((tsx) => { tsx.register(); return import(${JSON.stringify(entry.href)}); })`;
  return new Worker(load, { eval: true });
}

/** An idle thread does not keep the process alive, so a calculator needs no closing. */
const nodeThread: Spawn = (receive) => {
  const worker = startThread();
  worker.on('message', (report: Report) => {
    if ('replies' in report) worker.unref();
    receive(report);
  });
  worker.on('error', ({ message }) => receive({ died: { code: 'internal', message } }));
  worker.unref();
  return {
    send(tasks) {
      worker.ref();
      worker.postMessage(tasks);
    },
    stop: () => void worker.terminate(),
  };
};

const trouble = (status: WorkerStatus): string | undefined =>
  ({
    unreachable: say('cannot be reached', 'não responde'),
    unauthorised: say('does not accept the key in ESTAI_KEY', 'não aceita a chave em ESTAI_KEY'),
    refusing: say('is too busy, or over its plan', 'está ocupado demais, ou acima do seu plano'),
    'other-version': say('runs another version of Estai', 'executa outra versão do Estai'),
  })[status as string];

/** `many` gives light calls every core too, which repays the start of the threads only for a long list of calls. */
export function openCalculator({ worker }: WorkerFlags = {}, many = false): Calculator {
  const threads = { spawn: nodeThread, count: availableParallelism() };
  const lightCost = worker === undefined ? THREAD_WORTH_MS : 0;
  const calculator = createCalculator({
    heavy: threads,
    light: many ? threads : undefined,
    lightCost,
    language: terminalLanguage(),
  });
  if (worker === undefined) return calculator;
  calculator.configure({ address: worker, key: process.env.ESTAI_KEY ?? '' });
  const stop = calculator.subscribe(() => {
    const reason = trouble(calculator.workerStatus());
    if (!reason) return;
    stop();
    console.error(
      say(
        `The Worker ${reason}. What has no run=worker is computed on this computer.`,
        `O Worker ${reason}. O que não tem run=worker é calculado neste computador.`,
      ),
    );
  });
  return calculator;
}
