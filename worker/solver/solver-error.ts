export type SolverFault =
  /** An iteration used up its count. */
  | 'no-convergence'
  /** Something can move with nothing to resist it. */
  | 'mechanism'
  /** The equilibrium exists, but the least disturbance leaves it. */
  | 'unstable'
  /** The data admit no answer, or none that the method covers. */
  | 'no-solution'
  /** The work or the memory would pass a limit. */
  | 'too-large';

/** Why the solver gives no number. `reason` and `details` let the caller put it into the user's words. */
export class SolverError extends Error {
  constructor(
    readonly fault: SolverFault,
    readonly reason: string,
    readonly details: Readonly<Record<string, number>> = {},
  ) {
    super(`${fault}: ${reason}`);
  }
}
