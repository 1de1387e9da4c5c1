/** Is given each cycle as it closes: its two extremes, and 1, or ½ for half a cycle. */
type CycleVisitor = (from: number, to: number, count: number) => void;

/** The peaks and valleys of a record, with its two ends. A flat stretch counts once. */
function reversals(series: ArrayLike<number>): number[] {
  const points: number[] = [];
  for (let i = 0; i < series.length; i++) {
    const last = points.length - 1;
    if (series[i] === points[last]) continue;
    if (last > 0 && series[i] > points[last] === points[last] > points[last - 1]) points[last] = series[i];
    else points.push(series[i]);
  }
  return points;
}

/** Counts by ASTM E1049, 5.4.4. A `repeating` record is started at its highest peak, so that every cycle closes (5.4.5). */
export function rainflow(series: ArrayLike<number>, repeating: boolean, visit: CycleVisitor): void {
  let points = reversals(series);
  if (repeating) {
    const highest = points.reduce((best, value, i) => (value > points[best] ? i : best), 0);
    points = reversals(points.slice(highest).concat(points.slice(0, highest + 1)));
  }
  const open: number[] = [];
  for (const point of points) {
    while (open.length > 1) {
      const from = open[open.length - 2];
      const to = open[open.length - 1];
      if (Math.abs(point - to) < Math.abs(to - from)) break;
      const half = open.length === 2 && !repeating;
      visit(from, to, half ? 0.5 : 1);
      open.length -= 2;
      if (half) open.push(to);
    }
    open.push(point);
  }
  for (let i = 1; i < open.length; i++) visit(open[i - 1], open[i], 0.5);
}
