/** The columns, keys and options that towers, frames and nets share. */
import { optional, required, withDefault, type Field } from '../cells/field.ts';
import { caseName, choice, notNegative, quantity } from '../cells/kinds.ts';
import { text, word } from '../cells/text.ts';
import { GRAVITY } from '../cells/units.ts';
import { WORDS } from '../cells/words.ts';

/** Fields named by their symbols, each 0 when blank. Their last letter is a global axis. */
export function components<Key extends string>(unit: string, ...symbols: Key[]): Record<Key, Field<number>> {
  const field = (symbol: Key): Field<number> => {
    const axis = symbol.at(-1);
    const turns = /^[Mr]/.test(symbol);
    const help = turns ? text(`About ${axis}.`, `Em torno de ${axis}.`) : text(`Along ${axis}.`, `Segundo ${axis}.`);
    return withDefault(word(symbol), quantity(unit), 0, help);
  };
  return Object.fromEntries(symbols.map((symbol) => [symbol, field(symbol)])) as Record<Key, Field<number>>;
}

export const gravity = withDefault(
  WORDS.gravity,
  notNegative('m/s2'),
  GRAVITY,
  text('0 leaves mass without weight.', '0 deixa a massa sem peso.'),
);

export const change = required(
  word('change', 'variação'),
  quantity('°C', { min: -1000, max: 1000 }),
  text('Positive when warmer.', 'Positiva ao aquecer.'),
);

export const loadCase = optional(WORDS.case, caseName, text('Blank is permanent.', 'Vazio: permanente.'));

export const plane = optional(
  word('plane', 'plano'),
  choice({ xz: word('xz') }),
  text('xz holds the structure in that plane.', 'xz mantém a estrutura nesse plano.'),
);

export const unstable = withDefault(
  WORDS.unstable,
  choice({ refuse: WORDS.refuse, allow: WORDS.allow }),
  'refuse',
  text('allow returns an unstable equilibrium, marked so.', 'permitir devolve um equilíbrio instável, assim marcado.'),
);
