import { norm, scale, subtract, ZERO } from '../algebra/vector.ts';
import { bandsOf, downwind, dragsOf, guyDrag } from '../check/drag.ts';
import type { Equipment } from '../check/equipment.ts';
import { dynamicPressure } from '../standards/nbr6123-speed.ts';
import type { TowerDragMethod } from '../standards/tower-drag.ts';
import type { Guy, GuyLoads, Tower, TowerLoads } from '../towers/tower.ts';

interface Blowing {
  readonly direction: number;
  speedAt(z: number): number;
}

const GUY_PIECES = 3;

function onGuy(guy: Guy, { direction, speedAt }: Blowing): GuyLoads {
  const piece = (guy.length ?? norm(subtract(guy.anchor, guy.top))) / GUY_PIECES;
  const lines = Array.from({ length: GUY_PIECES }, (_, k) => {
    const speed = speedAt(guy.top[2] + ((guy.anchor[2] - guy.top[2]) * (k + 0.5)) / GUY_PIECES);
    const { width, Ca, normal } = guyDrag(guy, direction, speed);
    const to = k === GUY_PIECES - 1 ? Infinity : (k + 1) * piece;
    return { from: k * piece, to, load: scale(normal, dynamicPressure(speed) * Ca * width) };
  });
  return { lines, points: [], temperature: 0 };
}

/** The drag on a tower, its equipment and its guys, in a wind of any profile. */
export function dragLoads(tower: Tower, equipment: Equipment, method: TowerDragMethod, blowing: Blowing): TowerLoads {
  const along = downwind(blowing.direction);
  const drags = dragsOf(bandsOf(tower), equipment, method, blowing.direction).map((drag) => {
    const z = (drag.from + drag.to) / 2;
    return { ...drag, z, force: dynamicPressure(blowing.speedAt(z)) * drag.Ca * drag.area };
  });
  return {
    points: drags
      .filter(({ from, to, lever }) => to === from || lever !== 0)
      .map(({ from, to, z, force, lever }) => ({
        z,
        force: to === from ? scale(along, force) : ZERO,
        moment: [0, 0, force * lever],
      })),
    lines: drags
      .filter(({ from, to }) => to > from)
      .map(({ from, to, force }) => ({ from, to, load: scale(along, force / (to - from)) })),
    temperature: 0,
    guys: tower.guys.map((guy) => onGuy(guy, blowing)),
  };
}
