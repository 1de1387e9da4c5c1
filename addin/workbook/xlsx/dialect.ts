/** Formulas as the user types them, and as a file stores them: `ESTAI.X(B2#)` is `_xldudf_ESTAI_X(_xlfn.ANCHORARRAY(B2))`. */
import { isFunction, isReference, isWhitespace, stringifyTokens, type Token, tokenize } from '@borgar/fx';

export const STORED_NAMESPACE = '_xldudf_ESTAI_';

/** Functions newer than the file format are stored with a prefix. One not listed keeps its prefix when read. */
const NEWER = new Set(
  `ACOT ACOTH ANCHORARRAY ARABIC ARRAYTOTEXT BASE BITAND BITOR BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE
  CHOOSECOLS CHOOSEROWS CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL DROP
  ERF.PRECISE EXPAND EXPON.DIST FLOOR.MATH FLOOR.PRECISE FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAUSS GROUPBY HSTACK
  IFNA IFS ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS MODE.MULT MODE.SNGL
  MUNIT NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE PERCENTILE.EXC PERCENTILE.INC PHI PIVOTBY POISSON.DIST
  QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SORTBY STDEV.P
  STDEV.S SWITCH T.DIST T.INV T.INV.2T TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE
  UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR`.split(/\s+/),
);

function storedName(name: string): string {
  const upper = name.toUpperCase();
  if (upper.startsWith('ESTAI.')) return STORED_NAMESPACE + upper.slice('ESTAI.'.length);
  if (upper === 'FILTER' || upper === 'SORT') return `_xlfn._xlws.${upper}`;
  return NEWER.has(upper) ? `_xlfn.${upper}` : name;
}

function typedName(name: string): string {
  const bare = name.replace(/^_xldudf_ESTAI_/i, 'ESTAI.').replace(/^_xlfn\.(_xlws\.)?|^_xlpm\./i, '');
  return /^_xlfn\./i.test(name) && storedName(bare) === bare ? name : bare;
}

const isSign = (token: Token | undefined, sign: string): boolean => token?.type === 'operator' && token.value === sign;

export function typedFormula(stored: string): string {
  if (!/_xl/i.test(stored)) return stored;
  const tokens = tokenize(stored);
  let typed = '';
  for (let i = 0; i < tokens.length; i++) {
    const { type, value } = tokens[i];
    const text = type === 'func' || type === 'range_named' ? typedName(value) : value;
    const wrapsReference = type === 'func' && isReference(tokens[i + 2]) && isSign(tokens[i + 3], ')');
    if (wrapsReference && (text === 'ANCHORARRAY' || text === 'SINGLE')) {
      typed += text === 'SINGLE' ? `@${tokens[i + 2].value}` : `${tokens[i + 2].value}#`;
      i += 3;
    } else typed += text;
  }
  return typed;
}

/** The names that LET and LAMBDA declare: an argument that is one name alone and is not the last. */
function declaredNames(all: Token[]): Set<string> {
  const tokens = all.filter((token) => !isWhitespace(token));
  const names = new Set<string>();
  const open: { callee: string; argument: number }[] = [];
  tokens.forEach((token, i) => {
    const call = open.at(-1);
    if (isSign(token, '(') || isSign(token, '{'))
      open.push({ callee: tokens[i - 1]?.value.toUpperCase(), argument: 0 });
    else if (isSign(token, ')') || isSign(token, '}')) open.pop();
    else if (call && isSign(token, ',')) {
      const declares = call.callee === 'LAMBDA' || (call.callee === 'LET' && call.argument % 2 === 0);
      if (declares) names.add(tokens[i - 1].value.toUpperCase());
      call.argument++;
    }
  });
  return names;
}

/** The last token of the operand that starts at `start`: a reference, a call or a bracket. */
function operandEnd(tokens: Token[], start: number): number {
  let depth = 0;
  for (let i = start; i < tokens.length; i++) {
    depth += Number(isSign(tokens[i], '(')) - Number(isSign(tokens[i], ')'));
    if (depth === 0 && !isFunction(tokens[i])) return isSign(tokens[i + 1], '#') ? i + 1 : i;
  }
  return tokens.length - 1;
}

export function storedFormula(typed: string): string {
  const tokens = tokenize(typed);
  const declared = declaredNames(tokens);
  const stored = tokens.map((token) => ({ ...token }));
  tokens.forEach((token, i) => {
    if (declared.has(token.value.toUpperCase())) stored[i].value = `_xlpm.${token.value}`;
    else if (isFunction(token)) stored[i].value = storedName(token.value);
    else if (isSign(token, '#') && isReference(tokens[i - 1])) {
      stored[i - 1].value = `_xlfn.ANCHORARRAY(${stored[i - 1].value}`;
      stored[i].value = ')';
    }
  });
  tokens.forEach((token, i) => {
    if (!isSign(token, '@')) return;
    stored[i].value = '_xlfn.SINGLE(';
    stored[operandEnd(tokens, i + 1)].value += ')';
  });
  return stringifyTokens(stored);
}

/** The ESTAI functions that a typed formula calls, without their namespace. */
export const estaiFunctions = (typed: string): string[] =>
  /ESTAI\./i.test(typed)
    ? tokenize(typed)
        .filter((token) => isFunction(token) && /^ESTAI\./i.test(token.value))
        .map((token) => token.value.slice('ESTAI.'.length).toUpperCase())
    : [];

/** Whether Excel would add an `@` to the formula, and so change its meaning, if it were stored as a plain one. */
export function needsArrays(typed: string): boolean {
  if (estaiFunctions(typed).length > 0) return true;
  const tokens = tokenize(typed).filter((token) => !isWhitespace(token));
  const computes = (token: Token | undefined): boolean =>
    token?.type === 'operator' && /^[-+*/^&<=>%]/.test(token.value);
  return tokens.some(
    (token, i) =>
      isSign(token, '#') ||
      (isReference(token) && token.value.includes(':') && (computes(tokens[i - 1]) || computes(tokens[i + 1]))),
  );
}
