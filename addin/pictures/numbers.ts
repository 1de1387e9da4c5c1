import type { Language } from '../../worker/functions/index.ts';

const localised = (text: string, language: Language): string =>
  (language === 'pt' ? text.replace('.', ',') : text).replaceAll('-', '−');

/** No thousands marks, which the two languages would read as each other's decimal mark. */
export function formatNumber(value: number, language: Language, digits = 3): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e7)) {
    return localised(Number(value.toPrecision(digits)).toExponential().replace('e+', 'e'), language);
  }
  return localised(String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits))), language);
}

/** Two decimals, and never 1.00 for an item that fails. */
export const formatUtilisation = (value: number, language: Language): string =>
  localised((value > 1 ? Math.max(value, 1.01) : value).toFixed(2), language);

/** The unit that an engineer would write for values up to `largest`, and the factor that leads to it. */
export function readableUnit(unit: string, largest: number): { unit: string; factor: number } {
  if (/^N($|[ ·./])/.test(unit) && largest >= 1000) return { unit: `k${unit}`, factor: 1e-3 };
  if (unit === 'Pa' && largest >= 1e6) return { unit: 'MPa', factor: 1e-6 };
  if (unit === 'm' && largest < 1) return { unit: 'mm', factor: 1e3 };
  if (unit === 'rad' && largest < 0.1) return { unit: 'mrad', factor: 1e3 };
  return { unit, factor: 1 };
}

export function formatQuantity(value: number, unit: string, language: Language): string {
  const readable = readableUnit(unit, Math.abs(value));
  return `${formatNumber(value * readable.factor, language)} ${readable.unit}`.trim();
}

/** The largest of 1, 2 or 5 times a power of ten that does not pass `value`. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return ([5, 2].find((step) => step * power <= value) ?? 1) * power;
}
