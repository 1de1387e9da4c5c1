import { expect, test } from 'vitest';
import { agree } from '../../addin/workbook/recalc/differences.ts';
import { recalculate } from '../../addin/workbook/recalc/recalculate.ts';
import { readXlsx } from '../../addin/workbook/xlsx/read.ts';
import { writeXlsx } from '../../addin/workbook/xlsx/write.ts';
import { bookOf, call } from '../node/workbook/support.ts';
import { convert } from './support/libre-office.ts';

const DATA = {
  A1: 'pass',
  A2: 'fail',
  A3: 'Pass',
  A4: 'x',
  B1: 10,
  B2: 20,
  B3: 35,
  B4: 50,
  C1: -1.5,
  C2: 'text',
  C4: 4,
};

const FORMULAS =
  `-2^2 | 2^3^2 | 1+2*3-4/8 | 50%*B1 | -B1^2 | "a"&B1&C3&1/4 | C3+1 | C3="" | C3=0 | "A"="a" | "a"<"B" | 1<"a" | "3"+1 | 1/0 | C2+1
  ABS(C1) | ACOS(0.3) | ACOS(2) | ACOSH(2) | ASIN(0.3) | ASINH(2) | ATAN(2) | ATANH(0.3) | ATAN2(-1,2) | COS(1) | COSH(1) | SIN(1) | SINH(1)
  TAN(1) | TANH(1) | DEGREES(1) | RADIANS(30) | PI() | EXP(2) | LN(2) | LN(0) | LOG(8,2) | LOG(1000) | LOG10(2) | SQRT(2) | SQRT(-1) | SQRT(C3)
  POWER(2,0.5) | SIGN(C1) | INT(C1) | EVEN(C1) | ODD(2.1) | ISEVEN(-3) | ISODD(3.7) | ISODD(-3) | MOD(-7,3) | MOD(7,-3) | QUOTIENT(-7,2) | TRUNC(-2.78,1)
  ROUND(2.675,2) | ROUND(-2.5,0) | ROUND(1250,-2) | ROUNDUP(-0.11,1) | ROUNDUP(0.1+0.2,1) | ROUNDDOWN(4.35*100,0) | CEILING(2.1,0.5) | FLOOR(0.3,0.1) | MROUND(7,5)
  LEN(A1) | LEN(B1) | UPPER(A1) | LOWER(A3) | EXACT(A1,A3) | FIND("s",A1,4) | FIND("z",A1) | LEFT(A1) | LEFT(A1,0) | RIGHT(A1,3) | RIGHT(A1,9) | RIGHT(A1,0) | MID(A1,2,2) | MID(A1,9,2)
  TRIM("  a   b ") | SUBSTITUTE(A1,"s","$&") | CONCATENATE(A1,B1) | CONCAT(A1:B2) | TEXTJOIN("-",TRUE,C1:C4) | TEXT(0.125,"0.0%") | TEXT(C1,"0.00") | VALUE("1e3") | CHAR(65)
  IF(B1>5,"y","n") | IF(C3,1,2) | IF(B1>50,1)=FALSE | IF(1,2,1/0) | IFS(B1>50,1,B1>5,2) | SWITCH(B2,10,"a",20,"b","c") | CHOOSE(2,1/0,B2) | SUM(CHOOSE(1,B1:B2,B3))
  IFERROR(1/0,"e") | IFNA(NA(),3) | IFNA(1/0,3) | NOT(B1) | AND(B1:B4) | OR(B1>99,C3) | ISBLANK(C3) | ISNUMBER(C2) | ISTEXT(C2) | ISERROR(1/0) | ISERR(NA()) | ISNA(NA())
  SUM(B1:C4) | SUM(B:B) | SUM(B1,1/0) | AVERAGE(C1:C4) | AVERAGE(A1:A4) | MAX(C1:C3) | MIN(A1:A4) | PRODUCT(C1:C4) | SUMSQ(C1:C4) | MEDIAN(B1:B4) | STDEV(B1:B4) | STDEV.P(B1:B4)
  COUNT(A1:C4) | COUNTA(A1:C4) | LARGE(B1:B4,2) | SMALL(B1:C4,2) | SUMPRODUCT(B1:B4,B1:B4) | SUMPRODUCT((B1:B4>15)*B1:B4) | SLOPE(B1:B4,{1;2;3;5}) | INTERCEPT(B1:B4,{1;2;3;5}) | FORECAST(4,B1:B4,{1;2;3;5})
  COUNTIF(A1:A4,"pass") | COUNTIF(B1:B4,">=20") | COUNTIF(C1:C4,"<>4") | COUNTIF(B1:B4,20) | COUNTIFS(A1:A4,"pass",B1:B4,"<20") | SUMIF(B1:B4,">10") | SUMIF(A1:A4,"pass",B1:B4)
  SUMIFS(B1:B4,A1:A4,"<>x") | MAXIFS(B1:B4,A1:A4,"pass") | MINIFS(B1:B4,B1:B4,">10") | AVERAGEIF(A1:A4,"pass",B1:B4)
  MATCH(36,B1:B4) | MATCH("FAIL",A1:A4,0) | MATCH(5,B1:B4) | MATCH(2.5,{4,3,1},-1) | VLOOKUP("x",A1:B4,2,FALSE) | VLOOKUP(34,B1:C4,2) | VLOOKUP("x",A1:B4,3,0) | HLOOKUP(2,{1,2;7,8},2,0)
  INDEX(A1:C4,2,2) | INDEX(B1:B4,3) | INDEX(A1:C1,2) | SUM(INDEX(A1:C4,0,2)) | SUM(B1:INDEX(B1:B4,2)) | INDEX(B1:B4,9) | SUM(OFFSET(B1,1,0,2)) | SUM(A2:C2 B1:B4)
  ROW() | COLUMN(C4) | ROWS(B1:B4) | COLUMNS(A:C) | INDEX(TRANSPOSE({1,2;3,4}),1,2) | SUM(MMULT({1,2;3,4},{5;6}))`
    .split(/\n|\|/)
    .map((formula) => formula.trim());

test("Excel's own operators and functions give what LibreOffice computes", async () => {
  const formulas = Object.fromEntries(FORMULAS.map((formula, i) => [`E${i + 1}`, `=${formula}`]));
  const { bytes } = writeXlsx(bookOf({ ...DATA, ...formulas }));
  const theirs = readXlsx((await convert([bytes], 'xlsx', 'xlsx'))[0]).sheets[0].cells;
  const { workbook, problems } = await recalculate(readXlsx(bytes), call);
  expect(problems.filter(({ kind }) => kind === 'kept')).toEqual([]);
  // LibreOffice has no booleans of its own: it saves one as such only where the cell's format says so.
  const plain = (value: any) => (typeof value === 'boolean' ? Number(value) : value);
  const results = Object.entries(formulas).map(([address, formula]) => ({
    formula,
    ours: plain(workbook.sheets[0].cells[address].value),
    theirs: plain(theirs[address].value),
  }));
  expect(results.filter((each) => !agree(each.ours, each.theirs, 1e-13))).toEqual([]);
  expect(results.filter((each) => typeof each.theirs === 'number').length).toBeGreaterThan(100);
});
