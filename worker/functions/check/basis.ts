/** What a check rests on: the site's factors with their clauses, and the assumptions. */
import { gustsOf, gustTime } from '../../solver/check/site.ts';
import type { Study } from '../../solver/check/study.ts';
import type { Evidence } from '../../solver/standards/evidence.ts';
import { CLASS_TIMES } from '../../solver/standards/nbr6123-speed.ts';
import { column, table, unitName, type ResultCell, type Table } from '../cells/results.ts';
import { figure, text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { citation, CLAUSE, EVIDENCE, EVIDENCE_WORDS } from '../standards/sources.ts';
import { TOWER_DRAG_SOURCES } from '../standards/wind-drag.ts';
import type { TowerModel } from '../towers/tables.ts';
import { CRITERIA_FIELDS, SERVICES } from './criteria.ts';
import { SITE_FIELDS } from './site.ts';
import { NBR_8800 } from './words.ts';

const usesPolynomial = ({ tower }: Study): boolean => tower.lattice?.some(({ Ca }) => Ca === undefined) ?? false;

export function basis(study: Study, { site: given, combinations }: TowerModel): Table {
  const { site, tower, criteria } = study;
  const rows: ResultCell[][] = [];
  const add = (
    name: Text,
    value: ResultCell,
    unit = '',
    clause: Text | string = '',
    evidence: Evidence = 'user',
  ): number => rows.push([name, value, unitName(unit), clause, EVIDENCE_WORDS[evidence]]);
  const wind = (clause: string): string => `NBR 6123:${site.edition}, ${clause}`;
  const [top, time] = [gustsOf(site, tower.height)(tower.height), gustTime(site, tower.height)];
  const size = Object.entries(CLASS_TIMES).find(([, seconds]) => seconds === time)?.[0];
  const atTop = (symbol: string): Text => text(`${symbol} at the top`, `${symbol} no topo`);

  add(SITE_FIELDS.edition.word, String(site.edition));
  add(SITE_FIELDS.V0.word, site.V0, 'm/s', wind('5.1'));
  add(SITE_FIELDS.category.word, site.category, '', wind('5.3.1'));
  if (size) add(SITE_FIELDS.class.word, size, '', wind('5.3.2'), given?.class ? 'user' : 'two-source');
  add(
    text('averaging time', 'tempo de média'),
    time,
    's',
    wind(size ? '5.3.2' : 'A.2'),
    typeof given?.class === 'number' ? 'user' : 'two-source',
  );
  add(SITE_FIELDS.baseHeight.word, site.baseHeight, 'm');
  add(
    typeof site.topography === 'number' ? SITE_FIELDS.S1.word : atTop('S1'),
    top.S1,
    '',
    wind('5.2'),
    given?.S1 ? 'user' : 'two-source',
  );
  add(atTop('S2'), top.S2, '', wind(size ? '5.3.3' : 'A'), 'two-source');
  if (given?.group) add(SITE_FIELDS.group.word, given.group, '', wind('5.4'));
  add(SITE_FIELDS.S3.word, site.S3, '', wind(given?.life ? '5.4, B' : '5.4'), given?.S3 ? 'user' : 'two-source');
  add(atTop('Vk'), top.Vk, 'm/s', wind('4.2'), 'two-source');
  add(atTop('q'), top.q, 'Pa', wind('4.2'), 'two-source');
  add(SITE_FIELDS.directions.word, site.directions.map((direction) => figure(direction, 5)).join(' '), 'deg');
  for (const key of ['referenceTemperature', 'minTemperature', 'maxTemperature'] as const) {
    if (site.minTemperature < site.maxTemperature) add(SITE_FIELDS[key].word, site[key], '°C');
  }
  if (usesPolynomial(study))
    add(CRITERIA_FIELDS.drag.word, criteria.drag, '', TOWER_DRAG_SOURCES[criteria.drag], 'two-source');
  if (combinations.length === 0) add(WORDS.combinations, NBR_8800, '', `${NBR_8800}, 4.7`, 'two-source');
  if (tower.guys.length > 0)
    add(CRITERIA_FIELDS.guyFactor.word, criteria.guyFactor ?? 0.6, '', '', criteria.guyFactor ? 'user' : 'recalled');
  return table(
    [text('quantity', 'grandeza'), WORDS.value, WORDS.unit, CLAUSE, EVIDENCE].map((name) => column(name)),
    rows,
  );
}

export function stateAssumptions(study: Study, model: TowerModel, context: Context<never>): void {
  const { tower, criteria } = study;
  const note = (en: string, pt: string): void => context.note(text(en, pt));
  note(
    'the standards come from public transcriptions. Check the results against licensed copies before you sign them.',
    'as normas vêm de transcrições públicas. Confira os resultados em exemplares licenciados antes de assiná-los.',
  );
  note(
    'each combination is solved whole, with factors on the loads and none on the pretension. Nothing shields anything from the wind.',
    'cada combinação é resolvida por inteiro, com fatores nas cargas e nenhum na pré-tensão. Nada protege nada do vento.',
  );
  if (!model.combinations.some(({ kind }) => kind === 'ultimate')) {
    note(
      'the ultimate combinations are those of NBR 8800 that the wind leads.',
      'as combinações últimas são as da NBR 8800 com o vento como ação principal.',
    );
  }
  if (!model.combinations.some(({ kind }) => kind === 'service')) {
    const { en, pt } = SERVICES[model.criteria.service];
    note(
      `tilt and twist are those of the ${en} combination, counted from the permanent state.`,
      `a deflexão e a torção são as da combinação ${pt}, contadas do estado permanente.`,
    );
  }
  if (usesPolynomial(study)) {
    note(
      `the shaft's drag is by ${criteria.drag}, not by NBR 6123, whose charts are not in Estai. The lattice's column Ca takes your reading of them.`,
      `o arrasto do fuste segue a ${criteria.drag}, e não a NBR 6123, cujos gráficos não estão no Estai. A coluna Ca da treliça aceita sua leitura deles.`,
    );
  }
  if (tower.lattice) {
    const { pitch, end } = criteria.bolts;
    note(
      `bars buckle between their nodes${criteria.crossing === 'joined' ? ', and an X is joined where it crosses' : ''}. Bolts are in single shear through the thread, ${pitch} diameters apart and ${end} from the end.`,
      `as barras flambam entre seus nós${criteria.crossing === 'joined' ? ', e um X é ligado no cruzamento' : ''}. Os parafusos têm corte simples na rosca, a ${pitch} diâmetros entre si e ${end} da ponta.`,
    );
  }
  if (model.guys.some(({ strand, EA }) => !EA && strand?.evidence.EA === 'recalled')) {
    context.note(citation(text("the strands' modulus", 'o módulo das cordoalhas'), 'recalled'));
  }
}
