/** The arguments and options that the cable functions share. */
import type { Vector } from '../../solver/algebra/vector.ts';
import { optional, type RangeKind, required, withDefault } from '../cells/field.ts';
import { expansion, flag, notNegative, positive, quantity, wordOr } from '../cells/kinds.ts';
import { widthOf } from '../cells/range.ts';
import { matrixOf, vector } from '../cells/range-kinds.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { refuse } from '../errors.ts';

export interface PointLoad {
  at: number;
  force: Vector;
  /** In the user's range, from 0. */
  row: number;
}

const MOST_POINT_LOADS = 1000;
const rowsOfLoads = matrixOf(quantity('m'), quantity('N'));

const pointLoads: RangeKind<PointLoad[]> = {
  type: 'range',
  readRange(range, reading) {
    const width = widthOf(range);
    if (width !== 4) {
      const reason = text(
        `needs rows of four cells (s, Fx, Fy, Fz), not of ${width}.`,
        `precisa de linhas de quatro células (s, Fx, Fy, Fz), e não de ${width}.`,
      );
      refuse('bad-input', reason);
    }
    const rows = rowsOfLoads.readRange(range, reading);
    const header = range.length - rows.length;
    const loads = rows.flatMap(([at, x, y, z], index): PointLoad[] =>
      at || x || y || z ? [{ at, force: [x, y, z], row: index + header }] : [],
    );
    if (loads.length <= MOST_POINT_LOADS) return loads;
    const reason = text(
      `a cable takes at most ${MOST_POINT_LOADS} point loads. Spread small ones into the load per metre.`,
      `um cabo aceita no máximo ${MOST_POINT_LOADS} cargas concentradas. Distribua as pequenas na carga por metro.`,
    );
    refuse('too-large', reason);
  },
};

function weightAsLoad(weight: number): Vector {
  if (weight >= 0) return [0, 0, -weight];
  const reason = text(
    'one number is the weight, which acts down and is not negative. For another direction give three cells.',
    'um só número é o peso, que age para baixo e não é negativo. Para outra direção, dê três células.',
  );
  refuse('bad-input', reason);
}

export const FIELDS = {
  top: required(WORDS.top, vector('m'), text('x, y, z of the top end.', 'x, y, z da extremidade do topo.')),
  anchor: required(WORDS.anchor, vector('m'), text('x, y, z of the anchor.', 'x, y, z da ancoragem.')),
  length: required(
    WORDS.length,
    notNegative('m'),
    text(
      'The unstretched length. Leave it blank to use the option factor.',
      'O comprimento indeformado. Deixe-o vazio para usar a opção fator.',
    ),
  ),
  EA: required(
    word('EA'),
    wordOr({ rigid: WORDS.rigid }, positive('N')),
    text('The axial stiffness, or the text "rigid".', 'A rigidez axial, ou o texto "rígido".'),
  ),
  load: required(
    word('load', 'carga'),
    vector('N/m', weightAsLoad),
    text(
      'Per unstretched metre: one number is the weight; three are the whole load, weight included.',
      'Por metro indeformado: um número é o peso; três são a carga toda, com o peso.',
    ),
  ),
  pointLoads: optional(
    WORDS.pointLoads,
    pointLoads,
    text(
      'Rows of s, Fx, Fy, Fz, with s from the top along the unstretched cable.',
      'Linhas de s, Fx, Fy, Fz, com s a partir do topo, ao longo do cabo indeformado.',
    ),
  ),
};

const GROUND_HELP = text(
  'true rests the cable on level, frictionless ground through its anchor.',
  'verdadeiro apoia o cabo em solo plano e sem atrito, no nível da ancoragem.',
);

export const MATERIAL_OPTIONS = {
  exponent: withDefault(
    WORDS.exponent,
    quantity('', { min: 0.1, max: 10 }),
    1,
    text('ν in strain = (T/EA)^ν.', 'ν em deformação = (T/EA)^ν.'),
  ),
  temperature: withDefault(
    WORDS.temperature,
    quantity('°C', { min: -1000, max: 1000 }),
    0,
    text(
      'The change from the temperature at which the length is measured.',
      'A variação a partir da temperatura em que o comprimento é medido.',
    ),
  ),
  expansion: withDefault(
    WORDS.expansion,
    expansion,
    1.2e-5,
    text('The coefficient of thermal expansion.', 'O coeficiente de dilatação térmica.'),
  ),
  ground: withDefault(WORDS.ground, flag, false, GROUND_HELP),
};

export const CABLE_OPTIONS = {
  ...MATERIAL_OPTIONS,
  factor: optional(
    word('factor', 'fator'),
    positive(''),
    text(
      'Stands in for a blank length: this multiple of the chord.',
      'Substitui um comprimento vazio: este múltiplo da corda.',
    ),
  ),
};

export const GROUNDED_CABLE_OPTIONS = { ...CABLE_OPTIONS, ground: withDefault(WORDS.ground, flag, true, GROUND_HELP) };

export const ENDS = { top: WORDS.top, anchor: WORDS.anchor };
