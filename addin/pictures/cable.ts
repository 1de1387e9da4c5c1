import { pairs } from 'd3-array';
import { azimuthOf, moved, viewName, type View } from './camera.ts';
import { paletteOf, type Look } from './look.ts';
import { formatQuantity } from './numbers.ts';
import { drawScene } from './scene.ts';
import { rowsOf, type Table } from './table.ts';

/** CABLE_SHAPE's table: the cable, its chord, and the tension at both ends. An elevation shows its true span. */
export function cablePicture(shape: Table, view: View, look: Look): string {
  const { series, ghost, muted } = paletteOf(look);
  const stations = rowsOf(shape).map((row) => ({ at: row.point('x', 'y', 'z'), tension: row.number('tension') }));
  const ends = [stations[0], stations[stations.length - 1]];
  const force = (tension: number): string => formatQuantity(tension, 'N', look.language);
  const [top, anchor] = ends.map(({ at }) => at);
  const facing = (typeof view === 'string' ? undefined : view.facing) ?? azimuthOf(moved(anchor, top, -1)) - 90;
  const pieces = pairs(stations).map(([from, to]) => ({
    points: [from.at, to.at],
    colour: series[0],
    width: 2,
    tooltip: force((from.tension + to.tension) / 2),
  }));
  return drawScene(
    {
      strokes: [{ points: [top, anchor], colour: ghost, width: 1, dashed: true }, ...pieces],
      marks: ends.map(({ at }) => ({ at, shape: 'support', colour: muted })),
      labels: ends.map(({ at, tension }, end) => ({
        at,
        lines: [force(tension)],
        side: end === 0 ? 'right' : 'below',
      })),
    },
    viewName(view) === 'elevation' ? { name: 'elevation', facing } : view,
    look,
  );
}
