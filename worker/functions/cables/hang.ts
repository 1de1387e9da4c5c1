/** From a cable function's clean arguments to a solved cable, with what the user should know of it. */
import { norm, type Vector } from '../../solver/algebra/vector.ts';
import { Cable, type CableProperties } from '../../solver/cable/cable.ts';
import { greatestTension, hasSlack, lowestPoint, negligibleForce } from '../../solver/cable/shape.ts';
import type { Values } from '../cells/field.ts';
import { figure, text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { cellOf, refuse } from '../errors.ts';
import { explainCableFailure } from './failures.ts';
import type { CABLE_OPTIONS, MATERIAL_OPTIONS, PointLoad } from './fields.ts';

interface Given {
  /** 0 when blank. */
  length: number;
  EA: number | 'rigid';
  load: Vector;
  pointLoads?: PointLoad[];
}

type Material = Values<typeof MATERIAL_OPTIONS>;

/** Steel strand breaks at about 1%, so much more than that is usually a wrong unit. */
const LARGE_STRAIN = 0.02;

/** No material stretches this far: the weight and EA have changed places. */
const ABSURD_STRAIN = 1000;

export const materialOf = (EA: Given['EA'], { exponent, ground }: Material): Omit<CableProperties, 'length'> => ({
  EA: EA === 'rigid' ? Infinity : EA,
  exponent,
  ground,
});

export const thermalStrainOf = ({ temperature, expansion }: Material): number => temperature * expansion;

function lengthOf(length: number, factor: number | undefined, chord: Vector, context: Context): number {
  if (factor === undefined && length > 0) return length;
  if (factor !== undefined && length === 0) return factor * norm(chord);
  if (factor === undefined) {
    const reason = text(
      'is blank or 0. Give the unstretched length, or an option such as factor=1.001.',
      'está vazio ou 0. Dê o comprimento indeformado, ou uma opção como fator=1.001.',
    );
    refuse('missing', reason, context.where('length'));
  }
  const reason = text(
    'is given, and so is the option factor. Leave out one of them.',
    'foi dado, e a opção fator também. Retire um dos dois.',
  );
  refuse('bad-input', reason, context.where('length'));
}

function checkPointLoads(points: readonly PointLoad[], length: number, context: Context): void {
  for (const { at, row } of points) {
    if (at > 0 && at <= length * (1 + 1e-12)) continue;
    const where = cellOf(context.where('pointLoads'), row, 0);
    if (at !== 0) {
      const [s, end] = [figure(at, 8), figure(length, 8)];
      const reason = text(
        `s = ${s} m is not on the cable, which runs from 0 at the top to ${end} m.`,
        `s = ${s} m não está no cabo, que vai de 0, no topo, a ${end} m.`,
      );
      refuse('bad-input', reason, where);
    }
    const warning = text(
      's is blank or 0, so this load goes straight to the top and does not bend the cable.',
      's está vazio ou 0: esta carga vai direto ao topo e não deforma o cabo.',
    );
    context.warn(warning, where);
  }
}

function remark(cable: Cable, context: Context): void {
  const { length, EA, exponent, ground } = cable.properties;
  const strain = greatestTension(cable) / EA;
  if (exponent === 1 && strain > ABSURD_STRAIN) {
    const times = figure(strain, 3);
    const reason = text(
      `is so small that the cable would stretch to ${times} times its length. EA comes before the load, but in CATENARY after the weight.`,
      `é tão pequeno que o cabo se alongaria a ${times} vezes seu comprimento. EA vem antes da carga, mas em CATENARY depois do peso.`,
    );
    refuse('bad-input', reason, context.where('EA'));
  }
  if (exponent === 1 && strain > LARGE_STRAIN) {
    const percent = figure(100 * strain, 3);
    context.warn(
      text(
        `the cable stretches by ${percent}%, far more than steel can. Check its length and the unit of EA.`,
        `o cabo se alonga ${percent}%, muito mais do que o aço suporta. Confira o comprimento e a unidade de EA.`,
      ),
    );
  }
  const dip = ground ? 0 : cable.dz - lowestPoint(cable)[2];
  if (dip > 1e-9 * length) {
    context.warn(
      text(
        `the cable hangs free, and dips ${figure(dip)} m below its anchor. Make sure that it clears the ground.`,
        `o cabo pende livre, e desce ${figure(dip)} m abaixo da ancoragem. Confira se ele não toca o solo.`,
      ),
    );
  }
  if (cable.topOnGround && !cable.lifted && cable.pieces.totalLoad > 0) {
    context.warn(
      text(
        'both ends are at ground level, so the whole cable lies on the ground. For a hanging span give ground=false.',
        'as duas extremidades estão no nível do solo, e o cabo todo fica sobre ele. Para um vão suspenso, dê solo=falso.',
      ),
    );
  }
  if (hasSlack(cable)) {
    context.warn(
      text(
        'part or all of the cable is slack: it has no tension, and no definite shape.',
        'o cabo está frouxo, no todo ou em parte: ali não tem tração, nem forma definida.',
      ),
    );
  }
  if (cable.pieces.totalLoad === 0) context.note(text('the cable has no weight.', 'o cabo não tem peso.'));
}

/** Solves a cable whose anchor is at `chord` from its top. */
export function hang(
  chord: Vector,
  given: Given,
  options: Material & Partial<Values<typeof CABLE_OPTIONS>>,
  context: Context,
): Cable {
  const length = lengthOf(given.length, options.factor, chord, context);
  const points = given.pointLoads ?? [];
  checkPointLoads(points, length, context);
  const { EA, exponent, ground } = materialOf(given.EA, options);
  const loads = { uniform: given.load, lines: [], points, thermalStrain: thermalStrainOf(options) };
  const cable = new Cable({ length, EA, exponent, ground }, loads);
  try {
    cable.solve(chord[0], chord[1], chord[2]);
  } catch (error) {
    throw explainCableFailure(error, (reason) => context.where(reason.endsWith('ground') ? 'ground' : 'length'));
  }
  remark(cable, context);
  return cable;
}

export const withoutTrace = (cable: Cable, force: number): number =>
  Math.abs(force) < negligibleForce(cable) ? 0 : force;
