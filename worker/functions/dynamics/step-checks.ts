/** Whether a time step suits a system and a method. */
import type { Method } from '../../solver/dynamics/history.ts';
import { classicalRatios, complexModes, type RealModes } from '../../solver/dynamics/modes.ts';
import { stabilityLimit } from '../../solver/dynamics/schemes.ts';
import { reduce, type System } from '../../solver/dynamics/system.ts';
import { figure, text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { SWAPPED_RATIO } from './matrices.ts';

/** Rounded down, so that the step named is itself allowed. */
export function atMost(value: number, digits: number): string {
  const unit = 10 ** (Math.floor(Math.log10(value)) - digits + 1);
  return figure(Math.floor(value / unit + 1e-9) * unit, digits);
}

const longerThan = (dt: number, limit: number): boolean => dt > limit * (1 + 1e-9);

/** Warns of a step that is long beside this period, and refuses one that is far too long unless it is `coarse`. */
export function isCoarse(longest: number, dt: number, coarse: boolean, context: Context): boolean {
  if (!longerThan(dt, longest / 20)) return false;
  const where = context.where('dt');
  const [period, good] = [figure(longest), atMost(longest / 20, 2)];
  if (longerThan(dt, longest / 2) && !coarse) {
    const reason = text(
      `${dt} s is more than half the longest period, ${period} s, so the result would mean nothing. Take dt = ${good} s or less, or give "coarse=allow".`,
      `${dt} s é mais da metade do maior período, ${period} s, e o resultado nada significaria. Use dt = ${good} s ou menos, ou "passo longo=permitir".`,
    );
    refuse('bad-input', reason, where);
  }
  const said = text(
    `${dt} s is more than a twentieth of the longest period, ${period} s. For accurate peaks take dt = ${good} s or less.`,
    `${dt} s é mais de um vigésimo do maior período, ${period} s. Para picos precisos use dt = ${good} s ou menos.`,
  );
  context.warn(said, where);
  return true;
}

export function checkStep(
  system: System,
  modes: RealModes,
  method: Method,
  dt: number,
  coarse: boolean,
  context: Context,
): void {
  const periods = modes.omegas.filter((omega) => omega > 0).map((omega) => (2 * Math.PI) / omega);
  const [longest = Infinity, shortest = Infinity] = [periods[0], periods.at(-1)];
  const where = context.where('dt');
  const massless = modes.omegas.length < system.mass.rows;
  const reduced = massless ? reduce(system) : undefined;
  const creeps = reduced !== undefined && reduced.mass.rows > reduced.inertial;
  if (massless) context.note(MASSLESS);

  const limit = 'theta' in method ? stabilityLimit(method) : Infinity;
  if (creeps && limit < Infinity) refuse('bad-input', NEVER_STABLE, context.where('damping'));
  const critical = (limit * shortest) / (2 * Math.PI);
  if (dt >= critical) {
    const [most, good] = [figure(critical, 6), atMost(Math.min(0.9 * critical, longest / 20), 2)];
    const reason = text(
      `${dt} s is past this method's stability limit, ${most} s. Take dt = ${good} s, or the method newmark with its defaults.`,
      `${dt} s passa do limite de estabilidade deste método, ${most} s. Use dt = ${good} s, ou o método newmark com seus padrões.`,
    );
    refuse('bad-input', reason, where);
  }

  if (isCoarse(longest, dt, coarse, context)) return;
  if ('theta' in method && longerThan(dt, shortest / 10)) {
    const highest = figure(0.1 / dt);
    const said = text(
      `modes above ${highest} Hz have fewer than ten steps in a period, and are not followed faithfully.`,
      `modos acima de ${highest} Hz têm menos de dez passos por período, e não são acompanhados fielmente.`,
    );
    context.note(said, where);
  }
  if (creeps && 'theta' in method) checkCreep(system, dt, context);
}

/** A damper without mass relaxes at its own pace, and a step that is too long for it overshoots. */
function checkCreep(system: System, dt: number, context: Context): void {
  const time = 1 / Math.max(0, ...complexModes(system).decays);
  if (dt <= 2 * time) return;
  const said = text(
    `a damper without mass relaxes in ${figure(time)} s, so a sudden start may overshoot. Take a step as short, or TIME_RESPONSE's method modal, which is exact.`,
    `um amortecedor sem massa relaxa em ${figure(time)} s, e uma partida brusca pode dar valores excessivos. Use um passo tão curto, ou o método modal de TIME_RESPONSE, que é exato.`,
  );
  context.warn(said, context.where('dt'));
}

const SWAPPED = text(
  'is so heavy that nothing oscillates. The order is mass, damping, stiffness.',
  'é tão forte que nada oscila. A ordem é massa, amortecimento, rigidez.',
);

/** A bare 0.02 under `damping` is far more often a ratio than 0.02 N·s/m. */
export function checkDamping(given: number[][], system: System, modes: RealModes, context: Context): void {
  const value = given[0][0];
  const ratios = value === 0 ? undefined : classicalRatios(system, modes);
  if (ratios?.every((ratio) => ratio > SWAPPED_RATIO)) context.warn(SWAPPED, context.where('damping'));
  if (given.length > 1 || given[0].length > 1 || value === 0 || value >= 1) return;
  const ratio = ratios?.[0] ?? 1;
  if (ratio === 0 || ratio >= 0.001) return;
  const said = text(
    `${value} N·s/m is only ${figure(100 * ratio, 2)}% of critical. For a ratio, leave it blank and give "damping ratio=${value}".`,
    `${value} N·s/m é só ${figure(100 * ratio, 2)}% do crítico. Para uma taxa, deixe vazio e use "taxa de amortecimento=${value}".`,
  );
  context.warn(said, context.where('damping'));
}

const MASSLESS = text(
  'Freedoms without mass are always in equilibrium: their v0 is not used, and nor is their u0 unless they have damping.',
  'Graus de liberdade sem massa estão sempre em equilíbrio: seu v0 não é usado, nem seu u0 se não tiverem amortecimento.',
);
const NEVER_STABLE = text(
  'a freedom with damping and no mass has no stable step by this method. Use modal, newmark with its defaults, or Wilson with theta of 1.37 or more.',
  'um grau de liberdade com amortecimento e sem massa não tem passo estável neste método. Use modal, newmark com seus padrões, ou Wilson com theta de 1.37 ou mais.',
);
