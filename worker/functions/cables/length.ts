import { subtract } from '../../solver/algebra/vector.ts';
import { lengthForTension } from '../../solver/cable/length.ts';
import { required, withDefault } from '../cells/field.ts';
import { choice, positive } from '../cells/kinds.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { explainCableFailure } from './failures.ts';
import { ENDS, FIELDS, MATERIAL_OPTIONS } from './fields.ts';
import { hang, materialOf, thermalStrainOf } from './hang.ts';

export const CABLE_LENGTH = defineFunction({
  name: 'CABLE_LENGTH',
  help: text(
    'The unstretched length that gives a cable this tension at its anchor.',
    'O comprimento indeformado que dá a um cabo esta tração na ancoragem.',
  ),
  parameters: {
    top: FIELDS.top,
    anchor: FIELDS.anchor,
    tension: required(WORDS.tension, positive('N'), text('The tension at the anchor.', 'A tração na ancoragem.')),
    EA: FIELDS.EA,
    load: FIELDS.load,
  },
  options: {
    ...MATERIAL_OPTIONS,
    end: withDefault(
      word('end', 'extremidade'),
      choice(ENDS),
      'anchor',
      text('The end at which the tension is given.', 'A extremidade em que a tração é dada.'),
    ),
  },
  example: [[[0, 0, 60]], [[45, 0, 0]], '12 kN', 2.475e7, 12.26],
  cost: () => 0.03,
  run({ top, anchor, tension, EA, load }, options, context) {
    const chord = subtract(anchor, top);
    const loads = { uniform: load, lines: [], points: [], thermalStrain: thermalStrainOf(options) };
    try {
      const length = lengthForTension(chord, tension, materialOf(EA, options), () => loads, options.end);
      return hang(chord, { length, EA, load }, options, context).properties.length;
    } catch (error) {
      throw explainCableFailure(error, (reason) => context.where(reason.includes('tension') ? 'tension' : 'anchor'));
    }
  },
});
