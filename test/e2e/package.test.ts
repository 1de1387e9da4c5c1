// The tarball, as someone outside the checkout gets it.
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { expect, it } from 'vitest';
import { CABLE, CABLE_FORCE, expectClose } from './support/calls.ts';
import { run, scratchFolder } from './support/terminal.ts';

const PROGRAM = `
import { EstaiError, evaluate, type Value } from 'estai';
const force: Value = evaluate('CABLE_FB', ...${JSON.stringify(CABLE)});
// True only if the types are there: with none, evaluate would return any.
const typed: 0 extends 1 & ReturnType<typeof evaluate> ? false : true = true;
try {
  evaluate('NOTHING');
} catch (error) {
  console.log(JSON.stringify({ force, typed, code: error instanceof EstaiError && error.code }));
}`;

/** Packs what is built, without the scripts that would build it again, and unpacks it as npm would with no network. */
async function install(cwd: string) {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  const [source, target] = [join(cwd, 'source'), join(cwd, 'node_modules/estai')];
  for (const path of manifest.files) cpSync(path, join(source, path), { recursive: true });
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const { stdout } = await run('npm', ['pack', '--silent', '--offline'], {
    cwd: source,
    shell: process.platform === 'win32',
  });
  mkdirSync(target, { recursive: true });
  await run('tar', ['-xzf', join(source, stdout.trim()), '--strip-components=1'], { cwd: target });
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), join(cwd, 'node_modules', name), 'junction');
  }
  return { command: join(target, manifest.bin.estai), bytes: statSync(join(source, stdout.trim())).size };
}

it('imports with its types, solves a tower and makes a report', async () => {
  const cwd = scratchFolder();
  const { command, bytes } = await install(cwd);
  const node = async (...args: string[]) => {
    const { stdout, stderr, status } = await run(process.execPath, args, { cwd });
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
  expect(bytes).toBeLessThan(2e6);

  writeFileSync(join(cwd, 'use.mts'), PROGRAM);
  await node(resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'use.mts');
  const { force, code } = JSON.parse(await node('use.mjs'));
  expectClose(force, CABLE_FORCE, 1e-9);
  expect(code).toBe('unknown-function');

  writeFileSync(join(cwd, 'mast.csv'), await node(command, 'TOWER_MODEL', 'guyed', '--csv'));
  expect(JSON.parse(await node(command, 'TOWER_SOLVE', 'mast.csv', '--json')).value[1][1]).toBe('ok');
  await node(command, 'report', 'mast.csv', '-o', 'report.docx');
  expect(readdirSync(cwd)).toContain('report.docx');
});
