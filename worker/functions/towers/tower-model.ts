import { withDefault } from '../cells/field.ts';
import { choice } from '../cells/kinds.ts';
import { grid } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { guyedModel, selfSupportingModel } from '../check/starters.ts';
import { defineFunction } from '../define.ts';
import { startingFrame } from '../frames/starting-model.ts';
import { mountModel } from '../mounts/starter.ts';
import { startingNet } from '../nets/starting-model.ts';
import { startingMast } from './starting-model.ts';

const KINDS = {
  guyed: { word: word('guyed', 'estaiado', 'estaiada', 'guyed mast', 'mastro estaiado'), write: guyedModel },
  selfSupporting: { word: word('self-supporting', 'autoportante'), write: selfSupportingModel },
  mast: { word: word('mast', 'mastro'), write: startingMast },
  frame: { word: word('frame', 'pórtico', 'estrutura'), write: startingFrame },
  net: { word: word('net', 'rede', 'roof', 'cobertura', 'cesta'), write: startingNet },
  mount: { word: word('mount', 'suporte'), write: mountModel },
};

type Kind = keyof typeof KINDS;

export const TOWER_MODEL = defineFunction({
  name: 'TOWER_MODEL',
  help: text(
    'Spills a working model to start from. Paste it as values, and edit it.',
    'Fornece um modelo pronto, para começar. Cole-o como valores, e edite-o.',
  ),
  parameters: {
    kind: withDefault(
      WORDS.kind,
      choice(
        Object.fromEntries(Object.entries(KINDS).map(([key, kind]) => [key, kind.word])) as Record<
          Kind,
          (typeof KINDS)[Kind]['word']
        >,
      ),
      'guyed',
      text('Which structure.', 'Qual estrutura.'),
    ),
  },
  example: ['guyed'],
  run: ({ kind }, _, { language }) => grid(KINDS[kind].write(language)),
});
