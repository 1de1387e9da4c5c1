import { scale, subtract } from '../algebra/vector.ts';
import { addMemberLoads, copyLoading, mixLoadings, selfWeight, type Loading } from '../structure/loading.ts';
import type { Structure } from '../structure/structure.ts';
import { beamShaft } from './beam-shaft.ts';
import { cableLoadsOf, guyLengths } from './guy-lengths.ts';
import { latticeShaft, type LatticeBar } from './lattice-shaft.ts';
import type { Shaft } from './shaft.ts';
import { restsOnGround, weightOf, type Tower, type TowerCase, type TowerLoads } from './tower.ts';

/** A tower as the engine's structure: the shaft's nodes and members first, then an anchor and a cable for each guy. */
export class TowerFrame {
  readonly shaft: Shaft;
  readonly structure: Structure;
  /** The real bars, when the tower is `full`. */
  readonly bars: readonly LatticeBar[];
  /** Unstretched. */
  readonly guyLengths: readonly number[];
  private readonly weight: Loading;
  private readonly permanent: readonly TowerLoads[];

  constructor(readonly tower: Tower) {
    const shaft = tower.full ? latticeShaft(tower) : { ...beamShaft(tower), bars: [] };
    this.shaft = shaft;
    this.bars = shaft.bars;
    this.guyLengths = guyLengths(tower);
    const [nodes, members] = [[...shaft.nodes], [...shaft.members]];
    tower.guys.forEach(({ top, anchor, EA, mass, exponent }, index) => {
      const from = shaft.hubAt(top[2]);
      const to = nodes.push({ position: anchor, held: [0, 1, 2] }) - 1;
      const offset = subtract(top, nodes[from].position);
      const arm = offset.some((value) => value !== 0) ? offset : undefined;
      members.push({
        kind: 'cable',
        from,
        to,
        arm,
        length: this.guyLengths[index],
        EA,
        mass,
        exponent,
        ground: restsOnGround(tower, tower.guys[index]),
      });
    });
    this.structure = { nodes, members };
    this.weight = selfWeight(this.structure, tower.gravity);
    this.permanent = [weightOf(tower.equipment, tower.gravity), tower.permanent];
  }

  guyMember(guy: number): number {
    return this.shaft.members.length + guy;
  }

  loadingOf({ selfWeight: onWeight = 1, permanent = 1, loads }: TowerCase): Loading {
    const { shaft, tower, weight } = this;
    const loading = onWeight === 1 ? copyLoading(weight) : mixLoadings(weight, onWeight, weight, 0);
    // A change of temperature is no weight, so it takes no factor along with the permanent loads.
    const parts = [
      ...this.permanent.map((part) => ({ part, factor: permanent, heat: 1 })),
      ...loads.map(([factor, part]) => ({ part, factor, heat: factor })),
    ];
    const lines = parts.flatMap(({ part, factor }) =>
      part.lines.map(({ from, to, load }) => ({ from, to, load: scale(load, factor) })),
    );
    if (lines.length > 0) shaft.addLines(loading, lines);
    const thermalStrain = tower.expansion * parts.reduce((sum, { part, heat }) => sum + heat * part.temperature, 0);
    if (thermalStrain !== 0) for (const member of shaft.heated) addMemberLoads(loading, member, { thermalStrain });
    for (const { part, factor, heat } of parts) {
      for (const { z, force, moment } of part.points)
        shaft.addPoint(loading, z, scale(force, factor), scale(moment, factor));
      part.guys.forEach((given, guy) => {
        if (!given) return;
        const more = cableLoadsOf(tower.guys[guy], this.guyLengths[guy], given, factor);
        addMemberLoads(loading, this.guyMember(guy), {
          ...more,
          thermalStrain: heat * given.temperature * tower.guys[guy].expansion,
        });
      });
    }
    return loading;
  }
}
