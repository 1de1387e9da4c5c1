import irvine from '../../test/data/public/irvine-cable-frequencies.json';
import { members, nodes } from '../../test/node/frames/reference-model.ts';
import { cellsOf, columns, comparisonTable } from './comparison.ts';
import { credits } from './credits.ts';

export function cableModesSection(): string[] {
  const supports = nodes(...irvine.inputs.nodes.map((node) => [...node, 'pinned']));
  const comparisons = irvine.inputs.cables.map(([name, EA, length, , mass], i) => {
    const model = [...supports, ...members({ from: 1, to: 2, kind: 'cable', EA, length, mass })];
    const ours = columns(cellsOf('TOWER_MODES', model, 10), 'frequency');
    const expected = irvine.expected.cables[i].exact_hz;
    // The reference lists its modes by kind, and leaves some out.
    const found = expected.map((exact) => ours.reduce((a, b) => (Math.abs(b - exact) < Math.abs(a - exact) ? b : a)));
    return { name: String(name), found, expected, shown: 0, tolerance: 1e-3 };
  });
  return ['## Vibration of a cable', comparisonTable('First symmetric mode [Hz]', comparisons), credits([irvine])];
}
