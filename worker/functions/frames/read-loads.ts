/** A frame's load tables: sorted into cases, then laid on the structure. */
import { add, ZERO, type Vector } from '../../solver/algebra/vector.ts';
import { addMemberLoads, addNodeLoad, type Loading, type MemberLoads } from '../../solver/structure/loading.ts';
import { figure, text, Vocabulary } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { refuse, withinLimit, type Where } from '../errors.ts';
import { isPermanent } from '../structures/cases.ts';
import { Directory } from '../structures/directory.ts';
import type { FrameMember } from './read-member.ts';
import { FREEDOMS, type FrameModel } from './tables.ts';

type PointRow = FrameModel['pointLoads'][number];
type LineRow = FrameModel['lineLoads'][number];

/** Each row with the nodes or members that it is on. */
type Placed<Row> = { readonly row: Row; readonly on: readonly number[] }[];

interface CaseRows {
  readonly onNodes: Placed<PointRow>;
  readonly onCables: Placed<PointRow>;
  readonly lines: Placed<LineRow>;
  readonly temperatures: Placed<FrameModel['temperatures'][number]>;
  readonly movements: Placed<FrameModel['movements'][number]>;
}

const OURS = new Vocabulary({ members: { ...WORDS.members, synonyms: ['all', 'todas'] } });

const forceOf = ({ Fx, Fy, Fz }: PointRow): Vector => [Fx, Fy, Fz];

function checkCableLoad(row: PointRow, model: FrameModel, member: number): void {
  if (model.members[member].kind === 'cable' && !(row.Mx || row.My || row.Mz)) return;
  const reason = text(
    'only a force on a cable can stand between nodes. Put a node there, and leave this blank.',
    'só uma força em um cabo pode ficar entre nós. Ponha um nó ali, e deixe isto em branco.',
  );
  refuse('bad-input', reason, row.where('at'));
}

function checkMovement(row: FrameModel['movements'][number], held: readonly number[] = []): void {
  const free = FREEDOMS.find((name, freedom) => row[name] !== 0 && !held.includes(freedom));
  if (!free) return;
  const reason = text(
    `no support holds ${free} at this node, so nothing can move it. Add ${free} to its support.`,
    `nenhum apoio impede ${free} neste nó, e nada pode deslocá-lo. Acrescente ${free} a seu apoio.`,
  );
  refuse('bad-input', reason, row.where(free));
}

/** The permanent rows come first, and the named cases follow in the order of `names`. */
export function sortLoads(
  model: FrameModel,
  nodes: Directory,
  members: Directory,
): { names: Directory; rows: CaseRows[] } {
  const names = new Directory(text('a case', 'um caso'));
  const rows: CaseRows[] = [];
  const rowsOf = (name?: string): CaseRows => {
    const number = name === undefined || isPermanent(name) ? 0 : 1 + names.enter(name);
    withinLimit('loadCases', number);
    return (rows[number] ??= { onNodes: [], onCables: [], lines: [], temperatures: [], movements: [] });
  };
  rowsOf();
  type Target = { on: string; where(key: 'on'): Where };
  const one = (among: Directory, { on, where }: Target): number => among.require(on, () => where('on'));
  const everyMember = model.members.map((_, member) => member);
  const some = (row: Target): number[] =>
    OURS.find(row.on) === 'members' && members.find(row.on) === undefined ? everyMember : [one(members, row)];

  for (const row of model.pointLoads) {
    const on = one(row.at ? members : nodes, row);
    if (row.at) checkCableLoad(row, model, on);
    rowsOf(row.case)[row.at ? 'onCables' : 'onNodes'].push({ row, on: [on] });
  }
  for (const row of model.lineLoads) rowsOf(row.case).lines.push({ row, on: some(row) });
  for (const row of model.temperatures) rowsOf(row.case).temperatures.push({ row, on: some(row) });
  for (const row of model.movements) {
    const node = one(nodes, row);
    checkMovement(row, model.nodes[node].support?.held);
    rowsOf(row.case).movements.push({ row, on: [node] });
  }
  return { names, rows };
}

function lineLoadOf(
  { from, to = Infinity, qx, qy, qz }: LineRow,
  length: number,
): Pick<MemberLoads, 'uniform' | 'lines'> {
  if (from === 0 && to >= length) return { uniform: [qx, qy, qz], lines: [] };
  return { uniform: ZERO, lines: from < length ? [{ from, to: Math.min(to, length), load: [qx, qy, qz] }] : [] };
}

/** The forces of one case on a cable whose length is still being sought. */
export function loadsOnCable(
  { lines, onCables }: CaseRows,
  cable: number,
  weight: number,
  length: number,
): MemberLoads {
  const parts = lines.filter(({ on }) => on.includes(cable)).map(({ row }) => lineLoadOf(row, length));
  return {
    uniform: parts.reduce<Vector>((sum, { uniform }) => add(sum, uniform), [0, 0, -weight]),
    lines: parts.flatMap((part) => part.lines),
    points: onCables.flatMap(({ row, on }) =>
      on[0] === cable ? { at: Math.min(row.at ?? 0, length), force: forceOf(row) } : [],
    ),
    thermalStrain: 0,
  };
}

/** A position may pass the end by this share, since users type the distance between nodes, rounded. */
const OVERRUN = 0.005;

export function checkPositions({ lines, onCables }: CaseRows, members: readonly FrameMember[]): void {
  const within = (position: number, length: number, overrun: number, where: () => Where): void => {
    if (position < length * (1 + overrun)) return;
    const end = figure(length, 7);
    refuse('bad-input', text(`is past the member's end, at ${end} m.`, `passa do fim da barra, a ${end} m.`), where());
  };
  for (const { row, on } of onCables) within(row.at ?? 0, members[on[0]].length, 0, () => row.where('at'));
  for (const { row, on } of lines) {
    if (row.to !== undefined && row.to <= row.from)
      refuse('bad-input', text('must be more than "from".', 'deve ser maior que "de".'), row.where('to'));
    for (const member of on) {
      within(row.from, members[member].length, 0, () => row.where('from'));
      within(row.to ?? 0, members[member].length, OVERRUN, () => row.where('to'));
    }
  }
}

export function addLoads(
  loading: Loading,
  rows: CaseRows,
  model: FrameModel,
  members: readonly FrameMember[],
): Loading {
  for (const { row, on } of rows.onNodes) addNodeLoad(loading, on[0], forceOf(row), [row.Mx, row.My, row.Mz]);
  for (const { row, on } of rows.onCables)
    addMemberLoads(loading, on[0], { points: [{ at: row.at ?? 0, force: forceOf(row) }] });
  for (const { row, on } of rows.lines)
    for (const m of on) addMemberLoads(loading, m, lineLoadOf(row, members[m].length));
  for (const { row, on } of rows.temperatures)
    for (const m of on) addMemberLoads(loading, m, { thermalStrain: row.change * model.members[m].expansion });
  for (const { row, on } of rows.movements)
    FREEDOMS.forEach((name, i) => (loading.movements[6 * on[0] + i] += row[name]));
  return loading;
}
