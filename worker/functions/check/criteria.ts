/** The model's `criteria`, `limits` and `combinations` tables: what the mast is held to. */
import { serviceCombinations, ultimateCombinations, type Combination } from '../../solver/check/combinations.ts';
import type { Antenna } from '../../solver/check/equipment.ts';
import type { Site } from '../../solver/check/site.ts';
import type { Aim } from '../../solver/check/study.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { caseName, choice, identifier, quantity } from '../cells/kinds.ts';
import { columnTable, keyTable, type Row } from '../cells/tables.ts';
import { figure, fold, nearest, quote, text, Vocabulary, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { refuse, type Where } from '../errors.ts';
import { dragMethod } from '../standards/drag-fields.ts';

export const SERVICES = { rare: word('rare', 'rara'), frequent: word('frequent', 'frequente') };

export const CRITERIA_FIELDS = {
  drag: withDefault(
    word('drag', 'arrasto'),
    dragMethod,
    'TIA-222',
    text(
      "Whose polynomial gives a lattice's drag where it has no Ca.",
      'De quem é o polinômio de arrasto da treliça que não tem Ca.',
    ),
  ),
  service: withDefault(
    word('service', 'serviço'),
    choice(SERVICES),
    'rare',
    text(
      'For tilt and twist: rare takes the whole wind, frequent 0.3 of its pressure.',
      'Para deflexão e torção: rara usa todo o vento; frequente, 0,3 da pressão.',
    ),
  ),
  guyFactor: optional(
    word('guy factor', 'fator do estai'),
    quantity('', { above: 0, max: 1 }),
    text(
      "A guy's resistance over its breaking load. Blank: 0.6, or 0.5 for fibre.",
      'A resistência do estai sobre sua carga de ruptura. Em branco: 0,6, ou 0,5 para fibra.',
    ),
  ),
  bucklingFactor: withDefault(
    word('buckling factor', 'fator de flambagem'),
    quantity('', { min: 1, max: 20 }),
    1,
    text(
      'The least that the whole mast may have under factored loads.',
      'O menor que o mastro inteiro pode ter sob as cargas de cálculo.',
    ),
  ),
  boltPitch: withDefault(
    word('bolt pitch', 'espaçamento dos parafusos'),
    quantity('', { min: 2, max: 12 }),
    2.7,
    text('Between bolts, in diameters.', 'Entre parafusos, em diâmetros.'),
  ),
  boltEnd: withDefault(
    word('bolt end', 'distância à borda'),
    quantity('', { min: 1, max: 6 }),
    1.25,
    text("From the last bolt to the bar's end, in diameters.", 'Do último parafuso à ponta da barra, em diâmetros.'),
  ),
};

export const criteriaTable = keyTable(
  word('criteria', 'critérios'),
  text('Choices that the standards leave open.', 'Escolhas que as normas deixam em aberto.'),
  CRITERIA_FIELDS,
);

const angle = quantity('deg', { above: 0, max: 45 });

const LIMIT_FIELDS = {
  on: optional(
    word('on', 'em', 'antenna', 'antena', 'id'),
    identifier,
    text("An antenna's id, or top. Blank: every antenna.", 'O id de uma antena, ou topo. Em branco: todas as antenas.'),
  ),
  tilt: optional(
    WORDS.tilt,
    angle,
    text('The most that it may lean in service.', 'O máximo que pode se inclinar em serviço.'),
  ),
  twist: optional(
    WORDS.twist,
    angle,
    text('The most that it may turn about the axis.', 'O máximo que pode girar em torno do eixo.'),
  ),
};

export const limitsTable = columnTable(
  WORDS.limits,
  text('Limits on tilt and twist.', 'Limites de deflexão e torção.'),
  LIMIT_FIELDS,
);

const PLACES = new Vocabulary({ top: WORDS.top, all: word('antennas', 'antenas', 'all', 'todas') });

/** Each row's limits, with the antennas' ids as they are spelled in their own table. */
export function aimsOf(rows: Row<typeof LIMIT_FIELDS>[], antennas: readonly Antenna[], context: Context): Aim[] {
  const names = new Map(antennas.flatMap(({ id, row }) => [id, row].map((name) => [fold(name), name] as const)));
  return rows.map(({ on = 'antennas', tilt, twist, where }) => {
    for (const [key, limit] of [
      ['tilt', tilt],
      ['twist', twist],
    ] as const) {
      if (!limit || limit <= 5) continue;
      const given = figure(limit);
      context.warn(
        text(
          `${given}° is a loose limit. For minutes of arc write ${given}'.`,
          `${given}° é um limite frouxo. Para minutos de arco escreva ${given}'.`,
        ),
        where(key),
      );
    }
    const [antenna, place] = [names.get(fold(on)), PLACES.find(on)];
    if (antenna !== undefined) return { on: { antenna }, tilt, twist };
    if (place) return { on: antennas.length > 0 ? place : 'top', tilt, twist };
    const guess = nearest(on, [...names.values(), WORDS.top[context.language]]);
    refuse(
      'unknown-name',
      text(
        `no antenna is called ${quote(on)}. The nearest is "${guess}".`,
        `nenhuma antena se chama ${quote(on)}. O mais próximo é "${guess}".`,
      ),
      where('on'),
    );
  });
}

export const KINDS = {
  ultimate: word('ultimate', 'última', 'ULS', 'ELU'),
  service: word('service', 'serviço', 'SLS', 'ELS'),
};

const factor = quantity('', { min: 0, max: 5 });
const weightFactor = quantity('', { min: 0.5, max: 5 });

export const COMBINATION_FIELDS = {
  name: required(word('name', 'nome', 'id', 'combination', 'combinação'), caseName, text('Its name.', 'Seu nome.')),
  kind: required(
    WORDS.kind,
    choice(KINDS),
    text(
      'ultimate, for strength; or service, for tilt and twist.',
      'última, para resistência; ou serviço, para deflexão e torção.',
    ),
  ),
  steel: required(
    word('steel', 'aço', 'self-weight', 'peso próprio'),
    weightFactor,
    text('The factor on the weight of shaft and guys.', 'O fator do peso do fuste e dos estais.'),
  ),
  equipment: required(
    word('equipment', 'equipamentos'),
    weightFactor,
    text(
      'The factor on antennas, feeders and other permanent loads.',
      'O fator de antenas, linhas e demais cargas permanentes.',
    ),
  ),
  wind: withDefault(
    word('wind', 'vento'),
    factor,
    0,
    text("The factor on the wind's pressure.", 'O fator da pressão do vento.'),
  ),
  heat: withDefault(
    word('heat', 'calor'),
    factor,
    0,
    text('The factor on the rise to the max temperature.', 'O fator da subida até a temperatura máxima.'),
  ),
  cold: withDefault(
    word('cold', 'frio'),
    factor,
    0,
    text('The factor on the fall to the min temperature.', 'O fator da queda até a temperatura mínima.'),
  ),
  case: optional(
    WORDS.case,
    caseName,
    text("One of the model's own load cases, which acts too.", 'Um dos casos de carga do modelo, que também atua.'),
  ),
  factor: optional(word('factor', 'fator'), factor, text('The factor on that case.', 'O fator desse caso.')),
};

export const combinationsTable = columnTable(
  WORDS.combinations,
  text('Load factors, in place of those of NBR 8800.', 'Fatores de carga, no lugar dos da NBR 8800.'),
  COMBINATION_FIELDS,
);

type CombinationRow = Row<typeof COMBINATION_FIELDS>;

function ownCase(row: CombinationRow, cases: readonly string[]): string {
  if (!row.case !== !row.factor)
    refuse(
      'missing',
      text('case and factor go together.', 'caso e fator vão juntos.'),
      row.where(row.case ? 'factor' : 'case'),
    );
  const { case: typed } = row;
  const found = typed === undefined ? '' : cases.find((name) => fold(name) === fold(typed));
  return (
    found ??
    refuse(
      'unknown-name',
      text(`no load has the case ${quote(typed)}.`, `nenhuma carga tem o caso ${quote(typed)}.`),
      row.where('case'),
    )
  );
}

function combinationOf(row: CombinationRow, cases: readonly string[], context: Context): Combination {
  const { name, kind, steel, equipment, wind, heat, cold } = row;
  if (heat && cold)
    refuse(
      'bad-input',
      text('heat and cold cannot act together.', 'calor e frio não atuam juntos.'),
      row.where('cold'),
    );
  if (!wind) context.note(text('has no wind.', 'não tem vento.'), row.where());
  return { name, kind, steel, equipment, wind, heat, cold, case: ownCase(row, cases), factor: row.factor ?? 0 };
}

const PREFIXES = { ultimate: text('ULS', 'ELU'), service: text('SLS', 'ELS') };

/** The user's, and those of NBR 8800 for a kind of which the user gives none. */
export function combinationsOf(
  tables: { combinations: CombinationRow[]; criteria: Row<typeof CRITERIA_FIELDS> },
  site: Site,
  cases: readonly string[],
  context: Context,
): Combination[] {
  const own = tables.combinations.map((row) => combinationOf(row, cases, context));
  const where = (combination: Combination): Where => tables.combinations[own.indexOf(combination)].where('name');
  const standard = {
    ultimate: ultimateCombinations(site),
    service: serviceCombinations(site, tables.criteria.service),
  };
  const all = (['ultimate', 'service'] as const).flatMap((kind) => {
    const given = own.filter((combination) => combination.kind === kind);
    if (given.length === 0)
      return standard[kind].map((row, i) => ({ ...row, name: `${PREFIXES[kind][context.language]}${i + 1}` }));
    if (given.some(({ wind }) => wind > 0)) return given;
    const reason = text(
      `no ${KINDS[kind].en} combination has any wind. Fill the column "wind".`,
      `nenhuma combinação do tipo "${KINDS[kind].pt}" tem vento. Preencha a coluna "vento".`,
    );
    refuse('missing', reason, where(given[0]));
  });
  const names = all.map(({ name }) => fold(name));
  const twice = own.findLast(({ name }) => names.indexOf(fold(name)) !== names.lastIndexOf(fold(name)));
  if (twice)
    refuse(
      'bad-input',
      text(`${quote(twice.name)} names two combinations.`, `${quote(twice.name)} dá nome a duas combinações.`),
      where(twice),
    );
  return all;
}
