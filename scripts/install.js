// Plain JavaScript with no imports from packages, since it runs before any is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

function isInstalled([name, version]) {
  const path = `node_modules/${name}/package.json`;
  return existsSync(new URL(path, root)) && readJson(path).version === version;
}

const { dependencies, devDependencies } = readJson('package.json');

if (!Object.entries({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.log('Installing the packages that Estai is built with…');
  // npm names its own script in the environment, which spares us a shell and the `npm.cmd` of Windows.
  const npm = [process.env.npm_execpath, 'ci', '--include=dev', '--no-audit', '--no-fund'];
  const { status } = spawnSync(process.execPath, npm, { cwd: fileURLToPath(root), stdio: 'inherit' });
  process.exit(status ?? 1);
}
