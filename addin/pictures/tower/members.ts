import { greatest, groups, max, range } from 'd3-array';
import { azimuthOf, flatten, radiusOf, type View, type ViewName } from '../camera.ts';
import { paletteOf, type Look } from '../look.ts';
import { formatNumber } from '../numbers.ts';
import type { Scene, Stroke } from '../scene.ts';
import { rowsOf, type Point, type Table } from '../table.ts';

/** A row of the `geometry` table. A guy runs from the mast to its anchor. */
export interface Member {
  kind: string;
  id: string;
  from: Point;
  to: Point;
}

const WIDTHS: Record<string, number> = { mast: 3, leg: 1.5, arm: 1.5, guy: 1, antenna: 1 };

export const widthOf = ({ kind }: Member): number => WIDTHS[kind] ?? 0.6;

const isShaft = ({ kind }: Member): boolean => kind === 'mast' || kind === 'leg';

/** `A.1`, `A.2` and, on a torsion arm, `A.3a` and `A.3b` are the row `A` of the model. */
export const rowName = (id: string): string => id.replace(/\.\d+[ab]?$/, '');

/** Of each row of the model, the member that reaches furthest to one side of the picture: a clear place for its label. */
export function outermost(members: Member[], view: View, side: 'left' | 'right'): { row: string; member: Member }[] {
  const reach = ({ to }: Member): number => flatten(view)(to)[0] * (side === 'left' ? -1 : 1);
  return groups(members, ({ id }) => rowName(id)).map(([row, each]) => ({
    row,
    member: greatest(each, reach) ?? each[0],
  }));
}

export function readMembers(geometry: Table): Member[] {
  return rowsOf(geometry).map((row) => {
    const [kind, id] = [row.text('kind'), row.text('id')];
    const [from, to] = [row.point('x1', 'y1', 'z1'), row.point('x2', 'y2', 'z2')];
    return kind === 'guy' && radiusOf(from) > radiusOf(to) ? { kind, id, from: to, to: from } : { kind, id, from, to };
  });
}

export const endsOf = (members: Member[]): Point[] => members.flatMap(({ from, to }) => [from, to]);

/** Guys by the anchor that they share. */
export function anchorsOf(members: Member[]): { at: Point; ids: string[] }[] {
  const guys = members.filter(({ kind }) => kind === 'guy');
  return groups(guys, ({ to }) => to.map((metres) => Math.round(metres * 100)).join()).map(([, tied]) => ({
    at: tied[0].to,
    ids: tied.map(({ id }) => id),
  }));
}

/** `24 m, 120°`, and the level when the anchor is off that of the base. */
export function describeAnchor(at: Point, { language }: Look): string {
  const number = (value: number): string => formatNumber(Math.round(value * 100) / 100, language, 4);
  const level = Math.abs(at[2]) < 0.005 ? '' : `, z ${number(at[2])} m`;
  return `${number(radiusOf(at))} m, ${number((Math.round(azimuthOf(at) * 10) / 10) % 360)}°${level}`;
}

const circle = (radius: number): Point[] =>
  range(73).map((step) => [radius * Math.sin((step * Math.PI) / 36), radius * Math.cos((step * Math.PI) / 36), 0]);

/** A circle through each anchor and a plumb line from it to the base's level: a stray anchor breaks the pattern. */
function groundLines(anchors: Point[], view: ViewName, look: Look): Stroke[] {
  const { ghost } = paletteOf(look);
  const radii = view === 'elevation' ? [] : [...new Set(anchors.map((at) => Math.round(radiusOf(at) * 100) / 100))];
  const plumbLines = anchors.filter(([, , z]) => z !== 0).map((at): Point[] => [at, [at[0], at[1], 0]]);
  return [...radii.map(circle), ...plumbLines].map((points) => ({ points, colour: ghost, width: 1, dashed: true }));
}

/** What every picture of a tower shows: the ground, the supports and the heights that matter. */
export function setting(
  members: Member[],
  view: ViewName,
  look: Look,
): Required<Pick<Scene, 'strokes' | 'marks' | 'levels'>> {
  const { muted } = paletteOf(look);
  const anchors = anchorsOf(members);
  const shaft = endsOf(members.filter(isShaft));
  const feet = shaft.filter(([, , z]) => Math.abs(z) < 1e-9);
  const heightsOf = (kind: string): number[] => members.filter((each) => each.kind === kind).map(({ from }) => from[2]);
  const places = anchors.map(({ at }) => at);
  return {
    strokes: groundLines(places, view, look),
    marks: [
      ...feet.map((at) => ({ at, shape: 'support' as const, colour: muted })),
      ...anchors.map(({ at, ids }) => ({
        at,
        shape: 'support' as const,
        colour: muted,
        tooltip: `${ids.join(', ')}: ${describeAnchor(at, look)}`,
      })),
    ],
    levels: [
      ...[0, max(shaft, (point) => point[2]) ?? 0],
      ...[...heightsOf('guy'), ...heightsOf('antenna'), ...places.map(([, , z]) => z)],
    ],
  };
}
