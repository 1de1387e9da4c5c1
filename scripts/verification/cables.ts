import limits from '../../test/data/cables/limits.json';
import published from '../../test/data/cables/published.json';
import cables from '../../test/data/theses/cables.json';
import catenaries from '../../test/data/theses/catenary-table-2.1.json';
import { cellsOf, columns, comparisonTable, type Comparison } from './comparison.ts';

const numbers = (name: string, args: unknown[]): number[] => cellsOf(name, ...args).flat() as number[];

const force = (name: string, args: unknown[], expected: number[], tolerance: number): Comparison => ({
  name,
  found: numbers('CABLE_FB', args),
  expected,
  tolerance,
});

function bublitz(): Comparison[] {
  return cables.flatMap(({ title, args, CABLE_FB, GUY_SPRING }) => [
    force(`${title}: force [N]`, args, CABLE_FB.flat(), 1e-7),
    {
      name: `${title}: stiffness [N/m]`,
      found: numbers('GUY_SPRING', args),
      expected: GUY_SPRING.flat(),
      tolerance: 1e-7,
    },
  ]);
}

function chapter(): Comparison[] {
  return catenaries.flatMap((row) => {
    const given = row['span, rise, length, weight'];
    const tension = (EA: number | string): number[] =>
      columns(cellsOf('CATENARY', ...given, EA, row.options), 'top tension');
    const name = `${given[2]} m long, ${given[1].toFixed(1)} m of rise`;
    return [
      {
        name: `${name}, rigid`,
        found: tension('rigid'),
        expected: [row['top tension, rigid']],
        printed: row['printed top tension'],
        tolerance: 1e-7,
      },
      { name: `${name}, elastic`, found: tension(row.EA), expected: [row['top tension with EA']], tolerance: 1e-7 },
    ];
  });
}

export function cablesSection(): string[] {
  const others = [published, limits].flatMap(({ cases, tolerance }) =>
    cases.filter(({ top }) => top.some(Boolean)).map(({ title, args, top }) => force(title, args, top, tolerance)),
  );
  return [
    '## Cables',
    "The references for Bublitz's cables come from Gauss quadrature of the cable's equations. The fibre rope is not in her thesis.",
    comparisonTable('Largest component', bublitz()),
    "These are the cables of the catenary chapter's Table 2.1, hanging free.",
    comparisonTable('Top tension [N]', chapter()),
    [published.sources.peyrot, published.sources.suspended].join(' '),
    `The last rows are cables at the limits of the theory. Their reference: ${limits.source}`,
    comparisonTable('Largest component of the force on the top [N]', others),
  ];
}
