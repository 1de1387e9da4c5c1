import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT, SITE } from './paths.ts';

/** Builds one page into a folder of the site. Its scripts and styles go in `assets`, which is its alone. */
async function buildPage(folder: string, page: string, outDir: string, assets: string): Promise<void> {
  const root = join(ROOT, 'addin', folder);
  await rm(join(outDir, assets), { recursive: true, force: true });
  await build({
    configFile: false,
    logLevel: 'error',
    root,
    base: './',
    build: {
      outDir,
      assetsDir: assets,
      emptyOutDir: false,
      target: 'es2022',
      reportCompressedSize: false,
      license: { fileName: `${assets}/licences.md` },
      rolldownOptions: { input: join(root, page) },
    },
  });
}

export const buildPane = (): Promise<void> => buildPage('taskpane', 'taskpane.html', SITE, 'pane');
export const buildSheet = (): Promise<void> => buildPage('sheet', 'index.html', join(SITE, 'sheet'), 'assets');
