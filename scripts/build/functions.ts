import { join } from 'node:path';
import { build } from 'vite';
import { helpPage } from '../reference/html.ts';
import { buildIcons } from './icons.ts';
import { excelMetadata, localised } from './metadata.ts';
import { ROOT, SITE, writeToSite } from './paths.ts';
import { withoutReference } from './without-reference.ts';

/** As locals these minify, and they are found quickly even in a sandbox, where each global is looked up slowly. */
const BUILT_INS = 'const { Array, Float64Array, Int32Array, Map, Math, Number, Object, String } = globalThis;';

/** All that Excel fetches, but for the task pane and the manifest, which the Worker holds. */
export async function buildFunctions(): Promise<void> {
  await build({
    configFile: false,
    logLevel: 'error',
    root: ROOT,
    plugins: [withoutReference],
    build: {
      outDir: SITE,
      emptyOutDir: false,
      target: 'es2022',
      reportCompressedSize: false,
      license: { fileName: 'functions.licences.md' },
      rolldownOptions: {
        input: join(ROOT, 'addin/runtime/main.ts'),
        output: { format: 'iife', entryFileNames: 'functions.js', intro: BUILT_INS },
      },
    },
  });
  for (const language of ['en', 'pt'] as const) {
    await writeToSite(localised('functions', 'json', language), JSON.stringify(excelMetadata(language)));
    await writeToSite(localised('help', 'html', language), helpPage(language));
  }
  await buildIcons();
}
