/** Digits and marks, between a sign, a currency or a percent sign, and perhaps with an exponent. */
const NUMERAL = /^([^\p{L}\d.,']*)([\d.,](?:[\d.,'’\u00a0\u202f]*[\d.,])?)(e[+-]?\d+)?([^\p{L}\d.,]*)$/iu;
const THOUSANDS = /^[1-9]\d{0,2}(\D)\d{3}(?:\1\d{3})*$/;

/**
 * Univer skips a thousands mark wherever it stands, so `12.5` in Portuguese would be 125. The build puts this ahead of
 * its parser. A lone mark that cannot group thousands becomes `decimal`, and any other impossible grouping gives null.
 */
export function withDecimalMark(text: string, decimal: string): string | null {
  const [, before, digits, exponent = '', after] = NUMERAL.exec(text) ?? [];
  if (!digits) return text;
  const [whole, ...fractions] = digits.split(decimal);
  const isWhole = /^\d*$/.test(whole) || (!exponent && THOUSANDS.test(whole));
  if (isWhole && /^\d*$/.test(fractions.join(decimal))) return text;
  return /^\d*[.,]\d+$/.test(digits) ? before + digits.replace(/[.,]/, decimal) + exponent + after : null;
}
