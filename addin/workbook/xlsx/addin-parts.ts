/** The parts by which Excel knows that a formula spills, and which add-in computes it. */
import type { Book } from './book.ts';
import { STORED_NAMESPACE } from './dialect.ts';
import { MAIN, type Package, type Relation, relationId, RELATIONS, SPREADSHEET_TYPE } from './package.ts';
import {
  appendCounted,
  child,
  children,
  element,
  ensureChild,
  insertInOrder,
  removeChildren,
  textOf,
  walk,
  type XmlElement,
} from './xml.ts';

/** The `Id` in manifest.xml. */
export const ADDIN_ID = '89c2f38f-3611-4766-9767-7ec002985082';

/** Where Excel looks for the add-in: sideloaded, deployed by an administrator, or from the Marketplace. */
export interface AddinStore {
  id: string;
  store: string;
  storeType: string;
}

export const SIDELOADED: AddinStore = { id: ADDIN_ID, store: 'developer', storeType: 'Registry' };

const OFFICE = 'http://schemas.microsoft.com/office';
const METADATA_ORDER =
  'metadataTypes metadataStrings mdxMetadata futureMetadata cellMetadata valueMetadata extLst'.split(' ');
const METADATA_FLAGS =
  'copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta';

/** The `cm` attribute that marks a cell's formula as a dynamic array. */
export function dynamicArrayMark({ parts, path }: Book): number {
  let part = parts.related(path, 'sheetMetadata');
  if (!part) {
    part = 'xl/metadata.xml';
    parts.put(part, element('metadata', { xmlns: MAIN }), `${SPREADSHEET_TYPE}.sheetMetadata+xml`);
    parts.relate(path, `${RELATIONS}/sheetMetadata`, part);
  }
  const metadata = parts.edit(part);
  const types = ensureChild(metadata, 'metadataTypes', METADATA_ORDER);
  let type = children(types).findIndex(({ attributes }) => attributes.name === 'XLDAPR');
  if (type < 0) {
    const flags = Object.fromEntries(METADATA_FLAGS.split(' ').map((flag) => [flag, 1]));
    type = appendCounted(types, element('metadataType', { name: 'XLDAPR', minSupportedVersion: 120000, ...flags }));
    metadata.attributes['xmlns:xda'] = `${OFFICE}/spreadsheetml/2017/dynamicarray`;
    const properties = element('xda:dynamicArrayProperties', { fDynamic: 1, fCollapsed: 0 });
    const extension = element('ext', { uri: '{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}' }, [properties]);
    const block = element('bk', {}, [element('extLst', {}, [extension])]);
    insertInOrder(metadata, element('futureMetadata', { name: 'XLDAPR', count: 1 }, [block]), METADATA_ORDER);
  }
  const marks = ensureChild(metadata, 'cellMetadata', METADATA_ORDER);
  const found = children(marks).findIndex((block) => child(block, 'rc')?.attributes.t === String(type + 1));
  return 1 + (found >= 0 ? found : appendCounted(marks, element('bk', {}, [element('rc', { t: type + 1, v: 0 })])));
}

/** The list of our functions in an add-in's part, if the add-in is ours. */
function functionList(extension: XmlElement): XmlElement | undefined {
  let list: XmlElement | undefined;
  walk(extension, (each, parent) => {
    if (textOf(each).startsWith(STORED_NAMESPACE)) list = parent;
  });
  return list;
}

function findOurs(parts: Package, panes: string | undefined): Relation | undefined {
  return panes ? parts.relations(panes, 'webextension').find(({ path }) => functionList(parts.read(path))) : undefined;
}

function addExtension(parts: Package, list: XmlElement, { id, store, storeType }: AddinStore): void {
  let panes = parts.related('', 'webextensiontaskpanes');
  if (!panes) {
    panes = 'xl/webextensions/taskpanes.xml';
    const root = element('wetp:taskpanes', { 'xmlns:wetp': `${OFFICE}/webextensions/taskpanes/2010/11` });
    parts.put(panes, root, 'application/vnd.ms-office.webextensiontaskpanes+xml');
    parts.relate('', `${OFFICE}/2011/relationships/webextensiontaskpanes`, panes);
  }
  const path = parts.freePath('xl/webextensions/webextension#.xml');
  const namespaces = {
    'xmlns:we': `${OFFICE}/webextensions/webextension/2010/11`,
    'xmlns:a': 'http://schemas.openxmlformats.org/drawingml/2006/main',
  };
  const extension = element('we:webextension', { ...namespaces, id: '{5B0E6C1A-7D43-4F29-9A58-E57A1E57A100}' }, [
    element('we:reference', { id, version: '1.0.0.0', store, storeType }),
    ...['alternateReferences', 'properties', 'bindings', 'snapshot'].map((name) => element(`we:${name}`)),
    element('we:extLst', {}, [
      element('a:ext', { uri: '{D87F86FE-615C-45B5-9D79-34F1136793EB}' }, [element('we:containsCustomFunctions')]),
      element('a:ext', { uri: '{7C84B067-C214-45C3-A712-C9D94CD141B2}' }, [list]),
    ]),
  ]);
  parts.put(path, extension, 'application/vnd.ms-office.webextension+xml');
  const relation = parts.relate(panes, `${OFFICE}/2011/relationships/webextension`, path);
  const reference = element('wetp:webextensionref', { 'xmlns:r': RELATIONS, 'r:id': relation });
  const place = { dockstate: 'right', visibility: 0, width: 350, row: 0 };
  parts.edit(panes).children.push(element('wetp:taskpane', place, [reference]));
}

/** Names the add-in and each of its functions that the workbook calls. */
export function declareFunctions(parts: Package, names: Set<string>, store: AddinStore): void {
  const ours = findOurs(parts, parts.related('', 'webextensiontaskpanes'));
  const list = (ours && functionList(parts.read(ours.path))) ?? element('we:customFunctionIdList');
  const listed = new Set(children(list).map(textOf));
  const missing = [...names].map((name) => STORED_NAMESPACE + name).filter((id) => !listed.has(id));
  list.children.push(...missing.map((id) => element('we:customFunctionIds', {}, [id])));
  if (!ours) addExtension(parts, list, store);
  else if (missing.length > 0) parts.edit(ours.path);
}

/** So that Excel does not ask for an add-in that no formula needs. */
export function forgetAddin(parts: Package): void {
  const [panes] = parts.relations('', 'webextensiontaskpanes');
  const ours = findOurs(parts, panes?.path);
  if (!ours) return;
  const list = parts.edit(panes.path);
  removeChildren(list, (pane) => children(pane).some((reference) => relationId(reference) === ours.id));
  if (children(list).length === 0) parts.unrelate('', panes.id);
  else parts.unrelate(panes.path, ours.id);
}
