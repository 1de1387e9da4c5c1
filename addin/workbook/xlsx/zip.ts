import { unzipSync, zipSync } from 'fflate';
import { LIMITS } from '../../../worker/functions/index.ts';
import { WorkbookError } from '../workbook-error.ts';

export const notAWorkbook = (detail: string): WorkbookError =>
  new WorkbookError('workbook', {
    en: `This is not an .xlsx workbook, or it is damaged (${detail}).`,
    pt: `O arquivo não é uma pasta de trabalho .xlsx, ou está danificado (${detail}).`,
  });

function checkSize(limit: 'workbookBytes' | 'workbookXml', bytes: number): void {
  if (bytes <= LIMITS[limit]) return;
  const megabytes = LIMITS[limit] / 2 ** 20;
  const [en, pt] =
    limit === 'workbookXml'
      ? ["workbook's sheets pass", 'as planilhas passam']
      : ['workbook passes', 'a pasta de trabalho passa'];
  throw new WorkbookError('limit', {
    en: `Unpacked, the ${en} the limit of ${megabytes} MB. Copy the sheets that Estai needs to a new workbook.`,
    pt: `Sem compactação, ${pt} do limite de ${megabytes} MB. Copie para outra pasta as planilhas que o Estai usa.`,
  });
}

/** For the parts that are parsed, which take some twenty times their size in memory. */
export const checkParsedSize = (bytes: number): void => checkSize('workbookXml', bytes);

function checkCount(parts: number): void {
  if (parts <= LIMITS.workbookParts) return;
  throw new WorkbookError('limit', {
    en: `The workbook holds more than the limit of ${LIMITS.workbookParts} parts.`,
    pt: `A pasta de trabalho passa do limite de ${LIMITS.workbookParts} partes.`,
  });
}

const isCompoundFile = (bytes: Uint8Array): boolean => [0xd0, 0xcf, 0x11, 0xe0].every((byte, i) => bytes[i] === byte);

/** The sizes are checked before anything is unpacked, and no part is given more memory than it declared. */
export function unpack(bytes: Uint8Array): Map<string, Uint8Array> {
  if (isCompoundFile(bytes)) {
    throw new WorkbookError('workbook', {
      en: 'This is an old .xls file, or it has a password. Save it as .xlsx with no password.',
      pt: 'O arquivo é um .xls antigo, ou tem senha. Salve-o como .xlsx, sem senha.',
    });
  }
  let total = 0;
  let count = 0;
  try {
    unzipSync(bytes, {
      filter: ({ size, originalSize }) => {
        checkSize('workbookBytes', (total += Math.max(size, originalSize)));
        checkCount(++count);
        return false;
      },
    });
    return new Map(Object.entries(unzipSync(bytes, { filter: ({ name }) => !name.endsWith('/') })));
  } catch (error) {
    throw error instanceof WorkbookError ? error : notAWorkbook((error as Error).message);
  }
}

/** With a fixed date, so that the same workbook is always the same bytes. */
export const pack = (parts: Map<string, Uint8Array>): Uint8Array =>
  zipSync(Object.fromEntries(parts), { mtime: new Date(2000, 0, 1) });
