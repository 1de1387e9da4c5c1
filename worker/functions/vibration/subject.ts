/** A tower or a frame, as the dynamic functions see either. */
import { SolverError } from '../../solver/solver-error.ts';
import type { Loading } from '../../solver/structure/loading.ts';
import type { Equilibrium } from '../../solver/structure/statics.ts';
import type { Structure } from '../../solver/structure/structure.ts';
import type { TowerFrame } from '../../solver/towers/tower-frame.ts';
import { required, type RangeKind } from '../cells/field.ts';
import { hasTable, modelOf } from '../cells/model.ts';
import { text, Vocabulary, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { Refusal, type Where } from '../errors.ts';
import type { Frame } from '../frames/read-frame.ts';
import { FRAME_TABLES, type FrameModel } from '../frames/tables.ts';
import { towerModel, type ReadTower } from '../towers/read-tower.ts';
import type { TowerModel } from '../towers/tables.ts';

export type EitherModel = { tower: TowerModel } | { frame: FrameModel };

const frameModel = modelOf(FRAME_TABLES);
const FRAME_TITLES = new Vocabulary({ nodes: WORDS.nodes, members: WORDS.members });

const eitherModel: RangeKind<EitherModel> = {
  ...towerModel,
  readRange: (range, reading) =>
    hasTable(range, FRAME_TITLES)
      ? { frame: frameModel.readRange(range, reading) }
      : { tower: towerModel.readRange(range, reading) },
};

export const MODEL_PARAMETER = required(
  WORDS.model,
  eitherModel,
  text(
    'A tower, as for TOWER_SOLVE, or a frame, as for FRAME_SOLVE.',
    'Uma torre, como em TOWER_SOLVE, ou uma estrutura, como em FRAME_SOLVE.',
  ),
);

export interface SubjectCase {
  readonly key: string;
  /** The whole of it, with the permanent loads. */
  loading(): Loading;
  /** It also gives the warnings of that state. */
  state(): Equilibrium;
}

/** What changes one cable or tie. */
export interface Retuning {
  readonly member: number;
  readonly pretension: number;
  readonly EA: number;
}

/** Nothing is solved until a method is called. */
export interface Subject {
  readonly tower?: { readonly read: ReadTower; frame(): TowerFrame };
  readonly frame?: Frame;
  /** The same for the same model. */
  readonly key: string;
  /** For estimates of cost. */
  readonly counts: { readonly beams: number; readonly cables: number; readonly bars: number };
  readonly where: Where;
  /** With all its masses. */
  structure(): Structure;
  /** Blank is the permanent loads. `key` is the parameter or option that named it. */
  findCase(name: string | undefined, key: string): SubjectCase;
  /** A tower's guys or a frame's member, by their numbers in the structure. */
  findMembers(name: string, where: Where): number[];
  /** A member's own id, and that of its row. */
  nameOf(member: number): { id: string | number; row: string | number };
  /** The same model with other tensions or stiffnesses. */
  retuned(changes: readonly Retuning[], context: Context): Subject;
}

const TOO_FINE = text(
  'these vibrations need too fine a mesh to be found accurately. Ask for fewer modes or lower frequencies, or give "guy elements=1".',
  'estas vibrações exigem uma malha fina demais para serem achadas com precisão. Peça menos modos ou frequências menores, ou dê "elementos por estai=1".',
);

const NO_EQUILIBRIUM = text(
  'the structure does not stand still once its members are divided or replaced: it is at the point of buckling, or a cable is slack. Check it under static loads, or give "guy elements=1".',
  'a estrutura não fica em equilíbrio com suas barras divididas ou substituídas: está no limite de flambagem, ou há um cabo frouxo. Verifique-a sob cargas estáticas, ou dê "elementos por estai=1".',
);

/** Failures on a mesh name nodes that the user never typed, so they get words of their own. */
export function onMesh<Value>({ where }: Subject, act: () => Value): Value {
  try {
    return act();
  } catch (error) {
    if (!(error instanceof SolverError) || error.reason === 'modes') throw error;
    const reason: Text = error.fault === 'too-large' ? TOO_FINE : NO_EQUILIBRIUM;
    throw new Refusal(error.fault, reason, where);
  }
}

/** Works a value out when it is first asked for. */
export function lazily<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}
