// `npm run load [-- cost | sizes]` starts a Worker of its own on the loopback and measures it. It takes no address.
import { range, sum } from 'd3-array';
import { randomUUID } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { SITE } from './build/paths.ts';
import { costOfChecks, growthWithSize } from './load/alone.ts';
import { Client } from './load/client.ts';
import { crowd } from './load/crowd.ts';
import { startWorker } from './local-worker.ts';

const CLIENTS = 50;

const [run = 'crowd', ...more] = process.argv.slice(2);
if (!['crowd', 'cost', 'sizes'].includes(run) || more.length > 0) {
  console.error('Usage: npm run load [-- cost | sizes]');
  process.exit(2);
}

mkdirSync(SITE, { recursive: true });
const keys = range(CLIENTS).map(() => randomUUID());
const worker = await startWorker({ vars: { ESTAI_KEYS: keys.join(',') } });
try {
  const clients = keys.map((key) => new Client(worker.origin, key));
  if (run === 'cost') await costOfChecks(worker, clients[0]);
  else if (run === 'sizes') await growthWithSize(worker, clients[0]);
  else if (!(await crowd(worker, clients))) process.exitCode = 1;

  const total = (kind: 'right' | 'wrong' | 'lost' | 'resent'): number => sum(clients, (client) => client[kind]);
  console.log(`Answers: ${total('right')} right, ${total('wrong')} wrong, ${total('lost')} lost`);
  console.log(`Requests sent again because wrangler's proxy dropped them: ${total('resent')}`);
  if (total('wrong') + total('lost') > 0) process.exitCode = 1;
} finally {
  await worker.stop();
}
