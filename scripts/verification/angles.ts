import opensees from '../../test/data/angle/opensees-angles.json';
import { cellsOf, columns, comparisonTable } from './comparison.ts';

export function anglesSection(): string[] {
  const comparisons = opensees.cases.map(({ args, 'collapse load': load }) => {
    const [section, length, steel, bow, options] = args;
    const named = (given: unknown, otherwise: string): string => (typeof given === 'string' ? given : otherwise);
    return {
      name: `${section}, ${length} m, ${named(steel, 'a steel curve')}, ${named(bow, 'a measured bow')}, \`${options}\``,
      found: columns(cellsOf('ANGLE_BUCKLING', ...args), 'collapse load'),
      expected: [load],
      tolerance: String(options).includes('across') ? 4e-3 : 1e-3,
    };
  });
  return [
    '## Angles',
    `The reference is ${opensees.source}. It has no warping, which counts where the angle twists.`,
    comparisonTable('Collapse load [N]', comparisons),
  ];
}
