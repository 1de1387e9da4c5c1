/** The engine's failures, in a tower's words. */
import { SolverError } from '../../solver/solver-error.ts';
import { TowerFrame } from '../../solver/towers/tower-frame.ts';
import { explainCableFailure } from '../cables/failures.ts';
import { figure, inBoth, text, type Text } from '../cells/text.ts';
import { Refusal } from '../errors.ts';
import { aboutCase } from '../structures/cases.ts';
import type { ReadTower } from './read-tower.ts';

const joined = (...parts: Text[]): Text => inBoth((language) => parts.map((part) => part[language]).join(' '));

function motionOf({ tower }: ReadTower, { node, freedom, member }: SolverError['details']): Text | undefined {
  if (node === undefined && member === undefined) return undefined;
  const { nodes, members } = new TowerFrame(tower).structure;
  const height = (at: number): string => figure(nodes[at].position[2]);
  if (node === undefined) {
    const { from, to = from } = members[member] as { from: number; to?: number };
    return text(
      `a bow between z = ${height(from)} m and ${height(to)} m`,
      `um arqueamento entre z = ${height(from)} m e ${height(to)} m`,
    );
  }
  const [axis, z] = ['xyz'[freedom % 3], height(node)];
  if (freedom === 5) return text('a twist about its axis (rz)', 'uma torção em torno do eixo (rz)');
  if (freedom > 2)
    return text(
      `a turn about ${axis} (r${axis}) at z = ${z} m`,
      `um giro em torno de ${axis} (r${axis}) em z = ${z} m`,
    );
  if (freedom === 2) return text(`a drop (uz), greatest at z = ${z} m`, `uma descida (uz), máxima em z = ${z} m`);
  const plane = ['yz', 'xz'][freedom];
  return text(
    `a sway along ${axis} (u${axis}), out of the ${plane} plane, greatest at z = ${z} m`,
    `um deslocamento segundo ${axis} (u${axis}), fora do plano ${plane}, máximo em z = ${z} m`,
  );
}

function mechanism(read: ReadTower, { details }: SolverError): Text {
  const motion = motionOf(read, details) as Text;
  const advice =
    details.freedom === 5
      ? text(
          'Give base = pinned or a spring rz, or put the guys on arms.',
          'Dê base = rotulada ou uma mola rz, ou ponha os estais em braços.',
        )
      : text(
          'The mast is free to rotate about its base: add taut guys in three directions, or give base = fixed.',
          'O mastro gira livremente na base: acrescente estais esticados em três direções, ou dê base = engastada.',
        );
  return joined(
    text(
      `the tower is a mechanism: nothing resists ${motion.en}.`,
      `a torre é um mecanismo: nada impede ${motion.pt}.`,
    ),
    advice,
  );
}

function collapse(read: ReadTower, { fault, details }: SolverError): Text {
  const percent = figure(100 * (details.share ?? 0), 3);
  if (fault !== 'unstable') {
    return text(
      `no equilibrium was found past ${percent}% of its loads. The tower may collapse there: check the loads, stiffnesses and units.`,
      `não se achou equilíbrio além de ${percent}% de suas cargas. A torre pode colapsar aí: confira cargas, rigidezes e unidades.`,
    );
  }
  const motion = motionOf(read, details);
  return text(
    `the tower is unstable: it buckles at ${percent}% of these loads${motion ? `, by ${motion.en}` : ''}. Stiffen it, or add or tighten guys.`,
    `a torre é instável: flamba a ${percent}% destas cargas${motion ? `, por ${motion.pt}` : ''}. Enrijeça-a, ou acrescente ou estique estais.`,
  );
}

const TOO_SLENDER = text(
  'part of the shaft bends like a cable, too sharply to follow. Check EI and its unit.',
  'parte do fuste se curva como um cabo, bruscamente demais para acompanhar. Confira EI e sua unidade.',
);

/** Other errors pass as they are. */
export function explainTowerFailure(error: unknown, read: ReadTower, caseName: string | Text): unknown {
  if (!(error instanceof SolverError)) return error;
  const { guy } = error.details;
  const where = guy === undefined ? read.model.where() : read.guyRows[guy].where();
  const cable = explainCableFailure(error, () => where);
  if (cable instanceof Refusal) return new Refusal(cable.code, cable.reason, where);
  if (error.fault === 'too-large') return new Refusal(error.fault, TOO_SLENDER, where);
  const said = error.fault === 'mechanism' ? mechanism(read, error) : collapse(read, error);
  return new Refusal(error.fault, aboutCase(caseName, said), where);
}
