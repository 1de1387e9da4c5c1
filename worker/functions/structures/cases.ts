/** The names of load cases. */
import { asText, fold, inBoth, quote, text, Vocabulary, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context, Remark } from '../define.ts';
import type { Where } from '../errors.ts';

const PERMANENT = new Vocabulary({ permanent: WORDS.permanent });

export const isPermanent = (name: string): boolean => PERMANENT.find(name) !== undefined;

export const aboutCase = (name: string | Text, said: Text): Remark => ({
  ...inBoth((language) => `${WORDS.case[language]} ${quote(asText(name)[language])}: ${said[language]}`),
  case: asText(name),
});

/** What a name becomes with two letters of a word swapped, or one left out of its middle. */
function slipsOf(name: string): string[] {
  return [...name.matchAll(/\p{L}{4,}/gu)].flatMap(({ index, 0: letters }) =>
    Array.from({ length: letters.length - 2 }, (_, k) => index + 1 + k).flatMap((at) => [
      name.slice(0, at) + name[at + 1] + name[at] + name.slice(at + 2),
      name.slice(0, at) + name.slice(at + 1),
    ]),
  );
}

/** A slip in one row's case makes a second case, and each then has only part of the loads. */
export function warnOfTwins(names: readonly string[], where: Where, context: Context<never>): void {
  if (names.length < 2) return;
  const plain = names.map((name) => fold(name).replace(/[.,;:!]+$/, ''));
  const firsts = new Map(plain.map((name, i) => [name.replace(/[ _]/g, ''), i] as const).reverse());
  plain.forEach((name, i) => {
    const twin = [name, ...slipsOf(name)]
      .map((slip) => firsts.get(slip.replace(/[ _]/g, '')))
      .find((other) => (other ?? i) !== i);
    if (twin === undefined) return;
    const [a, b] = [Math.min(i, twin), Math.max(i, twin)].map((index) => quote(names[index]));
    const said = text(
      `${a} and ${b} are solved as two cases, each with its own loads alone. If they are one, spell them alike.`,
      `${a} e ${b} são resolvidos como dois casos, cada um só com suas cargas. Se forem um só, escreva-os do mesmo modo.`,
    );
    context.warn(said, where);
  });
}
