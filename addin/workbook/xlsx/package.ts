import { strFromU8, strToU8 } from 'fflate';
import { children, element, parseXml, printXml, removeChildren, type XmlElement } from './xml.ts';
import { checkParsedSize, notAWorkbook, pack } from './zip.ts';

export const MAIN = 'http://schemas.openxmlformats.org/spreadsheetml/2006/main';
export const RELATIONS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
export const SPREADSHEET_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
export const CONTENT_TYPES = '[Content_Types].xml';

export interface Relation {
  id: string;
  /** The last word of the relationship's type: `worksheet`, `drawing`… */
  kind: string;
  path: string;
}

const relationsPath = (source: string): string => source.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);

function resolve(source: string, target: string): string {
  const steps = target.startsWith('/') ? [] : source.split('/').slice(0, -1);
  for (const step of target.split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

function decode(bytes: Uint8Array): string {
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0]] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes);
}

/** The parts of an .xlsx. A part that is never given to `edit` is saved byte for byte. The root's path is ''. */
export class Package {
  private readonly parts: Map<string, Uint8Array>;
  private readonly trees = new Map<string, XmlElement>();
  private readonly edited = new Set<string>();
  private parsedBytes = 0;

  constructor(parts: Map<string, Uint8Array>) {
    this.parts = parts;
  }

  paths(): string[] {
    return [...this.parts.keys()];
  }

  read(path: string): XmlElement {
    let tree = this.trees.get(path);
    if (tree) return tree;
    const bytes = this.parts.get(path);
    if (!bytes) throw notAWorkbook(path);
    checkParsedSize((this.parsedBytes += bytes.length));
    try {
      tree = parseXml(decode(bytes));
    } catch (error) {
      throw notAWorkbook(`${path}: ${(error as Error).message}`);
    }
    this.trees.set(path, tree);
    return tree;
  }

  /** The same tree as `read` gives; its state when the package is saved replaces the part. */
  edit(path: string): XmlElement {
    this.edited.add(path);
    return this.read(path);
  }

  /** For a part that is not parsed. Each byte is one character, so those left alone stay as they were. */
  editText(path: string, change: (text: string) => string): void {
    const bytes = this.parts.get(path);
    if (bytes) this.parts.set(path, strToU8(change(strFromU8(bytes, true)), true));
  }

  isEdited(): boolean {
    return this.edited.size > 0;
  }

  put(path: string, content: XmlElement | Uint8Array, contentType?: string): void {
    this.parts.set(path, content instanceof Uint8Array ? content : new Uint8Array());
    if (!(content instanceof Uint8Array)) {
      this.trees.set(path, content);
      this.edited.add(path);
    }
    if (!contentType) return;
    const types = this.edit(CONTENT_TYPES);
    removeChildren(types, (each) => each.attributes.PartName === `/${path}`);
    types.children.push(element('Override', { PartName: `/${path}`, ContentType: contentType }));
  }

  /** `pattern` with its `#` replaced by the first number that no part has. */
  freePath(pattern: string): string {
    let number = 1;
    while (this.parts.has(pattern.replace('#', String(number)))) number++;
    return pattern.replace('#', String(number));
  }

  relations(source: string, kind?: string): Relation[] {
    if (!this.parts.has(relationsPath(source))) return [];
    return children(this.read(relationsPath(source)))
      .filter(({ attributes }) => attributes.TargetMode !== 'External')
      .map(({ attributes: { Id, Type = '', Target = '' } }) => ({
        id: Id,
        kind: Type.slice(Type.lastIndexOf('/') + 1),
        path: resolve(source, Target),
      }))
      .filter((each) => kind === undefined || (each.kind === kind && this.parts.has(each.path)));
  }

  related(source: string, kind: string): string | undefined {
    return this.relations(source, kind)[0]?.path;
  }

  /** Gives the new relationship's id. */
  relate(source: string, type: string, target: string): string {
    const path = relationsPath(source);
    if (!this.parts.has(path)) {
      this.put(
        path,
        element('Relationships', { xmlns: 'http://schemas.openxmlformats.org/package/2006/relationships' }),
      );
    }
    const list = this.edit(path);
    const taken = new Set(children(list).map((each) => each.attributes.Id));
    let number = 1;
    while (taken.has(`rId${number}`)) number++;
    const folder = source.slice(0, source.lastIndexOf('/') + 1);
    const Target = target.startsWith(folder) ? target.slice(folder.length) : `/${target}`;
    list.children.push(element('Relationship', { Id: `rId${number}`, Type: type, Target }));
    return `rId${number}`;
  }

  /** Removes a relationship, and with it each part that nothing else leads to. */
  unrelate(source: string, id: string): void {
    const before = this.reachable();
    removeChildren(this.edit(relationsPath(source)), (each) => each.attributes.Id === id);
    const after = this.reachable();
    for (const path of before) {
      if (after.has(path)) continue;
      for (const gone of [path, relationsPath(path)]) {
        this.parts.delete(gone);
        this.trees.delete(gone);
        this.edited.delete(gone);
      }
      removeChildren(this.edit(CONTENT_TYPES), (each) => each.attributes.PartName === `/${path}`);
    }
  }

  private reachable(): Set<string> {
    const found = new Set(['']);
    for (const source of found) for (const { path } of this.relations(source)) found.add(path);
    return found;
  }

  save(): Uint8Array {
    for (const path of this.edited) this.parts.set(path, new TextEncoder().encode(printXml(this.read(path))));
    return pack(this.parts);
  }
}

/** The attribute by which an element names a relationship, usually `r:id`. */
export const relationId = ({ attributes }: XmlElement): string | undefined =>
  Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
