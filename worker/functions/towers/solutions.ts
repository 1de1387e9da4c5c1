/** Solves a tower's cases, each from its permanent state, and once however many cells ask. Failures are refusals. */
import { TowerSolver } from '../../solver/towers/tower-solver.ts';
import type { TowerState } from '../../solver/towers/tower-state.ts';
import type { Tower } from '../../solver/towers/tower.ts';
import { remember } from '../memory.ts';
import { PERMANENT, type NamedCase } from './cases.ts';
import { explainTowerFailure } from './failures.ts';
import type { ReadTower } from './read-tower.ts';

/** The estimated time of one case, in ms. */
export function costOfSolve({ full, lattice = [], sections, stations, guys }: Tower): number {
  const bars = lattice.reduce((sum, { panels, legs }) => sum + 4 * panels * legs, 0);
  const levels = new Set(guys.map(({ top }) => top[2])).size;
  return 0.01 * guys.length + (full ? 0.015 * bars : 0.05 * (sections.length + stations.length + levels));
}

const bytesOfSolver = ({ frame }: TowerSolver): number =>
  frame.structure.members.reduce((sum, { kind }) => sum + (kind === 'bar' ? 2_000 : 12_000), 0);

export class Solutions {
  private readonly key: string;
  private made?: TowerSolver;

  constructor(
    readonly read: ReadTower,
    private readonly allowUnstable: boolean = false,
  ) {
    this.key = `tower ${allowUnstable} ${read.key()}`;
  }

  /** A tower that cannot stand under its permanent loads fails here, and so in every case. */
  get solver(): TowerSolver {
    if (this.made) return this.made;
    const { read, allowUnstable } = this;
    const make = (): TowerSolver => this.inWords(PERMANENT, () => new TowerSolver(read.tower, { allowUnstable }));
    const solver = remember(this.key, make, bytesOfSolver);
    read.loads.checkReach(solver.frame.guyLengths);
    return (this.made = solver);
  }

  state(of: NamedCase): TowerState {
    const { solver } = this;
    if (of === PERMANENT) return solver.permanent;
    const solve = (): TowerState => this.inWords(of, () => solver.solve(of.loads(solver.frame.guyLengths)));
    return remember(`${of.key} ${this.key}`, solve, () => bytesOfSolver(solver) / 3);
  }

  inWords<Value>(of: NamedCase, act: () => Value): Value {
    try {
      return act();
    } catch (error) {
      throw explainTowerFailure(error, this.read, of.name);
    }
  }
}
