import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import type { PeerJob } from './job.ts';

export interface Sample {
  seconds: number;
  /** The distance from the reference. */
  error: number;
}

export interface Peer {
  time(job: PeerJob): Promise<Sample>;
  stop(): void;
}

/** OpenSees prints as it pleases, so an answer is a line that starts with this. */
const ANSWER = 'answer ';

/** Starts the Python process that times OpenSees and MoorPy, one sample for each request. */
export function startPeer(python: string): Peer {
  const child = spawn(python, ['-B', 'bench/peers/serve.py']);
  let complaints = '';
  child.on('error', (error) => (complaints += error.message));
  child.stdin.on('error', (error) => (complaints += `\n${error.message}`));
  child.stderr.on('data', (chunk) => (complaints = (complaints + chunk).slice(-1000)));
  const closed = new Promise((resolve) => child.on('close', resolve));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    async time(job) {
      child.stdin.write(`${job}\n`);
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        if (line.value.startsWith(ANSWER)) return JSON.parse(line.value.slice(ANSWER.length));
      }
      await closed;
      throw new Error(`ESTAI_PEER_PYTHON (${python}) did not run the job "${job}":\n${complaints}`);
    },
    stop: () => void child.stdin.end(),
  };
}
