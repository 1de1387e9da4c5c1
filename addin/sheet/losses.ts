/** What the grid, as against the file's writer, fails to carry into a saved file. */
import type { FWorkbook } from '@univerjs/sheets/facade';
import type { Text } from '../../worker/functions/index.ts';
import { fullAddress } from '../workbook/address.ts';
import { sameValue, type Workbook } from '../workbook/workbook.ts';
import { imagesOf } from './from-univer.ts';

const MOVED: Text = {
  en: "Cells were moved. Their formulas followed, but the file's charts, lists and conditional formats did not.",
  pt: 'Células foram movidas. As fórmulas acompanharam, mas os gráficos, listas e formatos condicionais do arquivo não.',
};
const NOT_PNG: Text = {
  en: 'A pasted picture was left out: only PNG pictures are saved.',
  pt: 'Uma imagem colada ficou de fora: só imagens PNG são salvas.',
};

function uncomputed({ sheets }: Workbook): Text | undefined {
  const cells = sheets.flatMap(({ name, cells }) =>
    Object.entries(cells)
      .filter(([, { formula, value }]) => formula && sameValue(value, { error: '#NAME?' }))
      .map(([address]) => fullAddress(name, address)),
  );
  if (cells.length === 0) return undefined;
  const list = cells.slice(0, 5).join(', ') + (cells.length > 5 ? '…' : '');
  return {
    en: `This sheet cannot compute ${list}. The formulas are kept, with #NAME? as their result until Excel recalculates them.`,
    pt: `Esta planilha não sabe calcular ${list}. As fórmulas ficam, com o resultado #NAME? até que o Excel as recalcule.`,
  };
}

export function lossesOf(shown: FWorkbook, saved: Workbook, moved: boolean): Text[] {
  const dropped = shown
    .getSheets()
    .some((sheet, at) => imagesOf(sheet).length > (saved.sheets[at].pictures?.length ?? 0));
  return [moved && MOVED, dropped && NOT_PNG, uncomputed(saved)].filter((loss) => typeof loss === 'object');
}
