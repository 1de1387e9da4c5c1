import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { libreOfficePath } from './programs.ts';

/** Opens the files in one run of LibreOffice, with a profile of its own, and gives each as it saves it in `format`. */
export async function convert(files: Uint8Array[], from: string, format: string): Promise<Uint8Array[]> {
  const folder = await mkdtemp(join(tmpdir(), 'estai-office-'));
  try {
    const paths = files.map((_, i) => join(folder, `${i}.${from}`));
    await Promise.all([mkdir(join(folder, 'out')), ...files.map((bytes, i) => writeFile(paths[i], bytes))]);
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    const args = [profile, '--headless', '--convert-to', format, '--outdir', join(folder, 'out'), ...paths];
    await promisify(execFile)(libreOfficePath(), args, { timeout: 170_000 });
    return await Promise.all(files.map((_, i) => readFile(join(folder, 'out', `${i}.${format}`))));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
