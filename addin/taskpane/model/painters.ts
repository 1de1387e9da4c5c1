import type { Language } from '../../../worker/functions/index.ts';
import { cablePicture } from '../../pictures/cable.ts';
import { optionsIndex } from '../subject/options.ts';
import type { Formula, Subject } from '../subject/subject.ts';
import { againstArgument, chartPainter, withHeader } from './chart-painter.ts';
import { modePainter } from './mode-painter.ts';
import { WIDE, type Painter } from './painter.ts';
import { framePainters, towerPainters } from './structure-painters.ts';

/** These take the same arguments. */
const OF_ONE_CABLE = ['CABLE_FB', 'GUY_SPRING', 'CABLE_SHAPE'];
/** The tables of these are better seen on the structure than as a chart. */
const OF_A_STRUCTURE = /_(SOLVE|CHECK|MODES|RIGGING|CAPACITY)$/;

function cablePainter({ name, operands }: Formula): Painter | undefined {
  if (!operands || !OF_ONE_CABLE.includes(name)) return undefined;
  const args = operands.map(({ value }) => value);
  return {
    id: 'cable',
    title: { en: 'Cable', pt: 'Cabo' },
    async prepare({ tables }) {
      const shape = await tables.english('CABLE_SHAPE', args.slice(0, optionsIndex(name, args)), ['points=61']);
      return { view: 'elevation', shape: WIDE, draw: (view, look) => cablePicture(shape, view, look) };
    },
  };
}

/** The pictures that can be made of a subject, the most telling first. */
export function paintersOf({ model, formula, table }: Subject, language: Language): Painter[] {
  const ofModel = !model ? [] : model.solver === 'TOWER_SOLVE' ? towerPainters(model) : framePainters(model);
  const chart =
    table &&
    chartPainter((formula && againstArgument(formula, table.cells, language)) ?? withHeader(table.cells, table.region));
  const cable = formula && cablePainter(formula);
  const modes = model && model.solver !== 'NET_SOLVE' ? modePainter(model, formula) : undefined;
  const pictures = formula?.name === 'TOWER_MODES' ? [modes, ...ofModel] : [...ofModel, modes];
  const ordered = OF_A_STRUCTURE.test(formula?.name ?? '') ? [...pictures, chart] : [cable, chart, ...pictures];
  return ordered.filter((painter) => painter !== undefined);
}
