/** ANGLE_BUCKLING's steel: a grade, a yield stress, or the user's own curve. */
import { modulusOf, type SteelCurve } from '../../solver/angle/steel-curve.ts';
import type { RangeKind, Reading } from '../cells/field.ts';
import { notNegative, quantity } from '../cells/kinds.ts';
import { readNumber } from '../cells/numbers.ts';
import { isBlank, type Range, widthOf } from '../cells/range.ts';
import { matrixOf, readCell } from '../cells/range-kinds.ts';
import { figure, text } from '../cells/text.ts';
import { cellOf, refuse } from '../errors.ts';
import { steelName } from '../standards/kinds.ts';
import { readSteel } from '../standards/names.ts';

const MOST_POINTS = 500;
/** Aluminium to the stiffest steel, with room to spare: outside it, a unit is wrong. */
export const MODULI = { min: 5e10, max: 3e11 };

const rowsOfCurve = matrixOf(notNegative(''), notNegative('Pa'));
const yieldStress = quantity('Pa', { above: 0, max: 1e13 });

function readYieldStress(range: Range, reading: Reading): number {
  const cell = range[0][0];
  if (isBlank(cell)) {
    const reason = text(
      'is blank, but is needed. Give a grade such as A36, a yield stress, or a curve.',
      'está vazio, mas é necessário. Dê um aço como A36, uma tensão de escoamento, ou uma curva.',
    );
    refuse('missing', reason);
  }
  const named = typeof cell === 'string' && (readSteel(cell) || !readNumber(cell, reading.findMark));
  const fy = named ? steelName.read(cell, reading).fy : readCell(yieldStress, range, 0, 0, reading);
  if (fy >= 1e7) return fy;
  const reason = text(
    `a yield stress of ${fy} Pa is too low. A bare number is in Pa: write the unit, as in "250 MPa".`,
    `uma tensão de escoamento de ${fy} Pa é baixa demais. Um número sem unidade está em Pa: escreva-a, como em "250 MPa".`,
  );
  refuse('bad-input', reason);
}

function readCurve(range: Range, reading: Reading): SteelCurve {
  const rows = rowsOfCurve.readRange(range, reading);
  const [strains, stresses] = [[0], [0]];
  rows.forEach(([strain, stress], index) => {
    if (strain === 0 && stress === 0) return;
    const rises = strain > strains[strains.length - 1];
    if (!rises || stress < stresses[stresses.length - 1] || stress === 0) {
      const reason = text(
        'from row to row the strain must rise, and the stress may not fall. Cut off an upper yield point, and end the curve at its top.',
        'de uma linha para a outra a deformação deve crescer, e a tensão não pode cair. Corte o pico de escoamento, e termine a curva no seu máximo.',
      );
      refuse('bad-input', reason, cellOf(reading.where(), index + range.length - rows.length, rises ? 1 : 0));
    }
    strains.push(strain);
    stresses.push(stress);
  });
  if (strains.length < 2 || strains.length > MOST_POINTS + 1) {
    refuse('bad-input', text(`a curve has 1 to ${MOST_POINTS} points.`, `uma curva tem de 1 a ${MOST_POINTS} pontos.`));
  }
  const E = modulusOf({ strains, stresses });
  if (E >= MODULI.min && E <= MODULI.max) return { strains, stresses };
  const reason = text(
    `the curve's modulus is ${figure(E / 1e9)} GPa, which is no steel's. The columns are strain and stress: give their units in a header, as in "strain [%]" and "stress [MPa]".`,
    `o módulo da curva é ${figure(E / 1e9)} GPa, que não é de aço. As colunas são deformação e tensão: dê as unidades em um cabeçalho, como em "deformação [%]" e "tensão [MPa]".`,
  );
  refuse('bad-unit', reason);
}

/** A number is the yield stress. */
export const steelOrCurve: RangeKind<number | SteelCurve> = {
  type: 'range',
  readRange(range, reading) {
    const width = widthOf(range);
    if (width <= 1 && range.length === 1) return readYieldStress(range, reading);
    if (width === 2) return readCurve(range, reading);
    const reason = text(
      'needs one cell, or two columns: strain and stress.',
      'precisa de uma célula, ou de duas colunas: deformação e tensão.',
    );
    refuse('bad-input', reason);
  },
};
