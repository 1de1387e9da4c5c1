import references from '../../test/data/frames/opensees-frames.json';
import { evaluate } from '../../worker/functions/index.ts';
import { measurement, type Measurement } from '../job.ts';

type Rows = (number | string)[][];

const CORNERS = [
  [0, 0],
  [8, 0],
  [4, 7],
];

/** At each corner: a leg, a horizontal and two diagonals, by how far down and round their other ends are. */
const MEMBERS = [
  [1, 0],
  [0, 1],
  [1, 1],
  [1, 2],
];

/** No order that a user could type is worse for the band. The stride is prime. */
const scrambled = (rows: Rows): Rows => rows.map((_, n) => rows[(n * 100_003) % rows.length]);

/** A triangular tower of cross-braced 3 m panels, with twelve members in each. Its loads fall with its height, so it bends as much. */
function lattice(panels: number, kind: string): Rows {
  const node = (level: number, corner: number): number => 3 * level + (corner % 3) + 1;
  const [nodes, members]: Rows[] = [[], []];
  for (let level = 0; level <= panels; level++) {
    CORNERS.forEach((corner, c) => {
      nodes.push([node(level, c), ...corner, 3 * level, level === 0 ? 'pinned' : '']);
      for (const [down, aside] of level === 0 ? [] : MEMBERS)
        members.push([members.length + 1, node(level - down, c), node(level, c + aside), kind, 4e9, 4e6, 3e6]);
    });
  }
  const share = (250 / panels) ** 2;
  return [
    ['nodes'],
    ['id', 'x [m]', 'y [m]', 'z [m]', 'support'],
    ...scrambled(nodes),
    ['members'],
    ['id', 'from', 'to', 'kind', 'EA [N]', 'EI [N m2]', 'GJ [N m2]'],
    ...scrambled(members),
    ['point loads'],
    ['case', 'on', 'Fx [N]', 'Fz [N]'],
    ...CORNERS.map((_, c) => ['wind', node(panels, c), 500 * share, -4e4 * share]),
  ];
}

function solving(members: 3000 | 30000, kind: 'bar' | 'beam', limits: Partial<Measurement>): Measurement {
  const expected = (references.large as Record<string, number>)[`max displacement of ${members} ${kind}s`];
  return measurement({
    title: `A lattice of ${members.toLocaleString('en')} ${kind}s in scrambled order: FRAME_SOLVE, cells to cells`,
    prepare() {
      const model = lattice(members / 12, kind);
      return () => evaluate('FRAME_SOLVE', model) as number[][];
    },
    error: (summary) => Math.abs((summary as number[][])[1][2] / expected - 1),
    tolerance: 1e-4,
    ...limits,
  });
}

export default [
  solving(3000, 'bar', { seconds: 0.3, megabytes: 128 }),
  solving(30000, 'bar', { timesPrevious: 14 }),
  solving(3000, 'beam', { megabytes: 128 }),
];
