import { findModes, type Modes } from '../../solver/vibration/modes.ts';
import { withDefault } from '../cells/field.ts';
import { choice, integer } from '../cells/kinds.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { remember } from '../memory.ts';
import { startingMast } from '../towers/starting-model.ts';
import { ABOUT_CASE, cablePiecesOf, GUY_OPTIONS, refuseMassless, standingIn } from './guy-options.ts';
import { modesTable, shapesTable } from './mode-tables.ts';
import { readSubject } from './read-subject.ts';
import { MODEL_PARAMETER, onMesh, type Subject } from './subject.ts';

const MOST_MODES = 1000;

/** In ms. Each mode asks for a little more mesh, and costs a few solves on it. */
export function costOfModes({ counts: { beams, cables, bars } }: Subject, count: number, cablePieces?: number): number {
  const pieces = 4 * beams + bars / 2 + cables * (cablePieces ?? 6) + 2 * count;
  return pieces * (0.1 + 0.006 * count);
}

const bytesOf = ({ mesh, pairs }: Modes): number => mesh.structure.members.length * (6000 + 40 * pairs.length);

export const TOWER_MODES = defineFunction({
  name: 'TOWER_MODES',
  help: text(
    'The natural frequencies, shapes and effective masses of a tower or frame, with its guys vibrating too.',
    'As frequências naturais, formas e massas efetivas de uma torre ou estrutura, com os estais também vibrando.',
  ),
  parameters: {
    model: MODEL_PARAMETER,
    count: withDefault(
      word('count', 'quantidade'),
      integer(1, MOST_MODES),
      10,
      text('How many of the lowest modes.', 'Quantos dos modos mais baixos.'),
    ),
    case: ABOUT_CASE,
  },
  options: {
    output: withDefault(
      WORDS.output,
      choice({ frequencies: word('frequencies', 'frequências'), shapes: word('shapes', 'formas') }),
      'frequencies',
      text('shapes gives each mode point by point.', 'formas dá cada modo ponto a ponto.'),
    ),
    ...GUY_OPTIONS,
  },
  example: () => [startingMast('en'), 6, '', 'guy elements=1'],
  plan({ model, count, case: asked }, options, context) {
    const subject = readSubject(model, options, context);
    const of = subject.findCase(asked, 'case');
    const cablePieces = cablePiecesOf(options, context);
    return {
      cost: costOfModes(subject, count, cablePieces),
      run() {
        const { structure, state } = standingIn(subject, of, options, context);
        const modes = remember(
          `modes ${count} ${cablePieces} ${options.guySprings} ${of.key} ${subject.key}`,
          () => onMesh(subject, () => findModes(structure, state, count, cablePieces)),
          bytesOf,
        );
        const found = modes.pairs.length;
        if (found === 0) refuseMassless(subject);
        if (found < count)
          context.note(text(`its masses have only ${found} modes.`, `suas massas têm apenas ${found} modos.`));
        return (options.output === 'shapes' ? shapesTable : modesTable)(subject, modes);
      },
    };
  },
});
