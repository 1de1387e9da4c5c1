import { equivalentSections } from '../../solver/towers/equivalent-beam.ts';
import type { ShaftSection, Tower } from '../../solver/towers/tower.ts';
import { figure, text } from '../cells/text.ts';
import { GRAVITY } from '../cells/units.ts';
import type { Context } from '../define.ts';
import { refuse, type Where } from '../errors.ts';
import { refuseBoth } from '../structures/one-of.ts';
import { segmentsOf } from './lattice-table.ts';
import { SECTION_FIELDS, type TowerModel } from './tables.ts';

export const massOf = ({ mass, weight }: { mass?: number; weight?: number }, gravity: number): number | undefined =>
  mass ?? (weight === undefined ? undefined : weight / (gravity || GRAVITY));

export const WEIGHTLESS = text(
  'has no mass or weight, so it is taken as weightless.',
  'não tem massa nem peso, e é tomado como sem peso.',
);

/** E/ρ is 2.5e7 for steel, 1e7 for a lattice, and above 5e5 for fibre ropes: far under that, kN were typed as N. */
export function checkStiffness(EA: number, mass: number, where: () => Where, context: Context<never>): void {
  if (EA >= 1e5 * mass) return;
  const said = text(
    `${figure(EA)} N is very little for ${figure(mass)} kg/m: steel of that mass has ${figure(2.5e7 * mass, 2)} N. Are these kN typed as N?`,
    `${figure(EA)} N é muito pouco para ${figure(mass)} kg/m: aço dessa massa tem ${figure(2.5e7 * mass, 2)} N. Seriam kN digitados como N?`,
  );
  context.warn(said, where());
}

function fromTheBaseUp<Row extends { top: number; where(key: 'top'): Where }>(rows: readonly Row[]): Row[] {
  const sorted = [...rows].sort((a, b) => a.top - b.top);
  const twin = sorted.find((row, i) => i > 0 && row.top <= sorted[i - 1].top * (1 + 1e-9));
  if (!twin) return sorted;
  const reason = text(
    `two rows end at ${figure(twin.top)} m. "top" is the height where each ends, not its length.`,
    `duas linhas terminam em ${figure(twin.top)} m. "topo" é a altura em que cada uma termina, e não seu comprimento.`,
  );
  refuse('bad-input', reason, twin.where('top'));
}

const TOO_STIFF = text(
  'is hundreds of times what a steel shaft of this size has. Are these N typed as kN?',
  'é centenas de vezes o que tem um fuste de aço desse porte. Seriam N digitados como kN?',
);

/** A power of ten stands for a rigid shaft, and is meant. */
const isTooStiff = (value: number, usual: number): boolean =>
  usual > 0 && value > 100 * usual && Math.abs(Math.log10(value) - Math.round(Math.log10(value))) > 1e-9;

function sectionOf(
  row: TowerModel['sections'][number],
  gravity: number,
  height: number,
  context: Context<never>,
): ShaftSection {
  refuseBoth(SECTION_FIELDS, row, [
    ['EI', 'EIx'],
    ['EI', 'EIy'],
    ['mass', 'weight'],
  ]);
  const [EIx, EIy] = [row.EI ?? row.EIx, row.EI ?? row.EIy];
  if (EIx === undefined || EIy === undefined) {
    refuse(
      'missing',
      text('give EI, or both EIx and EIy.', 'dê EI, ou EIx e EIy.'),
      row.where(EIx ? 'EIy' : EIy ? 'EIx' : 'EI'),
    );
  }
  const { top, EA, GJ, GAs = Infinity, width, Ca } = row;
  const mass = massOf(row, gravity) ?? 0;
  if (mass === 0 && gravity > 0) context.warn(WEIGHTLESS, row.where());
  checkStiffness(EA, mass, () => row.where('EA'), context);
  if (isTooStiff(EA, 2.5e7 * mass)) context.warn(TOO_STIFF, row.where('EA'));
  // The radius of gyration is near a hundredth of a mast's height, and under an eighth of any tower's.
  if (isTooStiff(Math.max(EIx, EIy), mass > 0 ? EA * (height / 80) ** 2 : 0))
    context.warn(TOO_STIFF, row.where(row.EI ? 'EI' : EIx > EIy ? 'EIx' : 'EIy'));
  if (Math.min(EIx, EIy) < 1000 * mass) {
    const said = text(
      `is what a steel rod 2 cm across would have for this mass. Are these kN m² typed as N m²?`,
      `é o que teria uma barra de aço de 2 cm com essa massa. Seriam kN m² digitados como N m²?`,
    );
    context.warn(said, row.where(row.EI ? 'EI' : EIx < EIy ? 'EIx' : 'EIy'));
  }
  return { top, EA, EIx, EIy, GJ, GAs, mass, polarInertia: row.polarInertia, width, Ca };
}

export function readShaft(
  model: TowerModel,
  full: boolean,
  context: Context<never>,
): Pick<Tower, 'sections' | 'lattice' | 'height'> {
  if (model.sections.length > 0 === model.lattice.length > 0) {
    const reason = text(
      'a tower needs rows in one of the tables "sections" and "lattice", and not in both.',
      'uma torre precisa de linhas em uma das tabelas "seções" e "treliça", e não em ambas.',
    );
    refuse(model.sections.length > 0 ? 'bad-input' : 'missing', reason, model.lattice[0]?.where() ?? model.where());
  }
  const lattice = model.lattice.length > 0 ? segmentsOf(fromTheBaseUp(model.lattice), full, context) : undefined;
  const rows = fromTheBaseUp(model.sections);
  const { top: height } = (lattice ?? rows).at(-1) as { top: number };
  const sections = lattice
    ? equivalentSections(lattice)
    : rows.map((row) => sectionOf(row, model.settings.gravity, height, context));
  if (height > 1000) {
    const said = text(
      `the tower is ${figure(height)} m tall. Check the unit of "top".`,
      `a torre tem ${figure(height)} m de altura. Confira a unidade de "topo".`,
    );
    context.warn(said, model.where());
  }
  return { sections, lattice, height };
}

/** A height on the mast. Round-off in a formula may put it just past the top. */
export function onMast(z: number, height: number, where: () => Where): number {
  if (z <= height * (1 + 1e-9)) return Math.min(z, height);
  const [given, top] = [figure(z, 10), figure(height, 10)];
  refuse(
    'bad-input',
    text(`${given} m is above the mast's top, ${top} m.`, `${given} m fica acima do topo do mastro, ${top} m.`),
    where(),
  );
}
