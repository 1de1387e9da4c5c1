/** What TOWER_TRANSIENT and TOWER_GUSTS both take. */
import { CENTRAL_DIFFERENCES, newmark, wilson, type Scheme } from '../../solver/dynamics/schemes.ts';
import type { Mesh } from '../../solver/vibration/mesh.ts';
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
  spectralRadius: optional(
    word('spectral radius', 'raio espectral'),
    quantity('', { min: 0, max: 1 }),
    text(
      "What a Newmark step keeps of a vibration too fast for it, by Bossak's rule: 1, or 0.3 when guys vibrate.",
      'O que um passo de Newmark conserva de uma vibração rápida demais para ele, pela regra de Bossak: 1, ou 0,3 quando os estais vibram.',
    ),
  ),
  coarse: COARSE,
  meshFrequency: optional(
    word('mesh frequency', 'frequência da malha'),
    quantity('Hz', { above: 0, max: 1e6 }),
    text(
      "The highest frequency that the mesh must carry. By default that of the shaft's tenth mode.",
      'A maior frequência que a malha deve transmitir. Por padrão, a do décimo modo do fuste.',
    ),
  ),
  ...MESH_OPTIONS,
};

export type RunOptions = Values<typeof RUN_OPTIONS>;

const OWNERS = { beta: 'newmark', gamma: 'newmark', spectralRadius: 'newmark', theta: 'wilson' } as const;

/** Undefined for the modal method. */
export function schemeOf(options: RunOptions, context: Context): Scheme | undefined {
  for (const [key, owner] of Object.entries(OWNERS) as [keyof typeof OWNERS, string][]) {
    if (options[key] !== undefined && owner !== options.method)
      refuse('bad-input', text(`is only for the method ${owner}.`, `só vale no método ${owner}.`), context.where(key));
  }
  const { beta, gamma, theta } = options;
  if (options.spectralRadius !== undefined && (beta ?? gamma) !== undefined)
    refuse('bad-input', text('sets beta and gamma itself.', 'já define beta e gama.'), context.where('spectralRadius'));
  return { newmark: newmark(beta, gamma), central: CENTRAL_DIFFERENCES, wilson: wilson(theta), modal: undefined }[
    options.method
  ];
}

const WITH_VIBRATING_GUYS = 0.3;

/** A guy that snaps taut feeds waves that are far too fast for the step, and the plain rule lets them grow without bound. */
export function dissipating(
  scheme: Scheme,
  mesh: Mesh,
  options: RunOptions,
  context: Context,
): { scheme: Scheme; alpha: number } {
  const vibrating = mesh.whole.members.some(({ kind }, member) => kind === 'cable' && mesh.counts[member] > 1);
  const radius = options.spectralRadius ?? (vibrating ? WITH_VIBRATING_GUYS : 1);
  if (options.method !== 'newmark' || radius === 1 || (options.beta ?? options.gamma) !== undefined)
    return { scheme, alpha: 0 };
  context.note(
    text(
      `Newmark's method has Bossak's damping of what is too fast for the step, with a spectral radius of ${radius}.`,
      `O método de Newmark tem o amortecimento de Bossak para o que é rápido demais para o passo, com raio espectral ${radius}.`,
    ),
  );
  const alpha = (radius - 1) / (radius + 1);
  return { scheme: newmark((1 - alpha) ** 2 / 4, 0.5 - alpha), alpha };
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
