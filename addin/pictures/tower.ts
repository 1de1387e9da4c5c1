import { greatest } from 'd3-array';
import { azimuthOf, radiusOf, viewName, type View } from './camera.ts';
import type { Look } from './look.ts';
import { drawScene, type Scene } from './scene.ts';
import { rowsOf, type Point, type Table } from './table.ts';
import { asBuilt } from './tower/as-built.ts';
import { checked } from './tower/checked.ts';
import { deflected } from './tower/deflected.ts';
import { readMembers, setting, type Member } from './tower/members.ts';

interface TowerTables {
  /** TOWER_SOLVE's `geometry`. */
  geometry: Table;
  /** TOWER_SOLVE's `displacements`, of one case: draws the deflected shape. */
  displacements?: Table;
  /** TOWER_CHECK's `members` or `checks`: colours the members by utilisation. */
  checks?: Table;
}

/** An elevation that was given no direction looks across the largest sway, which it would otherwise risk hiding. */
export function acrossTheSway(view: View, displacements: Point[]): View {
  if (viewName(view) !== 'elevation' || (typeof view !== 'string' && view.facing !== undefined)) return view;
  const largest = greatest(displacements, radiusOf);
  return largest && radiusOf(largest) > 1e-9 ? { name: 'elevation', facing: azimuthOf(largest) - 90 } : view;
}

export function drawTower(members: Member[], scene: Scene, view: View, look: Look): string {
  const ground = setting(members, viewName(view), look);
  const strokes = [...ground.strokes, ...scene.strokes];
  return drawScene({ ...scene, ...ground, strokes, marks: [...ground.marks, ...(scene.marks ?? [])] }, view, look);
}

export function towerPicture({ geometry, displacements, checks }: TowerTables, view: View, look: Look): string {
  const members = readMembers(geometry);
  if (displacements) {
    const sway = rowsOf(displacements).map((row) => row.point('ux', 'uy', 'uz'));
    return drawTower(members, deflected(members, displacements, look), acrossTheSway(view, sway), look);
  }
  return drawTower(members, checks ? checked(members, checks, view, look) : asBuilt(members, view, look), view, look);
}
