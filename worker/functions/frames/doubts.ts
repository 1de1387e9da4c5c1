/** What leaves a frame's result valid, but should be read. */
import { axialForceOf } from '../../solver/structure/results.ts';
import type { Equilibrium } from '../../solver/structure/statics.ts';
import { figure, quote, text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Remarks } from '../structures/by-case.ts';
import { aboutCase } from '../structures/cases.ts';
import { memberForces } from './member-forces.ts';
import type { Frame, FrameCase } from './read-frame.ts';
import { bendingOf } from './read-member.ts';

function listed({ model }: Frame, members: number[]): string {
  const names = members.slice(0, 6).map((member) => quote(model.members[member].id));
  return `${names.join(', ')}${members.length > 6 ? `, … (${members.length})` : ''}`;
}

/** The engine keeps a bar straight under any force, so one that would buckle must be named. */
function pastEuler({ model, structure }: Frame, state: Equilibrium, member: number): number {
  const EI = Math.min(...bendingOf(model.members[member]).map((stiffness) => stiffness ?? Infinity));
  return (-axialForceOf(state, member) * structure.members[member].length ** 2) / (Math.PI ** 2 * EI);
}

/** `doubt` is whether the model itself drew a warning. */
export function judge(
  frame: Frame,
  of: FrameCase,
  state: Equilibrium,
  { firstOrder, doubt }: { firstOrder: boolean; doubt: boolean },
): Remarks & { status: Text } {
  const members = (kind: string, test: (member: number) => boolean): number[] =>
    frame.structure.members.flatMap((member, index) => (member.kind === kind && test(index) ? index : []));
  const range = (member: number): number[] => memberForces(frame, state, member, firstOrder).axialRange();
  const warnings: Text[] = [];

  const buckled = members('bar', (bar) => pastEuler(frame, state, bar) > 1);
  if (buckled.length > 0) {
    const worst = figure(
      buckled.reduce((most, bar) => Math.max(most, pastEuler(frame, state, bar)), 0),
      3,
    );
    warnings.push(
      text(
        `bars carry up to ${worst} times their Euler load, and would buckle: ${listed(frame, buckled)}. Use a larger section, or ties if they may go slack.`,
        `há barras com até ${worst} vezes a carga de Euler, que flambariam: ${listed(frame, buckled)}. Use uma seção maior, ou tirantes se puderem afrouxar.`,
      ),
    );
  }
  const breaks = (member: number): boolean => {
    const { strand } = frame.model.members[member];
    return strand !== undefined && range(member)[1] > strand.breakingLoad;
  };
  const broken = ['bar', 'tie', 'cable'].flatMap((kind) => members(kind, breaks));
  if (broken.length > 0) {
    const names = listed(frame, broken);
    warnings.push(
      text(`strands pass their breaking load: ${names}.`, `há cordoalhas além da carga de ruptura: ${names}.`),
    );
  }
  const pushing = firstOrder ? members('cable', (cable) => range(cable)[0] < 0) : [];
  if (pushing.length > 0) {
    warnings.push(
      text(
        `first-order theory has cables pushing, which they cannot: ${listed(frame, pushing)}. Leave out analysis=linear.`,
        `a teoria de primeira ordem dá cabos comprimidos, o que é impossível: ${listed(frame, pushing)}. Omita análise=linear.`,
      ),
    );
  }
  if (!state.stable) {
    warnings.push(
      text(
        'this equilibrium lies beyond a point of buckling. The structure would not reach it, or not stay in it.',
        'este equilíbrio fica além de um ponto de flambagem. A estrutura não o alcançaria, ou não ficaria nele.',
      ),
    );
  }

  const slack = listed(
    frame,
    members('tie', (tie) => axialForceOf(state, tie) === 0),
  );
  const notes = slack ? [text(`these ties are slack: ${slack}.`, `estes tirantes estão frouxos: ${slack}.`)] : [];
  const named = (said: Text): Text => aboutCase(of.name, said);
  const sound = doubt || warnings.length > 0 ? WORDS.warning : WORDS.ok;
  return { status: state.stable ? sound : WORDS.unstable, warnings: warnings.map(named), notes: notes.map(named) };
}
