import { cloudflareTest } from '@cloudflare/vitest-pool-workers';
import { mkdirSync } from 'node:fs';
import { defineConfig } from 'vitest/config';
import { SITE } from './scripts/build/paths.ts';

// Wrangler refuses a configuration whose folder of assets is missing. The tests in workerd need nothing built.
mkdirSync(SITE, { recursive: true });

export default defineConfig({
  test: {
    // The Worker logs every request.
    silent: 'passed-only',
    projects: [
      { test: { name: 'node', include: ['test/node/**/*.test.ts'], testTimeout: 120_000, isolate: false } },
      {
        plugins: [
          cloudflareTest({
            main: './test/worker/support/worker.ts',
            wrangler: { configPath: './wrangler.jsonc' },
            miniflare: { bindings: { ESTAI_KEYS: 'first-key, second-key' } },
          }),
        ],
        test: {
          name: 'worker',
          include: ['test/worker/**/*.test.ts'],
          testTimeout: 120_000,
          // One workerd, which loads the functions once, runs every file.
          isolate: false,
          fileParallelism: false,
        },
      },
      {
        test: {
          name: 'e2e',
          // `npm test` builds dist/ once, before them all.
          include: ['test/e2e/**/*.test.ts'],
          testTimeout: 180_000,
          hookTimeout: 240_000,
          expect: { poll: { timeout: 60_000 } },
        },
      },
    ],
  },
});
