/** The decimals that give the largest of a column's numbers four figures, or fewer where all of them need fewer. */
export function decimalsFor(numbers: number[], figures = 4): number {
  const largest = numbers.reduce((most, number) => Math.max(most, Math.abs(number)), 0);
  // A column of rounding noise, such as a force that is zero by symmetry.
  if (largest < 1e-9) return 0;
  const most = Math.max(0, figures - 1 - Math.floor(Math.log10(largest)));
  const isExact = (decimals: number): boolean =>
    numbers.every((number) => Math.abs(Number(number.toFixed(decimals)) - number) <= 1e-12 * largest);
  let decimals = 0;
  while (decimals < most && !isExact(decimals)) decimals++;
  return decimals;
}
