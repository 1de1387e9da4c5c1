/** Whether a run's step and duration suit the structure. */
import { figure, text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { atMost, isCoarse } from '../dynamics/step-checks.ts';
import { modalDamping } from './damping.ts';
import type { RunOptions } from './run-options.ts';
import type { Experiment } from './simulation.ts';
import type { Pace } from './storm.ts';

/** Each method's error in a period, over (ω dt)². */
const DETUNING = { newmark: 1 / 12, wilson: 0.23, central: 1 / 24, modal: 0 };
/** A shift of this share of the damping ratio takes 3% off a resonant peak. */
const HARMLESS = 0.25;
const LEAST_RATIO = 0.002;

function checkTuning(frequency: number, dt: number, options: RunOptions, context: Context): void {
  const omega = 2 * Math.PI * frequency;
  const ratio = Math.max(LEAST_RATIO, modalDamping(options)(omega) / (2 * omega));
  const longest = Math.sqrt((HARMLESS * ratio) / DETUNING[options.method]) / omega;
  if (dt <= longest) return;
  const good = atMost(longest, 2);
  context.warn(
    text(
      `this step shifts the natural frequencies enough to lower a resonance with the sine. Near one, take dt = ${good} s or less.`,
      `este passo desloca as frequências naturais o bastante para reduzir uma ressonância com o seno. Perto de uma, use dt = ${good} s ou menos.`,
    ),
    context.where('dt'),
  );
}

export function checkPace(
  { scheme, storm, loss, loads, frequency, dt }: Experiment,
  pace: Pace,
  options: RunOptions,
  context: Context,
): void {
  const coarse = options.coarse === 'allow';
  if (scheme || storm) isCoarse(1 / pace.first, dt, coarse, context);
  if (frequency && !isCoarse(1 / frequency, dt, coarse, context)) checkTuning(frequency, dt, options, context);
  if (options.method === 'wilson' && loads?.some(({ at }) => at(0) !== 0)) {
    context.warn(
      text(
        "Wilson's method can overshoot the forces many times in the first steps of a sudden load. Use newmark, or bring the load on over ten steps.",
        'o método de Wilson pode multiplicar os esforços nos primeiros passos de uma carga súbita. Use newmark, ou aplique a carga ao longo de dez passos.',
      ),
    );
  }
  if ((pace.duration - (loss?.end ?? 0)) * pace.first >= 1) return;
  const period = figure(1 / pace.first, 3);
  context.warn(
    text(
      `the motion is followed for less than its first period, ${period} s, so its peak may be still to come.`,
      `o movimento é seguido por menos que seu primeiro período, ${period} s, e o pico pode ainda estar por vir.`,
    ),
    context.where('duration'),
  );
}
