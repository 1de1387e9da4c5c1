/** The pictures of a model: a tower, a frame or a net. */
import { greatest } from 'd3-array';
import { WORDS } from '../../../worker/functions/cells/words.ts';
import { heightDiagram } from '../../pictures/diagram.ts';
import { framePicture } from '../../pictures/frame.ts';
import { distinct, numericColumns, oneCase, rowsOf, type Row, type Table } from '../../pictures/table.ts';
import { towerPicture } from '../../pictures/tower.ts';
import type { Model } from '../subject/subject.ts';
import { plainChoices, TALL, WIDE, type Drawing, type Easel, type Painter } from './painter.ts';

const QUANTITY = { en: 'quantity', pt: 'grandeza' };
const TITLES = {
  geometry: { en: 'Geometry', pt: 'Geometria' },
  utilisation: { en: 'Utilisation', pt: 'Aproveitamento' },
  deflected: { en: 'Deflected shape', pt: 'Deformada' },
  displacements: { en: 'Displacement diagrams', pt: 'Diagramas de deslocamentos' },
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
): Promise<Table> {
  const table = await tables.spoken(model.checked ? 'TOWER_CHECK' : model.solver, [model.cells, name]);
  const worst = greatest(rowsOf(table), size)?.text('case');
  return oneCase(table, choose(WORDS.case, plainChoices(distinct(table, 'case')), worst));
}

/** A guyed mast is too slender to show its bars at this size, but a tower with no guys is nothing else. */
export async function geometryOf({ solver, cells }: Model, { tables }: Easel): Promise<Table> {
  const geometry = await tables.english(solver, [cells, 'geometry']);
  const kinds = distinct(geometry, 'kind');
  if (solver !== 'TOWER_SOLVE' || kinds.includes('guy') || kinds.includes('leg')) return geometry;
  // A mast given by its sections has no bars.
  return tables.english(solver, [cells, 'geometry'], ['model=full']).catch(() => geometry);
}

export function towerPainters(model: Model): Painter[] {
  async function inSpace(easel: Easel, more: { displacements?: Table; checks?: Table } = {}): Promise<Drawing> {
    const geometry = await geometryOf(model, easel);
    const draw: Drawing['draw'] = (view, look) => towerPicture({ geometry, ...more }, view, look);
    return { view: more.displacements ? 'elevation' : 'space', shape: TALL, draw };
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
  async function inSpace(
    easel: Easel,
    more: Omit<Parameters<typeof framePicture>[0], 'geometry'> = {},
  ): Promise<Drawing> {
    const geometry = await geometryOf(model, easel);
    const flat = rowsOf(geometry).every((row) => row.number('y1') === 0 && row.number('y2') === 0);
    const draw: Drawing['draw'] = (view, look) => framePicture({ geometry, ...more }, view, look);
    return { view: flat ? 'elevation' : 'space', shape: WIDE, draw };
  }
  return [
    painter('geometry', inSpace),
    painter('deflected', async (easel) =>
      inSpace(easel, { displacements: await ofOneCase(model, 'displacements', movement, easel) }),
    ),
    painter('forces', async (easel) => {
      const table = await ofOneCase(model, 'forces', (row) => Math.abs(row.number('N')), easel);
      const columns = numericColumns(table).filter(({ unit }) => unit.startsWith('N'));
      return inSpace(easel, {
        forces: { table, column: easel.choose(QUANTITY, plainChoices(columns.map(({ name }) => name))) },
      });
    }),
  ];
}
