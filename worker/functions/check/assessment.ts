/** Solves and checks a tower once, however many cells ask. Failures are refusals. */
import { changesAnything, type Stage } from '../../solver/check/equipment.ts';
import { findingsOf, governing, utilisationOf, type Finding } from '../../solver/check/findings.ts';
import { respond, solverOf, type Response } from '../../solver/check/response.ts';
import { scenariosOf, type Study } from '../../solver/check/study.ts';
import { SolverError } from '../../solver/solver-error.ts';
import type { TowerState } from '../../solver/towers/tower-state.ts';
import { firstPeriod } from '../../solver/vibration/first-period.ts';
import { inBoth, text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { remember } from '../memory.ts';
import { checkBalance } from '../towers/doubts.ts';
import { explainTowerFailure } from '../towers/failures.ts';
import type { ReadTower } from '../towers/read-tower.ts';
import { costOfSolve } from '../towers/solutions.ts';
import { STATES } from './equipment.ts';
import { gapsOf, type Gap } from './gaps.ts';
import { nameOf } from './study.ts';
import { ITEMS, type Verdict } from './words.ts';

export interface Assessment {
  readonly response: Response;
  readonly findings: readonly Finding[];
  readonly worst: Finding;
  readonly gaps: readonly Gap[];
  readonly period: number;
  readonly permanent: TowerState;
}

/** The estimated time of one stage, in ms. Real bars gain the most from starting each case at a near one. */
export const costOfStage = (study: Study): number =>
  (study.tower.full ? 0.4 : 1.2) * (scenariosOf(study).length + 10) * costOfSolve(study.tower);

export const warningsOf = (context: Context<never>): string[] =>
  context.messages().rows.flatMap(([level, message]) => (level === WORDS.warning ? [message as string] : []));

function assessAfresh(read: ReadTower, study: Study, stage: Stage): Assessment {
  try {
    const solver = solverOf(study, stage);
    read.loads.checkReach(solver.frame.guyLengths);
    const response = respond(study, stage, solver);
    const [findings, period] = [findingsOf(study, response), firstPeriod(solver)];
    const gaps = gapsOf(study, response, period);
    return { response, findings, worst: governing(findings), gaps, period, permanent: solver.permanent };
  } catch (error) {
    const scenario = error instanceof SolverError ? scenariosOf(study)[error.details.scenario] : undefined;
    const name = scenario ? nameOf(scenario) : WORDS.permanent;
    const staged = inBoth((language) => `${name[language]}, ${STATES[stage][language]}`);
    throw explainTowerFailure(error, read, changesAnything(study.equipment) ? staged : name);
  }
}

const bytesOf = ({ response, findings, permanent }: Assessment): number =>
  200 * response.scenarios.length * response.supports.length +
  300 * findings.length +
  1500 * permanent.frame.structure.members.length +
  500 * response.bars.panels.length;

export function assess(read: ReadTower, study: Study, asked: Stage, context: Context<never>): Assessment {
  const stage = changesAnything(study.equipment) ? asked : 'proposed';
  const key = `check ${stage} ${context.language} ${read.key()}`;
  const assessment = remember(key, () => assessAfresh(read, study, stage), bytesOf);
  if (stage === 'proposed') checkBalance(read, assessment.permanent, context);
  return assessment;
}

export const verdictOf = (finding: Finding): Verdict =>
  utilisationOf(finding) > 1 ? 'fail' : finding.outside ? 'unverified' : 'pass';

/** Of the tower itself. What lies beyond the model, such as the foundations, is listed and does not count. */
export function overallVerdict({ worst, findings, gaps }: Assessment): Verdict {
  if (verdictOf(worst) === 'fail') return 'fail';
  return findings.some(({ outside }) => outside) || gaps.some(({ blocks }) => blocks) ? 'unverified' : 'pass';
}

/** `legs 14–28 m`, `guy D`. */
export function labelOf({ item, id, from, to }: Finding): Text {
  const heights = `${Number(from.toFixed(2))}–${Number(to.toFixed(2))} m`;
  const place = item === 'buckling' ? '' : item === 'guy' || item === 'tilt' || item === 'twist' ? id : heights;
  return inBoth((language) => `${ITEMS[item][language]} ${place}`.trim());
}

/** So that `status` is never ok for a tower that does not pass. */
export function warnOfVerdict(assessment: Assessment, context: Context<never>): void {
  const [verdict, label] = [overallVerdict(assessment), labelOf(assessment.worst)];
  if (verdict === 'fail')
    context.warn(text(`the tower fails the check: ${label.en}.`, `a torre não atende à verificação: ${label.pt}.`));
  if (assessment.findings.some(({ outside }) => outside)) {
    context.warn(
      text(
        'some bars are outside the scope of NBR 8800, and are not verified.',
        'há barras fora do escopo da NBR 8800, que não foram verificadas.',
      ),
    );
  }
  for (const { item, id = '', note, blocks } of assessment.gaps) {
    const [en, pt] = [item.en, item.pt].map((name) => `${name} ${id}`.trim());
    if (blocks) context.warn(text(`not verified: ${en}. ${note.en}`, `não verificado: ${pt}. ${note.pt}`));
  }
}
