// Finds the formulas of a page, and computes those whose arguments are all written out.
import { parse, tokenize } from '@borgar/fx';
import { evaluate } from '../../../worker/functions/index.ts';

const TEXT = /("(?:[^"]|"")*")/;

/** Each `=ESTAI.NAME(…)`, to its closing parenthesis. */
export function formulasIn(page: string): string[] {
  return [...page.matchAll(/=ESTAI\.\w+\(/g)].flatMap(({ index }) => {
    let depth = 0;
    for (const { 0: token, index: at } of page.slice(index, index + 5000).matchAll(/"(?:[^"]|"")*"|[()`]/g)) {
      if (token === '`') break;
      if (token === '(') depth++;
      if (token === ')' && --depth === 0) return [page.slice(index, index + at + 1)];
    }
    return [];
  });
}

/** A formula with semicolons between its arguments is as a Brazilian Excel takes it: 1,5 and {1\2;3\4}. */
export function inEnglish(formula: string): string {
  const parts = formula.split(TEXT);
  const code = parts.filter((_, index) => index % 2 === 0).join('');
  if (!code.replace(/\{[^}]*\}/g, '').includes(';')) return formula;
  let inArray = false;
  const translate = (mark: string) => {
    if (mark === '{' || mark === '}') inArray = mark === '{';
    return { ',': '.', '\\': ',', ';': inArray ? ';' : ',', VERDADEIRO: 'TRUE', FALSO: 'FALSE' }[mark] ?? mark;
  };
  return parts
    .map((part, index) => (index % 2 ? part : part.replace(/[{},;\\]|VERDADEIRO|FALSO/g, translate)))
    .join('');
}

/** Undefined for a part that needs a sheet. */
function compile(node: any): (() => any) | undefined {
  const all = (nodes: any[]) => {
    const parts = nodes.map(compile);
    return parts.every(Boolean) ? () => parts.map((part) => part!()) : undefined;
  };
  if (node === null) return () => null;
  if (Array.isArray(node)) return all(node);
  if (node.type === 'Literal') return () => node.value;
  if (node.type === 'ArrayExpression') return all(node.elements);
  const args = node.arguments && all(node.arguments);
  if (args && node.type === 'UnaryExpression' && node.operator === '-') return () => -args()[0];
  if (args && node.type === 'UnaryExpression' && node.operator === '%') return () => args()[0] / 100;
  if (args && node.callee?.name?.startsWith('ESTAI.')) return () => evaluate(node.callee.name, ...args());
  return undefined;
}

/** Undefined for a formula that names cells, and for a pattern such as `=ESTAI.NAME(a, [b], …)`. */
export function computation(formula: string): (() => unknown) | undefined {
  if (/…|\.\.\.|[[<]/.test(formula.replace(new RegExp(TEXT, 'g'), ''))) return undefined;
  return compile(parse(tokenize(inEnglish(formula))));
}
