import { chmod, mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { build } from 'vite';
import { DIST, ROOT } from './paths.ts';

const PACKAGE = join(DIST, 'package');
const ENTRIES = { index: 'cli/package.ts', estai: 'cli/main.ts', thread: 'cli/thread.ts' };

/** Declarations for the entry, and for only those files that its types lead to. */
async function writeTypes(entry: string): Promise<void> {
  const program = ts.createProgram([entry], {
    target: ts.ScriptTarget.ES2022,
    lib: ['lib.es2023.d.ts'],
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    strict: true,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    allowImportingTsExtensions: true,
  });
  const wanted = new Set([entry]);
  for (const path of wanted) {
    let text = '';
    program.emit(program.getSourceFile(path), (_, emitted) => (text = emitted));
    for (const { fileName } of ts.preProcessFile(text).importedFiles) {
      if (!fileName.startsWith('.')) throw new Error(`The package's types would need ${fileName}, through ${path}.`);
      wanted.add(resolve(dirname(path), fileName));
    }
    const target = join(PACKAGE, 'types', relative(ROOT, path).replace(/\.ts$/, '.d.ts'));
    await mkdir(dirname(target), { recursive: true });
    await writeFile(target, text.replace(/(['"]\.[^'"]*)\.ts(['"])/g, '$1.js$2'));
  }
}

/** The library and the `estai` command. All but `dependencies` is bundled, so that an install stays small. */
export async function buildPackage(): Promise<void> {
  const { dependencies = {} } = JSON.parse(await readFile(join(ROOT, 'package.json'), 'utf8'));
  await build({
    configFile: false,
    logLevel: 'error',
    root: ROOT,
    ssr: { noExternal: true, external: Object.keys(dependencies) },
    build: {
      ssr: true,
      outDir: PACKAGE,
      target: 'node20',
      license: { fileName: 'licences.md' },
      // Chunks stand beside thread.js, which they find by their own address.
      rolldownOptions: { input: ENTRIES, output: { chunkFileNames: '[name]-[hash].js' } },
    },
  });
  await chmod(join(PACKAGE, 'estai.js'), 0o755);
  await writeTypes(join(ROOT, ENTRIES.index));
}
