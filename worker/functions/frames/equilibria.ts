import { SolverError } from '../../solver/solver-error.ts';
import { bucklingFactors } from '../../solver/structure/stability.ts';
import { StaticSolver, type Equilibrium, type StaticSettings } from '../../solver/structure/statics.ts';
import { remember } from '../memory.ts';
import { explainFrameFailure, refuseOverturning } from './failures.ts';
import type { Frame, FrameCase } from './read-frame.ts';

const bytesOf = ({ u, memory }: Equilibrium): number =>
  4 * u.byteLength + memory.reduce((sum, kept) => sum + 200 + 8 * kept.length, 0);

/** Solves a frame's cases, each from its permanent state, and once however many cells ask. Failures are refusals. */
export class FrameSolver {
  private made?: StaticSolver;

  constructor(
    private readonly frame: Frame,
    private readonly settings: StaticSettings = {},
  ) {}

  get engine(): StaticSolver {
    return (this.made ??= new StaticSolver(this.frame.structure, this.settings));
  }

  equilibrium(of: FrameCase): Equilibrium {
    const state = remember(this.key('frame', of), () => this.solve(of), bytesOf);
    refuseOverturning(this.frame, state, of);
    return state;
  }

  bucklingFactors(of: FrameCase, count: number): number[] {
    const search = (): number[] => bucklingFactors(this.engine.assembly, this.equilibrium(of), { count });
    return remember(
      this.key(`frame buckling ${count}`, of),
      () => this.inWords(of, search),
      () => 8 * count,
    );
  }

  private key(job: string, { number }: FrameCase): string {
    return `${job} ${number} ${JSON.stringify(this.settings)} ${this.frame.model.fingerprint()}`;
  }

  private solve(of: FrameCase): Equilibrium {
    const { permanent } = this.frame;
    let start: Equilibrium;
    try {
      start = remember(this.key('frame', permanent), () => this.engine.settle(permanent.loading()), bytesOf);
    } catch (error) {
      const limp = of !== permanent && error instanceof SolverError && error.fault === 'mechanism';
      const found = limp ? this.tautened(of) : undefined;
      if (found) return found;
      throw explainFrameFailure(error, this.frame, permanent);
    }
    return of === permanent ? start : this.inWords(of, () => this.engine.follow(start, of.loading()));
  }

  /** Weightless ties are limp until something hangs from them, so a case may stand where the permanent state does not. */
  private tautened(of: FrameCase): Equilibrium | undefined {
    try {
      return this.engine.settle(of.loading());
    } catch (error) {
      if (error instanceof SolverError) return undefined;
      throw error;
    }
  }

  private inWords<Value>(of: FrameCase, act: () => Value): Value {
    try {
      return act();
    } catch (error) {
      throw explainFrameFailure(error, this.frame, of);
    }
  }
}
