/** TOWER_CHECK's tables of verdicts. */
import { guyFactorOf, guyFindings, governing, utilisationOf, type Finding } from '../../solver/check/findings.ts';
import { panelFindings } from '../../solver/check/panel-findings.ts';
import { AMPLE_BUCKLING } from '../../solver/check/response.ts';
import type { Study } from '../../solver/check/study.ts';
import { column, measured, table, unitName, type ResultCell, type Table } from '../cells/results.ts';
import { inBoth, text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { CLAUSE, EVIDENCE, EVIDENCE_WORDS } from '../standards/sources.ts';
import { labelOf, overallVerdict, verdictOf, type Assessment } from './assessment.ts';
import { nameOf } from './study.ts';
import { CHECKS, COMPRESSION, EXISTING_UTILISATION, EXISTING_VERDICT, ITEM, ITEMS, NBR_8800 } from './words.ts';
import { OUT_OF_SCOPE, VERDICT, VERDICTS } from './words.ts';

export interface Stages {
  readonly proposed: Assessment;
  readonly existing: Assessment;
}

export const PLACE = [column(ITEM), column(WORDS.id), column(WORDS.from, 'm'), column(WORDS.to, 'm')];

const caseName = ({ response }: Assessment, scenario: number): ResultCell =>
  scenario < 0 ? '' : nameOf(response.scenarios[scenario]);

function clauseOf({ tower, criteria }: Study, { item, id, clause }: Finding): ResultCell {
  if (clause) return `${NBR_8800}, ${clause}`;
  if (item === 'buckling') return text('second-order analysis', 'análise de segunda ordem');
  const guy = item === 'guy' && tower.guys.find(({ row }) => row === id);
  if (!guy) return text('table "limits"', 'tabela "limites"');
  const factor = guyFactorOf(guy, criteria.guyFactor);
  return text(`${factor} × breaking load`, `${factor} × carga de ruptura`);
}

function noteOf({ criteria }: Study, { item, capacity, outside }: Finding): ResultCell {
  if (outside) return OUT_OF_SCOPE[outside];
  if (item === 'guy' && !criteria.guyFactor) {
    return text(
      'A customary factor, from no standard. "guy factor" changes it.',
      'Fator usual, que não vem de norma. "fator do estai" o altera.',
    );
  }
  return item === 'buckling' && capacity === AMPLE_BUCKLING ? text('It is at least this.', 'É no mínimo este.') : '';
}

/** It has no `status`, so the `doubts` about the input get rows of their own. */
export function checks(study: Study, { proposed, existing }: Stages, doubts: readonly string[]): Table {
  const before = new Map(existing.findings.map((finding) => [finding.key, finding]));
  const kept = new Set(proposed.findings.map(({ key }) => key));
  const judged = (finding?: Finding): ResultCell[] =>
    finding ? [utilisationOf(finding), VERDICTS[verdictOf(finding)]] : ['', ''];
  const rowOf = (finding: Finding, of: Assessment): ResultCell[] => {
    const { item, id, from, to, check, scenario, demand, capacity, evidence, key } = finding;
    const [name, unit] = CHECKS[check];
    return [
      ...[
        ITEMS[item],
        id,
        from,
        to,
        name,
        caseName(of, scenario),
        measured(demand, unit),
        measured(capacity, unit),
        unitName(unit),
      ],
      ...[...judged(of === proposed ? finding : undefined), ...judged(before.get(key))],
      ...[clauseOf(study, finding), EVIDENCE_WORDS[evidence], noteOf(study, finding)],
    ];
  };
  const names = [
    ...[
      text('check', 'verificação'),
      WORDS.case,
      text('demand', 'solicitação'),
      text('capacity', 'capacidade'),
      WORDS.unit,
    ],
    ...[WORDS.utilisation, VERDICT, EXISTING_UTILISATION, EXISTING_VERDICT, CLAUSE, EVIDENCE, WORDS.notes],
  ];
  const { unverified } = VERDICTS;
  return table(
    [...PLACE, ...names.map((name) => column(name))],
    [
      ...proposed.findings.map((finding) => rowOf(finding, proposed)),
      ...existing.findings.filter(({ key }) => !kept.has(key)).map((finding) => rowOf(finding, existing)),
      ...proposed.gaps.map(({ item, id = '', from = '', to = '', note }) => {
        const already = existing.gaps.some((gap) => gap.item.en === item.en && (gap.id ?? '') === id) ? unverified : '';
        return [item, id, from, to, ...Array<string>(6).fill(''), unverified, '', already, '', '', note];
      }),
      ...doubts.map((doubt) => [WORDS.inputs, ...Array<string>(9).fill(''), unverified, '', unverified, '', '', doubt]),
    ],
  );
}

export function notVerified({ findings, gaps }: Assessment): Table {
  const outOfScope = findings.flatMap(({ item, id, from, to, outside }) =>
    outside ? [[ITEMS[item], id, from, to, OUT_OF_SCOPE[outside]]] : [],
  );
  return table(
    [...PLACE, column(WORDS.notes)],
    [...outOfScope, ...gaps.map(({ item, id = '', from = '', to = '', note }) => [item, id, from, to, note])],
  );
}

export function summary({ proposed, existing }: Stages, status: Text): Table {
  const { worst, period } = proposed;
  const names = [
    WORDS.utilisation,
    VERDICT,
    text('governing', 'determinante'),
    WORDS.case,
    EXISTING_UTILISATION,
    EXISTING_VERDICT,
  ];
  const what = inBoth((language) => `${labelOf(worst)[language]}, ${CHECKS[worst.check][0][language]}`);
  return table(
    [
      ...[...names, VERDICTS.unverified].map((name) => column(name)),
      column(text('first period', 'primeiro período'), 's'),
      column(WORDS.status),
    ],
    [
      [
        ...[utilisationOf(worst), VERDICTS[overallVerdict(proposed)], what, caseName(proposed, worst.scenario)],
        ...[
          utilisationOf(existing.worst),
          VERDICTS[overallVerdict(existing)],
          notVerified(proposed).rows.length,
          period,
          status,
        ],
      ],
    ],
  );
}

/** A row for each kind of bar in each panel, with its bolts, and for each single guy. */
export function members(study: Study, { proposed, existing }: Stages): Table {
  const [panels, panelsBefore] = [proposed, existing].map(({ response }) => panelFindings(study, response));
  const [guys, guysBefore] = [proposed, existing].map(({ response }) => guyFindings(study, response));
  const { values, cases } = proposed.response.guyTensions;
  const share = (finding?: Finding): ResultCell => (finding ? utilisationOf(finding) : '');
  return table(
    [
      ...PLACE,
      column(COMPRESSION, 'N'),
      column(WORDS.tension, 'N'),
      column(WORDS.utilisation),
      column(EXISTING_UTILISATION),
      column(WORDS.case),
    ],
    [
      ...panels.map(({ panel, member, compression, tension, findings }, index) => {
        const [worst, before] = [governing(findings), governing(panelsBefore[index].findings)];
        const place = [ITEMS[member.role], member.section.name, panel.bottom, panel.top];
        return [...place, compression, tension, share(worst), share(before), caseName(proposed, worst.scenario)];
      }),
      ...study.tower.guys.map(({ id, anchor, top }, guy) => {
        return [
          ITEMS.guy,
          id,
          anchor[2],
          top[2],
          0,
          values[guy],
          share(guys[guy]),
          share(guysBefore[guy]),
          caseName(proposed, cases[guy]),
        ];
      }),
    ],
  );
}
