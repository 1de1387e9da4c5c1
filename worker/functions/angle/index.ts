import type { Side } from '../../solver/angle/bow.ts';
import { followPath, type Path } from '../../solver/angle/path.ts';
import { modulusOf, perfectlyPlastic, proofStressOf, type SteelCurve } from '../../solver/angle/steel-curve.ts';
import { type Steel, STEELS } from '../../solver/standards/materials.ts';
import {
  compressionResistance,
  elasticBucklingLoad,
  flexuralLoad,
  flexuralTorsionalLoad,
} from '../../solver/standards/nbr8800.ts';
import type { Section } from '../../solver/standards/sections.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { choice, positive, quantity } from '../cells/kinds.ts';
import { column, table, type Table } from '../cells/results.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { type Context, defineFunction } from '../define.ts';
import { refuse } from '../errors.ts';
import { sectionName } from '../standards/kinds.ts';
import { bowKind, bowsOf } from './bow.ts';
import { remark } from './remarks.ts';
import { MODULI, steelOrCurve } from './steel.ts';

const SIDES = { heel: word('heel', 'vértice'), toes: word('toes', 'pontas'), across: word('across', 'transversal') };
const MEASURED = text('measured', 'medida');
const DEFLECTION = column(text('deflection', 'flecha'), 'm');
const TWIST = column(WORDS.twist, 'deg');

const SUMMARY = [
  column(text('slenderness', 'esbeltez')),
  column(text('flexural load', 'carga crítica de flexão'), 'N'),
  column(text('flexural-torsional load', 'carga crítica de flexo-torção'), 'N'),
  column(text('squash load', 'carga de escoamento'), 'N'),
  column(text('NBR 8800 resistance', 'resistência NBR 8800'), 'N'),
  column(text('collapse load', 'carga de colapso'), 'N'),
  DEFLECTION,
  TWIST,
  column(text('side', 'lado')),
  column(WORDS.status),
];

const CURVE = [
  column(text('load', 'carga'), 'N'),
  column(text('shortening', 'encurtamento'), 'm'),
  DEFLECTION,
  TWIST,
  column(text('max strain', 'deformação máxima')),
];

/** Rolling stresses stop growing with the yield stress. */
const RESIDUAL_BASE = 700e6;
/** Of a leg's width over its thickness. Thinner legs are plates, not a beam. */
const THINNEST = 30;

const degrees = (angle: number): number => (angle * 180) / Math.PI;

function checkMember({ shape, width, thickness, rMin, name }: Section, length: number, context: Context): void {
  if (shape !== 'angle') {
    const reason = text(`${name} is not an angle, such as L 50x5.`, `${name} não é uma cantoneira, como L 50x5.`);
    refuse('bad-input', reason, context.where('section'));
  }
  if (width > THINNEST * thickness * (1 + 1e-12)) {
    const reason = text(
      `a leg of ${name} is over ${THINNEST} times as wide as it is thick, which a beam model does not cover.`,
      `uma aba de ${name} tem largura de mais de ${THINNEST} vezes a espessura, o que um modelo de viga não cobre.`,
    );
    refuse('out-of-range', reason, context.where('section'));
  }
  if (length >= width / 10 && length <= 2000 * rMin) return;
  const [least, most] = [figure(width / 10), figure(2000 * rMin)];
  const reason = text(
    `for this angle it must be ${least} to ${most} m, not ${figure(length)} m. A bare number is in metres.`,
    `para esta cantoneira, deve ser de ${least} a ${most} m, e não ${figure(length)} m. Um número sem unidade está em metros.`,
  );
  refuse('out-of-range', reason, context.where('length'));
}

function materialOf(given: number | SteelCurve, modulus: number | undefined, context: Context): [SteelCurve, Steel] {
  const standard = STEELS.A36;
  if (typeof given !== 'number' && modulus !== undefined) {
    const reason = text('the curve gives the modulus. Leave this out.', 'a curva já dá o módulo. Retire esta opção.');
    refuse('bad-input', reason, context.where('E'));
  }
  const curve = typeof given === 'number' ? perfectlyPlastic(modulus ?? standard.E, given) : given;
  const E = modulusOf(curve);
  return [curve, { ...standard, E, G: (E * standard.G) / standard.E, fy: proofStressOf(curve) }];
}

const curveOf = ({ points }: Path): Table =>
  table(
    CURVE,
    points.map(({ load, shortening, deflection, twist, strain }) => [
      load,
      shortening,
      deflection,
      degrees(twist),
      strain,
    ]),
  );

