// `npm run bench` measures every job in jobs/; `npm run bench -- cable` measures the ones named.
// ESTAI_PEER_PYTHON names a Python that has OpenSees and MoorPy (peers/serve.py says how to make one).
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../scripts/build/paths.ts';
import type { Timing } from './child.ts';
import { judge } from './report.ts';

/** With the package's own settings: tsx would add wrappers and getters that the shipped code does not have. */
async function bundle(source: string, folder: string, name: string): Promise<string> {
  const outDir = join(folder, name);
  await build({
    configFile: false,
    logLevel: 'error',
    root: ROOT,
    ssr: { noExternal: true },
    build: {
      ssr: true,
      outDir,
      target: 'node20',
      copyPublicDir: false,
      rolldownOptions: { input: source, output: { entryFileNames: 'main.mjs', chunkFileNames: '[name]-[hash].mjs' } },
    },
  });
  return join(outDir, 'main.mjs');
}

function ask<Answer>(...args: string[]): Answer {
  const { status, stdout } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (status !== 0) throw new Error('its process failed');
  return JSON.parse(stdout.trim().split('\n').at(-1) as string);
}

/** Prints a job's figures, and says whether it met every target. */
function measure(child: string, job: string): boolean {
  const verdicts = ask<Timing[]>(child, job).map((timing, index, all) => {
    // A heap with no bound is collected late, and would show garbage as need.
    const bound = [`--max-old-space-size=${timing.megabytes}`, '--max-semi-space-size=8'];
    const peak = timing.megabytes === undefined ? undefined : ask<number>(...bound, child, job, String(index));
    return judge(timing, all[index - 1], peak);
  });
  for (const { line } of verdicts) console.log(line);
  return verdicts.every(({ met }) => met);
}

const known = readdirSync(join(ROOT, 'bench/jobs')).flatMap((file) =>
  file.endsWith('.ts') ? [file.slice(0, -3)] : [],
);
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !known.includes(name));
if (unknown) {
  console.error(`There is no job "${unknown}". The jobs are ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`);
if (!process.env.ESTAI_PEER_PYTHON) console.log('ESTAI_PEER_PYTHON is not set, so OpenSees and MoorPy are not timed.');
const folder = mkdtempSync(join(tmpdir(), 'estai-bench-'));
try {
  const child = await bundle('bench/child.ts', folder, 'child');
  for (const name of asked.length > 0 ? asked : known) {
    console.log(`\n# ${name}`);
    try {
      if (!measure(child, await bundle(`bench/jobs/${name}.ts`, folder, `job-${name}`))) process.exitCode = 1;
    } catch (error) {
      console.log(`FAILED: ${(error as Error).message}`);
      process.exitCode = 1;
    }
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
