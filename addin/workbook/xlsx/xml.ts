import { SaxesParser } from 'saxes';

/** An XML tree that keeps every element and attribute in order, so that what we do not understand is written back. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
}

const DEEPEST = 200;

type Attributes = Record<string, string | number | undefined>;
type Content = XmlElement | string | undefined;

export function element(name: string, given: Attributes = {}, content: Content[] = []): XmlElement {
  const made: XmlElement = { name, attributes: {}, children: content.filter((each) => each !== undefined) };
  setAttributes(made, given);
  return made;
}

/** An undefined value removes its attribute. */
export function setAttributes(target: XmlElement, change: Attributes): void {
  for (const [key, value] of Object.entries(change)) {
    if (value !== undefined) target.attributes[key] = String(value);
    else if (key in target.attributes) Reflect.deleteProperty(target.attributes, key);
  }
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Child elements, all or of one name. Names are matched without their prefix. */
export const children = (parent: XmlElement | undefined, name?: string): XmlElement[] =>
  (parent?.children ?? []).filter(
    (each): each is XmlElement => typeof each !== 'string' && (name === undefined || localName(each.name) === name),
  );

export const child = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  parent?.children.find((each): each is XmlElement => typeof each !== 'string' && localName(each.name) === name);

/** Visits every element below `parent`, each after those that it holds. */
export function walk(parent: XmlElement, visit: (each: XmlElement, parent: XmlElement) => void): void {
  for (const each of children(parent)) {
    walk(each, visit);
    visit(each, parent);
  }
}

export const textOf = (source: XmlElement | undefined): string =>
  source?.children.map((each) => (typeof each === 'string' ? each : '')).join('') ?? '';

export function removeChildren(parent: XmlElement, unwanted: (each: XmlElement) => boolean): void {
  parent.children = parent.children.filter((each) => typeof each === 'string' || !unwanted(each));
}

/** Adds a child where the schema wants it: Excel refuses a part whose elements are out of `order`. */
export function insertInOrder(parent: XmlElement, added: XmlElement, order: string[]): XmlElement {
  const later = order.slice(order.indexOf(localName(added.name)) + 1);
  const at = parent.children.findIndex((each) => typeof each !== 'string' && later.includes(localName(each.name)));
  parent.children.splice(at < 0 ? parent.children.length : at, 0, added);
  return added;
}

export const ensureChild = (parent: XmlElement, name: string, order: string[]): XmlElement =>
  child(parent, name) ?? insertInOrder(parent, element(name), order);

/** Appends to a list that states its own count, and gives the new item's index. */
export function appendCounted(list: XmlElement, item: XmlElement): number {
  list.children.push(item);
  const count = children(list).length;
  list.attributes.count = String(count);
  return count - 1;
}

export function parseXml(text: string): XmlElement {
  const open = [element('document')];
  const parser = new SaxesParser({ position: false, xmlns: false });
  const addText = (content: string): void => void open[open.length - 1].children.push(content);
  parser.on('doctype', () => parser.fail('a document type is not allowed'));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const closed = open.pop();
    // A list that grew by pushing holds spare room, which over a million cells doubles the memory.
    if (closed?.children.length) closed.children = closed.children.slice();
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > DEEPEST) parser.fail(`elements are nested more than ${DEEPEST} deep`);
    const opened: XmlElement = { name, attributes: {}, children: [] };
    for (const key in attributes) opened.attributes[key] = attributes[key];
    open[open.length - 1].children.push(opened);
    open.push(opened);
  });
  parser.write(text).close();
  const [root] = children(open[0]);
  // Some writers put a prefix on every element. Ours have none, so that namespace becomes the default too.
  const [prefix, local] = root.name.split(':');
  if (local && root.attributes[`xmlns:${prefix}`]) root.attributes.xmlns ??= root.attributes[`xmlns:${prefix}`];
  return root;
}

const entity = (character: string): string =>
  ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[character] ?? `&#${character.charCodeAt(0)};`;

/** Control characters and lone surrogates, which XML cannot hold in any form. */
export const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function markup(node: XmlElement | string): string {
  if (typeof node === 'string') return node.replace(NOT_XML, '').replace(/[&<>\r]/g, entity);
  let start = node.name;
  for (const [key, value] of Object.entries(node.attributes)) {
    start += ` ${key}="${value.replace(NOT_XML, '').replace(/[&<>"\t\n\r]/g, entity)}"`;
  }
  return node.children.length > 0 ? `<${start}>${node.children.map(markup).join('')}</${node.name}>` : `<${start}/>`;
}

export const printXml = (root: XmlElement): string =>
  `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${markup(root)}`;
