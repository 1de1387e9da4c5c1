/** What a tower offers to a wind from one direction: areas and drag coefficients by height, with no pressure yet. */
import { cross, dot, norm, normalise, scale, subtract, towards, type Vector } from '../algebra/vector.ts';
import { cableDrag, FLAT_BAR_DRAG, reynolds } from '../standards/nbr6123-drag.ts';
import { STEEL_DENSITY } from '../standards/materials.ts';
import {
  directionFactors,
  roundBarFactor,
  towerForceCoefficient,
  type TowerDragMethod,
} from '../standards/tower-drag.ts';
import { panelsOf, type LatticeSegment, type Panel } from '../towers/lattice.ts';
import type { Guy, Tower } from '../towers/tower.ts';
import type { Antenna, Equipment } from './equipment.ts';

/** A stretch of the shaft or of a feeder, or an antenna, which has `from` = `to`. */
export interface Drag {
  readonly item: 'mast' | 'feeder' | 'antenna';
  readonly id: string;
  readonly from: number;
  readonly to: number;
  /** The force is q Ca area, along the wind. Of a lattice, the area is the solid one of one face. */
  readonly area: number;
  readonly Ca: number;
  readonly solidity?: number;
  /** Whose Ca it is, where it is not the user's. */
  readonly method?: TowerDragMethod;
  /** Its torque about the mast's axis, for a unit of force. */
  readonly lever: number;
}

/** A stretch of shaft that takes one pressure. */
export interface Band {
  readonly from: number;
  readonly to: number;
  /** The solid area of flat-sided bars and of round ones, and the area inside the outline. */
  readonly flat: number;
  readonly round: number;
  readonly outline: number;
  readonly Ca?: number;
  readonly segment?: LatticeSegment;
}

/** The unit vector along which a wind from this azimuth blows. */
export const downwind = (direction: number): Vector => towards(direction + 180);

function bandOf(panels: readonly Panel[]): Band {
  const { segment } = panels[0];
  const { leg, diagonal, horizontal } = segment;
  const band = { from: panels[0].bottom, to: panels[panels.length - 1].top, flat: 0, round: 0, outline: 0 };
  for (const { bottom, top, bottomWidth, topWidth, legLength, diagonalLength, diagonals } of panels) {
    const lengths = [
      [leg, 2 * legLength],
      [diagonal, diagonals * diagonalLength],
      [horizontal, topWidth],
    ] as const;
    for (const [section, length] of lengths)
      if (section) band[section.flat ? 'flat' : 'round'] += section.width * length;
    band.outline += ((bottomWidth + topWidth) / 2 + leg.width) * (top - bottom);
  }
  return { ...band, Ca: segment.Ca, segment };
}

/** Each panel of a tapered lattice; elsewhere, stretches no longer than 6 m or a tenth of the height. */
export function bandsOf({ lattice, sections, height }: Tower): Band[] {
  const longest = Math.min(6, height / 10) * (1 + 1e-9);
  if (lattice) {
    return lattice.flatMap((segment) => {
      const panels = panelsOf([segment]);
      const together =
        segment.bottomWidth === segment.topWidth ? Math.floor(longest / (panels[0].top - segment.bottom)) : 1;
      const count = Math.ceil(panels.length / Math.max(1, together));
      const end = (band: number): number => Math.round((band * panels.length) / count);
      return Array.from({ length: count }, (_, band) => bandOf(panels.slice(end(band), end(band + 1))));
    });
  }
  return sections.flatMap(({ top, width = 0, Ca = FLAT_BAR_DRAG }, index) => {
    const bottom = index === 0 ? 0 : sections[index - 1].top;
    const count = Math.ceil((top - bottom) / longest);
    const end = (band: number): number => (band === count ? top : bottom + ((top - bottom) * band) / count);
    const area = (width * (top - bottom)) / count;
    return Array.from({ length: count }, (_, band) => ({
      from: end(band),
      to: end(band + 1),
      flat: area,
      round: 0,
      outline: area,
      Ca,
    }));
  });
}

function shaftDrag(
  { from, to, flat, round, outline, Ca, segment }: Band,
  method: TowerDragMethod,
  direction: number,
): Drag {
  const drag = { item: 'mast', id: '', from, to, area: flat + round, lever: 0 } as const;
  if (!segment) return { ...drag, Ca: Ca ?? FLAT_BAR_DRAG };
  const { legs, azimuth } = segment;
  const solidity = Math.min(1, drag.area / outline);
  const factors = directionFactors(method, legs, solidity, direction - azimuth - 180 / legs);
  // The user's Ca is for a wind square to a face. It grows with the angle as the method's does, and never shrinks.
  if (Ca !== undefined) return { ...drag, solidity, Ca: Ca * factors.round };
  const counted = factors.flat * flat + factors.round * roundBarFactor(method, solidity) * round;
  return { ...drag, solidity, method, Ca: (towerForceCoefficient(legs, solidity) * counted) / drag.area };
}

function areaSeen({ area, sideArea, azimuth }: Antenna, wind: Vector): number {
  const square = dot(towards(azimuth), wind) ** 2;
  return area * square + sideArea * (1 - square);
}

/** Nothing shields anything else. */
export function dragsOf(
  bands: readonly Band[],
  { antennas, feeders }: Equipment,
  method: TowerDragMethod,
  direction: number,
): Drag[] {
  const wind = downwind(direction);
  const leverOf = ({ azimuth, offset }: { azimuth: number; offset: number }): number =>
    offset * cross(towards(azimuth), wind)[2];
  return [
    ...bands.map((band) => shaftDrag(band, method, direction)),
    ...feeders.flatMap((feeder) =>
      bands.flatMap((band): Drag[] => {
        const [from, to] = [Math.max(band.from, feeder.from), Math.min(band.to, feeder.to)];
        const { id, Ca, width } = feeder;
        return to - from > 1e-9
          ? [{ item: 'feeder', id, from, to, area: width * (to - from), Ca, lever: leverOf(feeder) }]
          : [];
      }),
    ),
    ...antennas.map((antenna): Drag => {
      const { id, z, Ca } = antenna;
      return { item: 'antenna', id, from: z, to: z, area: areaSeen(antenna, wind), Ca, lever: leverOf(antenna) };
    }),
  ];
}

/** The part of a seven-wire strand's outline that is steel. */
const FILL = 7 / 9;

/** The given one, or that of a steel strand of this mass. */
const diameterOf = ({ diameter, mass }: Guy): number =>
  diameter ?? Math.sqrt((4 * mass) / (Math.PI * FILL * STEEL_DENSITY));

export interface GuyDrag {
  /** Of a metre: the diameter times sin² of the angle between the wind and the chord. */
  readonly width: number;
  readonly Ca: number;
  /** The unit vector of the force, which is normal to the chord. */
  readonly normal: Vector;
}

/** NBR 6123:2023, 8.2, in a wind of this speed. */
export function guyDrag(guy: Guy, direction: number, speed: number): GuyDrag {
  const [wind, chord, diameter] = [downwind(direction), normalise(subtract(guy.anchor, guy.top)), diameterOf(guy)];
  const across = subtract(wind, scale(chord, dot(wind, chord)));
  const sine = norm(across);
  return {
    width: diameter * sine * sine,
    Ca: cableDrag(reynolds(speed, diameter), 'thick'),
    normal: sine > 0 ? scale(across, 1 / sine) : wind,
  };
}
