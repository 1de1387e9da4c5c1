import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { build, type Plugin } from 'vite';
import { ROOT, SITE } from './paths.ts';

/** Univer brings megabytes of hyphenation patterns, under many licences, for its word processor. No cell uses them. */
const withoutHyphenation: Plugin = {
  name: 'without-hyphenation',
  transform: {
    filter: { id: /@univerjs[\\/]engine-render/ },
    handler: (code) => code.replace(/\["[\w-]+"\]: \(\) => import\("[^"]+"\),?/g, ''),
  },
};

/** Builds one page into a folder of the site. Its scripts and styles go in `assets`, which is its alone. */
async function buildPage(folder: string, page: string, outDir: string, assets: string): Promise<void> {
  const root = join(ROOT, 'addin', folder);
  await rm(join(outDir, assets), { recursive: true, force: true });
  await build({
    configFile: false,
    logLevel: 'error',
    root,
    base: './',
    plugins: [withoutHyphenation],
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
