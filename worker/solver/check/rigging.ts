/** What a rigger measures on a guy in still air. */
import { gauss } from '../algebra/gauss.ts';
import { sag, tensionAt } from '../cable/shape.ts';
import type { TowerState } from '../towers/tower-state.ts';
import { horizontalOf } from './foundations.ts';

export interface Rigging {
  readonly tension: number;
  readonly topTension: number;
  readonly sag: number;
  /** How far below the attachment a sight along the guy from its anchor meets the vertical. Undefined if it never does. */
  readonly intercept: number | undefined;
  /** For a pulse to run up the guy and back ten times. Undefined where a point load would reflect it, or nothing carries it. */
  readonly tenPulses: number | undefined;
  /** Unstressed, at this temperature. */
  readonly cutLength: number;
}

export function riggingOf(state: TowerState, index: number): Rigging {
  const { mass, EA, exponent } = state.frame.tower.guys[index];
  const cable = state.guyCable(index);
  const { length } = cable.properties;
  const { anchor: pull } = state.guyForces(index);
  const { top: topTension, anchor: tension } = state.guyTensions(index);
  const [span, level] = [Math.hypot(cable.dx, cable.dy), horizontalOf(pull)];

  // A wave runs at √(T/m) along the stretched cable, whose metre holds less mass than an unstretched one.
  const { points, weights } = gauss(8);
  const slowness = points.reduce((sum, point, k) => {
    const T = tensionAt(cable, point * length);
    return sum + weights[k] * Math.sqrt((mass * (cable.thermalFactor + (T / EA) ** exponent)) / T);
  }, 0);
  const plain = !state.frame.tower.permanent.guys[index]?.points.length && slowness > 0 && slowness < Infinity;

  return {
    tension,
    topTension,
    sag: sag(cable),
    intercept: level > 1e-9 * tension ? -cable.dz - (span * pull[2]) / level : undefined,
    tenPulses: plain ? 20 * length * slowness : undefined,
    cutLength: length * cable.thermalFactor,
  };
}
