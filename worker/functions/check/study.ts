/** A tower's model as a study, and the names of its cases. */
import { bandsOf } from '../../solver/check/drag.ts';
import { atStage, massesOf, type Stage } from '../../solver/check/equipment.ts';
import { caseOf, type Scenario, type Study } from '../../solver/check/study.ts';
import { allRound, WindField } from '../../solver/check/wind.ts';
import { withDefault } from '../cells/field.ts';
import { choice } from '../cells/kinds.ts';
import { fold, inBoth, quote, text, tidy, type Text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse, withinLimit, type Where } from '../errors.ts';
import type { NamedCase } from '../towers/cases.ts';
import type { ReadTower } from '../towers/read-tower.ts';
import { combinationsOf, STANDARD_NAMES } from './combinations.ts';
import { aimsOf } from './criteria.ts';
import { STATE, STATES } from './equipment.ts';
import { siteOf } from './site.ts';

export function checkExposure({ tower, model, guyRows }: ReadTower, context: Context<never>): void {
  const hidden = model.sections.find(({ width }) => width === undefined);
  if (hidden) {
    const reason = text(
      'the wind needs the exposed "width" of each section. A "lattice" table gives it by itself.',
      'o vento precisa da "largura" exposta de cada seção. Uma tabela "treliça" a fornece sozinha.',
    );
    refuse('missing', reason, hidden.where('width'));
  }
  tower.guys.forEach(({ diameter }, guy) => {
    if (diameter !== undefined) return;
    const said = text(
      'is blank, so the wind meets a steel strand of this mass.',
      'está em branco: o vento atua em uma cordoalha de aço com essa massa.',
    );
    context.warn(said, guyRows[guy].where('diameter'));
  });
}

export function readStudy(read: ReadTower, context: Context<never>): Study {
  const { tower, model, mounted, loads } = read;
  if (!model.site) {
    const reason = text(
      'the table "site" is missing: V0, category, topography, group and edition. TOWER_MODEL("guyed") shows one.',
      'falta a tabela "local": V0, categoria, topografia, grupo e edição. TOWER_MODEL("estaiado") mostra uma.',
    );
    refuse('missing', reason, model.where());
  }
  checkExposure(read, context);
  const site = siteOf(model.site, tower.height, allRound(tower), context);
  const { drag, guyFactor, bucklingFactor, crossing, boltPitch: pitch, boltEnd: end } = model.criteria;
  const { names } = loads.names;
  const combinations = combinationsOf(model, site, names, context);
  withinLimit('loadCases', combinations.length * site.directions.length, undefined, model.where());
  const parts =
    bandsOf(tower).length * (1 + mounted.feeders.length) +
    mounted.antennas.length +
    combinations.length * tower.guys.length;
  const fewer = text(
    'Join feeders into one row, or give fewer directions.',
    'Junte linhas em uma só, ou dê menos direções.',
  );
  withinLimit('windLoads', parts * site.directions.length, fewer, model.where());
  return {
    tower,
    equipment: mounted,
    site,
    criteria: { drag, guyFactor, bucklingFactor, crossing, bolts: { pitch, end } },
    combinations,
    aims: aimsOf(model.limits, mounted.antennas, context),
    cases: new Map(names.map((name, index) => [name, loads.named[index]])),
  };
}

/** `wind 30`, or `ULS1 wind 30` in a combination. */
export function nameOf({ combination, direction }: Partial<Scenario>): Text {
  const wind = direction === undefined ? undefined : Number(direction.toFixed(2));
  return inBoth((language) => {
    const combined = combination && (STANDARD_NAMES.get(combination.name)?.[language] ?? combination.name);
    return [combined, wind === undefined ? '' : `${language === 'pt' ? 'vento' : 'wind'} ${wind}`].join(' ').trim();
  });
}

/** The scenario of a name, in either language. The wind may come from any direction. */
export function scenarioNamed(study: Study, typed: string): Partial<Scenario> | undefined {
  const [, prefix = fold(typed), angle] =
    /^(?:(.*) )?(?:wind|vento) ?(\d{1,3}(?:[.,]\d+)?)°?$/.exec(fold(tidy(typed))) ?? [];
  const given = angle === undefined ? undefined : Number(angle.replace(',', '.')) % 360;
  const direction =
    given === undefined ? given : (study.site.directions.find((own) => Math.abs(own - given) < 0.0051) ?? given);
  if (prefix === fold(typed) && direction !== undefined) return { direction };
  const named = (name: string): Scenario['combination'] | undefined =>
    study.combinations.find((combination) => Object.values(nameOf({ combination })).some((own) => fold(own) === name));
  const [whole, combination] = [named(fold(typed)), named(prefix)];
  if (whole?.wind === 0) return { combination: whole };
  return combination && combination.wind > 0 && direction !== undefined ? { combination, direction } : undefined;
}

export function refuseCase(study: Study, typed: string, where: Where): never {
  const combination = study.combinations.find(({ wind }) => wind > 0);
  const [plain, combined] = [nameOf({ direction: 30 }), nameOf({ combination, direction: 30 })];
  const own = [...study.cases.keys()]
    .slice(0, 10)
    .map((name) => `"${name}", `)
    .join('');
  const reason = text(
    `${quote(typed)} is not a case of this model. It has cases such as ${own}"${plain.en}" and "${combined.en}".`,
    `${quote(typed)} não é um caso deste modelo. Ele tem casos como ${own}"${plain.pt}" e "${combined.pt}".`,
  );
  refuse('unknown-name', reason, where);
}

export function namedCases(study: Study, stage: Stage, scenarios: readonly Partial<Scenario>[]): NamedCase[] {
  const winds = new WindField(study.tower, atStage(study.equipment, stage), study.site, study.criteria.drag);
  return scenarios.map(({ combination, direction }) => ({
    name: nameOf({ combination, direction }),
    key: `wind ${direction} ${combination?.name}`,
    loads: () =>
      combination
        ? caseOf(study, winds, { combination, direction })
        : { loads: [[1, winds.from(direction ?? 0).loads]] },
  }));
}

/** The cases that a model's site gives to every tower function: the one that was asked for, or each characteristic wind. */
export function windCases(read: ReadTower, asked: string | undefined, context: Context<'case'>): NamedCase[] {
  const study = readStudy(read, context);
  const scenarios =
    asked === undefined
      ? study.site.directions.map((direction) => ({ direction }))
      : [scenarioNamed(study, asked) ?? refuseCase(study, asked, context.where('case'))];
  return namedCases(study, 'proposed', scenarios);
}

export const STAGE_OPTION = withDefault(
  STATE,
  choice<Stage>({ existing: STATES.existing, proposed: STATES.proposed }),
  'proposed',
  text('existing leaves the proposed equipment off.', 'existente deixa de fora os equipamentos propostos.'),
);

/** A tower is read with the proposed equipment on it. This puts that of either stage. */
export function inStage(read: ReadTower, stage: Stage): ReadTower {
  if (stage === 'proposed') return read;
  const tower = { ...read.tower, equipment: massesOf(atStage(read.mounted, stage)) };
  return { ...read, tower, key: () => `${stage} ${read.key()}` };
}
