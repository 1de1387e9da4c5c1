import type { Picture } from '../workbook.ts';
import { SHEET_ORDER } from './blank.ts';
import { type Package, RELATIONS } from './package.ts';
import { element, insertInOrder, walk, type XmlElement } from './xml.ts';

const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006';
const EMU_PER_PIXEL = 9525;

function anchor({ row, column, width, height, description }: Picture, id: number, relation: string): XmlElement {
  const size = { cx: Math.round(width * EMU_PER_PIXEL), cy: Math.round(height * EMU_PER_PIXEL) };
  const corner = Object.entries({ col: column, colOff: 0, row, rowOff: 0 });
  const namespaces = {
    'xmlns:xdr': `${DRAWING}/spreadsheetDrawing`,
    'xmlns:a': `${DRAWING}/main`,
    'xmlns:r': RELATIONS,
  };
  return element('xdr:oneCellAnchor', namespaces, [
    element(
      'xdr:from',
      {},
      corner.map(([name, value]) => element(`xdr:${name}`, {}, [String(value)])),
    ),
    element('xdr:ext', size),
    element('xdr:pic', {}, [
      element('xdr:nvPicPr', {}, [
        element('xdr:cNvPr', { id, name: `Estai ${id}`, descr: description }),
        element('xdr:cNvPicPr'),
      ]),
      element('xdr:blipFill', {}, [
        element('a:blip', { 'r:embed': relation }),
        element('a:stretch', {}, [element('a:fillRect')]),
      ]),
      element('xdr:spPr', {}, [
        element('a:xfrm', {}, [element('a:off', { x: 0, y: 0 }), element('a:ext', size)]),
        element('a:prstGeom', { prst: 'rect' }, [element('a:avLst')]),
      ]),
    ]),
    element('xdr:clientData'),
  ]);
}

/** Adds a picture beside whatever the sheet already draws. */
export function addPicture(parts: Package, sheetPath: string, picture: Picture): void {
  let path = parts.related(sheetPath, 'drawing');
  if (!path) {
    path = parts.freePath('xl/drawings/drawing#.xml');
    const root = element('xdr:wsDr', { 'xmlns:xdr': `${DRAWING}/spreadsheetDrawing` });
    parts.put(path, root, 'application/vnd.openxmlformats-officedocument.drawing+xml');
    const link = { 'xmlns:r': RELATIONS, 'r:id': parts.relate(sheetPath, `${RELATIONS}/drawing`, path) };
    insertInOrder(parts.edit(sheetPath), element('drawing', link), SHEET_ORDER);
  }
  const image = parts.freePath('xl/media/estai#.png');
  parts.put(image, picture.png, 'image/png');
  const drawing = parts.edit(path);
  let id = 1;
  walk(drawing, ({ attributes }) => (id = Math.max(id, Number(attributes.id) + 1 || 0)));
  drawing.children.push(anchor(picture, id, parts.relate(path, `${RELATIONS}/image`, image)));
}
