import { Matrix } from 'ml-matrix';
import { rayleigh } from '../../solver/dynamics/modes.ts';
import { optional, required } from '../cells/field.ts';
import { positive } from '../cells/kinds.ts';
import { seriesOf } from '../cells/range-kinds.ts';
import { column, grid, table } from '../cells/results.ts';
import { figure, text, word } from '../cells/text.ts';
import { defineFunction } from '../define.ts';
import { refuse } from '../errors.ts';
import { MASS, ratio, RATIO_WORD, sizeOf, squareOf, STIFFNESS } from './matrices.ts';

export const RAYLEIGH = defineFunction({
  name: 'RAYLEIGH',
  help: text(
    'The coefficients of the damping C = a0 M + a1 K that has chosen ratios at two frequencies, or that matrix itself.',
    'Os coeficientes do amortecimento C = a0 M + a1 K que tem as taxas escolhidas em duas frequências, ou a própria matriz.',
  ),
  parameters: {
    f1: required(word('f1'), positive('Hz'), text('One frequency, in Hz.', 'Uma frequência, em Hz.')),
    f2: required(word('f2'), positive('Hz'), text('The other frequency, in Hz.', 'A outra frequência, em Hz.')),
    ratios: required(
      RATIO_WORD,
      seriesOf(ratio),
      text('One ratio for both frequencies, or one for each.', 'Uma taxa para as duas frequências, ou uma para cada.'),
    ),
    mass: optional(
      MASS.word,
      MASS.kind,
      text('With the stiffness, it makes the result the matrix C.', 'Com a rigidez, faz do resultado a matriz C.'),
    ),
    stiffness: optional(STIFFNESS.word, STIFFNESS.kind, STIFFNESS.help),
  },
  example: [1, 5, 0.02],
  run({ f1, f2, ratios, mass, stiffness }, _, context) {
    const [first, second = first] = ratios;
    if (ratios.length > 2 || first + second === 0 || (f1 === f2 && first !== second)) {
      const reason = text(
        'needs one ratio above 0, or two for two different frequencies.',
        'precisa de uma taxa maior que 0, ou de duas para duas frequências diferentes.',
      );
      refuse('bad-input', reason, context.where('ratios'));
    }
    const { a0, a1 } = rayleigh(2 * Math.PI * f1, first, 2 * Math.PI * f2, second);
    if (a0 < 0 || a1 < 0) {
      const turning = figure(Math.sqrt(-a0 / a1) / (2 * Math.PI));
      const side = a1 < 0 ? text('above', 'acima de') : text('below', 'abaixo de');
      const said = text(
        `these ratios make the damping negative ${side.en} ${turning} Hz.`,
        `estas taxas tornam o amortecimento negativo ${side.pt} ${turning} Hz.`,
      );
      context.warn(said, context.where('ratios'));
    }
    if (!mass && !stiffness) return table([column('a0', '1/s'), column('a1', 's')], [[a0, a1]]);
    if (!mass || !stiffness) {
      const reason = text(
        'the matrix C needs both the mass and the stiffness.',
        'a matriz C precisa da massa e da rigidez.',
      );
      refuse('missing', reason, context.where(mass ? 'stiffness' : 'mass'));
    }
    const n = sizeOf(mass, context.where('mass'));
    const ofMass = squareOf(mass, n, context.where('mass'), 'bad-input').mul(a0);
    const ofStiffness = squareOf(stiffness, n, context.where('stiffness'), 'unstable').mul(a1);
    return grid(Matrix.add(ofMass, ofStiffness).to2DArray(), 'N s/m');
  },
});
