import { unzipSync, zipSync } from 'fflate';
import { LIMITS } from '../../../worker/functions/index.ts';
import { WorkbookError } from '../workbook-error.ts';

export const notAWorkbook = (detail: string): WorkbookError =>
  new WorkbookError('workbook', {
    en: `This is not an .xlsx workbook, or it is damaged (${detail}).`,
    pt: `O arquivo não é uma pasta de trabalho .xlsx, ou está danificado (${detail}).`,
  });

function checkSize(bytes: number, parts: number): void {
  const megabytes = LIMITS.workbookBytes / 2 ** 20;
  if (bytes > LIMITS.workbookBytes) {
    throw new WorkbookError('limit', {
      en: `Unpacked, the workbook is larger than the limit of ${megabytes} MB. Copy the sheets that Estai needs to a new one.`,
      pt: `Descompactada, a pasta de trabalho passa do limite de ${megabytes} MB. Copie para outra as planilhas que o Estai usa.`,
    });
  }
  if (parts > LIMITS.workbookParts) {
    throw new WorkbookError('limit', {
      en: `The workbook holds more than the limit of ${LIMITS.workbookParts} parts.`,
      pt: `A pasta de trabalho passa do limite de ${LIMITS.workbookParts} partes.`,
    });
  }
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
        checkSize((total += Math.max(size, originalSize)), ++count);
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
