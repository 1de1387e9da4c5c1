/** How the guys take part in a vibration. */
import { canBeCut, MOST_PIECES } from '../../solver/vibration/mesh.ts';
import { withSprings, type Standing } from '../../solver/vibration/stand-ins.ts';
import { optional, type Values } from '../cells/field.ts';
import { caseName, choice, integer } from '../cells/kinds.ts';
import { quote, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { SHAFT_OPTION } from '../towers/read-tower.ts';
import type { Subject, SubjectCase } from './subject.ts';

export const ABOUT_CASE = optional(
  WORDS.case,
  caseName,
  text(
    'The case whose equilibrium it moves about. Blank: the permanent loads.',
    'O caso em torno de cujo equilíbrio ocorre o movimento. Vazio: as cargas permanentes.',
  ),
);

export const MESH_OPTIONS = {
  shaft: SHAFT_OPTION,
  guyElements: optional(
    word('guy elements', 'elementos por estai', 'cable elements', 'elementos do estai', 'elementos por cabo'),
    integer(1, MOST_PIECES),
    text(
      'The pieces of each guy: by default, as many as accuracy needs. 1 makes it a spring, with half its mass on the mast.',
      'Os trechos de cada estai: por padrão, quantos a precisão exigir. Com 1 ele é uma mola, com metade da massa no mastro.',
    ),
  ),
};

export const GUY_OPTIONS = {
  ...MESH_OPTIONS,
  guySprings: optional(
    word('guy springs', 'molas dos estais', 'guy spring', 'springs', 'molas'),
    choice({ tangent: word('tangent', 'tangente'), axial: word('EA/L'), veletsos: word('Veletsos') }),
    text(
      'Makes each guy a spring of this kind. tangent is exact; EA/L leaves out the sag.',
      'Faz de cada estai uma mola deste tipo. tangente é exata; EA/L despreza a flecha.',
    ),
  ),
};

export type GuyOptions = Partial<Values<typeof GUY_OPTIONS>>;

/** The pieces that each cable must have, if the user fixed them. */
export function cablePiecesOf({ guyElements, guySprings }: GuyOptions, context: Context): number | undefined {
  if (guySprings && (guyElements ?? 1) > 1) {
    const reason = text(
      'a spring is one element. Leave out this option, or "guy springs".',
      'uma mola é um só elemento. Omita esta opção, ou "molas dos estais".',
    );
    refuse('bad-input', reason, context.where('guyElements'));
  }
  return guySprings ? 1 : guyElements;
}

/** The structure in a case's equilibrium, with its guys as the options have them. */
export function standingIn(
  subject: Subject,
  of: Pick<SubjectCase, 'state'>,
  options: GuyOptions,
  context: Context,
): Standing {
  const standing = { structure: subject.structure(), state: of.state() };
  const { structure, state } = standing;
  const { guySprings } = options;
  if (guySprings === 'axial') {
    context.note(
      text(
        'EA/L leaves out the sag, and so overstates the stiffness of a long or slack guy.',
        'EA/L despreza a flecha, e por isso superestima a rigidez de um estai longo ou frouxo.',
      ),
    );
  }
  if (guySprings && guySprings !== 'tangent') return withSprings(standing, guySprings);
  const lying = structure.members.findIndex(
    (member, index) => member.kind === 'cable' && member.mass > 0 && !canBeCut(structure, state, index),
  );
  if (lying >= 0 && cablePiecesOf(options, context) !== 1) {
    const name = quote(subject.nameOf(lying).id);
    context.warn(
      text(
        `a cable that lies on the ground, as ${name} does, acts as a spring: its own vibration is left out.`,
        `um cabo apoiado no solo, como ${name}, age como mola: sua vibração própria é desprezada.`,
      ),
    );
  }
  return standing;
}

export function refuseMassless({ where }: Subject): never {
  const reason = text(
    'nothing that can move has mass, so nothing vibrates. Give a "mass" or a "weight".',
    'nada do que pode se mover tem massa, e por isso nada vibra. Informe "massa" ou "peso".',
  );
  refuse('missing', reason, where);
}
