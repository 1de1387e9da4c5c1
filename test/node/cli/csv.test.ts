import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { readCsv, readRecord } from '../../../cli/csv/read.ts';

const read = (text: string) => readCsv(Buffer.from(text));

describe('encodings', () => {
  const text = 'Seções;EI (kN.m²)\r\nPré-tensão;–1,5\r\n';
  const bytesOf = (table: Record<string, number>) =>
    Uint8Array.from(text, (letter) => table[letter] ?? letter.charCodeAt(0));

  it.each([
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16LE', Buffer.from(text, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', bytesOf({ '–': 0x96 })],
  ])('reads %s', (_, bytes) => {
    expect(readCsv(bytes)).toEqual([
      ['Seções', 'EI (kN.m²)'],
      ['Pré-tensão', '–1,5'],
    ]);
  });

  it('reads Mac Roman, with its line ends', () => {
    const bytes = Buffer.from('Se\x8d\x9bes\rPr\x8e-tens\x8bo\r', 'latin1');
    expect(readCsv(bytes)).toEqual([['Seções'], ['Pré-tensão']]);
  });

  it('reads the sample that a Brazilian Excel saved', () => {
    const rows = readCsv(readFileSync('test/data/samples/torre-60m.csv'));
    expect(rows[6].slice(0, 3)).toEqual(['Topo (m)', 'EA (kN)', 'EI (kN.m²)']);
    expect(rows[7].slice(0, 2)).toEqual(['60,00', '275.000,00']);
  });
});

describe('delimiters', () => {
  it.each([
    ['a,b\n1.5,2\n', 'a|b/1.5|2'],
    ['a;b\n1,5;2,5\n3,5;4\n', 'a|b/1,5|2,5/3,5|4'],
    ['1,5;2,5\n3,5;4,5', '1,5|2,5/3,5|4,5'],
    ['a\tb\n1,5\t2\n', 'a|b/1,5|2'],
    ['Tower, north\na;b\n1,5;2\n', 'Tower, north|/a|b/1,5|2'],
    ['id,azimuth\nA,0;120;240\nB,30\n', 'id|azimuth/A|0;120;240/B|30'],
    ['"a;b",c\n"1;2",3\n', 'a;b|c/1;2|3'],
    ['sep=;\r\n1,5\r\n2,5\r\n', '1,5/2,5'],
    ['sep=,\n1,5\n2,5\n', '1|5/2|5'],
    ['\ufeff"sep=;";;\na;b\n', 'a|b'],
    ['F [kN]\n1,5\n-2,25\n', 'F [kN]/1,5/-2,25'],
    ['0\n1,5\n1.250,75\n', '0/1,5/1.250,75'],
    ['F1 [N],F2 [N]\n1,5\n', 'F1 [N]|F2 [N]/1|5'],
    ['strand,size\nA,3/8"\nB,1/2"\n', 'strand|size/A|3/8"/B|1/2"'],
  ])('reads %j', (text, cells) => {
    expect(
      read(text)
        .map((row) => row.join('|'))
        .join('/'),
    ).toBe(cells);
  });

  it('gives both readings of what may be one column or two', () => {
    expect(() => read('1,5\n2,25\n')).toThrow(/"1,5" reads two ways: as one number, or as 1 and 5.*sep=;/);
  });

  it('reads back any texts that were written with quotes', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'aç1,;"\t\n ') }).map((text) => `x${text}`);
    const rows = fc.array(fc.array(cell, { minLength: 3, maxLength: 3 }), { minLength: 1 });
    fc.assert(
      fc.property(rows, fc.constantFrom(',', ';', '\t'), (rows, delimiter) => {
        expect(read(Papa.unparse(rows, { delimiter, quotes: true }))).toEqual(rows);
      }),
      { seed: 1 },
    );
  });
});

describe('empty cells', () => {
  it('makes no zeros out of the empty rows and columns round a record', () => {
    expect(readRecord(Buffer.from(',,\n,1.5,\r\r\n,2.5,\n,,\n\n'))).toEqual([['1.5'], ['2.5']]);
  });

  it('refuses a gap inside a record', () => {
    expect(() => readRecord(Buffer.from('\n1.5\n \n2.5\n'))).toThrow('Row 3 is empty');
  });
});

describe('refusals', () => {
  it.each([
    ['', /empty/],
    [' ,\n,\n', /empty/],
    ['a,b\n"c,d\ne,f\n', /Row 2 opens a quotation mark/],
    ['PK\u0003\u0004\u0000\u0000', /not a text file/],
    [`${','.repeat(2000)}\n${'1\n'.repeat(600)}`, /1000000 cells/],
  ])('refuses case %#', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  it('reads or refuses any bytes', () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => {
        let widths = 1;
        try {
          widths = new Set(readCsv(bytes).map((row) => row.length)).size;
        } catch (error) {
          expect(error).toMatchObject({ code: 'file' });
        }
        expect(widths).toBe(1);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});
