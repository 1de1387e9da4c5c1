import type { Vector } from '../algebra/vector.ts';
import { SolverError } from '../solver-error.ts';
import { bucklingFactors, type BucklingSearch } from '../structure/stability.ts';
import { StaticSolver, type StaticSettings } from '../structure/statics.ts';
import { TowerFrame } from './tower-frame.ts';
import { TowerState } from './tower-state.ts';
import type { Tower, TowerCase, TowerLoads } from './tower.ts';

const level = ([x, y]: Vector): Vector => [x, y, 0];

function lateralPart({ points, lines, guys }: TowerLoads): TowerLoads {
  const levelLines = (given: TowerLoads['lines']): TowerLoads['lines'] =>
    given.map((line) => ({ ...line, load: level(line.load) }));
  return {
    points: points.map((point) => ({ ...point, force: level(point.force) })),
    lines: levelLines(lines),
    temperature: 0,
    guys: guys.map(
      (guy) =>
        guy && {
          lines: levelLines(guy.lines),
          points: guy.points.map((point) => ({ ...point, force: level(point.force) })),
          temperature: 0,
        },
    ),
  };
}

/** Solves any number of cases from one permanent state. It throws the engine's `SolverError`s. */
export class TowerSolver {
  readonly frame: TowerFrame;
  readonly permanent: TowerState;
  readonly engine: StaticSolver;
  private lenient?: StaticSolver;

  /** An `accuracy` of 1e-3 already gives forces and the levels' displacements to about 1e-6. */
  constructor(
    tower: Tower,
    private readonly settings: Pick<StaticSettings, 'accuracy' | 'allowUnstable'> = {},
  ) {
    this.frame = new TowerFrame(tower);
    this.engine = this.engineWith(false);
    const loading = this.frame.loadingOf({ loads: [] });
    this.permanent = new TowerState(
      this.frame,
      this.firstThatWorks([() => this.engine.settle(loading)], (lenient) => [() => lenient.settle(loading)]),
    );
  }

  /** The way there starts at `start`, and a near one is quicker. The answer does not depend on it beyond the accuracy. */
  solve(given: TowerCase, start: TowerState = this.permanent): TowerState {
    const { frame } = this;
    const loading = frame.loadingOf(given);
    const ways = (engine: StaticSolver): (() => TowerState)[] => [
      () => new TowerState(frame, engine.follow(start.equilibrium, loading), start.leanedFirst),
      // Some masts are unstable upright under a case's vertical load, and stable once they lean on their guys.
      () => {
        const lateral = frame.loadingOf({ loads: given.loads.map(([factor, loads]) => [factor, lateralPart(loads)]) });
        return new TowerState(frame, engine.follow(engine.follow(this.permanent.equilibrium, lateral), loading), true);
      },
    ];
    return this.firstThatWorks(ways(this.engine), ways);
  }

  /** The least factor on the shaft's forces at which it would buckle, or Infinity if there is none under `below`. */
  bucklingFactor(state: TowerState, search: BucklingSearch = {}): number {
    return bucklingFactors(this.engine.assembly, state.equilibrium, { precision: 1e-5, ...search })[0] ?? Infinity;
  }

  /** A shaft has no shallow arch to snap through, and a mast that falls over turns too far to pass unseen. */
  private engineWith(allowUnstable: boolean): StaticSolver {
    return new StaticSolver(this.frame.structure, {
      accuracy: this.settings.accuracy,
      allowUnstable,
      watchSnapping: false,
    });
  }

  /** The stable ways come first. If all fail, the first failure is the one to tell. */
  private firstThatWorks<Found>(stable: (() => Found)[], unstable: (lenient: StaticSolver) => (() => Found)[]): Found {
    let failure: SolverError | undefined;
    const attempt = (ways: (() => Found)[]): Found | undefined => {
      for (const way of ways) {
        try {
          return way();
        } catch (error) {
          if (!(error instanceof SolverError) || error.fault === 'too-large') throw error;
          failure ??= error;
        }
      }
      return undefined;
    };
    const found =
      attempt(stable) ??
      (this.settings.allowUnstable ? attempt(unstable((this.lenient ??= this.engineWith(true)))) : undefined);
    if (found === undefined) throw failure;
    return found;
  }
}
