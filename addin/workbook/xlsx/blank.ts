import { CONTENT_TYPES, MAIN, Package, RELATIONS, SPREADSHEET_TYPE } from './package.ts';
import { element, parseXml, type XmlElement } from './xml.ts';

export const WORKBOOK_ORDER = `fileVersion fileSharing workbookPr workbookProtection bookViews sheets functionGroups
  externalReferences definedNames calcPr oleSize customWorkbookViews pivotCaches smartTagPr smartTagTypes webPublishing
  fileRecoveryPr webPublishObjects extLst`.split(/\s+/);

export const SHEET_ORDER = `sheetPr dimension sheetViews sheetFormatPr cols sheetData sheetCalcPr sheetProtection
  protectedRanges scenarios autoFilter sortState dataConsolidate customSheetViews mergeCells phoneticPr conditionalFormatting
  dataValidations hyperlinks printOptions pageMargins pageSetup headerFooter rowBreaks colBreaks customProperties cellWatches
  ignoredErrors smartTags drawing legacyDrawing legacyDrawingHF drawingHF picture oleObjects controls webPublishItems
  tableParts extLst`.split(/\s+/);

export const blankStyles = (): XmlElement =>
  parseXml(
    `<styleSheet xmlns="${MAIN}">` +
      '<fonts count="1"><font><sz val="10"/><name val="Arial"/><family val="2"/></font></fonts>' +
      '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
      '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>' +
      '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>' +
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
  );

/** A file with no sheets yet. A new workbook is written as changes to this one. */
export function blankPackage(): Package {
  const parts = new Package(new Map());
  parts.put(
    CONTENT_TYPES,
    element('Types', { xmlns: 'http://schemas.openxmlformats.org/package/2006/content-types' }, [
      element('Default', {
        Extension: 'rels',
        ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
      }),
      element('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ]),
  );
  const workbook = element('workbook', { xmlns: MAIN, 'xmlns:r': RELATIONS }, [
    element('fileVersion', { appName: 'xl', lastEdited: 7, lowestEdited: 7 }),
    element('bookViews', {}, [element('workbookView')]),
    element('sheets'),
    // A program that finds no recent calculation id recomputes on opening, and without the add-in shows #NAME?.
    element('calcPr', { calcId: 191029 }),
  ]);
  parts.put('xl/workbook.xml', workbook, `${SPREADSHEET_TYPE}.sheet.main+xml`);
  parts.relate('', `${RELATIONS}/officeDocument`, 'xl/workbook.xml');
  // LibreOffice trusts the saved texts of formulas only in a file whose application starts with these words.
  const application = element('Application', {}, ['Microsoft Excel compatible: Estai']);
  const namespace = 'http://schemas.openxmlformats.org/officeDocument/2006/extended-properties';
  const contentType = 'application/vnd.openxmlformats-officedocument.extended-properties+xml';
  parts.put('docProps/app.xml', element('Properties', { xmlns: namespace }, [application]), contentType);
  parts.relate('', `${RELATIONS}/extended-properties`, 'docProps/app.xml');
  return parts;
}
