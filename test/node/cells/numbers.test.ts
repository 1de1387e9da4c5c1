import fc from 'fast-check';
import { expect, test } from 'vitest';
import { azimuth, listOf, quantity } from '../../../worker/functions/cells/kinds.ts';
import { settleMark } from '../../../worker/functions/cells/numbers.ts';
import { Refusal } from '../../../worker/functions/errors.ts';

const reading = (mark?: '.' | ',' | 'plain'): any => ({ findMark: () => mark });
const read = (typed: string, unit: string, mark?: '.' | ',' | 'plain') => quantity(unit).read(typed, reading(mark));

test.each<[string, string, number]>([
  ['12 kN', 'N', 12e3],
  ['1,3 tf', 'N', 1.3 * 9806.65],
  ['350kgf', 'N', 350 * 9.80665],
  ['1.1/8"', 'm', 1.125 * 0.0254],
  ['5/16”', 'm', 0.0079375],
  ['275.000,00', '', 275e3],
  ['275,000.00', '', 275e3],
  ['1.234.567', '', 1234567],
  ['1\u00a0500,5', '', 1500.5],
  ['0,305', '', 0.305],
  ['\u22122,5', '', -2.5],
  [' +1,2E+09 ', '', 1.2e9],
  ['1.500e3', '', 1500],
  ['10 %', '', 0.1],
  ['16500 kN.m²', 'N m2', 1.65e7],
  ['2 KNM', 'N m', 2000],
  ['2 kN·m/rad', 'N m/rad', 2000],
  ['3 tf-m', 'N m', 3 * 9806.65],
  ['4 kgf/cm^2', 'Pa', 4 * 98066.5],
  ['144 km/h', 'm/s', 40],
  ['90º', 'rad', Math.PI / 2],
  ['12e-6 /°C', '1/°C', 12e-6],
  ['12e-6 1/K', '1/°C', 12e-6],
  ['5 kN s/m', 'N s/m', 5000],
])('%s is read in %s', (typed, unit, value) => {
  expect(read(typed, unit) / value).toBeCloseTo(1, 12);
});

test.each([
  ['12 m', 'N', 'wrong dimension'],
  ['350 kg', 'N', 'kgf'],
  ['5 mN', 'N', 'not a known unit'],
  ['10%', 'N', 'wrong dimension'],
  ['1.500', 'N', 'reads as 1.5 or as 1500'],
  ['1,500 kN', 'N', 'reads as 1.5 or as 1500'],
  ['1.50.0', '', 'not a number'],
  ['12 13', '', 'not a number'],
  ['3-4', '', 'not a number'],
  ['1e999', '', 'at most'],
])('%s is refused as %s', (typed, unit, words) => {
  expect(() => read(typed, unit)).toThrow(words);
});

test('other numbers settle the decimal mark, unless they disagree', () => {
  expect(read('1.500', '', settleMark(['2,5 m', 'A.1', 3.5]))).toBe(1500);
  expect(read('1.500', '', settleMark(['0.25']))).toBe(1.5);
  expect(settleMark(['2,5', '0.25'])).toBeUndefined();
  expect(read('1,001', '', 'plain')).toBe(1.001);
  expect(() => read('1.000.000', '', 'plain')).toThrow('without thousands marks');
});

test.each<[string, number[]]>([
  ['0 120 240', [0, 120, 240]],
  ['0, 120, 240', [0, 120, 240]],
  ['0,120,240', [0, 120, 240]],
  ['0°; 120°; 240°', [0, 120, 240]],
  ['22,5 142,5', [22.5, 142.5]],
  ['30,00', [30]],
  ['90 330', [90, 330]],
])('the azimuths %s are a list', (typed, values) => {
  expect(listOf(azimuth).read(typed, reading())).toEqual(values);
});

test('azimuths that read two ways are refused', () => {
  expect(() => listOf(azimuth).read('0,180', reading())).toThrow('two values or as 0.18');
  for (const typed of ['120,300', '0,45']) expect(() => listOf(azimuth).read(typed, reading())).toThrow('two values');
});

test('a number comes back from however a locale writes it', () => {
  const locales = fc.constantFrom('en-US', 'pt-BR', 'fr-FR', 'de-CH', 'sv-SE');
  fc.assert(
    fc.property(fc.integer({ min: -1e9, max: 1e9 }), locales, (cents, locale) => {
      expect(read((cents / 100).toLocaleString(locale, { minimumFractionDigits: 2 }), '')).toBe(cents / 100);
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('any text is a finite number or a refusal', () => {
  const pieces = fc.constantFrom(
    ...'0 1 9 500 . , - + e E / " % ^ 2 k N m ° ( ) ² constructor __proto__'.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(
      fc.oneof(
        fc.array(pieces).map((parts) => parts.join('')),
        fc.string({ unit: 'binary' }),
      ),
      (typed) => {
        try {
          expect(Number.isFinite(read(typed, 'N m'))).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(Refusal);
        }
      },
    ),
    { seed: 3, numRuns: 3000 },
  );
});
