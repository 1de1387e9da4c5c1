import { add, norm, scale, subtract, ZERO, type Vector } from '../algebra/vector.ts';
import type { Reaction, TowerState } from '../towers/tower-state.ts';
import type { Tower } from '../towers/tower.ts';

/** The whole base, the foot of one leg (from 1), or an anchor with the guys that share it. */
export type Support =
  | { readonly kind: 'base' }
  | { readonly kind: 'foot'; readonly leg: number }
  | { readonly kind: 'anchor'; readonly guys: readonly number[] };

/** Guys that end closer than this, in m, pull on one anchor. */
const ONE_ANCHOR = 0.05;

export function supportsOf({ guys }: Tower, feet: number): Support[] {
  const anchors: { at: Vector; guys: number[] }[] = [];
  guys.forEach(({ anchor }, guy) => {
    const shared = anchors.find(({ at }) => norm(subtract(at, anchor)) < ONE_ANCHOR);
    if (shared) shared.guys.push(guy);
    else anchors.push({ at: anchor, guys: [guy] });
  });
  return [
    { kind: 'base' },
    ...Array.from({ length: feet > 1 ? feet : 0 }, (_, leg): Support => ({ kind: 'foot', leg: leg + 1 })),
    ...anchors.map(({ guys: held }): Support => ({ kind: 'anchor', guys: held })),
  ];
}

/** What the ground exerts at each support. */
export function reactionsOf(supports: readonly Support[], state: TowerState): Reaction[] {
  const feet = state.footReactions();
  return supports.map((support) => {
    if (support.kind !== 'anchor') return support.kind === 'base' ? state.baseReaction() : feet[support.leg - 1];
    return {
      force: scale(
        support.guys.reduce((sum, guy) => add(sum, state.guyForces(guy).anchor), ZERO),
        -1,
      ),
      moment: ZERO,
    };
  });
}

export const horizontalOf = ([x, y]: Vector): number => Math.hypot(x, y);

export const EXTREMES = {
  maxFz: ({ force }: Reaction): number => force[2],
  minFz: ({ force }: Reaction): number => -force[2],
  horizontal: ({ force }: Reaction): number => horizontalOf(force),
  resultant: ({ force }: Reaction): number => norm(force),
  moment: ({ moment }: Reaction): number => horizontalOf(moment),
  torque: ({ moment }: Reaction): number => Math.abs(moment[2]),
};
