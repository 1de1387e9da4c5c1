import { Pencil } from '../algebra/pencil.ts';
import type { Skyline } from '../algebra/skyline.ts';

/**
 * The longest step up to `dt` for which ω × step stays under `limit` in every mode, by Sturm counts.
 * `matrix` holds the stiffness, and is left with its factors.
 */
export function stableStep(matrix: Skyline, mass: Float64Array, massless: number, limit: number, dt: number): number {
  const pencil = new Pencil(matrix, matrix.values.slice(), mass);
  const isStable = (step: number): boolean => pencil.countBelow((limit / step) ** 2) >= matrix.size - massless;
  let [good, bad] = [dt, dt];
  for (let halving = 0; halving < 40 && !isStable(good); halving++) [good, bad] = [good / 2, good];
  for (let halving = 0; halving < 14 && good < bad; halving++) {
    if (isStable((good + bad) / 2)) good = (good + bad) / 2;
    else bad = (good + bad) / 2;
  }
  pencil.countBelow(0);
  return good;
}
