import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { comparisonTable } from '../../../scripts/verification/comparison.ts';
import { verificationPage } from '../../../scripts/verification/page.ts';

const OUR_FIGURE = /^(\|[^|]*\| )(−?[\d.]+(?:e-?\d+)?)(?= \|)/gm;

const figuresIn = (page: string) => [...page.matchAll(OUR_FIGURE)].map((match) => Number(match[2].replace('−', '-')));

test('docs/verification.md is current, to its last digit but one: `npm run docs` writes it', () => {
  const [saved, fresh] = [readFileSync('docs/verification.md', 'utf8'), verificationPage()];
  expect(saved.replace(OUR_FIGURE, '$1')).toBe(fresh.replace(OUR_FIGURE, '$1'));
  const found = figuresIn(fresh);
  expect(found.length).toBeGreaterThan(100);
  expect(figuresIn(saved).filter((figure, i) => !(Math.abs(figure / found[i] - 1) < 2e-5))).toEqual([]);
});

test.each([[[1, 2.1]], [[1]], [[1, NaN]]])('the page is not written when %j stands for 1 and 2', (found) => {
  expect(() => comparisonTable('', [{ name: 'A beam', found, expected: [1, 2], tolerance: 0.01 }])).toThrow('A beam');
});
