import { SolverError } from '../solver-error.ts';
import { Assembly, largestOf, type State } from './assembly.ts';
import { emptyLoading, mixLoadings, mixValues, totalLoad, type Loading } from './loading.ts';
import { converge, largestImbalance, type Convergence } from './newton.ts';
import { ABSENT } from './numbering.ts';
import { countUnstable, failureOf, freeMotion } from './stability.ts';
import type { Structure } from './structure.ts';

export interface StaticSettings {
  /** Of rotations inside a beam, over its largest. Nodal values and forces are far closer. */
  readonly accuracy?: number;
  /** Equilibrium in the undeformed shape. Cables become their tangent springs, and ties still go slack. */
  readonly firstOrder?: boolean;
  /** Goes on past a point of buckling, and marks the result. */
  readonly allowUnstable?: boolean;
  /** Looks between the ends of each markedly nonlinear step for a snap-through that Newton leapt over. On by default. */
  readonly watchSnapping?: boolean;
}

export interface Equilibrium extends State {
  readonly loading: Loading;
  /** What the supports exert on the structure, six to a node. Springs are members, and are not in it. */
  readonly reactions: Float64Array;
  /** The largest force out of balance, over the total load. */
  readonly residual: number;
  /** How many ways it would buckle: 0 unless that was allowed. */
  readonly unstable: number;
  /** Whether it and the whole way to it were stable. */
  readonly stable: boolean;
}

const SHORTEST_STEP = 1e-4;
const MOST_STEPS = 400;
/** A step that turns any node further, in rad, may have left the path. */
const LONGEST_TURN = 0.35;

/**
 * Finds equilibria by following the load, in one step where that is safe. It throws `SolverError`:
 * - mechanism, with `node` and `freedom`;
 * - unstable, with `share` of the way that was stable, and `node` and `freedom`, or `member`, where they are known;
 * - no-convergence, with `share`; too-large; or a cable's own failure.
 */
export class StaticSolver {
  readonly assembly: Assembly;
  private readonly accuracy: number;

  constructor(
    readonly structure: Structure,
    private readonly settings: StaticSettings = {},
  ) {
    this.assembly = new Assembly(structure, settings.firstOrder);
    this.accuracy = settings.accuracy ?? 1e-6;
    this.unmoved = this.assembly.save();
  }

  private readonly unmoved: State;

  /** From the given shape. The way starts with the cables hanging and every node held there, and lets the nodes go. */
  settle(loading: Loading): Equilibrium {
    const { assembly, structure } = this;
    const held = emptyLoading(structure);
    structure.members.forEach(
      ({ kind }, member) => kind === 'cable' && (held.members[member] = loading.members[member]),
    );
    assembly.load(held);
    assembly.restore(this.unmoved);
    assembly.resist();
    const start = assembly.save();
    assembly.imbalance.forEach((force, freedom) => (held.nodal[freedom] = -force));
    const settled = this.follow({ ...start, loading: held, unstable: 0, stable: true }, loading);
    // Every case must start from here alike, whichever comes first.
    assembly.tangentAt = undefined;
    return settled;
  }

  /** From one equilibrium to that of another loading, which replaces the first. */
  follow(start: Omit<Equilibrium, 'reactions' | 'residual'>, loading: Loading): Equilibrium {
    this.refuseIdleMoments(loading);
    const { assembly } = this;
    const between = (share: number): Loading =>
      share === 1 ? loading : mixLoadings(start.loading, 1 - share, loading, share);
    let { unstable, stable } = start;
    let [reached, share, stride]: [State, number, number] = [start, 0, 1];
    let failure: SolverError | undefined;
    let crossing = false;
    for (let attempt = 0; attempt < MOST_STEPS; attempt++) {
      const target = Math.min(1, share + stride);
      try {
        assembly.load(between(target));
        assembly.restore(reached);
        const found = converge(
          assembly,
          this.accuracy,
          crossing ? Infinity : unstable,
          stable && assembly.tangentAt === reached,
        );
        const next = this.equilibrium(found, stable && !crossing);
        assembly.tangentAt = next;
        if (!crossing) this.refuseLeap(reached, next, found, (part) => between(share + part * (target - share)));
        if (target === 1) return next;
        [reached, share, unstable, stable, crossing] = [next, target, next.unstable, next.stable, false];
        stride *= found.iterations <= 8 ? 2 : 1;
      } catch (error) {
        if (!(error instanceof SolverError) || error.fault === 'too-large') throw error;
        // Newton also fails near a limit point, and the verdict of the pivots says more.
        if (error.fault !== 'no-convergence' || failure?.fault !== 'unstable') failure = error;
        stride = (target - share) / (error.fault === 'mechanism' ? 16 : 2);
        if (stride >= SHORTEST_STEP) continue;
        if (crossing || !this.settings.allowUnstable || failure?.fault !== 'unstable') break;
        [crossing, stride] = [true, 20 * SHORTEST_STEP];
      }
    }
    if (share === 0) this.refuseLooseStart(start);
    const { fault = 'no-convergence', reason = 'equilibrium', details } = failure ?? {};
    throw new SolverError(fault, reason, { ...details, share });
  }

