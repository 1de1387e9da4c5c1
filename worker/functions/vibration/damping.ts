import { rayleigh } from '../../solver/dynamics/modes.ts';
import type { Damping } from '../../solver/vibration/balance.ts';
import { optional, type Values } from '../cells/field.ts';
import { notNegative } from '../cells/kinds.ts';
import { figure, text, word } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { ratio, RATIO_WORD } from '../dynamics/matrices.ts';
import { refuse } from '../errors.ts';

export const DAMPING_OPTIONS = {
  dampingRatio: optional(
    RATIO_WORD,
    ratio,
    text(
      "The structure's own, of critical: about 0.01 for bolted steel. It, or a0 and a1, must be given.",
      'A da própria estrutura, em fração do crítico: cerca de 0,01 em aço parafusado. Informe-a, ou então a0 e a1.',
    ),
  ),
  a0: optional(
    word('a0'),
    notNegative('1/s'),
    text('In C = a0 M + a1 K, as RAYLEIGH gives it.', 'Em C = a0 M + a1 K, como RAYLEIGH o fornece.'),
  ),
  a1: optional(word('a1'), notNegative('s'), text('In C = a0 M + a1 K.', 'Em C = a0 M + a1 K.')),
};

type Options = Values<typeof DAMPING_OPTIONS>;

export function requireDamping({ dampingRatio, a0, a1 }: Options, context: Context): void {
  const [byRatio, byFactors] = [dampingRatio !== undefined, a0 !== undefined || a1 !== undefined];
  if (byRatio !== byFactors) return;
  const reason = byRatio
    ? text('give it or a0 and a1, not both.', 'informe-a ou a0 e a1, e não ambos.')
    : text(
        'has no default, since the answer depends on it. Give "damping ratio=0.01", or 0 for none.',
        'não tem padrão, pois a resposta depende dela. Informe "taxa de amortecimento=0.01", ou 0 para nenhum.',
      );
  refuse(byRatio ? 'bad-input' : 'missing', reason, context.where('dampingRatio'));
}

/** A mode's 2 ζ ω. */
export const modalDamping =
  ({ dampingRatio = 0, a0 = 0, a1 = 0 }: Options) =>
  (omega: number): number =>
    2 * dampingRatio * omega + a0 + a1 * omega * omega;

/** The ratio holds at these two frequencies. Between them it is less, which errs on the safe side. */
export function dampingBetween(
  low: number,
  high: number,
  { dampingRatio, a0 = 0, a1 = 0 }: Options,
  context: Context,
): Damping {
  if (!dampingRatio) return { mass: a0, stiffness: a1 };
  const found = rayleigh(2 * Math.PI * low, dampingRatio, 2 * Math.PI * high, dampingRatio);
  const [from, to, onMass, onStiffness] = [low, high, found.a0, found.a1].map((value) => figure(value));
  context.note(
    text(
      `Rayleigh damping has the given ratio at ${from} and ${to} Hz, and less between: a0 = ${onMass} 1/s, a1 = ${onStiffness} s.`,
      `O amortecimento de Rayleigh tem a taxa dada em ${from} e ${to} Hz, e menor entre elas: a0 = ${onMass} 1/s, a1 = ${onStiffness} s.`,
    ),
  );
  return { mass: found.a0, stiffness: found.a1 };
}
