/** The steps of a check, from which a reader can redo any line by hand. */
import type { Block, Section } from './document.ts';
import type { Source } from './source.ts';
import { type Result, shownCell } from './tables.ts';

export const checkTable = (source: Source, name: string, options?: string): Promise<Result> =>
  source.result('TOWER_CHECK', [name, null], options);

const equation = (source: Source, ...terms: string[]): Block => {
  const text = terms.join('          ');
  return { kind: 'equation', text: source.say(text, text.replace(/(\d)\.(\d)/g, '$1,$2')) };
};

export async function windSection(source: Source): Promise<Section> {
  const wind = await checkTable(source, 'wind', '');
  const direction = shownCell(wind, 'case');
  const blocks = [
    ...source.table(await checkTable(source, 'site', '')),
    source.paragraph(
      `These are the forces of the direction that governs, "${direction}", before load factors. A direction is where the wind comes from. Each part takes the pressure at its own height z:`,
      `Estas são as forças da direção determinante, "${direction}", sem ponderação. A direção é de onde o vento vem. Cada parte recebe a pressão de sua altura z:`,
    ),
    equation(
      source,
      'Vk = V0 · S1 · S2 · S3',
      'q = 0.613 · Vk²',
      source.say('force = Ca · q · area', 'força = Ca · q · área'),
    ),
    ...source.tablesBy('item', wind, { sayOnce: ['S1', 'S3', 'torque', 'source', 'evidence'], without: ['case'] }),
  ];
  return { title: source.say('Wind, step by step', 'Vento, passo a passo'), blocks };
}

export async function combinationsSection(source: Source): Promise<Section> {
  const about = source.paragraph(
    'The factors on each load. Every combination is solved in every direction of the wind.',
    'Os coeficientes de cada ação. Cada combinação é resolvida em todas as direções do vento.',
  );
  return {
    title: source.say('Combinations', 'Combinações'),
    blocks: [about, ...source.table(await checkTable(source, 'combinations'))],
  };
}

/** None for a shaft that is given by its stiffness alone. */
export async function resistanceSections(source: Source): Promise<Section[]> {
  const resistances = await checkTable(source, 'resistances');
  if (resistances.plain.length === 1) return [];
  const blocks = [
    source.paragraph(
      'Design resistances by NBR 8800. In compression, Ne is the elastic buckling load and Q allows for local buckling:',
      'Resistências de cálculo pela NBR 8800. Na compressão, Ne é a força de flambagem elástica e Q considera a flambagem local:',
    ),
    equation(source, 'λ0 = √(Q · A · fy / Ne)', 'Nc,Rd = χ · Q · A · fy / 1.10'),
    ...source.tablesBy('item', resistances, { sayOnce: ['id', 'area', 'fy', 'Q'] }),
  ];
  return [{ title: source.say('Resistances', 'Resistências'), blocks }];
}
