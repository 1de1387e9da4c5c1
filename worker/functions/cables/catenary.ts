import { elongation, groundedLength, sag } from '../../solver/cable/shape.ts';
import { required } from '../cells/field.ts';
import { notNegative, quantity } from '../cells/kinds.ts';
import { column, table } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { FIELDS, GROUNDED_CABLE_OPTIONS } from './fields.ts';
import { hang, withoutTrace } from './hang.ts';

const COLUMNS = [
  column('H', 'N'),
  column(WORDS.topTension, 'N'),
  column(WORDS.anchorTension, 'N'),
  column(text('top angle', 'ângulo no topo'), 'deg'),
  column(text('anchor angle', 'ângulo na ancoragem'), 'deg'),
  column(WORDS.sag, 'm'),
  column(text('grounded length', 'comprimento no solo'), 'm'),
  column(text('elongation', 'alongamento'), 'm'),
];

export const CATENARY = defineFunction({
  name: 'CATENARY',
  help: text(
    'Tensions, angles and sag of a cable under its own weight, which may rest on the ground.',
    'Trações, ângulos e flecha de um cabo sob o próprio peso, que pode se apoiar no solo.',
  ),
  parameters: {
    span: required(
      word('span', 'vão'),
      notNegative('m'),
      text('The level distance between the ends.', 'A distância horizontal entre as extremidades.'),
    ),
    rise: required(
      word('rise', 'desnível'),
      quantity('m'),
      text('The height of the top above the anchor.', 'A altura do topo acima da ancoragem.'),
    ),
    length: FIELDS.length,
    weight: required(WORDS.weight, notNegative('N/m'), text('Per unstretched metre.', 'Por metro indeformado.')),
    EA: FIELDS.EA,
  },
  options: GROUNDED_CABLE_OPTIONS,
  example: [90, 30, 100, 10, 1e7],
  cost: () => 0.03,
  run({ span, rise, length, weight, EA }, options, context) {
    const cable = hang([span, 0, -rise], { length, EA, load: [0, 0, -weight] }, options, context);
    // The vertical parts of the tension, positive where the cable rises towards the top.
    const [H, top, anchor] = [cable.topForce[0], -cable.topForce[2], cable.anchorForce[2]].map((force) =>
      withoutTrace(cable, force),
    );
    const slope = (vertical: number): number => (Math.atan2(vertical, Math.abs(H)) * 180) / Math.PI;
    const tensions = [H, Math.hypot(H, top), Math.hypot(H, anchor)];
    return table(COLUMNS, [
      [...tensions, slope(top), slope(anchor), sag(cable), groundedLength(cable), elongation(cable)],
    ]);
  },
});
