import type { Evidence } from '../../solver/standards/evidence.ts';
import * as nbr from '../../solver/standards/nbr6123-drag.ts';
import { directionFactors, roundBarFactor, towerForceCoefficient } from '../../solver/standards/tower-drag.ts';
import type { Values } from '../cells/field.ts';
import { figure, text } from '../cells/text.ts';
import { defineFunction, type Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { OPTIONS, PARAMETERS, SHAPES } from './drag-fields.ts';
import { citation } from './sources.ts';

type Given = Values<typeof PARAMETERS> & Values<typeof OPTIONS>;
type Input = Exclude<keyof Given, 'shape'>;
type Need = <Key extends Input>(key: Key) => NonNullable<Given[Key]>;

interface Rule {
  readonly uses: readonly Input[];
  drag(given: Given, need: Need, context: Context): [Ca: number, source: string, evidence: Evidence];
}

/** Past an end of a table its last value holds, and that is said. */
function flagOutside(name: string, value: number, least: number, most: number, context: Context): void {
  if (value >= least && value <= most) return;
  const [given, end] = [`${name} = ${figure(value)}`, value < least ? least : most];
  context.warn(
    text(
      `${given} is outside the table: its value at ${end} is used.`,
      `${given} está fora da tabela: usa-se o valor em ${end}.`,
    ),
  );
}

function endFactor(
  { length }: Given,
  need: Need,
  flow: Parameters<typeof nbr.lengthFactor>[1],
  context: Context,
): number {
  if (length === undefined) return 1;
  const ratio = length / need('diameter');
  flagOutside('l/c', ratio, nbr.LENGTH_FACTORS.ratios[0], Infinity, context);
  context.note(citation('K: NBR 6123:2023, 8.1.3', 'two-source'));
  return nbr.lengthFactor(ratio, flow);
}

function spacingOf(need: Need, context: Context): number {
  const { spacing } = nbr.SHIELDING;
  flagOutside('e/h', need('spacing'), spacing[0], spacing[spacing.length - 1], context);
  return need('spacing');
}

const wire = (surface: keyof typeof nbr.CABLE_DRAGS): Rule => ({
  uses: ['diameter', 'Vk'],
  drag: (_, need) => [
    nbr.cableDrag(nbr.reynolds(need('Vk'), need('diameter')), surface),
    'NBR 6123:2023, 8.2',
    'one-source',
  ],
});

const tower = (legs: number): Rule => ({
  uses: ['solidity', 'method', 'incidence', 'round'],
  drag({ method, incidence = legs === 4 ? 45 : 0, round = 0 }, need, context) {
    if (!method) {
      const reason = text(
        "NBR 6123's charts for towers are not in Estai. Read Ca from the standard, or give method=TIA-222 or method=ASCE 7.",
        'os gráficos da NBR 6123 para torres não estão no Estai. Leia Ca na norma, ou dê método=TIA-222 ou método=ASCE 7.',
      );
      refuse('missing', reason, context.where('method'));
    }
    const solidity = need('solidity');
    const factors = directionFactors(method, legs, solidity, incidence);
    const share = factors.flat * (1 - round) + factors.round * round * roundBarFactor(method, solidity);
    const oblique = method === 'TIA-222' && legs === 3 && incidence % 120 !== 0;
    return [
      towerForceCoefficient(legs, solidity) * share,
      TOWER_DRAG_SOURCES[method],
      oblique ? 'one-source' : 'two-source',
    ];
  },
});

export const TOWER_DRAG_SOURCES = { 'TIA-222': 'TIA-222-G, 2.6.9.1.1', 'ASCE 7': 'ASCE 7-22, 29.4-3' } as const;

const SHIELDING_CLAUSE = 'NBR 6123:1988, 7.6; 2023, 8.4';

const RULES: Readonly<Record<keyof typeof SHAPES, Rule>> = {
  flatBar: {
    uses: ['diameter', 'length'],
    drag(given, need, context) {
      context.note(
        text(
          'Ca = 2 is for a flat-sided bar square to the wind. The table of the standard differs by shape and angle.',
          'Ca = 2 vale para barra de faces planas de frente para o vento. A tabela da norma varia com a forma e o ângulo.',
        ),
      );
      return [nbr.FLAT_BAR_DRAG * endFactor(given, need, 'flat', context), 'NBR 6123:2023, 8.1.1', 'one-source'];
    },
  },
  roundBar: {
    uses: ['diameter', 'Vk', 'length'],
    drag(given, need, context) {
      const Re = nbr.reynolds(need('Vk'), need('diameter'));
      const flow = Re < nbr.CRITICAL_REYNOLDS ? 'subcritical' : 'supercritical';
      const Ca = nbr.roundBarDrag(Re);
      if (flow === 'supercritical' && Ca * Re ** 2 < nbr.roundBarDrag(0) * nbr.CRITICAL_REYNOLDS ** 2) {
        const speed = figure((need('Vk') * nbr.CRITICAL_REYNOLDS) / Re);
        context.warn(
          text(
            `Just under ${speed} m/s Ca is 1.2, and that slower wind loads the bar more.`,
            `Logo abaixo de ${speed} m/s Ca vale 1.2, e esse vento mais lento carrega mais a barra.`,
          ),
        );
      }
      return [Ca * endFactor(given, need, flow, context), 'NBR 6123:2023, 8.1.2', 'two-source'];
    },
  },
  smooth: wire('smooth'),
  galvanised: wire('galvanised'),
  fine: wire('fine'),
  thick: wire('thick'),
  lattice: {
    uses: ['solidity', 'spacing', 'count'],
    drag({ spacing, count }, need, context) {
      const solidity = need('solidity');
      if (spacing === undefined && (count ?? 1) === 1) {
        return [nbr.planeLatticeDrag(solidity), 'NBR 6123:1988, 7.5; 2023, 8.3', 'two-source'];
      }
      return [
        nbr.parallelLatticesDrag(solidity, spacingOf(need, context), need('count')),
        SHIELDING_CLAUSE,
        'two-source',
      ];
    },
  },
  shielding: {
    uses: ['solidity', 'spacing'],
    drag: (_, need, context) => [
      nbr.shieldingFactor(need('solidity'), spacingOf(need, context)),
      SHIELDING_CLAUSE,
      'two-source',
    ],
  },
  triangular: tower(3),
  square: tower(4),
};

export const NBR6123_CA = defineFunction({
  name: 'NBR6123_CA',
  help: text(
    'The drag coefficient of a bar, wire or plane lattice by NBR 6123, or of a tower by TIA-222 or ASCE 7.',
    'O coeficiente de arrasto de barra, fio ou treliça plana pela NBR 6123, ou de torre pela TIA-222 ou ASCE 7.',
  ),
  parameters: PARAMETERS,
  options: OPTIONS,
  example: ['plane lattice', 0.25],
  run(args, options, context) {
    const given = { ...args, ...options };
    const [rule, shape] = [RULES[given.shape], SHAPES[given.shape]];
    for (const key of Object.keys({ ...PARAMETERS, ...OPTIONS }).slice(1) as Input[]) {
      if (given[key] === undefined || rule.uses.includes(key)) continue;
      refuse(
        'bad-input',
        text(`does not apply to "${shape.en}".`, `não se aplica a "${shape.pt}".`),
        context.where(key),
      );
    }
    const need: Need = (key) =>
      given[key] ??
      refuse('missing', text(`is needed for "${shape.en}".`, `é necessário para "${shape.pt}".`), context.where(key));
    const [Ca, source, evidence] = rule.drag(given, need, context);
    context.note(citation(source, evidence));
    return Ca;
  },
});
