/** The model's `combinations` table. */
import { serviceCombinations, ultimateCombinations, type Combination } from '../../solver/check/combinations.ts';
import type { Site } from '../../solver/check/site.ts';
import { LOAD_FACTORS } from '../../solver/standards/nbr8800.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { caseName, choice, quantity } from '../cells/kinds.ts';
import { columnTable, type Row } from '../cells/tables.ts';
import { fold, quote, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { refuse, type Where } from '../errors.ts';
import type { CRITERIA_FIELDS } from './criteria.ts';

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

/** The combinations of NBR 8800 are kept under their English names, and shown and read in either language. */
export const STANDARD_NAMES = new Map(
  Object.values(PREFIXES).flatMap(({ en, pt }) => [1, 2, 3, 4].map((n) => [en + n, text(en + n, pt + n)] as const)),
);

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
    if (given.length === 0) return standard[kind].map((row, i) => ({ ...row, name: `${PREFIXES[kind].en}${i + 1}` }));
    if (given.some(({ wind }) => wind > 0)) return given;
    const reason = text(
      `no ${KINDS[kind].en} combination has any wind. Fill the column "wind".`,
      `nenhuma combinação do tipo "${KINDS[kind].pt}" tem vento. Preencha a coluna "vento".`,
    );
    refuse('missing', reason, where(given[0]));
  });
  const ultimate = all.filter(({ kind }) => kind === 'ultimate');
  if (ultimate.every(({ wind }) => wind < LOAD_FACTORS.wind)) {
    const said = text(
      `the resistances are design values, and NBR 8800 pairs them with a factor of ${LOAD_FACTORS.wind} on the wind. No ultimate combination reaches it.`,
      `as resistências são de cálculo, e a NBR 8800 as usa com fator ${LOAD_FACTORS.wind} no vento. Nenhuma combinação última o atinge.`,
    );
    context.warn(said, where(ultimate[0]));
  }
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
