import { spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { DIST } from '../../../scripts/build/paths.ts';

export const ESTAI = join(DIST, 'package/estai.js');

/** The terminal's words are in English unless `env` says otherwise. */
export async function run(
  program: string,
  args: string[],
  { input, ...options }: SpawnOptions & { input?: string } = {},
) {
  const child = spawn(program, args, {
    ...options,
    env: { ...process.env, LC_ALL: 'C', ...options.env },
    stdio: 'pipe',
  });
  child.stdin.end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'close')]);
  return { stdout, stderr, status };
}

/** Runs the built command. */
export const estai = (args: string[], options?: Parameters<typeof run>[2]) =>
  run(process.execPath, [ESTAI, ...args], options);

/** A folder outside the checkout, which goes when the test ends. */
export function scratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'estai-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
