import { mergeLocales } from '@univerjs/core';
import dataValidation from '@univerjs/data-validation/locale/pt-BR';
import design from '@univerjs/design/locale/pt-BR';
import docsUi from '@univerjs/docs-ui/locale/pt-BR';
import drawingUi from '@univerjs/drawing-ui/locale/pt-BR';
import engineFormula from '@univerjs/engine-formula/locale/pt-BR';
import sheets from '@univerjs/sheets/locale/pt-BR';
import sheetsDataValidation from '@univerjs/sheets-data-validation/locale/pt-BR';
import sheetsDataValidationUi from '@univerjs/sheets-data-validation-ui/locale/pt-BR';
import sheetsDrawing from '@univerjs/sheets-drawing/locale/pt-BR';
import sheetsDrawingUi from '@univerjs/sheets-drawing-ui/locale/pt-BR';
import sheetsFormula from '@univerjs/sheets-formula/locale/pt-BR';
import sheetsFormulaUi from '@univerjs/sheets-formula-ui/locale/pt-BR';
import sheetsNumfmtUi from '@univerjs/sheets-numfmt-ui/locale/pt-BR';
import sheetsUi from '@univerjs/sheets-ui/locale/pt-BR';
import ui from '@univerjs/ui/locale/pt-BR';

export default mergeLocales(
  dataValidation,
  design,
  docsUi,
  drawingUi,
  engineFormula,
  sheets,
  sheetsDataValidation,
  sheetsDataValidationUi,
  sheetsDrawing,
  sheetsDrawingUi,
  sheetsFormula,
  sheetsFormulaUi,
  sheetsNumfmtUi,
  sheetsUi,
  ui,
);
