import type { Sheet } from '../../addin/workbook/workbook.ts';
import { text } from '../../worker/functions/cells/text.ts';
import type { Language } from '../../worker/functions/index.ts';
import { cableEnds, cableResults } from './cable.ts';
import { exampleModel, type ModelSheet, modelSheet } from './model-sheet.ts';
import { MOUNT_RESULTS } from './mount.ts';
import { INPUT, Page } from './page.ts';
import { ROOF_CABLES, ROOF_SUMMARY } from './roof.ts';
import { GUYS_AS_SPRINGS, HOW_TO, MESSAGES, joined } from './words.ts';

async function bublitzCable(language: Language): Promise<Sheet> {
  const about = text(
    'The thesis prints Fx = 44.853 kN at the top; its five-interval rule is the difference. Example 5.2.2 adds Fz = −4450 N at s = 76.2, 190.5 or 304.8 m.',
    'A tese dá Fx = 44,853 kN no topo; a diferença vem de sua regra de cinco intervalos. O exemplo 5.2.2 acrescenta Fz = −4450 N em s = 76,2, 190,5 ou 304,8 m.',
  );
  const page = new Page(
    language,
    text('Bublitz (1984), example 5.2.1: one cable', 'Bublitz (1984), exemplo 5.2.1: um cabo'),
    joined(about, HOW_TO),
  );
  page.heading(text('Inputs', 'Dados'));
  const cable = [
    cableEnds(page, [0, 0, 304.8], [229.8, 0, 0]),
    page.input(text('length [m]', 'comprimento [m]'), 381),
    page.input('EA [N]', 35_600_000),
    page.input(text('weight [N/m]', 'peso [N/m]'), 23.36),
  ];
  page.heading(text('Point load', 'Carga concentrada'));
  page.header(['s [m]', 'Fx [N]', 'Fy [N]', 'Fz [N]']);
  for (const column of [0, 1, 2, 3]) page.put(column, '', INPUT);
  page.row++;
  await cableResults(page, [...cable, `$A$${page.row}:$D$${page.row}`].join(','));
  return page.finish(text('Bublitz 5.2.1', 'Bublitz 5.2.1'));
}

const bublitzTower = (language: Language): ModelSheet => ({
  name: text('Bublitz 5.3.5', 'Bublitz 5.3.5'),
  title: text('Bublitz (1984), example 5.3.5: a guyed tower', 'Bublitz (1984), exemplo 5.3.5: uma torre estaiada'),
  about: text(
    "A 457 m tower on six guys, in wind. The thesis's five-interval rule leaves its printed results a few per cent off.",
    'Uma torre de 457 m com seis estais, sob vento. A regra de cinco intervalos da tese desvia seus resultados em alguns por cento.',
  ),
  model: exampleModel('examples/tower-bublitz.csv', 'TOWER_SOLVE', language),
  results: [
    { heading: text('Summary', 'Resumo'), formula: (formulas) => formulas.table('TOWER_SOLVE', 'summary'), spare: 2 },
    {
      heading: text('Displacements', 'Deslocamentos'),
      formula: (formulas) => formulas.table('TOWER_SOLVE', 'displacements', text('intervals=6', 'intervalos=6')),
    },
    { heading: text('Guys', 'Estais'), formula: (formulas) => formulas.table('TOWER_SOLVE', 'guys') },
  ],
  messages: (formulas) => formulas.table('TOWER_SOLVE', 'messages'),
});

const davidRoof = (language: Language): ModelSheet => ({
  name: text('David 1', 'David 1'),
  title: text('David (1995), example 1: a cable-net roof', 'David (1995), exemplo 1: uma cobertura em rede'),
  about: text(
    'An irregular roof of 97.5 by 110 m, on the grid of the thesis. In wind, cables go slack.',
    'Uma cobertura irregular de 97,5 por 110 m, na malha da tese. Com vento, há cabos que afrouxam.',
  ),
  model: exampleModel('examples/net-david-1.csv', 'NET_SOLVE', language),
  results: [
    {
      heading: text("By the thesis's finite differences", 'Pelas diferenças finitas da tese'),
      formula: (formulas) => formulas.table('NET_SOLVE', 'summary', text('method=continuum', 'método=contínuo')),
      spare: 2,
    },
    { ...ROOF_SUMMARY, heading: text('Cable by cable, nonlinear', 'Cabo a cabo, não linear'), spare: 2 },
    ROOF_CABLES,
  ],
  messages: (formulas) => formulas.table('NET_SOLVE', 'messages'),
});

const pugliaMast = (language: Language): ModelSheet => ({
  name: text('Puglia', 'Puglia'),
  title: text('Puglia (2009): a 40 m guyed mast', 'Puglia (2009): um mastro estaiado de 40 m'),
  about: text(
    "The thesis measured 5.37, 6.05, 8.63 and 10.40 Hz. Assumed, since its figures are lost: the guys' heights and anchors, the bracing, the place of each section and the steel.",
    'A tese mediu 5,37, 6,05, 8,63 e 10,40 Hz. Supostos, pois suas figuras se perderam: as alturas e ancoragens dos estais, o treliçamento, a posição de cada perfil e o aço.',
  ),
  model: exampleModel('examples/mast-puglia.csv', 'TOWER_MODES', language).filter(
    ({ about }) => about.title.en !== 'point loads',
  ),
  results: [
    {
      heading: text('Modes, with the guys as springs', 'Modos, com os estais como molas'),
      formula: (formulas) => formulas.call('TOWER_MODES', [10, ''], GUYS_AS_SPRINGS),
    },
  ],
  messages: (formulas) => formulas.call('TOWER_MODES', [10, ''], GUYS_AS_SPRINGS, MESSAGES),
});

const santosMount = (language: Language): ModelSheet => ({
  name: text('Santos', 'Santos'),
  title: text('Santos (2015): an antenna mount', 'Santos (2015): um suporte de antena'),
  about: text(
    'With its stiffness corrected, the mount as drawn does not work. Assumed, since the thesis lacks them: the leg, the fatigue details, the wind climate and the tilt limit.',
    'Com a rigidez corrigida, o suporte como desenhado não funciona. Supostos, pois faltam na tese: o montante, os detalhes de fadiga, o clima de vento e o limite de deflexão.',
  ),
  model: exampleModel('examples/mount-santos.csv', 'MOUNT_RESPONSE', language),
  ...MOUNT_RESULTS,
});

export async function thesesExamples(language: Language): Promise<Sheet[]> {
  const sheets = [await bublitzCable(language)];
  for (const example of [bublitzTower, davidRoof, pugliaMast, santosMount])
    sheets.push(await modelSheet(language, example(language)));
  return sheets;
}
