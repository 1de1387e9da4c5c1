import { integrate, type Method } from '../../solver/dynamics/history.ts';
import { CENTRAL_DIFFERENCES, newmark, wilson, WILSON_THETA } from '../../solver/dynamics/schemes.ts';
import { optional, required, withDefault, type CellKind, type Values } from '../cells/field.ts';
import { choice, integer, listOf, quantity } from '../cells/kinds.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context, type Work } from '../define.ts';
import { refuse, withinLimit } from '../errors.ts';
import { checkDrift } from './drift.ts';
import { excitationOf, FORCE, START, type GivenExcitation } from './excitation.ts';
import { channelsOf, MOTIONS, peaksTable, rowsTable, type History, type Motion } from './history-tables.ts';
import { DAMPING, DAMPING_RATIO, MASS, sizeOf, STIFFNESS, systemOf, type GivenMatrices } from './matrices.ts';
import { checkDamping, checkStep } from './step-checks.ts';
import { DT } from './time.ts';

const SYSTEM = { mass: MASS, damping: DAMPING, stiffness: STIFFNESS, force: FORCE, dt: DT };

const outputList = listOf(choice({ u: word('u'), v: word('v'), a: word('a'), peaks: word('peaks', 'picos') }));

const outputs: CellKind<(Motion | 'peaks')[]> = {
  ...outputList,
  read: (cell, reading) => outputList.read(String(cell).replace(/[\s,]+/g, ','), reading),
};

export const COARSE = withDefault(
  word('coarse', 'passo longo', 'grosseiro'),
  choice({ refuse: WORDS.refuse, allow: WORDS.allow }),
  'refuse',
  text(
    'Whether a step may be longer than half the longest period.',
    'Se o passo pode ser maior que metade do maior período.',
  ),
);

const OPTIONS = {
  steps: optional(
    word('steps', 'passos'),
    integer(1, Number.MAX_SAFE_INTEGER),
    text('How many steps a single row of force is held for.', 'Por quantos passos uma só linha de força é mantida.'),
  ),
  dampingRatio: DAMPING_RATIO,
  output: optional(
    WORDS.output,
    outputs,
    text(
      'Any of u, v and a; u by default. With peaks, only their extremes.',
      'Quaisquer de u, v e a; u por padrão. Com picos, só os seus extremos.',
    ),
  ),
  every: withDefault(
    word('every', 'a cada', 'cada'),
    integer(1, Number.MAX_SAFE_INTEGER),
    1,
    text(
      'Gives one row in so many. Every step is still taken.',
      'Dá uma linha a cada tantas. Todos os passos são calculados.',
    ),
  ),
  coarse: COARSE,
};

const ASK_FOR_LESS = text(
  'Thin the rows with "every=100", or ask for "output=peaks".',
  'Reduza as linhas com "a cada=100", ou peça "saída=picos".',
);

/** The exact method costs so many times a scheme. It checks the scheme whenever it takes no more than so many ms. */
const EXACT = { weight: 5, affordable: 200 };

type Given = Required<GivenMatrices> & GivenExcitation;

function planResponse(given: Given, options: Values<typeof OPTIONS>, method: Method, context: Context): Work {
  const n = sizeOf(given.mass, context.where('mass'));
  const excitation = excitationOf(given, n, options.steps, context);
  const { steps, dt } = excitation;
  const { output = [], every } = options;
  const motions = MOTIONS.filter((motion) => output.includes(motion));
  const channels = channelsOf(motions.length > 0 ? motions : ['u'], n);
  const cells = output.includes('peaks') ? 0 : (Math.floor(steps / every) + 1) * (channels.length + 1);
  withinLimit('resultCells', cells, ASK_FOR_LESS);
  const pass = 3e-4 * n ** 3 + 6e-6 * steps * n * (n + 1);
  const checked = 'theta' in method && EXACT.weight * pass <= EXACT.affordable;
  const weight = 'theta' in method ? 1 + (checked ? 1 + EXACT.weight : 0) : EXACT.weight;
  return {
    cost: 0.1 + 3e-5 * cells + weight * pass,
    run() {
      const { system, modes } = systemOf(given, options.dampingRatio, context);
      checkStep(system, modes, method, dt, options.coarse === 'allow', context);
      if (checked && !context.warned()) checkDrift(system, excitation, method, Math.max(...modes.omegas), context);
      checkDamping(given.damping, system, modes, context);
      if ('modes' in method && method.modes) checkModeCount(method.modes, modes.omegas, context);
      const history: History = {
        channels,
        freedoms: n,
        dt,
        steps,
        run: (visit) => integrate(system, excitation, method, visit),
      };
      return output.includes('peaks') ? peaksTable(history) : rowsTable(history, every);
    },
  };
}

