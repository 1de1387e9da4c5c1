import { expect, test } from 'vitest';
import { readJoint, readSection, readSteel, readStrand } from '../../../worker/functions/standards/names.ts';
import { STRANDS } from '../../../worker/solver/standards/strands.ts';

test.each([
  ['5/16"', 'EHS 5/16"'],
  ['5/16', 'EHS 5/16"'],
  ['7,94 mm', 'EHS 5/16"'],
  ['8mm', 'EHS 5/16"'],
  ['Cordoalha EHS 5/16” 7 fios', 'EHS 5/16"'],
  ['⅜″', 'EHS 3/8"'],
  ['0.25 in', 'EHS 1/4"'],
  ['hs 1/4 pol', 'HS 1/4"'],
  ['1x19 1/2"', '1x19 1/2" 155-175'],
  ['1.1/8"', '1x37 1.1/8" 140-160'],
  ['1 1/8" 1×37 155', '1x37 1.1/8" 155-175'],
  ['1"', '1x37 1" 140-160'],
  ['16 mm 19 fios', '1x19 5/8" 155-175'],
  ['cabo de aço 12 mm', 'steel rope 12 mm'],
  ['Náilon 1"', 'nylon 25.4 mm'],
])('the strand %s', (text, name) => expect(readStrand(text)?.name).toBe(name));

test.each(['', 'EHS', '11/2', '7 mm', '1x19 1/4"', 'HS 1/2"', '5/16" 3/8"', 'nylon', '5/0'])(
  'no strand is called "%s"',
  (text) => expect(readStrand(text)).toBeUndefined(),
);

test('every strand reads back from its own name', () => {
  for (const strand of STRANDS) expect(readStrand(strand.name)).toBe(strand);
});

test.each([
  ['L 50x5', 'L 50x5'],
  ['L50×50×5', 'L 50x5'],
  ['cantoneira 1.1/2" x 3/16"', 'L 38.1x4.7625'],
  ['L 2 x 1/4"', 'L 50.8x6.35'],
  ['L 50 x 3/16"', 'L 50x4.7625'],
  ['L 50x75x6', 'L 75x50x6'],
  ['L 25,4 x 3,175 mm', 'L 25.4x3.175'],
  ['Tubo Ø 60,3 x 3,6', 'tube 60.3x3.6'],
  ['barra redonda 1/2"', 'round 12.7'],
  ['Ø16', 'round 16'],
])('the section %s', (text, name) => {
  expect(readSection(text)?.name).toBe(name);
  expect(readSection(name)).toEqual(readSection(text));
});

test.each(['50x5', 'L 50', 'L 5x50', 'tube 60x30', 'round 0', 'W 200x15', 'L 0.05x0.005'])(
  'no section is called "%s"',
  (text) => expect(readSection(text)).toBeUndefined(),
);

test('steels by grade or by their strengths', () => {
  expect(readSteel('ASTM A-36')).toMatchObject({ fy: 250e6, fu: 400e6 });
  expect(readSteel('A572 grau 50')).toMatchObject({ fy: 345e6, fu: 450e6 });
  expect(readSteel('300/415 MPa')).toMatchObject({ fy: 300e6, fu: 415e6, evidence: 'user' });
  for (const text of ['A572', '400/250', 'S355']) expect(readSteel(text)).toBeUndefined();
});

test('joints', () => {
  expect(readJoint('Soldada')).toBe('welded');
  expect(readJoint('2 M12 8.8')).toMatchObject({ count: 2, diameter: 0.012, fub: 800e6, evidence: 'recalled' });
  expect(readJoint('2 x 1/2" A325')).toMatchObject({ count: 2, diameter: 0.0127, fub: 825e6 });
  expect(readJoint('1/2" A307')).toMatchObject({ count: 1, diameter: 0.0127, fub: 415e6 });
  expect(readJoint('M16 500 MPa')).toMatchObject({ count: 1, diameter: 0.016, fub: 500e6, evidence: 'user' });
  expect(readJoint('4 x 1.1/8" A325')).toMatchObject({ count: 4, fub: 725e6 });
  for (const text of ['2 M12', '0 M12 8.8', 'M12 A999']) expect(readJoint(text)).toBeUndefined();
});