  /** A motion that was free at the start, and that the least load topples, was a mechanism all along. */
  private refuseLooseStart(start: State & { loading: Loading }): void {
    const { assembly } = this;
    assembly.load(start.loading);
    assembly.restore(start);
    assembly.resist();
    countUnstable(assembly);
    const [free] = assembly.matrix.singular;
    if (free !== undefined) throw freeMotion(assembly, free);
  }

  private refuseIdleMoments({ nodal }: Loading): void {
    const at = this.assembly.numbering.equations.findIndex(
      (equation, freedom) => equation === ABSENT && nodal[freedom] !== 0,
    );
    if (at >= 0) throw new SolverError('mechanism', 'moment on a pin', { node: Math.floor(at / 6), freedom: at % 6 });
  }

  private equilibrium({ unstable }: Convergence, stableSoFar: boolean): Equilibrium {
    const { assembly, structure } = this;
    const { loading, forceScale } = assembly;
    const { u, memory } = assembly.save();
    const residual = largestImbalance(assembly) / (totalLoad(structure, loading) || forceScale || 1);
    return {
      u,
      memory,
      loading,
      reactions: assembly.reactions(),
      residual,
      unstable,
      stable: stableSoFar && unstable === 0,
    };
  }

  /** Both ends of a step may be stable with a collapse between them. */
  private refuseLeap(
    from: State,
    to: Equilibrium,
    { firstStep, secondStep }: Convergence,
    loadingAt: (part: number) => Loading,
  ): void {
    const { assembly, settings } = this;
    if (settings.firstOrder) return;
    const change = mixValues(to.u, 1, from.u, -1);
    const { translation, rotation } = largestOf(change);
    if (rotation > LONGEST_TURN) throw new SolverError('unstable', 'snap-through');
    const length = Math.max(translation, rotation * assembly.size);
    const nonlinearity = Math.max(secondStep, Math.abs(firstStep - length)) / length;
    // One soft member's stretch can hide the rest, so a small structure is always looked at closely.
    const small = this.structure.members.length <= 200;
    if (settings.watchSnapping === false || !(nonlinearity > (small ? 1e-9 : 1e-4))) return;
    if (this.structure.members.every(({ kind }) => kind !== 'beam' && kind !== 'bar')) return;
    // A linear step can land on the far side of a shallow arch by chance, and has then passed its flat shape near 0.3.
    for (const part of small || nonlinearity > 0.1 ? [0.6, 0.3, 0.12, 0.05] : [0.3]) {
      assembly.load(loadingAt(part));
      assembly.restore({
        u: mixValues(from.u, 1, change, part),
        memory: to.memory.map((memory, member) =>
          memory.map((value, i) => part * value + (1 - part) * (from.memory[member][i] ?? 0)),
        ),
      });
      assembly.resist();
      if (countUnstable(assembly, 1, true) > to.unstable && !this.isFalseAlarm(to.unstable, length))
        throw new SolverError('unstable', 'snap-through', failureOf(assembly));
    }
  }

  /**
   * A shape between two others strains the bars falsely. Its instability is not real if it is close to an equilibrium,
   * and stable with the forces that would carry the load.
   */
  private isFalseAlarm(allowed: number, length: number): boolean {
    const { assembly } = this;
    if (assembly.bars.length === 0) return false;
    countUnstable(assembly, 0, true);
    if (!(assembly.solve().translation < 0.15 * length)) return false;
    for (const bar of assembly.bars) bar.predict(assembly.step, 1);
    assembly.resist();
    return countUnstable(assembly, 1, true) <= allowed;
  }
}
