/** The words that say where a value comes from, and how well it is sourced. */
import type { Evidence } from '../../solver/standards/evidence.ts';
import { inBoth, text, word, type Text } from '../cells/text.ts';

export const CLAUSE = word('clause', 'item da norma');
export const EVIDENCE = word('evidence', 'evidência');
export const SOURCE = word('source', 'fonte');

export const EVIDENCE_WORDS: Readonly<Record<Evidence, Text>> = {
  user: text('user', 'usuário'),
  mechanics: text('mechanics', 'mecânica'),
  'two-source': text('two-source', 'duas fontes'),
  'one-source': text('one-source', 'uma fonte'),
  estimated: text('estimated', 'estimado'),
  recalled: text('recalled', 'de memória'),
};

const MEANINGS: Readonly<Record<Evidence, Text>> = {
  user: text('given by the user', 'dado pelo usuário'),
  mechanics: text('follows from mechanics', 'decorre da mecânica'),
  'two-source': text(
    'two public transcriptions agree; check it against a licensed copy',
    'duas transcrições públicas concordam; confira em um exemplar licenciado',
  ),
  'one-source': text(
    'unconfirmed: it rests on a single public transcription',
    'não confirmado: vem de uma única transcrição pública',
  ),
  estimated: text('an estimate, not a value of any standard', 'uma estimativa, e não um valor de norma'),
  recalled: text(
    'a customary value with no source, not a value of any standard',
    'um valor usual sem fonte, e não um valor de norma',
  ),
};

/** The note that goes with a value: where it stands, and its mark. */
export function citation(source: Text | string, evidence: Evidence): Text {
  return inBoth((language) => {
    const where = typeof source === 'string' ? source : source[language];
    return `${where} (${EVIDENCE_WORDS[evidence][language]}): ${MEANINGS[evidence][language]}.`;
  });
}
