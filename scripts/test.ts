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

const excluded = missing.flatMap(({ files }) => ['--exclude', files]);
const { status } = spawnSync(
  process.execPath,
  [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...process.argv.slice(2), ...excluded],
  { cwd: ROOT, env: { ...process.env, ...NO_TELEMETRY }, stdio: 'inherit' },
);

for (const { program, files } of missing) console.log(`Left out ${files}. ${notFound(program)}`);
process.exit(status ?? 1);
