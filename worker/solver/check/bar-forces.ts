/** The greatest forces in the legs, diagonals and horizontals of each panel. */
import { normalise, subtract, towards, type Vector } from '../algebra/vector.ts';
import { legRadius, panelsOf, type Panel } from '../towers/lattice.ts';
import { SAME_HEIGHT, type Side } from '../towers/shaft.ts';
import type { TowerFrame } from '../towers/tower-frame.ts';
import { inSectionAxes, type TowerState } from '../towers/tower-state.ts';
import { Envelope } from './envelope.ts';
import type { Role } from './resistances.ts';

export const ROLES: readonly Role[] = ['leg', 'diagonal', 'horizontal'];

/** The place in an envelope of one kind of bar of one panel. */
export const barIndex = (panel: number, role: Role): number => 3 * panel + ROLES.indexOf(role);

/** Where the equivalent beam is read for one panel, and what turns its section forces into those of the bars. */
interface Cut {
  readonly panel: number;
  readonly z: number;
  readonly side: Side;
  /** From z up to where the panel's diagonals cross or meet: there they take no moment. */
  readonly lift: number;
  /** Of the legs at that height, and how fast it shrinks with height. */
  readonly radius: number;
  readonly taper: number;
  /** A leg's force over its vertical part. */
  readonly legSlope: number;
  /** For a unit of shear in a face: the forces in a diagonal, in a horizontal, and along each of its legs. */
  readonly diagonal: number;
  readonly horizontal: number;
  readonly chord: number;
  /** For a unit of force in a face's legs: what an X that horizontals hold takes, and what they take. */
  readonly squeeze: number;
  readonly spread: number;
  /** For a unit of vertical force in a leg: what the horizontals take where the legs bend at the panel's top. */
  readonly ring: number;
}

/** How fast the legs near the axis, with height. */
const taperOf = ({ segment, bottom, top, bottomWidth, topWidth }: Panel): number =>
  legRadius(segment.legs, bottomWidth - topWidth) / (top - bottom);

/** `framed`: the base or a guy's frame holds one end of the panel, so only the other can spread. */
function cutOf(panels: readonly Panel[], index: number, framed: boolean, z: number, side: Side): Cut {
  const panel = panels[index];
  const { segment, bottom, top, bottomWidth, topWidth, legLength, diagonalLength: d } = panel;
  const { legs, bracing, steel, braceSteel, leg, diagonal, horizontal } = segment;
  const [h, b] = [top - bottom, (bottomWidth + topWidth) / 2];
  const share = bracing === 'K' ? 1 : bottomWidth / (2 * b);
  // With no horizontals an X is still held, by the legs' bending and by the frames: as if by its own section.
  const spreading = ((framed ? 1 : 2) * b ** 3) / (horizontal ?? diagonal).area;
  const squeeze =
    bracing === 'X' ? (d * h * h * braceSteel.E) / (d ** 3 / diagonal.area + spreading) / (steel.E * leg.area) : 0;
  return {
    panel: index,
    z,
    side,
    lift: bottom + share * h - z,
    radius: legRadius(legs, bottomWidth + share * (topWidth - bottomWidth)),
    taper: taperOf(panel),
    legSlope: legLength / h,
    diagonal: d / { single: b, X: 2 * b, K: bottomWidth }[bracing],
    // A zigzag's horizontals are idle, but those between parallel diagonals take the whole shear. An X's get a K's half.
    horizontal: bracing === 'single' ? 1 : 0.5,
    chord: bracing === 'single' ? h / (2 * b) : 0,
    squeeze,
    spread: (-2 * squeeze * b) / d,
    ring: (taperOf(panel) - taperOf(panels[index + 1] ?? panel)) / (2 * Math.sin(Math.PI / legs)),
  };
}

/** The middle of each panel, and both sides of any level inside one, where the forces jump. */
function cutsOf(panels: readonly Panel[], levels: readonly number[], frames: readonly number[]): Cut[] {
  const near = SAME_HEIGHT * levels[levels.length - 1];
  return panels.flatMap((panel, index) => {
    const inside = levels.filter((z) => z > panel.bottom + near && z < panel.top - near);
    const framed = frames.some((z) => z >= panel.bottom - near && z <= panel.top + near);
    const jumps = inside.flatMap((z) => [
      cutOf(panels, index, framed, z, 'below'),
      cutOf(panels, index, framed, z, 'above'),
    ]);
    return [cutOf(panels, index, framed, (panel.bottom + panel.top) / 2, 'below'), ...jumps];
  });
}

export class BarForces {
  readonly panels: Panel[];
  readonly compression: Envelope;
  readonly tension: Envelope;
  /** For each panel: what pushes the crossing of an X out of its face, as a compression in each of the two. */
  readonly crossed: Envelope;
  private readonly cuts: Cut[];
  /** Unit vectors from the axis to each leg, and along each face from that leg to the next. */
  private readonly radials: Vector[];
  private readonly faces: Vector[];
  private readonly legForces = new Float64Array(4);
  private readonly shears = new Float64Array(4);

