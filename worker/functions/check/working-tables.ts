/** TOWER_CHECK's tables of working, from which a checker can redo any line by hand. */
import { scale, towards } from '../../solver/algebra/vector.ts';
import { ROLES } from '../../solver/check/bar-forces.ts';
import { NEGLIGIBLE, TIE } from '../../solver/check/envelope.ts';
import { atStage, type Stage } from '../../solver/check/equipment.ts';
import { EXTREMES, horizontalOf, type Support } from '../../solver/check/foundations.ts';
import { memberOf } from '../../solver/check/panel-findings.ts';
import { buckling, resistances, type Failure } from '../../solver/check/resistances.ts';
import type { Response } from '../../solver/check/response.ts';
import type { Study } from '../../solver/check/study.ts';
import { WindField, type WindStep } from '../../solver/check/wind.ts';
import { panelsOf } from '../../solver/towers/lattice.ts';
import { column, table, type ResultCell, type Table } from '../cells/results.ts';
import { text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { columnsIn } from '../structures/geometry.ts';
import { EVIDENCE, EVIDENCE_WORDS, SOURCE } from '../standards/sources.ts';
import { TOWER_DRAG_SOURCES } from '../standards/wind-drag.ts';
import { COMBINATION_FIELDS, KINDS } from './combinations.ts';
import { ANTENNA, AREA, FEEDER, STATE, STATES } from './equipment.ts';
import { nameOf } from './study.ts';
import { PLACE } from './verdict-tables.ts';
import { CHECKS, COMPRESSION, ITEMS, SLENDERNESS } from './words.ts';

const EXPOSED = { mast: WORDS.mast, feeder: FEEDER, antenna: ANTENNA, guy: WORDS.guy };

function sourceOf({ item, method }: WindStep): ResultCell[] {
  if (item === 'guy') return ['NBR 6123:2023, 8.2', EVIDENCE_WORDS['one-source']];
  // How TIA-222 splits its direction factors between flat and round bars rests on one transcription at best.
  if (method) return [TOWER_DRAG_SOURCES[method], EVIDENCE_WORDS[method === 'ASCE 7' ? 'two-source' : 'one-source']];
  return [WORDS.model, EVIDENCE_WORDS.user];
}

export function wind({ tower, equipment, site, criteria }: Study, stage: Stage, direction: number): Table {
  const { steps } = new WindField(tower, atStage(equipment, stage), site, criteria.drag).from(direction);
  return table(
    [
      ...[column(WORDS.case), ...PLACE, column('z', 'm'), column('S1'), column('S2'), column('S3')],
      ...[
        column('Vk', 'm/s'),
        column('q', 'Pa'),
        column(AREA, 'm2'),
        column(text('solidity', 'índice de área exposta')),
      ],
      ...[column('Ca'), column(text('force', 'força'), 'N'), column('torque', 'N m'), column(SOURCE), column(EVIDENCE)],
    ],
    steps.map((step) => {
      const { item, id, from, to, gust, area, solidity = '', Ca, force, lever } = step;
      const pressure = [gust.z, gust.S1, gust.S2, site.S3, gust.Vk, gust.q];
      return [
        nameOf({ direction }),
        EXPOSED[item],
        id,
        from,
        to,
        ...pressure,
        area,
        solidity,
        Ca,
        force,
        force * lever,
        ...sourceOf(step),
      ];
    }),
  );
}

const FAILURES: readonly Failure[] = ['crossed', 'yield', 'rupture', 'bolt shear', 'bolt tension', 'bearing'];
const BOLT_COLUMNS: Partial<Record<Failure, Text>> = {
  'bolt shear': text('bolt shear', 'cisalhamento dos parafusos'),
  'bolt tension': text('bolt tension', 'tração nos parafusos'),
};

/** A row for each lattice row with parallel legs, and for each panel of a tapered one. */
export function resistanceSteps({ tower, criteria }: Study): Table {
  const rows = ROLES.flatMap((role) =>
    (tower.lattice ?? []).flatMap((segment) => {
      const panels = panelsOf([segment]);
      const alike = segment.bottomWidth === segment.topWidth;
      return (alike ? [{ ...panels[0], top: segment.top }] : panels).flatMap((panel) => {
        const member = memberOf(panel, role, criteria);
        if (!member) return [];
        const { section, steel, length } = member;
        const [{ slenderness, Ne, Q, lambda0, chi, resistance }, all] = [
          buckling(member),
          resistances(member, criteria.bolts),
        ];
        const others = FAILURES.map((failure) => all.find((found) => found.failure === failure)?.value ?? '');
        const place = [ITEMS[role], section.name, panel.bottom, panel.top];
        return [[...place, length, section.area, steel.fy, slenderness, Ne, Q, lambda0, chi, resistance, ...others]];
      });
    }),
  );
  return table(
    [
      ...[
        ...PLACE,
        column(WORDS.length, 'm'),
        column(AREA, 'm2'),
        column('fy', 'Pa'),
        column(SLENDERNESS),
        column('Ne', 'N'),
      ],
      ...[column('Q'), column('lambda0'), column('chi'), column(COMPRESSION, 'N')],
      ...FAILURES.map((failure) => column(BOLT_COLUMNS[failure] ?? CHECKS[failure][0], 'N')),
    ],
    rows,
  );
}

export function combinations(study: Study): Table {
  return table(
    Object.values(COMBINATION_FIELDS).map(({ word }) => column(word)),
    study.combinations.map((combination) => {
      const { kind, steel, equipment, wind: onWind, heat, cold, case: own, factor } = combination;
      return [nameOf({ combination }), KINDS[kind], steel, equipment, onWind, heat, cold, own, factor || ''];
    }),
  );
}

export function antennas({ antennas: all }: Study['equipment']): Table {
  return table(
    [column(WORDS.id), ...columnsIn('m', 'x y z'), column(WORDS.azimuth, 'deg'), column(AREA, 'm2'), column(STATE)],
    all.map(({ id, z, azimuth, offset, area, state }) => [
      id,
      ...scale(towards(azimuth), offset).slice(0, 2),
      z,
      azimuth,
      area,
      STATES[state],
    ]),
  );
}

const EXTREME_NAMES: Readonly<Record<keyof typeof EXTREMES, Text>> = {
  maxFz: text('max Fz', 'Fz máxima'),
  minFz: text('min Fz', 'Fz mínima'),
  horizontal: text('max horizontal', 'horizontal máxima'),
  resultant: text('max resultant', 'resultante máxima'),
  moment: text('max moment', 'momento máximo'),
  torque: text('max torque', 'torque máximo'),
};

function extremesAt({ tower }: Study, { kind }: Support): (keyof typeof EXTREMES)[] {
  if (kind !== 'base') return kind === 'foot' ? ['maxFz', 'minFz', 'horizontal'] : ['minFz', 'horizontal', 'resultant'];
  const bends = tower.base === 'fixed' || tower.springs[0] + tower.springs[1] > 0;
  const twists = tower.base !== 'ball' || tower.springs[2] > 0;
  return [
    'maxFz',
    'minFz',
    'horizontal',
    ...(bends ? (['moment'] as const) : []),
    ...(twists ? (['torque'] as const) : []),
  ];
}

function supportName({ tower }: Study, support: Support): ResultCell {
  if (support.kind === 'anchor') return support.guys.map((guy) => tower.guys[guy].id).join(' + ');
  return support.kind === 'base' ? 'base' : text(`foot ${support.leg}`, `pé ${support.leg}`);
}

/** Each extreme of what the ground exerts on the tower, with the values that go with it. */
export function foundations(study: Study, { supports, scenarios, reactions }: Response): Table {
  const rows = supports.flatMap((support, at) =>
    (['ultimate', 'service'] as const).flatMap((kind) => {
      const among = scenarios.flatMap(({ combination }, index) => (combination.kind === kind ? index : []));
      return extremesAt(study, support).map((extreme) => {
        const measure = (index: number): number => EXTREMES[extreme](reactions[index][at]);
        const worst = among.reduce((best, index) =>
          measure(index) > measure(best) + TIE * Math.abs(measure(best)) + NEGLIGIBLE ? index : best,
        );
        const { force, moment } = reactions[worst][at];
        const names = [supportName(study, support), EXTREME_NAMES[extreme], KINDS[kind], nameOf(scenarios[worst])];
        return [...names, ...force, ...moment, horizontalOf(force)];
      });
    }),
  );
  const names = [WORDS.support, text('extreme', 'extremo'), text('combination', 'combinação'), WORDS.case];
  return table(
    [
      ...names.map((name) => column(name)),
      ...columnsIn('N', 'Fx Fy Fz'),
      ...columnsIn('N m', 'Mx My Mz'),
      column('horizontal', 'N'),
    ],
    rows,
  );
}
