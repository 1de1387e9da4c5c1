/** The engine's failures, in the names of a frame's own nodes and members. */
import { add, dot, norm, subtract } from '../../solver/algebra/vector.ts';
import { SolverError } from '../../solver/solver-error.ts';
import { displacementOf } from '../../solver/structure/results.ts';
import type { Equilibrium } from '../../solver/structure/statics.ts';
import { chordOf } from '../../solver/structure/structure.ts';
import { explainCableFailure } from '../cables/failures.ts';
import { figure, quote, text, type Text } from '../cells/text.ts';
import { Refusal, refuse, type Where } from '../errors.ts';
import { aboutCase } from '../structures/cases.ts';
import type { Frame, FrameCase } from './read-frame.ts';
import { FREEDOMS } from './tables.ts';

function motionOf({ model }: Frame, { node, freedom }: SolverError['details']): Text {
  const [name, axis, symbol] = [quote(model.nodes[node].id), 'xyz'[freedom % 3], FREEDOMS[freedom]];
  return freedom < 3
    ? text(`node ${name} moving along ${axis} (${symbol})`, `o nó ${name} deslocando-se segundo ${axis} (${symbol})`)
    : text(`node ${name} turning about ${axis} (${symbol})`, `o nó ${name} girando em torno de ${axis} (${symbol})`);
}

function mechanism(frame: Frame, { reason, details }: SolverError): Text {
  const motion = motionOf(frame, details);
  const advice =
    reason === 'moment on a pin'
      ? text(
          'No beam reaches it, so it cannot take a moment.',
          'Nenhuma viga chega a ele, que por isso não recebe momento.',
        )
      : text(
          'Add a member or a support, or prestress its ties. For a plane frame, set plane to xz.',
          'Acrescente uma barra ou um apoio, ou protenda seus tirantes. Em estrutura plana, defina plano como xz.',
        );
  return text(
    `the structure is a mechanism: nothing resists ${motion.en}. ${advice.en}`,
    `a estrutura é um mecanismo: nada impede ${motion.pt}. ${advice.pt}`,
  );
}

function collapse(frame: Frame, { fault, reason, details }: SolverError): Text {
  const percent = figure(100 * (details.share ?? 0), 3);
  if (fault !== 'unstable') {
    return text(
      `no equilibrium was found past ${percent}% of its loads. The structure may collapse there: check the loads, stiffnesses and units.`,
      `não se achou equilíbrio além de ${percent}% de suas cargas. A estrutura pode colapsar aí: confira cargas, rigidezes e unidades.`,
    );
  }
  const member = details.member === undefined ? undefined : quote(frame.model.members[details.member].id);
  const motion = details.node === undefined ? undefined : motionOf(frame, details);
  const how = member
    ? text(`, in member ${member} between its nodes`, `, na barra ${member} entre seus nós`)
    : text(motion ? `, with ${motion.en}` : '', motion ? `, com ${motion.pt}` : '');
  const verb =
    reason === 'snap-through' ? text('snaps through', 'perde a forma de repente') : text('buckles', 'flamba');
  return text(
    `the structure is unstable: it ${verb.en} at ${percent}% of these loads${how.en}. Stiffen or brace it; unstable=allow gives the equilibrium beyond, marked so.`,
    `a estrutura é instável: ${verb.pt} a ${percent}% destas cargas${how.pt}. Enrijeça-a ou trave-a; instável=permitir dá o equilíbrio seguinte, assim marcado.`,
  );
}

/** A structure that falls through its slack ties and hangs from them the other way has an equilibrium, but has failed. */
export function refuseOverturning({ structure, model }: Frame, state: Equilibrium, of: FrameCase): void {
  const turned = structure.members.findIndex((member) => {
    if (member.kind !== 'tie') return false;
    const before = chordOf(structure, member);
    const after = add(before, subtract(displacementOf(state, member.to), displacementOf(state, member.from)));
    return dot(before, after) < -0.5 * norm(before) * norm(after);
  });
  if (turned < 0) return;
  const { id, where } = model.members[turned];
  const reason = text(
    `the structure is a mechanism: tie ${quote(id)} goes slack and is turned round by the load. If it should push, make it a bar.`,
    `a estrutura é um mecanismo: o tirante ${quote(id)} afrouxa e é virado pela carga. Se ele deve comprimir, faça dele uma barra.`,
  );
  refuse('mechanism', aboutCase(of.name, reason), where());
}

const TOO_WIDE = text(
  'the frame is too large to solve within 128 MB: too many nodes are joined across it. Model a part of it, or use fewer nodes.',
  'a estrutura é grande demais para 128 MB: há nós demais ligados em sua largura. Modele uma parte, ou use menos nós.',
);

/** Other errors pass as they are. */
export function explainFrameFailure(error: unknown, frame: Frame, of: FrameCase): unknown {
  const explained = explainCableFailure(error, () => frame.model.where());
  if (!(explained instanceof SolverError)) return explained;
  const { fault, details } = explained;
  const { nodes, members } = frame.model;
  const where: Where = (nodes[details.node] ?? members[details.member] ?? frame.model).where();
  if (fault === 'too-large') return new Refusal(fault, TOO_WIDE, where);
  const said = fault === 'mechanism' ? mechanism(frame, explained) : collapse(frame, explained);
  return new Refusal(fault, aboutCase(of.name, said), where);
}
