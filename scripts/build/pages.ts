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

/** Rewrites one passage of a Univer package. The build fails when an upgrade has changed that passage. */
function mendUniver(name: string, passage: RegExp, mended: string): Plugin {
  let found = false;
  return {
    name: `mend-univer-${name}`,
    transform: {
      filter: { id: new RegExp(`@univerjs[\\\\/]${name}[\\\\/]`) },
      handler(code) {
        found ||= passage.test(code);
        return code.replace(passage, mended);
      },
    },
    buildEnd(error) {
      if (!error && !found) this.error(`@univerjs/${name} no longer has ${passage}.`);
    },
  };
}

const withDecimalMarks = (): Plugin[] => [
  // Every typed or pasted text goes through this parser.
  mendUniver(
    'core',
    /^const getNumfmtParseValueFilter = \(value, options = \{\}\) => \{/m,
    `import { withDecimalMark } from ${JSON.stringify(join(ROOT, 'addin/sheet/decimal-mark.ts'))};
    $&
    value = withDecimalMark(String(value), (getLocale(options.locale || "") || defaultLocale).decimal);
    if (value === null) return null;`,
  ),
  // Its own check of the grouping knows only English, and would refuse `1.305,5`.
  mendUniver('core', /if \(normalized\.includes\(","\)\)/, 'if (false)'),
  // Pasting a single cell drops what was parsed unless it has a format, which would leave `12,5` a text.
  mendUniver(
    'sheets-ui',
    /(const pattern = getNumfmtParseValueFilter\(text, parseOptions\);[^]{0,700}?v: )text,/,
    '$1pattern && text.includes(",") ? pattern.v : text,',
  ),
];

/** Builds one page into a folder of the site. Its scripts and styles go in `assets`, which is its alone. */
async function buildPage(
  folder: string,
  page: string,
  outDir: string,
  assets: string,
  plugins: Plugin[] = [],
): Promise<void> {
  const root = join(ROOT, 'addin', folder);
  await rm(join(outDir, assets), { recursive: true, force: true });
  await build({
    configFile: false,
    logLevel: 'error',
    root,
    base: './',
    plugins,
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
export const buildSheet = (): Promise<void> =>
  buildPage('sheet', 'index.html', join(SITE, 'sheet'), 'assets', [withoutHyphenation, ...withDecimalMarks()]);
