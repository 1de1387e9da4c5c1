import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = join(ROOT, 'dist');
/** What the Worker serves. */
export const SITE = join(DIST, 'site');

export async function writeToSite(name: string, content: string | Uint8Array): Promise<void> {
  const path = join(SITE, name);
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, content);
}
