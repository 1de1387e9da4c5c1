import { rowsOf } from '../../pictures/table.ts';
import type { Section } from './document.ts';
import type { Source } from './source.ts';
import { type Result, shownCell } from './tables.ts';

/** The wind step by step, for the direction that governs. */
export async function windSection(source: Source, summary: Result): Promise<Section> {
  const [governing = null] = /\bwind [\d.]+/.exec(rowsOf(summary.plain)[0].text('case')) ?? [];
  const site = await source.result('TOWER_CHECK', ['site', null], '');
  const wind = await source.result('TOWER_CHECK', ['wind', governing], '');
  const direction = shownCell(wind, 'case');
  const blocks = [
    ...source.table(site),
    source.paragraph(
      'Each part takes the pressure at its own height z, and its force follows from its area:',
      'Cada parte recebe a pressão de sua altura z, e sua força decorre de sua área:',
    ),
    {
      kind: 'equation' as const,
      text: source.say(
        'Vk = V0 · S1 · S2 · S3        q = 0.613 · Vk²        F = Ca · q · A',
        'Vk = V0 · S1 · S2 · S3        q = 0,613 · Vk²        F = Ca · q · A',
      ),
    },
    source.subheading(`Forces before load factors: ${direction}`, `Forças sem ponderação: ${direction}`),
    ...source.table(wind, 'case'),
  ];
  return { title: source.say('Wind, step by step', 'Vento, passo a passo'), blocks };
}
