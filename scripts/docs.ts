// `npm run docs` writes the function reference and the verification page again.
import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { ROOT } from './build/paths.ts';
import { referencePage } from './reference/markdown.ts';
import { verificationPage } from './verification/page.ts';

await mkdir(join(ROOT, 'docs'), { recursive: true });
await writeFile(join(ROOT, 'docs/functions.md'), referencePage());
await writeFile(join(ROOT, 'docs/verification.md'), verificationPage());
