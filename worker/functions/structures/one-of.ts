import type { Fields } from '../cells/field.ts';
import { text } from '../cells/text.ts';
import { refuse, type Where } from '../errors.ts';

/** Refuses a row that fills both columns of any of these pairs. */
export function refuseBoth<Key extends string>(
  fields: Fields,
  row: Record<NoInfer<Key>, unknown> & { where(key: NoInfer<Key>): Where },
  pairs: readonly (readonly [Key, Key])[],
): void {
  for (const [first, second] of pairs) {
    if (row[first] === undefined || row[second] === undefined) continue;
    const [a, b] = [fields[first].word, fields[second].word];
    const reason = text(`give "${a.en}" or "${b.en}", not both.`, `dê "${a.pt}" ou "${b.pt}", e não ambos.`);
    refuse('bad-input', reason, row.where(second));
  }
}
