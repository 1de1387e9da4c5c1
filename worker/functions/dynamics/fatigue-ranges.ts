/** The two ranges that FATIGUE_DAMAGE reads: the stresses, and the S-N curve. */
import type { RangeKind } from '../cells/field.ts';
import { positive } from '../cells/kinds.ts';
import { matrixOf, readCell } from '../cells/range-kinds.ts';
import { isBlank, widthOf } from '../cells/range.ts';
import { text, tidy, Vocabulary } from '../cells/text.ts';
import { splitHeader } from '../cells/units.ts';
import { refuse } from '../errors.ts';
import { detailName, type Detail } from './curves.ts';
import { CYCLE_WORDS } from './rainflow.ts';
import { isLabel, readSignal, signal, type Signal } from './record.ts';

const CYCLE_COLUMNS = new Vocabulary(CYCLE_WORDS);

/** A history, or with `counts` the ranges of counted cycles. Only its header tells such a table from times and stresses. */
export const stresses: RangeKind<Signal & { counts?: number[] }> = {
  type: 'range',
  readRange(range, reading) {
    // An empty cell would otherwise be a history with no damage, and an endless life.
    if (range.length === 1 && range[0].length <= 1) {
      const reason = text(
        'one cell has no cycles. Give a history, or a table headed range and count.',
        'uma só célula não tem ciclos. Dê um histórico, ou uma tabela com faixa e contagem no cabeçalho.',
      );
      refuse('bad-input', reason);
    }
    const names = range[0].map((cell) => isLabel(cell) && CYCLE_COLUMNS.find(splitHeader(tidy(cell)).name));
    if (!names.includes('range') || !names.includes('count')) return signal.readRange(range, reading);
    if (range.length === 1) return { values: [], counts: [] };
    const [ranges, counts] = (['range', 'count'] as const).map((name) =>
      readSignal(range, names.indexOf(name), reading),
    );
    if (ranges.values.some((value, i) => value < 0 || counts.values[i] < 0)) {
      refuse('bad-input', text('no range or count may be negative.', 'nenhuma faixa ou contagem pode ser negativa.'));
    }
    return { ...ranges, counts: counts.values };
  },
};

const curvePoints = matrixOf(positive('Pa'), positive(''));

export const curves: RangeKind<Detail | [number, number][]> = {
  type: 'range',
  readRange(range, reading) {
    if (range.length === 1 && range[0].length === 1) return readCell(detailName, range, 0, 0, reading);
    const filled = range.slice(0, range.findLastIndex((row) => !row.every(isBlank)) + 1);
    const points = widthOf(filled) === 2 ? (curvePoints.readRange(filled, reading) as [number, number][]) : [];
    points.sort(([a], [b]) => b - a);
    if (
      points.length > 1 &&
      points.length <= 100 &&
      points.every(([stress, cycles], i) => i === 0 || (stress < points[i - 1][0] && cycles > points[i - 1][1]))
    )
      return points;
    const reason = text(
      'needs 2 to 100 rows of stress range and cycles to failure, with more cycles at each lower range. For a flat end give "cut-off".',
      'precisa de 2 a 100 linhas de faixa de tensão e ciclos até a falha, com mais ciclos a cada faixa menor. Para um patamar use "corte".',
    );
    refuse('bad-input', reason);
  },
};