export const ANGLE_BUCKLING = defineFunction({
  name: 'ANGLE_BUCKLING',
  help: text(
    'The critical loads, NBR 8800 resistance and collapse load of a bowed steel angle in compression.',
    'As cargas críticas, a resistência pela NBR 8800 e a carga de colapso de uma cantoneira comprimida, com flecha inicial.',
  ),
  parameters: {
    section: required(WORDS.section, sectionName, text('An angle, such as L 50x5.', 'Uma cantoneira, como L 50x5.')),
    length: required(
      WORDS.length,
      positive('m'),
      text('The buckling length, between pinned ends.', 'O comprimento de flambagem, entre rótulas.'),
    ),
    steel: required(
      word('steel', 'aço'),
      steelOrCurve,
      text(
        'A grade such as A36, a yield stress, or rows of strain and stress.',
        'Um aço como A36, uma tensão de escoamento, ou linhas de deformação e tensão.',
      ),
    ),
    bow: optional(
      word('bow', 'flecha inicial'),
      bowKind,
      text(
        'L/n (L/1000 if blank), a length, or measured rows of position, offset towards the toes and offset across.',
        'L/n (L/1000 se vazio), um comprimento, ou linhas medidas de posição, desvio para as pontas e desvio transversal.',
      ),
    ),
  },
  options: {
    residual: withDefault(
      word('residual stress', 'tensão residual', 'residual', 'residual stresses', 'tensões residuais'),
      quantity('', { min: 0, max: 0.7 }),
      0.3,
      text('The residual stress from rolling, over fy.', 'A tensão residual de laminação, sobre fy.'),
    ),
    E: optional(
      word('E'),
      quantity('Pa', MODULI),
      text('The modulus, if it is not 200 GPa.', 'O módulo de elasticidade, se não for 200 GPa.'),
    ),
    side: optional(
      word('side', 'lado'),
      choice(SIDES),
      text(
        'Which way the bow goes. Left out, the worst way.',
        'Para onde vai a flecha inicial. Se omitido, o pior lado.',
      ),
    ),
    output: withDefault(
      WORDS.output,
      choice({ summary: WORDS.summary, curve: word('curve', 'curva') }),
      'summary',
      text('curve gives load against deflection, past the peak.', 'curva dá carga por flecha, além do pico.'),
    ),
  },
  example: ['L 25.4x3.175', 0.5, 'A36', 'L/1000'],
  plan({ section, length, steel: given, bow = { divisor: 1000 } }, options, context) {
    checkMember(section, length, context);
    const [curve, steel] = materialOf(given, options.E, context);
    if (options.side && 'offsets' in bow) {
      const reason = text(
        'a measured bow has its own side. Leave this out.',
        'uma flecha medida já tem o seu lado. Retire esta opção.',
      );
      refuse('bad-input', reason, context.where('side'));
    }
    const sides = options.side ? [options.side] : (Object.keys(SIDES) as Side[]);
    const bows = bowsOf(bow, section, length, sides, context.where('bow'));
    const residualStress = options.residual * Math.min(steel.fy, RESIDUAL_BASE);
    const leg = { section, length, curve, G: steel.G, residualStress };
    const [critical, squash] = [elasticBucklingLoad(section, steel, length), section.area * steel.fy];
    const scale = Math.min(critical, squash);

    function run(): Table {
      const tried = bows.map((one) => ({ ...one, path: followPath(leg, one.bow, scale, false) }));
      const worst = tried.reduce((a, b) => (b.path.collapse.load < a.path.collapse.load ? b : a));
      remark(section, length, steel, residualStress, worst.path, context);
      if (options.output === 'curve') return curveOf(followPath(leg, worst.bow, scale, true));
      const { load, deflection, twist } = worst.path.collapse;
      const slenderness = length / section.rMin;
      const elastic = [flexuralLoad(section, steel, slenderness), flexuralTorsionalLoad(section, steel, length)];
      const { resistance } = compressionResistance(section, steel, critical);
      const side = worst.side === 'measured' ? MEASURED : SIDES[worst.side];
      const status = context.warned() ? WORDS.warning : WORDS.ok;
      return table(SUMMARY, [
        [slenderness, ...elastic, squash, resistance, load, deflection, degrees(twist), side, status],
      ]);
    }
    return { cost: ('offsets' in bow ? 4 : 1) * (10 * bows.length + (options.output === 'curve' ? 20 : 0)), run };
  },
});