function checkModeCount(asked: number, omegas: number[], context: Context): void {
  const { length } = omegas;
  const where = context.where('modes');
  if (asked > length) refuse('bad-input', text(`the system has only ${length}.`, `o sistema só tem ${length}.`), where);
  const said = text(
    `only the lowest ${asked} of ${length} are summed, and nothing is added for the rest.`,
    `só os ${asked} mais baixos de ${length} são somados, e nada se acrescenta pelos demais.`,
  );
  context.note(said, where);
}

export const WILSON_RESPONSE = defineFunction({
  name: 'WILSON_RESPONSE',
  help: text(
    'The motion of a linear system of masses, dampers and springs under a force history, by the Wilson-θ method.',
    'O movimento de um sistema linear de massas, amortecedores e molas sob um histórico de forças, pelo método de Wilson-θ.',
  ),
  parameters: {
    ...SYSTEM,
    theta: withDefault(
      word('theta', 'theta', 'teta'),
      quantity('', { min: 1, max: 3 }),
      WILSON_THETA,
      text('From 1.37 up, any step is stable.', 'De 1,37 em diante, qualquer passo é estável.'),
    ),
    ...START,
  },
  options: OPTIONS,
  example: [2, 0, 50, [[10], [10], [10], [10], [10]], 0.05],
  plan: (given, options, context) => planResponse(given, options, wilson(given.theta), context),
});

export const METHODS = {
  newmark: word('newmark'),
  central: word('central', 'central', 'central differences', 'central difference', 'diferenças centrais'),
  modal: word('modal', 'modal', 'modal superposition', 'superposição modal'),
  wilson: word('wilson'),
};

export const NEWMARK_OPTIONS = {
  beta: optional(
    word('beta'),
    quantity('', { min: 0, max: 1 }),
    text("Newmark's β: 0.25 by default.", 'O β de Newmark: 0,25 por padrão.'),
  ),
  gamma: optional(
    word('gamma', 'gama'),
    quantity('', { min: 0.5, max: 1.5 }),
    text("Newmark's γ: 0.5 by default.", 'O γ de Newmark: 0,5 por padrão.'),
  ),
};

const OWNERS = { beta: 'newmark', gamma: 'newmark', modes: 'modal' } as const;

export const TIME_RESPONSE = defineFunction({
  name: 'TIME_RESPONSE',
  help: text(
    'The motion of a linear system under a force history, by Newmark, central differences or modal superposition.',
    'O movimento de um sistema linear sob um histórico de forças, por Newmark, diferenças centrais ou superposição modal.',
  ),
  parameters: {
    ...SYSTEM,
    method: required(
      WORDS.method,
      choice(METHODS),
      text(
        'newmark, central, wilson, or modal, which is exact for a force that is straight between its rows.',
        'newmark, central, wilson, ou modal, que é exato para uma força linear entre as linhas.',
      ),
    ),
    ...START,
  },
  options: {
    ...OPTIONS,
    ...NEWMARK_OPTIONS,
    modes: optional(
      word('modes', 'modos'),
      integer(1, 1000),
      text(
        'How many of the lowest modes to sum: all by default.',
        'Quantos dos modos mais baixos somar: todos por padrão.',
      ),
    ),
  },
  example: [
    [2, 1],
    0,
    [
      [6, -2],
      [-2, 4],
    ],
    [0, 10],
    0.2,
    'newmark',
    null,
    null,
    'steps=12',
  ],
  plan(given, options, context) {
    for (const [key, owner] of Object.entries(OWNERS) as [keyof typeof OWNERS, string][]) {
      if (options[key] === undefined || owner === given.method) continue;
      refuse('bad-input', text(`is only for the method ${owner}.`, `só vale no método ${owner}.`), context.where(key));
    }
    const methods = {
      newmark: newmark(options.beta, options.gamma),
      central: CENTRAL_DIFFERENCES,
      modal: { modes: options.modes },
      wilson: wilson(),
    };
    return planResponse(given, options, methods[given.method], context);
  },
});
