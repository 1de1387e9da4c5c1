import { Matrix } from 'ml-matrix';
import { condense, count, project } from '../../solver/dynamics/system.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { choice, integer, listOf, quantity } from '../cells/kinds.ts';
import { matrixOf } from '../cells/range-kinds.ts';
import { grid } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { refuse } from '../errors.ts';
import { namingFreedom, sizeOf, squareOf, STIFFNESS } from './matrices.ts';

const UNHELD = text(
  'is free to move while the kept ones are held. Keep it too, or give it stiffness.',
  'fica livre quando os mantidos são fixados. Mantenha-o também, ou dê-lhe rigidez.',
);

export const CONDENSE = defineFunction({
  name: 'CONDENSE',
  help: text(
    'Static condensation: the stiffness matrix of the freedoms that are kept, when the others carry no load.',
    'Condensação estática: a matriz de rigidez dos graus de liberdade mantidos, quando os demais não têm carga.',
  ),
  parameters: {
    stiffness: required(
      STIFFNESS.word,
      STIFFNESS.kind,
      text('A square, symmetric matrix.', 'Uma matriz quadrada e simétrica.'),
    ),
    keep: required(
      word('keep', 'manter'),
      matrixOf(listOf(integer(0, 1000))),
      text(
        'The numbers of the freedoms to keep, from 1, in the order wanted.',
        'Os números dos graus de liberdade a manter, a partir de 1, na ordem desejada.',
      ),
    ),
    other: optional(
      word('other', 'outra'),
      matrixOf(quantity('')),
      text(
        "A mass or damping matrix, to be reduced with the stiffness's shapes (Guyan) and given in its place.",
        'Uma matriz de massa ou amortecimento, a reduzir com as formas da rigidez (Guyan) e dar em seu lugar.',
      ),
    ),
  },
  options: {
    output: withDefault(
      WORDS.output,
      choice({ matrix: word('matrix', 'matriz'), shapes: word('shapes', 'formas', 'transformation', 'transformação') }),
      'matrix',
      text(
        'The condensed matrix, or the matrix T that gives all the displacements from the kept ones.',
        'A matriz condensada, ou a matriz T que dá todos os deslocamentos a partir dos mantidos.',
      ),
    ),
  },
  example: [
    [
      [6, -2],
      [-2, 4],
    ],
    1,
  ],
  cost: ({ stiffness }) => 0.1 + 1e-4 * stiffness.length ** 3,
  run({ stiffness, keep, other }, { output }, context) {
    const n = sizeOf(stiffness, context.where('stiffness'));
    const matrix = squareOf(stiffness, n, context.where('stiffness'), 'unstable');
    const kept = keep.flat(2).map((number) => number - 1);
    if (new Set(kept).size < kept.length || kept.some((i) => i < 0 || i >= n)) {
      const reason = text(
        `needs numbers from 1 to ${n}, each once, with no blank among them.`,
        `precisa de números de 1 a ${n}, cada um uma vez, sem vazios entre eles.`,
      );
      refuse('bad-input', reason, context.where('keep'));
    }
    const identity = Matrix.eye(n);
    const dropped = count(n).filter((i) => !kept.includes(i));
    const [keptMotions, droppedMotions] = [kept, dropped].map((freedoms) => freedoms.map((i) => identity.getRow(i)));
    const { shape } = namingFreedom(
      () => condense(matrix, keptMotions, droppedMotions),
      UNHELD,
      context.where('stiffness'),
    );
    if (output === 'shapes') return grid(shape.to2DArray());
    if (!other) return grid(project(matrix, shape).to2DArray(), 'N/m');
    return grid(project(squareOf(other, n, context.where('other'), 'bad-input'), shape).to2DArray());
  },
});
