// `npm run startup`: the size of the Worker's bundle, and how long workerd takes to load it. Nothing is deployed.
import { median } from 'd3-array';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT, SITE } from './build/paths.ts';
import { NO_TELEMETRY } from './local-worker.ts';

const RUNS = 5;

interface CpuProfile {
  startTime: number;
  endTime: number;
}

function wrangler(...args: string[]): string {
  return execFileSync(process.execPath, [join(ROOT, 'node_modules/wrangler/wrangler-dist/cli.js'), ...args], {
    cwd: ROOT,
    env: { ...process.env, ...NO_TELEMETRY },
    encoding: 'utf8',
  });
}

mkdirSync(SITE, { recursive: true });
const folder = mkdtempSync(join(tmpdir(), 'estai-startup-'));
const [bundle, profile] = [join(folder, 'worker.bundle'), join(folder, 'startup.cpuprofile')];
try {
  console.log(/Total Upload.*/.exec(wrangler('deploy', '--dry-run', '--outfile', bundle))?.[0]);
  const times = Array.from({ length: RUNS }, () => {
    wrangler('check', 'startup', '--worker', bundle, '--outfile', profile);
    const { startTime, endTime } = JSON.parse(readFileSync(profile, 'utf8')) as CpuProfile;
    return Math.round((endTime - startTime) / 1000);
  });
  console.log(`Start-up: ${median(times)} ms, the median of ${times.join(', ')}. Cloudflare allows 1,000 ms.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
