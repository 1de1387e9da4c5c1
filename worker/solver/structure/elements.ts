import { BarElement } from './bar.ts';
import { BeamElement } from './beam.ts';
import { CableElement } from './cable-element.ts';
import type { Element } from './element.ts';
import { FirstOrderElement } from './first-order.ts';
import { SpringElement } from './spring.ts';
import { chordOf, type Structure } from './structure.ts';

/** One for each member, in their order. */
export function elementsOf(structure: Structure, firstOrder: boolean): Element[] {
  const longest = structure.members.reduce(
    (most, member) => (member.kind === 'beam' ? Math.max(most, member.length) : most),
    0,
  );
  const [rest, scratch] = [0, 1].map(() => new Float64Array(firstOrder ? 6 * structure.nodes.length : 0));
  const inTheory = (element: Element): Element =>
    firstOrder ? new FirstOrderElement(element, rest, scratch) : element;
  return structure.members.map((member) => {
    if (member.kind === 'spring') return inTheory(new SpringElement(member));
    const chord = chordOf(structure, member);
    if (member.kind === 'beam') return inTheory(new BeamElement(member, chord, longest, firstOrder));
    return member.kind === 'cable'
      ? inTheory(new CableElement(member, chord))
      : new BarElement(member, chord, firstOrder);
  });
}
