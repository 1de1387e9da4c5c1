import { WORDS } from '../../../worker/functions/cells/words.ts';
import { modePicture } from '../../pictures/mode.ts';
import { formatNumber } from '../../pictures/numbers.ts';
import { distinct, rowsOf, rowsWhere } from '../../pictures/table.ts';
import { optionsIndex } from '../subject/options.ts';
import type { Formula, Model } from '../subject/subject.ts';
import type { Painter } from './painter.ts';
import { geometryOf, towerShape } from './structure-painters.ts';

const GUYS = { springs: { en: 'as springs', pt: 'como molas' }, vibrating: { en: 'vibrating', pt: 'vibrando' } };

/** A selected TOWER_MODES gives its own count and case, so that the modes are those of its table. */
export function modePainter(model: Model, formula: Formula | undefined): Painter {
  const given = formula?.name === 'TOWER_MODES' ? (formula.operands ?? []).map(({ value }) => value) : [];
  const args = [model.cells, ...given.slice(1, optionsIndex('TOWER_MODES', given))];
  return {
    id: 'modes',
    title: { en: 'Modes of vibration', pt: 'Modos de vibração' },
    async prepare(easel) {
      const { tables, choose } = easel;
      const geometry = await geometryOf(model, easel);
      const { language } = tables;
      // The first dozens of a guyed mast's modes are those of its guys, so the mast's own come first here.
      const free = distinct(geometry, 'kind').includes('guy') && model.options?.of !== 'TOWER_MODES';
      const ways = Object.entries(GUYS).map(([value, label]) => ({ value, label: label[language] }));
      const own = free && choose(WORDS.guys, ways) === 'springs' ? ['guy elements=1'] : [];
      const modes = rowsOf(await tables.spoken('TOWER_MODES', args, own)).map((row) => {
        const title = `${row.text('mode')}: ${formatNumber(row.number('frequency'), language)} Hz`;
        return {
          value: row.text('mode'),
          title,
          label: `${title}, ${row.text('kind')} ${row.text('motion')}`,
        };
      });
      const mode = choose(WORDS.mode, modes);
      const shape = rowsWhere(await tables.english('TOWER_MODES', args, [...own, 'output=shapes']), 'mode', mode);
      const assumed = own.length > 0 ? ` (${WORDS.guys[language]} ${GUYS.springs[language]})` : '';
      const caption = `${WORDS.mode[language]} ${modes.find(({ value }) => value === mode)?.title}${assumed}`;
      return {
        view: 'space',
        shape: towerShape(geometry),
        animated: true,
        draw: (view, look) => modePicture({ geometry, shape, caption }, view, look),
      };
    },
  };
}
