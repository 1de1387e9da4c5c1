/** A step that looks fine can still detune a resonance, or make Wilson's method overshoot a stiff mode. */
import { integrate, type Excitation, type Method } from '../../solver/dynamics/history.ts';
import type { Scheme } from '../../solver/dynamics/schemes.ts';
import type { System } from '../../solver/dynamics/system.ts';
import { figure, text } from '../cells/text.ts';
import type { Context } from '../define.ts';

/** ω dt under which every mode is followed closely. */
const FINE = 0.1;
/** Of a freedom's own peak, and of the greatest: a freedom that hardly moves is not judged. */
const TOLERATED = { own: 0.05, greatest: 1e-3 };

function peaksOf(system: System, excitation: Excitation, method: Method): Float64Array {
  const n = system.mass.rows;
  const peaks = new Float64Array(n);
  integrate(system, excitation, method, (states, _, rows) => {
    for (let row = 0; row < rows; row++)
      for (let i = 0; i < n; i++) peaks[i] = Math.max(peaks[i], Math.abs(states[3 * n * row + i]));
  });
  return peaks;
}

/** Compares a scheme's peak displacements with the exact ones. `highest` is the fastest mode's ω. */
export function checkDrift(
  system: System,
  excitation: Excitation,
  scheme: Scheme,
  highest: number,
  context: Context,
): void {
  if (!(highest * excitation.dt > FINE)) return;
  const [found, exact] = [scheme, {}].map((method) => peaksOf(system, excitation, method));
  const least = TOLERATED.greatest * Math.max(...exact);
  const excess = exact.map((peak, i) => Math.abs(found[i] - peak) - Math.max(TOLERATED.own * peak, least));
  const worst = excess.indexOf(Math.max(...excess));
  if (!(excess[worst] > 0)) return;
  const [name, own, right] = [`u${worst + 1}`, figure(found[worst], 3), figure(exact[worst], 3)];
  const said = text(
    `at this step the method gives ${name} a peak of ${own}, where the exact one is ${right}. Take a shorter step, or TIME_RESPONSE's method modal.`,
    `com este passo o método dá a ${name} um pico de ${own}, e o exato é ${right}. Use um passo menor, ou o método modal de TIME_RESPONSE.`,
  );
  context.warn(said, context.where('dt'));
}
