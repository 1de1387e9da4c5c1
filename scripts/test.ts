// Runs vitest, with whatever arguments follow `npm test --`, leaving out the tests whose program is not installed.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from './build/paths.ts';
import { NO_TELEMETRY } from './local-worker.ts';
import { CHROMIUM, findProgram, LIBRE_OFFICE, notFound } from './programs.ts';

const missing = [
  { program: CHROMIUM, files: 'test/e2e/**/*.browser.test.ts' },
  { program: LIBRE_OFFICE, files: 'test/e2e/**/*.office.test.ts' },
].filter(({ program }) => !findProgram(program));

if (missing.length > 0 && process.env.CI === 'true') {
  for (const { program } of missing) console.error(`With CI=true every test must run. ${notFound(program)}`);
  process.exit(1);
}

// The end-to-end tests drive what is built, and the Worker's tests serve it.
const words = process.argv.slice(2);
if (words.length === 0 || words.some((word) => /e2e|worker/.test(word))) {
  const built = spawnSync(process.execPath, [...process.execArgv, join(ROOT, 'scripts/build.ts')], {
    stdio: 'inherit',
  });
  if (built.status !== 0) process.exit(built.status ?? 1);
}

const excluded = missing.flatMap(({ files }) => ['--exclude', files]);
const { status } = spawnSync(
  process.execPath,
  [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...words, ...excluded],
  { cwd: ROOT, env: { ...process.env, ...NO_TELEMETRY }, stdio: 'inherit' },
);

for (const { program, files } of missing) console.log(`Left out ${files}. ${notFound(program)}`);
process.exit(status ?? 1);
