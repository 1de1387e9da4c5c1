/** The characteristic wind on a tower from one direction: step by step, and as loads. */
import { norm, scale, subtract, ZERO, type Vector } from '../algebra/vector.ts';
import type { TowerDragMethod } from '../standards/tower-drag.ts';
import { keyHeights } from '../towers/beam-shaft.ts';
import { levelUnder } from '../towers/shaft.ts';
import type { GuyLoads, LineLoad, Tower, TowerLoads } from '../towers/tower.ts';
import { bandsOf, downwind, dragsOf, guyDrag, type Band, type Drag } from './drag.ts';
import type { Equipment } from './equipment.ts';
import { gustsOf, type Gust, type Site } from './site.ts';

/** One line of the calculation: force = q Ca area. */
export interface WindStep extends Omit<Drag, 'item'> {
  readonly item: Drag['item'] | 'guy';
  readonly gust: Gust;
  readonly force: number;
}

export interface Wind {
  readonly steps: readonly WindStep[];
  readonly loads: TowerLoads;
  /**
   * A beam takes torque at its nodes alone, so that of the feeders is shared between them. This is the part of the
   * shaft's torque at z that the sharing leaves out.
   */
  localTorque(z: number): number;
}

interface Torque {
  readonly from: number;
  readonly to: number;
  /** On a metre. */
  readonly torque: number;
}

/** Each takes the pressure at its own middle. */
const GUY_PIECES = 3;

/** The share of the torques between `low` and `high` that the lever rule gives to the end `near` of the span to `far`. */
function shareOf(torques: readonly Torque[], low: number, high: number, near: number, far: number): number {
  let sum = 0;
  for (const { from, to, torque } of torques) {
    const [start, end] = [Math.max(from, low), Math.min(to, high)];
    if (end > start) sum += (torque * (end - start) * (far - (start + end) / 2)) / (far - near);
  }
  return sum;
}

export class WindField {
  private readonly bands: Band[];
  private readonly levels: number[];
  private readonly gustAt: (z: number) => Gust;
  private readonly winds = new Map<number, Wind>();

  /** The tower has a level at each antenna. */
  constructor(
    private readonly tower: Tower,
    private readonly equipment: Equipment,
    site: Site,
    private readonly method: TowerDragMethod,
  ) {
    this.bands = bandsOf(tower);
    this.levels = keyHeights(tower);
    this.gustAt = gustsOf(site, tower.height);
  }

  from(direction: number): Wind {
    const wind = this.winds.get(direction) ?? this.blow(direction);
    this.winds.set(direction, wind);
    return wind;
  }

  private blow(direction: number): Wind {
    const { levels, tower } = this;
    const along = downwind(direction);
    const steps = dragsOf(this.bands, this.equipment, this.method, direction).map((drag): WindStep => {
      const gust = this.gustAt((drag.from + drag.to) / 2);
      const { item, id, from, to, area, Ca, solidity, method, lever } = drag;
      return { item, id, from, to, area, Ca, solidity, method, lever, gust, force: gust.q * Ca * area };
    });

    const points: { z: number; force: Vector; moment: Vector }[] = [];
    const stretches = new Map<number, (Torque & { force: number })[]>();
    for (const { from, to, force, lever } of steps) {
      if (to === from) points.push({ z: to, force: scale(along, force), moment: [0, 0, force * lever] });
      else {
        // A feeder mostly runs the whole of a band, and one line load for both is cheaper to solve.
        const alike = stretches.get(from) ?? [];
        const index = alike.findIndex((stretch) => stretch.to === to);
        const [before] = index < 0 ? [{ force: 0, torque: 0 }] : alike.splice(index, 1);
        const intensity = force / (to - from);
        stretches.set(from, [
          ...alike,
          { from, to, force: before.force + intensity, torque: before.torque + intensity * lever },
        ]);
      }
    }
    const merged = [...stretches.values()].flat();
    const lines = merged.map(({ from, to, force }): LineLoad => ({ from, to, load: scale(along, force) }));
    const torques = merged.filter(({ torque }) => torque !== 0);
    const twist = (z: number, torque: number): number => points.push({ z, force: ZERO, moment: [0, 0, torque] });
    if (tower.full) for (const { from, to, torque } of torques) twist((from + to) / 2, torque * (to - from));
    for (let level = 1; level < levels.length && torques.length > 0 && !tower.full; level++) {
      const [low, high] = [levels[level - 1], levels[level]];
      twist(low, shareOf(torques, low, high, low, high));
      twist(high, shareOf(torques, low, high, high, low));
    }

    return {
      steps,
      loads: { points, lines, temperature: 0, guys: tower.guys.map((_, guy) => this.onGuy(guy, direction, steps)) },
      localTorque(z) {
        const level = levelUnder(levels, z);
        const [low, high] = [levels[level], levels[level + 1]];
        return shareOf(torques, z, high, low, high) - shareOf(torques, low, z, high, low);
      },
    };
  }

  private onGuy(index: number, direction: number, steps: WindStep[]): GuyLoads {
    const guy = this.tower.guys[index];
    const piece = (guy.length ?? norm(subtract(guy.anchor, guy.top))) / GUY_PIECES;
    const heightAt = (pieces: number): number => guy.top[2] + ((guy.anchor[2] - guy.top[2]) * pieces) / GUY_PIECES;
    const lines: LineLoad[] = [];
    for (let k = 0; k < GUY_PIECES; k++) {
      const gust = this.gustAt(heightAt(k + 0.5));
      const { width, Ca, normal } = guyDrag(guy, direction, gust.Vk);
      const [area, intensity] = [width * piece, gust.q * Ca * width];
      const [from, to] = [heightAt(k + 1), heightAt(k)];
      steps.push({
        item: 'guy',
        id: guy.id,
        from,
        to,
        area,
        Ca,
        solidity: undefined,
        method: undefined,
        lever: 0,
        gust,
        force: intensity * piece,
      });
      lines.push({
        from: k * piece,
        to: k === GUY_PIECES - 1 ? Infinity : (k + 1) * piece,
        load: scale(normal, intensity),
      });
    }
    return { lines, points: [], temperature: 0 };
  }
}

const azimuthOf = ([x, y]: Vector): number => (Math.atan2(x, y) * 180) / Math.PI;

/** Winds that meet each face and each leg square on, with those between, and along each guy both ways. */
export function allRound({ lattice, guys }: Tower): number[] {
  const step = lattice?.[0].legs === 4 ? 15 : 30;
  const first = lattice?.[0].azimuth ?? (guys.length > 0 ? azimuthOf(guys[0].anchor) : 0);
  const directions = Array.from({ length: 360 / step }, (_, k) => first + k * step);
  const gap = (a: number, b: number): number => Math.abs(a - b - 360 * Math.round((a - b) / 360));
  for (const direction of guys.flatMap(({ anchor }) => [azimuthOf(anchor), azimuthOf(anchor) + 180])) {
    if (directions.every((known) => gap(known, direction) > 4.9)) directions.push(direction);
  }
  return directions.map((direction) => ((direction % 360) + 360) % 360).sort((a, b) => a - b);
}
