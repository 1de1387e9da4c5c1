/** Models of roofs, as the cells that a user would type. */
import one from '../../data/theses/net-example-1.json';
import three from '../../data/theses/net-example-3.json';

type Rows = (number | string)[][];

export const outline = (corners: number[][]): Rows => [
  ['outline'],
  ['id', 'x [m]', 'y [m]'],
  ...corners.map((corner, n) => [n + 1, ...corner]),
];

export const areaLoads = (...rows: Rows): Rows => [
  ['area loads'],
  ['case', 'on', 'weight [N/m2]', 'suction [N/m2]', 'px [N/m2]', 'py [N/m2]'],
  ...rows,
];

export const temperatures = (...rows: Rows): Rows => [['temperatures'], ['case', 'on', 'change [°C]'], ...rows];

export const cables = (x: Rows[0], y: Rows[0]): Rows => [
  ['cables'],
  ['direction', 'curvature [1/m]', 'spacing [m]', 'EA [N]', 'prestress per width [N/m]', 'grid [m]', 'offset [m]'],
  ['x', ...x],
  ['y', ...y],
];

/** The corners of David's figure 3.4, as her grid's i and j. */
const CORNERS = '3,1 14,1 16,3 16,7 12,11 11,11 10,12 7,12 6,11 5,11 1,7 1,3';

/** Example 1 with no loads, on her grid. */
export const exampleOne = (prestress = one.Hy0): Rows => [
  ...outline(
    CORNERS.split(' ').map((corner) => corner.split(',').map((n, axis) => [one.x, one.y][axis][Number(n) - 1])),
  ),
  ...cables([one.kx, 1.5, one.EAx * 1.5, '', 10], [-one.ky, 1.67, one.EAy * 1.67, prestress, 6.5, 3.25]),
];

const [k, EA] = [three['kx and ky'], three['EAx and EAy'] * 12.19];

export const exampleThree: Rows = [
  ...outline([
    [48.76, 0],
    [0, 48.76],
    [-48.76, 0],
    [0, -48.76],
  ]),
  ...cables([k, 12.19, EA], [-k, 12.19, EA, three['Hx0 and Hy0']]),
  ...areaLoads(['', '', three.load]),
];

/** A 60 m square with `count` cables each way, and the same stiffness and prestress whatever their number. */
export function square(count: number, curvature = 0.01, prestress = 60e3): Rows {
  const spacing = 60 / (count + 1);
  const offset = count % 2 === 0 ? spacing / 2 : 0;
  return [
    ...outline([
      [-30, -30],
      [30, -30],
      [30, 30],
      [-30, 30],
    ]),
    ...cables(
      [curvature, spacing, 3e7 * spacing, prestress, '', offset],
      [-curvature, spacing, 3e7 * spacing, prestress, '', offset],
    ),
  ];
}
