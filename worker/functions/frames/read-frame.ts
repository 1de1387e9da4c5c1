/** A frame's model, as the engine's structure and loadings. */
import { subtract } from '../../solver/algebra/vector.ts';
import { addMemberLoads, addNodeLoad, emptyLoading, type Loading } from '../../solver/structure/loading.ts';
import type { Node, Structure } from '../../solver/structure/structure.ts';
import { quote, text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { refuse, withinLimit, type Where } from '../errors.ts';
import { isPermanent, warnOfTwins } from '../structures/cases.ts';
import { Directory } from '../structures/directory.ts';
import { addLoads, checkPositions, loadsOnCable, sortLoads } from './read-loads.ts';
import { memberOf, weightOf, type FrameMember } from './read-member.ts';
import type { FrameModel } from './tables.ts';

export interface FrameCase {
  readonly name: string | Text;
  /** 0 for `permanent`. */
  readonly number: number;
  /** The whole of it, with the permanent loads. Each call makes a new one. */
  loading(): Loading;
}

export interface Frame {
  /** Its nodes and members are the model's rows, in their order. */
  readonly structure: Omit<Structure, 'members'> & { readonly members: readonly FrameMember[] };
  readonly model: FrameModel;
  /** As typed: an id that is a whole number stays a number, so that a look-up finds it. */
  readonly nodeNames: readonly (string | number)[];
  readonly memberNames: readonly (string | number)[];
  readonly permanent: FrameCase;
  /** The named cases, or `permanent` if there are none. */
  readonly cases: readonly FrameCase[];
  findCase(name: string, where: Where): FrameCase;
  findNode(name: string, where: Where): number;
  findMember(name: string, where: Where): number;
}

/** uy, rx and rz. */
const OUT_OF_PLANE = [1, 3, 5];

const asTyped = (name: string): string | number => (/^[1-9]\d{0,14}$/.test(name) ? Number(name) : name);

function directoryOf(rows: readonly { id: string; where(key: 'id'): Where }[], what: Text): Directory {
  const directory = new Directory(what);
  for (const { id, where } of rows) directory.enterOnce(id, () => where('id'));
  return directory;
}

function nodesOf(model: FrameModel, context: Context<never>): Node[] {
  const { plane, where } = model.settings;
  if (plane) {
    const said = text(
      "every node is held in the xz plane, so nothing is known of the frame's stability out of it, and forces across it do not reach the supports.",
      'todos os nós são mantidos no plano xz: nada se sabe da estabilidade do conjunto fora dele, e forças transversais não chegam aos apoios.',
    );
    context.warn(said, where('plane'));
  }
  return model.nodes.map(({ x, y, z, support, mass }) => ({
    position: [x, y, z],
    held: plane ? [...new Set([...(support?.held ?? []), ...OUT_OF_PLANE])] : support?.held,
    mass,
  }));
}

function requireJoined(model: FrameModel, members: readonly FrameMember[]): void {
  const joined = new Uint8Array(model.nodes.length);
  for (const { from, to } of members) joined[from] = joined[to] = 1;
  const loose = model.nodes.find(({ support }, node) => !joined[node] && !support?.held.length);
  if (!loose) return;
  const reason = text(
    `no member reaches node ${quote(loose.id)}, so it is free to move in ux, uy and uz. Join it, or remove it.`,
    `nenhuma barra chega ao nó ${quote(loose.id)}, que fica livre em ux, uy e uz. Ligue-o, ou remova-o.`,
  );
  refuse('mechanism', reason, loose.where('id'));
}

export function readFrame(model: FrameModel, context: Context<never>): Frame {
  if (model.nodes.length === 0 || model.members.length === 0) {
    const reason = text(
      'a frame needs the tables "nodes" and "members", each with rows.',
      'uma estrutura precisa das tabelas "nós" e "barras", ambas com linhas.',
    );
    refuse('missing', reason, model.where());
  }
  withinLimit('freedoms', 6 * model.nodes.length, undefined, model.where());
  const nodeIds = directoryOf(model.nodes, text('a node', 'um nó'));
  const memberIds = directoryOf(model.members, text('a member', 'uma barra'));
  const { names, rows } = sortLoads(model, nodeIds, memberIds);
  warnOfTwins(names.names, model.where(), context);
  const { gravity } = model.settings;
  const nodes = nodesOf(model, context);
  const members = model.members.map((row, member) => {
    const from = nodeIds.require(row.from, () => row.where('from'));
    const to = nodeIds.require(row.to, () => row.where('to'));
    return memberOf(row, {
      from,
      to,
      gravity,
      chord: subtract(nodes[to].position, nodes[from].position),
      permanentLoads: (length) => loadsOnCable(rows[0], member, weightOf(row, gravity), length),
    });
  });
  requireJoined(model, members);
  for (const own of rows) checkPositions(own, members);
  const structure = { nodes, members };

  const permanentLoading = (): Loading => {
    const loading = emptyLoading(structure);
    model.nodes.forEach(({ mass }, node) => addNodeLoad(loading, node, [0, 0, -mass * gravity]));
    model.members.forEach((row, member) => {
      const weight = weightOf(row, gravity);
      if (weight > 0) addMemberLoads(loading, member, { uniform: [0, 0, -weight] });
    });
    return addLoads(loading, rows[0], model, members);
  };
  const permanent = { name: WORDS.permanent, number: 0, loading: permanentLoading };
  const named = names.names.map((name, n) => ({
    name,
    number: n + 1,
    loading: () => addLoads(permanentLoading(), rows[n + 1], model, members),
  }));
  return {
    structure,
    model,
    nodeNames: nodeIds.names.map(asTyped),
    memberNames: memberIds.names.map(asTyped),
    permanent,
    cases: named.length > 0 ? named : [permanent],
    findCase: (name, where) => (isPermanent(name) ? permanent : named[names.require(name, () => where)]),
    findNode: (name, where) => nodeIds.require(name, () => where),
    findMember: (name, where) => memberIds.require(name, () => where),
  };
}
