/** A tie within this share goes to the earlier case, so that the iteration's last digits do not choose among symmetric ones. */
export const TIE = 2e-4;
/** In N, N m or degrees, anything smaller is round-off. */
export const NEGLIGIBLE = 1e-6;

/** The greatest of each of some values over the cases, and the case that gives it. Nothing is below 0. */
export class Envelope {
  readonly values: Float64Array;
  /** -1 where no case gave more than 0. */
  readonly cases: Int32Array;

  constructor(size: number) {
    this.values = new Float64Array(size);
    this.cases = new Int32Array(size).fill(-1);
  }

  offer(index: number, value: number, scenario: number): void {
    const known = this.values[index];
    if (value * (1 + TIE) < known || value < NEGLIGIBLE) return;
    const tied = value <= known * (1 + TIE);
    if (!tied || scenario < this.cases[index]) this.cases[index] = scenario;
    this.values[index] = Math.max(value, known);
  }
}
