/** What TOWER_TRANSIENT and TOWER_GUSTS both take. */
import { CENTRAL_DIFFERENCES, newmark, wilson, type Scheme } from '../../solver/dynamics/schemes.ts';
import { optional, required, withDefault, type Values } from '../cells/field.ts';
import { choice, positive, quantity } from '../cells/kinds.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { COARSE, METHODS, NEWMARK_OPTIONS } from '../dynamics/response.ts';
import { refuse, withinLimit } from '../errors.ts';
import { DAMPING_OPTIONS } from './damping.ts';
import { MESH_OPTIONS } from './guy-options.ts';
import { WATCH } from './watch.ts';

export const DURATION = required(
  word('duration', 'duração'),
  positive('s'),
  text('How long it runs.', 'Quanto tempo dura.'),
);

export const RUN_OPTIONS = {
  ...DAMPING_OPTIONS,
  watch: WATCH,
  method: withDefault(
    WORDS.method,
    choice(METHODS),
    'newmark',
    text(
      'newmark, wilson and central are nonlinear. modal is linear, and much quicker.',
      'newmark, wilson e central são não lineares. modal é linear, e muito mais rápido.',
    ),
  ),
  ...NEWMARK_OPTIONS,
  theta: optional(
    word('theta', 'theta', 'teta'),
    quantity('', { min: 1, max: 3 }),
    text("Wilson's θ: 1.42 by default.", 'O θ de Wilson: 1,42 por padrão.'),
  ),
  coarse: COARSE,
  meshFrequency: optional(
    word('mesh frequency', 'frequência da malha'),
    quantity('Hz', { above: 0, max: 1e6 }),
    text(
      "The highest frequency that the mesh must carry, and up to which modes are summed. By default that of the shaft's tenth mode.",
      'A maior frequência que a malha deve transmitir, e até a qual se somam os modos. Por padrão, a do décimo modo do fuste.',
    ),
  ),
  ...MESH_OPTIONS,
};

export type RunOptions = Values<typeof RUN_OPTIONS>;

const OWNERS = { beta: 'newmark', gamma: 'newmark', theta: 'wilson' } as const;

/** Undefined for the modal method. */
export function schemeOf(options: RunOptions, context: Context): Scheme | undefined {
  for (const [key, owner] of Object.entries(OWNERS) as [keyof typeof OWNERS, string][]) {
    if (options[key] !== undefined && owner !== options.method)
      refuse('bad-input', text(`is only for the method ${owner}.`, `só vale no método ${owner}.`), context.where(key));
  }
  const { beta, gamma, theta } = options;
  return { newmark: newmark(beta, gamma), central: CENTRAL_DIFFERENCES, wilson: wilson(theta), modal: undefined }[
    options.method
  ];
}

/** The last step reaches the duration, or just passes it. */
export function stepsOf(duration: number, dt: number, context: Context): number {
  if (dt > duration * (1 + 1e-9)) {
    const whole = figure(duration);
    refuse(
      'bad-input',
      text(`is longer than the duration, ${whole} s.`, `é maior que a duração, ${whole} s.`),
      context.where('dt'),
    );
  }
  const steps = Math.ceil(duration / dt - 1e-6);
  withinLimit(
    'steps',
    steps,
    text('Take a longer step or a shorter duration.', 'Use um passo maior ou uma duração menor.'),
    context.where('dt'),
  );
  return steps;
}
