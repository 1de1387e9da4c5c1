import ts from 'typescript';
import type { Plugin } from 'vite';

const NO_TEXT = "{ en: '', pt: '' }";

/** Which argument of these is help that no message quotes. A required field's help is quoted when it is missing. */
const HELP_ARGUMENT = new Map([
  ['optional', 2],
  ['withDefault', 3],
  ['columnTable', 1],
  ['keyTable', 1],
]);
const DEFINITION_KEYS = new Map([
  ['help', NO_TEXT],
  ['example', '[]'],
]);

function cutsIn(node: ts.Node): [ts.Node, string][] {
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return [];
  const help = node.arguments[HELP_ARGUMENT.get(node.expression.text) ?? -1];
  if (help) return [[help, NO_TEXT]];
  const [definition] = node.arguments;
  if (node.expression.text !== 'defineFunction' || !ts.isObjectLiteralExpression(definition)) return [];
  return definition.properties.filter(ts.isPropertyAssignment).flatMap(({ name, initializer }) => {
    const blank = DEFINITION_KEYS.get(name.getText());
    return blank ? [[initializer, blank] as [ts.Node, string]] : [];
  });
}

/** Leaves out what only the reference shows. Excel reads its own copy of the help from functions.json. */
export const withoutReference: Plugin = {
  name: 'without-reference',
  enforce: 'pre',
  transform(code, id) {
    if (!id.includes('/worker/functions/')) return undefined;
    const cuts = new Map<ts.Node, string>();
    const visit = (node: ts.Node): void => {
      if (cuts.has(node)) return;
      for (const [part, blank] of cutsIn(node)) cuts.set(part, blank);
      ts.forEachChild(node, visit);
    };
    visit(ts.createSourceFile(id, code, ts.ScriptTarget.Latest, true));
    const lastFirst = [...cuts].sort(([a], [b]) => b.pos - a.pos);
    return lastFirst.reduce(
      (text, [node, blank]) => text.slice(0, node.getStart()) + blank + text.slice(node.end),
      code,
    );
  },
};
