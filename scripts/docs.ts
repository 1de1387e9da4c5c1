// `npm run docs` writes the function reference again.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from './build/paths.ts';
import { referencePage } from './reference/markdown.ts';

await mkdir(join(ROOT, 'docs'), { recursive: true });
await writeFile(join(ROOT, 'docs/functions.md'), referencePage());
