import astm from '../../test/data/public/astm-e1049-rainflow.json';
import bathe from '../../test/data/public/bathe-two-dof.json';
import chopra from '../../test/data/public/chopra-sdof.json';
import mounts from '../../test/data/theses/mounts.json';
import { cellsOf, columns, comparisonTable, type Comparison } from './comparison.ts';
import { credits } from './credits.ts';

function twoMasses(name: string, formula: string, method: number | string, rows: number[][]): Comparison {
  const { mass, damping, stiffness, load, dt } = bathe.inputs;
  const table = cellsOf(formula, mass, damping, stiffness, load, dt, method, null, null, `steps=${rows.length}`);
  return {
    name: `Bathe, ${name}: the last u2`,
    found: columns(table, 'u1', 'u2').slice(2),
    expected: rows.flatMap((row) => row.slice(1, 3)),
    shown: 2 * rows.length - 1,
    printed: rows[rows.length - 1][4],
    tolerance: 1e-7,
  };
}

function oneMass(name: string, method: string, { displacement, published }: Record<string, number[]>): Comparison {
  const { mass, damping, stiffness, load_samples, dt } = chopra.inputs;
  const table = cellsOf(
    'TIME_RESPONSE',
    mass,
    damping,
    stiffness,
    load_samples.map((force) => [force]),
    dt,
    method,
  );
  const shown = displacement.length - 1;
  const found = columns(table, 'u1').slice(1);
  return {
    name: `Chopra, ${name}: the last u`,
    found,
    expected: displacement,
    shown,
    printed: published[shown],
    tolerance: 1e-7,
  };
}

export function dynamicsSection(): string[] {
  const { mass, stiffness, damping, modes } = mounts.four_freedoms;
  const found = cellsOf('MODES', mass, stiffness, damping);
  const ofMount = (name: string, column: number): Comparison => ({
    name: `Santos's four freedoms, complex modes: the first ${name}`,
    found: columns(found, name),
    expected: modes.map((mode) => mode[column]),
    shown: 0,
    tolerance: 1e-8,
  });
  const cycles = columns(cellsOf('RAINFLOW', astm.inputs.history, 'output=ranges'), 'range', 'count');
  return [
    '## Small systems and cycles',
    "Each problem keeps its source's units.",
    comparisonTable('Problem', [
      twoMasses('Wilson with θ = 1.4', 'WILSON_RESPONSE', 1.4, bathe.expected.wilson),
      twoMasses('Newmark', 'TIME_RESPONSE', 'newmark', bathe.expected.newmark),
      twoMasses('central differences', 'TIME_RESPONSE', 'central', bathe.expected.central_difference),
      oneMass('modal', 'modal', chopra.expected.exact_for_linearly_interpolated_load),
      oneMass('Newmark', 'newmark', chopra.expected.newmark_average_acceleration),
      oneMass('central differences', 'central', chopra.expected.central_difference),
      ofMount('frequency', 0),
      ofMount('damping ratio', 1),
      {
        name: 'ASTM E1049, ranges and counts: the largest range',
        found: cycles,
        expected: astm.expected.published_counts.flat(),
        tolerance: 1e-12,
      },
    ]),
    credits([bathe, chopra, mounts, astm]),
  ];
}
