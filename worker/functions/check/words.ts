/** The words of the check's results. */
import type { Finding } from '../../solver/check/findings.ts';
import type { OutOfScope } from '../../solver/check/resistances.ts';
import { text, word, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';

export const ITEM = text('item', 'item');
export const VERDICT = WORDS.verdict;
export const EXISTING_UTILISATION = text('existing utilisation', 'aproveitamento existente');
export const EXISTING_VERDICT = text('existing verdict', 'parecer existente');
export const COMPRESSION = text('compression', 'compressão');
export const SLENDERNESS = text('slenderness', 'esbeltez');
const BOLTS = text('bolts', 'parafusos');
export const NBR_8800 = 'NBR 8800:2008';

export const VERDICTS = {
  pass: WORDS.pass,
  fail: WORDS.fail,
  unverified: word('not verified', 'não verificado'),
};

export type Verdict = keyof typeof VERDICTS;

export const ITEMS: Readonly<Record<Finding['item'], Text>> = {
  leg: text('legs', 'montantes'),
  diagonal: text('diagonals', 'diagonais'),
  horizontal: text('horizontals', 'horizontais'),
  'leg bolts': text('leg bolts', 'parafusos do montante'),
  'brace bolts': BOLTS,
  guy: WORDS.guy,
  tilt: WORDS.tilt,
  twist: WORDS.twist,
  buckling: text('buckling', 'flambagem'),
};

export const CHECKS: Readonly<Record<Finding['check'], readonly [name: Text, unit: string]>> = {
  compression: [COMPRESSION, 'N'],
  crossed: [text('crossed pair', 'par cruzado'), 'N'],
  yield: [text('yield', 'escoamento'), 'N'],
  rupture: [text('net section', 'seção líquida'), 'N'],
  'bolt shear': [text('shear', 'cisalhamento'), 'N'],
  'bolt tension': [WORDS.tension, 'N'],
  bearing: [text('bearing', 'pressão de contato'), 'N'],
  slenderness: [SLENDERNESS, ''],
  tension: [WORDS.tension, 'N'],
  rotation: [text('rotation', 'rotação'), 'deg'],
  stability: [text('global buckling factor', 'fator de flambagem global'), ''],
};

const bound = (en: string, pt: string): Text =>
  text(`${en} The capacity shown is only an upper bound.`, `${pt} A capacidade mostrada é só um limite superior.`);

export const OUT_OF_SCOPE: Readonly<Record<OutOfScope, Text>> = {
  'single bolt': bound(
    'A brace with a single bolt is outside the clause, which needs two.',
    'Uma barra com um só parafuso está fora do item, que exige dois.',
  ),
  'unknown joint': bound(
    'The clause needs a weld or two bolts, and the column "bolts" is blank.',
    'O item exige solda ou dois parafusos, e a coluna "parafusos" está em branco.',
  ),
  'short joint': bound(
    'The joint is too short for the clause: Ct is under 0.6.',
    'A ligação é curta demais para o item: Ct fica abaixo de 0,6.',
  ),
  'thin tube': bound('The wall is thinner than Annex F covers.', 'A parede é mais fina do que o anexo F admite.'),
  'flattened end': bound(
    'The net section and the bearing at the bolted end of a round brace are not known.',
    'Não se conhecem a seção líquida nem a pressão de contato na ponta parafusada de uma barra redonda.',
  ),
};
