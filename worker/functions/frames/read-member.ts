/** One row of `members`, as a member of the engine. */
import { add, cross, norm, normalise, scale, type Vector } from '../../solver/algebra/vector.ts';
import type { CableLoads } from '../../solver/cable/cable.ts';
import { lengthForTension } from '../../solver/cable/length.ts';
import { STEELS } from '../../solver/standards/materials.ts';
import type { Bar, Beam, CableMember } from '../../solver/structure/structure.ts';
import { explainCableFailure } from '../cables/failures.ts';
import { figure, text } from '../cells/text.ts';
import { GRAVITY } from '../cells/units.ts';
import { refuse } from '../errors.ts';
import { refuseBoth } from '../structures/one-of.ts';
import { FRAME_TABLES, type FrameModel } from './tables.ts';

type MemberRow = FrameModel['members'][number];

export type FrameMember = Beam | Bar | CableMember;

const { E, G } = STEELS.A36;
/** A member that leans less than this, in rad, is vertical: rounded coordinates must not turn its section. */
const PLUMB = 1e-6;
/** No straight member fits between nodes whose distance is this many times its length, or as much less. */
const MISFIT = 2;

const EXCLUSIVE = [
  ['mass', 'weight'],
  ['length', 'pretension'],
  ['section', 'strand'],
  ['EI', 'EIy'],
  ['EI', 'EIz'],
] as const;

const givenMass = (row: MemberRow): number => row.mass ?? row.section?.mass ?? row.strand?.mass ?? 0;

/** Per metre. A weight that was typed acts whatever the gravity. */
export const weightOf = (row: MemberRow, gravity: number): number => row.weight ?? givenMass(row) * gravity;

/** About y and about z. A section has its major principal axis along y. */
export function bendingOf(row: MemberRow): [number | undefined, number | undefined] {
  const { section, EI } = row;
  return [row.EIy ?? EI ?? (section && E * section.Imax), row.EIz ?? EI ?? (section && E * section.Imin)];
}

function needed(row: MemberRow, key: 'EA' | 'EIy' | 'EIz' | 'GJ', value: number | undefined): number {
  const reason = text(`this member needs ${key}, or a section.`, `esta barra precisa de ${key}, ou de uma seção.`);
  return value ?? refuse('missing', reason, row.where(key));
}

function yAxisOf(chord: Vector, roll: number): Vector {
  const x = normalise(chord);
  const z = normalise(cross(x, Math.hypot(x[0], x[1]) < PLUMB ? [0, 1, 0] : [-x[1], x[0], 0]));
  const angle = (roll * Math.PI) / 180;
  return add(scale(cross(z, x), Math.cos(angle)), scale(z, Math.sin(angle)));
}

function straightLength(row: MemberRow, span: number, EA: number): number {
  const length = row.length ?? span / (1 + (row.pretension ?? 0) / EA);
  if (length > span / MISFIT && (length < span * MISFIT || row.kind === 'tie')) return length;
  const reason = text(
    `makes the member ${figure(length)} m long, between nodes ${figure(span)} m apart. Check its units, and EA.`,
    `deixa a barra com ${figure(length)} m, entre nós a ${figure(span)} m. Confira as unidades, e EA.`,
  );
  refuse('bad-input', reason, row.where(row.length ? 'length' : 'pretension'));
}

function checkRow(row: MemberRow, span: number, exponent: number): void {
  refuseBoth(FRAME_TABLES.members.fields, row, EXCLUSIVE);
  if (span === 0) {
    const reason = text('its two ends are at the same place.', 'suas duas pontas estão no mesmo lugar.');
    refuse('bad-input', reason, row.where('to'));
  }
  if ((row.pretension ?? 0) < 0 && (row.kind === 'tie' || row.kind === 'cable')) {
    const reason = text('a tie or a cable carries no compression.', 'um tirante ou cabo não resiste a compressão.');
    refuse('bad-input', reason, row.where('pretension'));
  }
  if (exponent !== 1 && row.kind !== 'cable') {
    const reason = text(
      "only a cable can depart from Hooke's law. Make this member a cable.",
      'só um cabo pode fugir à lei de Hooke. Faça desta barra um cabo.',
    );
    refuse('bad-input', reason, row.where(row.exponent ? 'exponent' : 'strand'));
  }
}

interface Placing {
  readonly from: number;
  readonly to: number;
  readonly chord: Vector;
  readonly gravity: number;
  /** What a cable of that length carries when its pretension is set. */
  permanentLoads(length: number): CableLoads;
}

export function memberOf(row: MemberRow, { from, to, chord, gravity, permanentLoads }: Placing): FrameMember {
  const { kind, section, strand } = row;
  const span = norm(chord);
  const exponent = row.exponent ?? strand?.exponent ?? 1;
  checkRow(row, span, exponent);
  const EA = needed(row, 'EA', row.EA ?? strand?.EA ?? (section && E * section.area));
  const mass = row.weight ? row.weight / (gravity || GRAVITY) : givenMass(row);

  if (kind === 'cable') {
    const material = { EA, exponent, ground: false };
    try {
      const length = row.pretension
        ? lengthForTension(chord, row.pretension, material, permanentLoads, chord[2] > 0 ? 'top' : 'anchor')
        : (row.length ?? span);
      return { kind, from, to, length, mass, ...material };
    } catch (error) {
      throw explainCableFailure(error, () => row.where('pretension'));
    }
  }
  const length = straightLength(row, span, EA);
  if (kind !== 'beam') return { kind, from, to, length, EA, mass };
  const [EIy, EIz] = bendingOf(row);
  return {
    kind,
    from,
    to,
    length,
    EA,
    mass,
    yAxis: yAxisOf(chord, row.roll),
    EIy: needed(row, 'EIy', EIy),
    EIz: needed(row, 'EIz', EIz),
    GJ: needed(row, 'GJ', row.GJ ?? (section && G * section.J)),
    GAs: row.GAs ?? Infinity,
    polarInertia: section && (mass * (section.Imax + section.Imin)) / section.area,
  };
}
