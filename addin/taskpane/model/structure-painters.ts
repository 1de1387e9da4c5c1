/** The pictures of a model: a tower, a frame or a net. */
import { greatest } from 'd3-array';
import { WORDS } from '../../../worker/functions/cells/words.ts';
import { heightDiagram } from '../../pictures/diagram.ts';
import { framePicture, type FrameTables } from '../../pictures/frame.ts';
import { CROWD } from '../../pictures/frame/links.ts';
import { distinct, oneCase, rowsOf, type Row, type Table } from '../../pictures/table.ts';
import { towerPicture } from '../../pictures/tower.ts';
import type { Model } from '../subject/subject.ts';
import { plainChoices, TALL, WIDE, type Drawing, type Easel, type Painter } from './painter.ts';

const QUANTITY = { en: 'quantity', pt: 'grandeza' };
const TITLES = {
  geometry: { en: 'Geometry', pt: 'Geometria' },
  utilisation: { en: 'Utilisation', pt: 'Aproveitamento' },
  deflected: { en: 'Deflected shape', pt: 'Deformada' },
  displacements: { en: 'Displacements', pt: 'Deslocamentos' },
  forces: { en: 'Forces', pt: 'Esforços' },
};

const painter = (id: keyof typeof TITLES, prepare: Painter['prepare']): Painter => ({ id, title: TITLES[id], prepare });

const movement = (row: Row): number => Math.hypot(...row.point('ux', 'uy', 'uz'));

/** One case of a result table: the user's, or else that in which `size` is greatest. */
async function ofOneCase(
  model: Model,
  name: string,
  size: (row: Row) => number,
  { tables, choose }: Easel,
  own: string[] = [],
): Promise<Table> {
  const solver = model.checked ? 'TOWER_CHECK' : model.solver;
  const table = await tables.english(solver, [model.cells, name], own);
  const labels = distinct(await tables.spoken(solver, [model.cells, name], own), 'case');
  const cases = distinct(table, 'case').map((value, at) => ({ value, label: labels[at] }));
  return oneCase(table, choose(WORDS.case, cases, greatest(rowsOf(table), size)?.text('case')));
}

export const geometryOf = ({ solver, cells }: Model, { tables }: Easel): Promise<Table> =>
  tables.english(solver, [cells, 'geometry']);

/** With its guys, a mast is about as wide as it is tall. */
export const towerShape = (geometry: Table): number => (distinct(geometry, 'kind').includes('guy') ? 1.05 : TALL);

export function towerPainters(model: Model): Painter[] {
  async function inSpace(easel: Easel, more: { displacements?: Table; checks?: Table } = {}): Promise<Drawing> {
    const geometry = await geometryOf(model, easel);
    const draw: Drawing['draw'] = (view, look) => towerPicture({ geometry, ...more }, view, look);
    return { view: more.displacements ? 'elevation' : 'space', shape: towerShape(geometry), draw };
  }
  const diagram = (name: 'forces' | 'displacements', groups: string[]): Painter =>
    painter(name, async (easel) => {
      const columns = easel.choose(QUANTITY, plainChoices(groups)).split(', ');
      const table = await ofOneCase(model, name, (row) => Math.hypot(...columns.map(row.number)), easel);
      return { shape: TALL, draw: (_, look) => heightDiagram(table, columns, look) };
    });
  const utilisation = painter('utilisation', async (easel) =>
    inSpace(easel, { checks: await easel.tables.english('TOWER_CHECK', [model.cells, 'members']) }),
  );
  return [
    ...(model.checked ? [utilisation] : []),
    painter('geometry', inSpace),
    painter('deflected', async (easel) =>
      inSpace(easel, { displacements: await ofOneCase(model, 'displacements', movement, easel) }),
    ),
    diagram('forces', ['M', 'N', 'V', 'T', 'Mx, My', 'Fx, Fy']),
    diagram('displacements', ['ux, uy', 'uz', 'rx, ry', 'rz']),
  ];
}

export function framePainters(model: Model): Painter[] {
  async function inSpace(easel: Easel, more: Omit<FrameTables, 'geometry'> = {}): Promise<Drawing> {
    const geometry = await geometryOf(model, easel);
    const flat = rowsOf(geometry).every((row) => row.number('y1') === 0 && row.number('y2') === 0);
    const draw: Drawing['draw'] = (view, look) => framePicture({ geometry, ...more }, view, look);
    return { view: flat ? 'elevation' : 'space', shape: flat ? WIDE : 1, draw };
  }
  /** Values along the members are worth having for a frame with beams, while it is small enough to show them. */
  async function bends(easel: Easel): Promise<boolean> {
    const geometry = await geometryOf(model, easel);
    return geometry.length <= CROWD && distinct(geometry, 'kind').includes('beam');
  }
  const along = (size: (row: Row) => number, easel: Easel): Promise<Table> =>
    ofOneCase(model, 'diagrams', size, easel, ['intervals=12']);
  return [
    painter('geometry', inSpace),
    painter('deflected', async (easel) => {
      const table = (await bends(easel)) ? along(movement, easel) : ofOneCase(model, 'displacements', movement, easel);
      return inSpace(easel, { displacements: await table });
    }),
    painter('forces', async (easel) => {
      const column = (await bends(easel))
        ? easel.choose(QUANTITY, plainChoices(['N', 'My', 'Mz', 'Vz', 'Vy', 'T']))
        : 'N';
      const size = (row: Row): number => Math.abs(row.number(column));
      const table = await (column === 'N' ? ofOneCase(model, 'forces', size, easel) : along(size, easel));
      return inSpace(easel, { forces: { table, column } });
    }),
  ];
}
