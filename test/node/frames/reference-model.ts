/** Frame models as the cells that a user would type. */
export type Rows = (number | string)[][];

export const nodes = (...rows: Rows): Rows => [
  ['nodes'],
  ['id', 'x [m]', 'y [m]', 'z [m]', 'support', 'mass [kg]'],
  ...rows,
];

const UNITS = {
  EA: 'N',
  EI: 'N m2',
  EIy: 'N m2',
  EIz: 'N m2',
  GJ: 'N m2',
  GAs: 'N',
  weight: 'N/m',
  mass: 'kg/m',
  length: 'm',
  pretension: 'N',
};

/** Members are numbered from 1 unless they have an id. */
export function members(...rows: Record<string, number | string>[]): Rows {
  const keys = [...new Set(['id', ...rows.flatMap(Object.keys)])];
  const header = keys.map((key) => (key in UNITS ? `${key} [${UNITS[key as keyof typeof UNITS]}]` : key));
  return [['members'], header, ...rows.map((row, n) => keys.map((key) => row[key] ?? (key === 'id' ? n + 1 : '')))];
}

export const pointLoads = (...rows: Rows): Rows => [
  ['point loads'],
  ['case', 'on', 'Fx [N]', 'Fy [N]', 'Fz [N]', 'Mx [N m]', 'My [N m]', 'Mz [N m]', 'at [m]'],
  ...rows,
];

export const lineLoads = (...rows: Rows): Rows => [
  ['line loads'],
  ['case', 'on', 'qx [N/m]', 'qy [N/m]', 'qz [N/m]', 'from [m]', 'to [m]'],
  ...rows,
];

export const temperatures = (...rows: Rows): Rows => [['temperatures'], ['case', 'on', 'change [°C]'], ...rows];

export const movements = (...rows: Rows): Rows => [
  ['movements'],
  ['case', 'on', 'ux [m]', 'uy [m]', 'uz [m]', 'rx [rad]', 'ry [rad]', 'rz [rad]'],
  ...rows,
];

const RENAMED: Record<string, string> = { 'unstretched length': 'length', prestress: 'pretension', alpha: 'expansion' };

/** The nodes, members and temperatures of a file in test/data/public, without the columns in `leaveOut`. */
export function referenceModel(inputs: any, leaveOut: string[] = []): Rows {
  const supports = new Map<number, string>(inputs.supports);
  const rows = inputs.members.map((row: any[]) =>
    inputs.member_columns.map((name: string, n: number) => [RENAMED[name] ?? name, row[n]]),
  );
  const heated = inputs.member_columns.indexOf('temperature rise');
  const kept = ([name]: [string]) => name !== 'temperature rise' && !leaveOut.includes(name);
  return [
    ...nodes(...inputs.nodes.map((node: number[]) => [...node, supports.get(node[0]) ?? ''])),
    ...members(...rows.map((row: any[]) => Object.fromEntries(row.filter(kept)))),
    ...(heated < 0 ? [] : temperatures(...inputs.members.map((row: any[], n: number) => ['', n + 1, row[heated]]))),
  ];
}
