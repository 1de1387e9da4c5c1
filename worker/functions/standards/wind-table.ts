import type { Edition } from '../../solver/standards/nbr6123-speed.ts';
import { optional } from '../cells/field.ts';
import { choice } from '../cells/kinds.ts';
import { column, table, type ResultCell } from '../cells/results.ts';
import { text, type Word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { refuse } from '../errors.ts';
import { CLAUSE, EVIDENCE, EVIDENCE_WORDS } from './sources.ts';
import { TABLES, type StandardTable } from './table-contents.ts';
import { edition, EDITION } from './wind-fields.ts';

type Name = keyof typeof TABLES;

const SOURCING = [column(CLAUSE), column(EDITION), column(EVIDENCE)];

function sourcing({ clauses, evidence }: StandardTable, years: Edition[]): ResultCell[] {
  return [[...new Set(years.map((year) => clauses[year]))].join('; '), years.join('; '), EVIDENCE_WORDS[evidence]];
}

export const NBR6123_TABLE = defineFunction({
  name: 'NBR6123_TABLE',
  help: text(
    'A table of NBR 6123, with its clause, its edition and how well it is sourced.',
    'Uma tabela da NBR 6123, com o item, a edição e a qualidade da fonte.',
  ),
  parameters: {
    name: optional(
      WORDS.table,
      choice(
        Object.fromEntries(Object.entries(TABLES).map(([key, { word: name }]) => [key, name])) as Record<Name, Word>,
      ),
      text('Which table. Blank lists them.', 'Qual tabela. Vazio: lista todas.'),
    ),
    edition: optional(EDITION, edition, text('1988 or 2023. Blank gives both.', '1988 ou 2023. Vazio: dá as duas.')),
  },
  example: ['S3'],
  run({ name, edition: asked }, _, context) {
    const yearsOf = ({ clauses }: StandardTable): Edition[] =>
      ([1988, 2023] as const).filter((year) => clauses[year] && year === (asked ?? year));
    if (!name) {
      const known = Object.values<StandardTable>(TABLES).filter((entry) => yearsOf(entry).length > 0);
      return table(
        [column(WORDS.table), ...SOURCING],
        known.map((entry) => [entry.word, ...sourcing(entry, yearsOf(entry))]),
      );
    }
    const entry: StandardTable = TABLES[name];
    const years = yearsOf(entry);
    if (years.length === 0) {
      const reason = text(
        'this table is known from the 2023 edition only, and that of 1988 may differ.',
        'esta tabela só é conhecida na edição de 2023, e a de 1988 pode diferir.',
      );
      refuse('out-of-range', reason, context.where('edition'));
    }
    const rows = (entry.differs ? years.map((year) => [year]) : [years]).flatMap((together) =>
      entry.rows(together[0]).map((row) => [...row, ...sourcing(entry, together)]),
    );
    return table([...entry.columns, ...SOURCING], rows);
  },
});
