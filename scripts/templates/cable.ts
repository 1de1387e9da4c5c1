import type { Sheet } from '../../addin/workbook/workbook.ts';
import { text } from '../../worker/functions/cells/text.ts';
import type { Language } from '../../worker/functions/index.ts';
import { strandNames } from './model-tables.ts';
import { INPUT, Page, PLAIN } from './page.ts';
import { HOW_TO, joined } from './words.ts';

/** Writes where a cable's two ends are, and gives them as the first two arguments of a cable function. */
export function cableEnds(page: Page, top: number[], anchor: number[]): string {
  page.header(['', 'x [m]', 'y [m]', 'z [m]']);
  const end = (label: string, point: number[]): string => {
    page.put(0, label, PLAIN);
    point.forEach((coordinate, i) => page.put(1 + i, coordinate, INPUT));
    page.row++;
    return `$B$${page.row}:$D$${page.row}`;
  };
  return `${end(page.say(text('top', 'topo')), top)},${end(page.say(text('anchor', 'ancoragem')), anchor)}`;
}

/** `cable` is the arguments up to the point loads. */
export async function cableResults(page: Page, cable: string): Promise<void> {
  const formula = (name: string, ...more: string[]): string => `ESTAI.${name}(${cable},${page.options(...more)})`;
  const atAnchor = page.say(text('end=anchor', 'extremidade=ancoragem'));
  const ends = page.say(text('{"end";"top";"anchor"}', '{"extremidade";"topo";"ancoragem"}'));
  page.heading(text('Force that the cable exerts on each end', 'Força que o cabo exerce em cada extremidade'));
  await page.table(
    `=HSTACK(${ends},VSTACK({"Fx [kN]","Fy [kN]","Fz [kN]"},${formula('CABLE_FB')},${formula('CABLE_FB', atAnchor)}))`,
    { spare: 0 },
  );
  page.heading(text('Tangent stiffness at the top', 'Rigidez tangente no topo'));
  await page.table(`=HSTACK({"K";"x";"y";"z"},VSTACK({"x [kN/m]","y [kN/m]","z [kN/m]"},${formula('GUY_SPRING')}))`, {
    spare: 0,
  });
  page.heading(text('Shape, from the top', 'Forma, a partir do topo'));
  await page.table(`=${formula('CABLE_SHAPE', page.say(text('points=11', 'pontos=11')))}`, { spare: 2 });
}

export async function oneCable(language: Language): Promise<Sheet[]> {
  const about = text(
    'A guy is cut to the length that gives its pretension in still air, then loaded by wind. z is up.',
    'O estai é cortado no comprimento que dá a pré-tensão sem vento, e então recebe o vento. z aponta para cima.',
  );
  const page = new Page(language, text('One cable', 'Um cabo'), joined(about, HOW_TO));
  page.heading(text('Inputs', 'Dados'));
  const ends = cableEnds(page, [0, 0, 42], [36, 0, 0]);
  const strand = page.input(text('strand', 'cordoalha'), 'EHS 5/16"', strandNames(language));
  const pretension = page.input(text('pretension [kN]', 'pré-tensão [kN]'), 5);
  const [qx, qy] = [
    page.input(text('wind along x [N/m]', 'vento em x [N/m]'), 0),
    page.input(text('wind along y [N/m]', 'vento em y [N/m]'), 10),
  ];

  page.heading(text('The guy', 'O estai'));
  const property = (en: string, pt: string): string => `=ESTAI.STRAND(${strand},"${page.say(text(en, pt))}")`;
  const EA = page.output('EA [N]', property('EA', 'EA'), '0');
  const weight = page.output(text('weight [N/m]', 'peso [N/m]'), property('weight', 'peso'), '0.000');
  const breaking = page.output(
    text('breaking load [N]', 'carga de ruptura [N]'),
    property('breaking load', 'carga de ruptura'),
    '0',
  );
  page.output(text('pretension / breaking load', 'pré-tensão / ruptura'), `=1000*${pretension}/${breaking}`, '0.0%');
  const length = page.output(
    text('unstretched length [m]', 'comprimento sem carga [m]'),
    `=ESTAI.CABLE_LENGTH(${ends},1000*${pretension},${EA},${weight})`,
    '0.000',
  );

  await cableResults(page, `${ends},${length},${EA},HSTACK(${qx},${qy},-${weight}),`);
  return [await page.finish(text('Cable', 'Cabo'))];
}