  constructor(private readonly frame: TowerFrame) {
    const { lattice = [], full, guys } = frame.tower;
    this.panels = panelsOf(lattice);
    this.compression = new Envelope(3 * this.panels.length);
    this.tension = new Envelope(3 * this.panels.length);
    this.crossed = new Envelope(this.panels.length);
    this.cuts = full ? [] : cutsOf(this.panels, frame.shaft.levels, [0, ...guys.map(({ top }) => top[2])]);
    const { legs = 0, azimuth = 0 } = lattice[0] ?? {};
    this.radials = Array.from({ length: legs }, (_, leg) => towards(azimuth + (360 * leg) / legs));
    this.faces = this.radials.map((radial, leg) => normalise(subtract(this.radials[(leg + 1) % legs], radial)));
  }

  /** The heights at which `add` wants the torque that the beam does not know of. */
  get heights(): number[] {
    return this.cuts.map(({ z }) => z);
  }

  add(state: TowerState, scenario: number, torques: readonly number[] | undefined, torqueFactor: number): void {
    this.frame.bars.forEach((bar, index, bars) => {
      const force = state.barForce(bar);
      this.offer(barIndex(bar.level, bar.role), force, 0, scenario);
      // The two diagonals of a face are laid one after the other.
      const other = bar.role === 'diagonal' && bars[index - 1];
      if (other && other.role === 'diagonal') this.offerPair(bar.level, force, state.barForce(other), scenario);
    });
    this.cuts.forEach((cut, index) => {
      const { force, moment } = inSectionAxes(state.at(cut.z, cut.side));
      this.resolve(cut, force, moment, moment[2] + (torques ? torqueFactor * torques[index] : 0), scenario);
    });
  }

  /** A force of `mean`, give or take `swing`. */
  private offer(index: number, mean: number, swing: number, scenario: number): void {
    this.tension.offer(index, mean + swing, scenario);
    this.compression.offer(index, swing - mean, scenario);
  }

  /** Two equal bars that cross buckle together. One that is pulled props the other with at least ¾ of its force. */
  private offerPair(panel: number, one: number, other: number, scenario: number): void {
    const [pushed, partner] = [Math.min(one, other), Math.max(one, other)];
    this.crossed.offer(panel, -(pushed + (partner > 0 ? 0.75 : 1) * partner) / 2, scenario);
  }

  /** What a brace takes from the legs depends on how well it is held, so that never counts in its favour. */
  private offerBrace(index: number, fromLegs: number, swing: number, scenario: number): void {
    this.offer(index, fromLegs / 2, swing + Math.abs(fromLegs) / 2, scenario);
  }

  /** By the statics of the cut. A diagonal may lean either way, so each takes its force in both senses. */
  private resolve(cut: Cut, force: Vector, moment: Vector, torque: number, scenario: number): void {
    const { radials, faces, legForces, shears } = this;
    const legs = radials.length;
    // Σ P x and Σ P y over the legs, each over the radius.
    const px = (cut.lift * force[0] - moment[1]) / cut.radius;
    const py = (cut.lift * force[1] + moment[0]) / cut.radius;
    // Sloping legs carry part of the shear themselves.
    const vx = force[0] + cut.taper * px;
    const vy = force[1] + cut.taper * py;
    // The faces run clockwise, and torque counts the other way.
    const twisting = -torque / (cut.radius * Math.cos(Math.PI / legs));
    for (let i = 0; i < legs; i++) {
      legForces[i] = (force[2] + 2 * (px * radials[i][0] + py * radials[i][1])) / legs;
      shears[i] = Math.abs(twisting + 2 * (vx * faces[i][0] + vy * faces[i][1])) / legs;
    }
    for (let i = 0; i < legs; i++) {
      const next = (i + 1) % legs;
      const shortening = (cut.legSlope * (legForces[i] + legForces[next])) / 2;
      const chords = cut.chord * (shears[i] + shears[next]);
      this.offer(3 * cut.panel, cut.legSlope * legForces[next], cut.legSlope * chords, scenario);
      this.offerBrace(3 * cut.panel + 1, cut.squeeze * shortening, cut.diagonal * shears[i], scenario);
      const [squeezed, swing] = [Math.min(0, cut.squeeze * shortening), cut.diagonal * shears[i]];
      this.offerPair(cut.panel, squeezed - swing, squeezed + swing, scenario);
      const [spread, across] = [cut.spread * shortening, cut.horizontal * shears[i]];
      this.offerBrace(3 * cut.panel + 2, spread + cut.ring * legForces[i], across, scenario);
      this.offerBrace(3 * cut.panel + 2, spread + cut.ring * legForces[next], across, scenario);
    }
  }
}
