import { changesAnything, type Stage } from '../../solver/check/equipment.ts';
import { governing, utilisationOf } from '../../solver/check/findings.ts';
import type { Scenario, Study } from '../../solver/check/study.ts';
import { optional, withDefault } from '../cells/field.ts';
import { caseName, choice } from '../cells/kinds.ts';
import { column, table, type Table } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { refuse } from '../errors.ts';
import { readTower, SHAFT_OPTION, TOWER_PARAMETER, type ReadTower } from '../towers/read-tower.ts';
import { CASE_TABLES } from '../towers/results.ts';
import { costOfSolve, Solutions } from '../towers/solutions.ts';
import { assess, costOfStage, warningsOf, warnOfVerdict, type Assessment } from './assessment.ts';
import { basis, stateAssumptions } from './basis.ts';
import { guyedModel } from './starters.ts';
import { inStage, namedCases, readStudy, refuseCase, scenarioNamed, STAGE_OPTION } from './study.ts';
import { checks, members, notVerified, summary, type Stages } from './verdict-tables.ts';
import { VERDICTS } from './words.ts';
import { antennas, combinations, foundations, resistanceSteps, wind } from './working-tables.ts';

const TABLE_WORDS = {
  checks: word('checks', 'verificações'),
  summary: WORDS.summary,
  members: WORDS.members,
  notVerified: word(VERDICTS.unverified.en, VERDICTS.unverified.pt, 'não verificados'),
  foundations: word('foundations', 'fundações'),
  wind: word('wind', 'vento'),
  displacements: WORDS.displacements,
  forces: WORDS.forces,
  site: WORDS.site,
  combinations: WORDS.combinations,
  resistances: word('resistances', 'resistências'),
  antennas: WORDS.antennas,
  inputs: WORDS.inputs,
  messages: WORDS.messages,
};

/** The case of each kind of item's worst check, the governing one first. */
function governingScenarios({ findings, response }: Assessment): Scenario[] {
  const worstFirst = [...new Set(findings.map(({ item }) => item))]
    .map((item) => governing(findings.filter((finding) => finding.item === item)))
    .sort((a, b) => utilisationOf(b) - utilisationOf(a));
  return [...new Set(worstFirst.flatMap(({ scenario }) => response.scenarios[scenario] ?? []))];
}

function shapes(
  read: ReadTower,
  study: Study,
  stage: Stage,
  wanted: 'displacements' | 'forces',
  scenarios: readonly Partial<Scenario>[],
): Table {
  const staged = inStage(read, stage);
  const [solutions, { columns, rows }] = [new Solutions(staged), CASE_TABLES[wanted](staged, undefined)];
  return table(
    [column(WORDS.case), ...columns],
    namedCases(study, stage, scenarios).flatMap((of) =>
      rows(solutions.state(of), WORDS.ok).map((row) => [of.name, ...row]),
    ),
  );
}

export const TOWER_CHECK = defineFunction({
  name: 'TOWER_CHECK',
  help: text(
    'Checks a mast or tower under the wind of NBR 6123: each item with its utilisation and clause, existing and proposed.',
    'Verifica um mastro ou torre sob o vento da NBR 6123: cada item com seu aproveitamento e a referência na norma, existente e proposto.',
  ),
  parameters: {
    model: TOWER_PARAMETER,
    table: withDefault(WORDS.table, choice(TABLE_WORDS), 'checks', text('Which result.', 'Qual resultado.')),
    case: optional(
      WORDS.case,
      caseName,
      text(
        'For wind, displacements and forces: such as "ULS1 wind 30". Blank: what governs.',
        'Para vento, deslocamentos e esforços: como "ELU1 vento 30". Vazio: o que é determinante.',
      ),
    ),
  },
  options: { state: STAGE_OPTION, shaft: SHAFT_OPTION },
  example: () => [guyedModel('en'), 'summary'],
  plan({ model, table: wanted, case: asked }, options, context) {
    const read = readTower(model, options, context);
    if (wanted === 'inputs') return { cost: 1, run: () => model.inputs() };
    if (wanted === 'antennas') return { cost: 1, run: () => antennas(read.mounted) };
    const study = readStudy(read, context);
    stateAssumptions(study, model, context);
    if (asked !== undefined) {
      const scenario = scenarioNamed(study, asked) ?? refuseCase(study, asked, context.where('case'));
      const { direction } = scenario;
      if (wanted === 'wind' && direction !== undefined)
        return { cost: 1, run: () => wind(study, options.state, direction) };
      if (wanted === 'displacements' || wanted === 'forces') {
        return { cost: 2 * costOfSolve(read.tower), run: () => shapes(read, study, options.state, wanted, [scenario]) };
      }
      const reason = text(
        'only the tables wind, displacements and forces take a case: the others are envelopes. TOWER_SOLVE gives any one case.',
        'só as tabelas vento, deslocamentos e esforços aceitam um caso: as outras são envoltórias. TOWER_SOLVE dá qualquer caso isolado.',
      );
      refuse('bad-input', reason, context.where('case'));
    }
    if (wanted === 'site') return { cost: 1, run: () => basis(study, model) };
    if (wanted === 'combinations') return { cost: 1, run: () => combinations(study) };
    if (wanted === 'resistances') return { cost: 1, run: () => resistanceSteps(study) };

    const chosen = (): Assessment => {
      const assessment = assess(read, study, options.state, context);
      warnOfVerdict(assessment, context);
      return assessment;
    };
    const both = (): Stages => ({ proposed: chosen(), existing: assess(read, study, 'existing', context) });
    const tables: Record<typeof wanted, () => Table> = {
      checks() {
        // Solving may add a doubt, and the verdict's own warnings have their rows already.
        assess(read, study, options.state, context);
        const doubts = warningsOf(context);
        return checks(study, both(), doubts);
      },
      summary: () => summary(both(), context.warned() ? WORDS.warning : WORDS.ok),
      members: () => members(study, both()),
      notVerified: () => notVerified(chosen()),
      foundations: () => foundations(study, chosen().response),
      wind() {
        const { response, worst } = chosen();
        return wind(study, options.state, response.scenarios[worst.scenario]?.direction ?? study.site.directions[0]);
      },
      displacements: () => shapes(read, study, options.state, 'displacements', governingScenarios(chosen())),
      forces: () => shapes(read, study, options.state, 'forces', governingScenarios(chosen())),
      messages() {
        chosen();
        return context.messages();
      },
    };
    return { cost: (changesAnything(study.equipment) ? 2 : 1) * costOfStage(study), run: tables[wanted] };
  },
});
