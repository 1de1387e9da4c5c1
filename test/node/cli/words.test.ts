import { describe, expect, it } from 'vitest';
import { readArgument } from '../../../cli/arguments.ts';
import { formatValue } from '../../../cli/output.ts';

const [cell, range] = [{ range: false }, { range: true }] as any[];

describe('arguments', () => {
  it.each([
    ['-1.5e3', cell, -1500],
    ['1.500', cell, 1.5],
    ['1.500 kN', cell, '1.5000 kN'],
    ['1,500', cell, '1,500'],
    ['1,5', cell, '1,5'],
    ['1e999', cell, '1e999'],
    ['0x10', cell, '0x10'],
    ['1.1/8"', cell, '1.1/8"'],
    ['_', range, null],
    ['', range, null],
    ['1,3 tf', range, '1,3 tf'],
    ['0,0,304.8', range, [[0, 0, 304.8]]],
    ['-3, 0, 4', range, [[-3, 0, 4]]],
    ['[1,2]', range, [[1, 2]]],
    [
      '[[1,"2 kN"],[3,null]]',
      range,
      [
        [1, '2 kN'],
        [3, null],
      ],
    ],
    [
      '2,0;0,1',
      range,
      [
        [2, 0],
        [0, 1],
      ],
    ],
    ['0,0,-2 kN', range, [[0, 0, '-2 kN']]],
    ['50,0,0,-2 kN', range, [[50, 0, 0, '-2 kN']]],
    ['1 kN,2 kN,3 kN', range, [['1 kN', '2 kN', '3 kN']]],
    ['output=u,v; every=2', range, 'output=u,v; every=2'],
  ])('reads %j', async (word, parameter, expected) => {
    expect(await readArgument(word, parameter)).toEqual(expected);
  });

  it.each(['1,2,3 kN', '50,1,0,-2 kN'])('refuses %j, whose unit seems meant for all', async (word) => {
    await expect(readArgument(word, range)).rejects.toThrow(/last value alone/);
  });

  it('names a file that is not there', async () => {
    await expect(readArgument('nowhere.csv', range)).rejects.toThrow('nowhere.csv: There is no such file.');
  });
});

describe('output', () => {
  it('aligns numbers to the right and texts to the left, by their width on the screen', () => {
    const rows = [
      ['case', 'u [m]'],
      ['塔', 0.1 + 0.2],
      ['a\u001b[2Jb', -1.23456789e-7],
    ];
    expect(formatValue(rows, {}).split('\n')).toEqual([
      'case           u [m]',
      '塔               0.3',
      'a [2Jb  -1.234568e-7',
    ]);
  });

  it("keeps every digit in CSV, and users' text as text", () => {
    const rows = [['=1+1', '@A1', '+x', '-y', ' =z', 'a,"b"', -0.1 - 0.2]];
    expect(formatValue(rows, { csv: true })).toBe(`"'=1+1","'@A1","'+x","'-y","' =z","a,""b""",-0.30000000000000004`);
  });
});
