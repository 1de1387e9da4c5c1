import type { Stage } from '../../solver/check/equipment.ts';
import { changesAnything } from '../../solver/check/equipment.ts';
import { optional, withDefault } from '../cells/field.ts';
import { caseName, choice } from '../cells/kinds.ts';
import type { Table } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { refuse } from '../errors.ts';
import { readTower, SHAFT_OPTION, TOWER_PARAMETER } from '../towers/read-tower.ts';
import { assess, costOfStage, warnOfVerdict, type Assessment } from './assessment.ts';
import { basis, stateAssumptions } from './basis.ts';
import { STATE, STATES } from './equipment.ts';
import { guyedModel } from './starters.ts';
import { readStudy, refuseCase, scenarioNamed } from './study.ts';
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
  site: WORDS.site,
  combinations: WORDS.combinations,
  resistances: word('resistances', 'resistências'),
  antennas: WORDS.antennas,
  inputs: WORDS.inputs,
  messages: WORDS.messages,
};

export const STAGE_OPTION = withDefault(
  STATE,
  choice<Stage>({ existing: STATES.existing, proposed: STATES.proposed }),
  'proposed',
  text('existing leaves the proposed equipment off.', 'existente deixa de fora os equipamentos propostos.'),
);

export const TOWER_CHECK = defineFunction({
  name: 'TOWER_CHECK',
  help: text(
    'Checks a mast or tower under the wind of NBR 6123: each item with its utilisation and clause, existing and proposed.',
    'Verifica um mastro ou torre sob o vento da NBR 6123: cada item com seu aproveitamento e item de norma, existente e proposto.',
  ),
  parameters: {
    model: TOWER_PARAMETER,
    table: withDefault(WORDS.table, choice(TABLE_WORDS), 'checks', text('Which result.', 'Qual resultado.')),
    case: optional(
      WORDS.case,
      caseName,
      text(
        'For the table wind: such as "wind 30". Blank: the governing one.',
        'Para a tabela vento: como "vento 30". Em branco: o determinante.',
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
      const reason = text(
        'only the table "wind" takes a case: the others are envelopes. TOWER_SOLVE gives any one case.',
        'só a tabela "vento" aceita um caso: as outras são envoltórias. TOWER_SOLVE dá qualquer caso isolado.',
      );
      if (wanted !== 'wind') refuse('bad-input', reason, context.where('case'));
      const direction = scenarioNamed(study, asked)?.direction ?? refuseCase(study, asked, context.where('case'));
      return { cost: 1, run: () => wind(study, options.state, direction) };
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
      checks: () => checks(study, both()),
      summary: () => summary(both(), context.warned() ? WORDS.warning : WORDS.ok),
      members: () => members(study, both()),
      notVerified: () => notVerified(chosen()),
      foundations: () => foundations(study, chosen().response),
      wind() {
        const { response, worst } = chosen();
        return wind(study, options.state, response.scenarios[worst.scenario]?.direction ?? study.site.directions[0]);
      },
      messages() {
        chosen();
        return context.messages();
      },
    };
    return { cost: (changesAnything(study.equipment) ? 2 : 1) * costOfStage(study), run: tables[wanted] };
  },
});
