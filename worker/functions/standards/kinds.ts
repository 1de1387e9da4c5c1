/** The kinds of field that name something in a catalogue. */
import type { Joint, Steel } from '../../solver/standards/materials.ts';
import type { Section } from '../../solver/standards/sections.ts';
import type { Strand } from '../../solver/standards/strands.ts';
import type { CellKind } from '../cells/field.ts';
import { quote, text, type Text } from '../cells/text.ts';
import { refuse } from '../errors.ts';
import { readJoint, readSection, readSteel, readStrand } from './names.ts';

function named<Value>(find: (name: string) => Value | undefined, what: Text, advice: Text): CellKind<Value> {
  return {
    type: 'text',
    read(cell) {
      // A bare number could be metres, millimetres or inches, or the date that Excel makes of 5/16.
      const found = typeof cell === 'string' && !/^[\s\d.,]*$/.test(cell) ? find(cell) : undefined;
      if (found !== undefined) return found;
      refuse(
        'unknown-name',
        text(`${quote(cell)} is not ${what.en}. ${advice.en}`, `${quote(cell)} não é ${what.pt}. ${advice.pt}`),
      );
    },
  };
}

export const strandName: CellKind<Strand> = named(
  readStrand,
  text('a strand of the catalogue', 'uma cordoalha do catálogo'),
  text(
    'Give its size with the unit: 5/16", 7.94 mm, HS 1/4", 1x19 1/2", nylon 20 mm. STRAND() lists them.',
    'Dê a bitola com a unidade: 5/16", 7,94 mm, HS 1/4", 1x19 1/2", náilon 20 mm. STRAND() as lista.',
  ),
);

export const sectionName: CellKind<Section> = named(
  readSection,
  text('a section', 'um perfil'),
  text(
    'Give its shape and sizes, in mm unless marked: L 50x5, L 75x50x6, L 2"x1/4", tube 60.3x3.6, round 16.',
    'Dê a forma e as medidas, em mm se não houver unidade: L 50x5, L 75x50x6, L 2"x1/4", tubo 60,3x3,6, redondo 16.',
  ),
);

export const steelName: CellKind<Steel> = named(
  readSteel,
  text('a known steel', 'um aço conhecido'),
  text(
    'Write A36, MR250, A572-50 or A588, or fy and fu as in 300/415 MPa.',
    'Escreva A36, MR250, A572-50 ou A588, ou fy e fu como em 300/415 MPa.',
  ),
);

export const jointName: CellKind<Joint> = named(
  readJoint,
  text('a joint', 'uma ligação'),
  text(
    'Write the count, size and grade of its bolts (2 x 1/2" A325, 2 M12 8.8, 2 M16 500 MPa), or welded.',
    'Escreva a quantidade, a bitola e a classe dos parafusos (2 x 1/2" A325, 2 M12 8.8, 2 M16 500 MPa), ou soldada.',
  ),
);
