import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports run one way: addin, cli, worker/http → worker/functions → worker/solver. */
const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

export default defineConfig(
  { ignores: ['dist/', '.wrangler/'] },
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['{worker,addin,cli,bench,scripts}/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/consistent-type-imports': 'error',
      eqeqeq: 'error',
    },
  },
  {
    files: ['test/**'],
    rules: { '@typescript-eslint/no-non-null-assertion': 'off', '@typescript-eslint/no-explicit-any': 'off' },
  },
  forbid(['worker/solver/**'], '^node:|\\./(functions|http|addin|cli)/', 'The solver knows only numbers.'),
  forbid(['worker/functions/**'], '^node:|\\./(http|addin|cli)/', 'Functions run on every host.'),
  forbid(['worker/http/**'], '^node:|\\./(solver|addin|cli)/', 'Reach the solver through worker/functions.'),
  forbid(['addin/**', 'cli/**'], '/worker/solver/', 'Reach the solver through worker/functions.'),
);
