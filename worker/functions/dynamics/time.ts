/** What all histories share. */
import { required } from '../cells/field.ts';
import { positive } from '../cells/kinds.ts';
import { column } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';

export const DT = required(word('dt'), positive('s'), text('The time step.', 'O passo de tempo.'));

export const TIME = column('t', 's');

/** The time of each instant. Dividing by a whole rate gives 0.3 for 3 steps of 0.1, where the product is a hair more. */
export function clock(dt: number): (instant: number) => number {
  const rate = Math.round(1 / dt);
  return 1 / rate === dt ? (instant) => instant / rate : (instant) => instant * dt;
}
