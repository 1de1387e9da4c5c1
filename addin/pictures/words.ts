import type { Language } from '../../worker/functions/index.ts';

const EN = {
  elevation: 'Elevation',
  plan: 'Plan',
  space: '3D view',
  east: 'E',
  magnified: (factor: string) => `displacements × ${factor}`,
  largest: 'largest',
  utilisation: 'utilisation',
  fails: 'fails',
  bars: { mast: 'mast', leg: 'legs', diagonal: 'diagonals', horizontal: 'horizontals' },
  against: 'against',
  more: (count: number) => `${count} more not drawn`,
};

const PT: typeof EN = {
  elevation: 'Elevação',
  plan: 'Planta',
  space: 'Vista 3D',
  east: 'L',
  magnified: (factor) => `deslocamentos × ${factor}`,
  largest: 'máximo',
  utilisation: 'aproveitamento',
  fails: 'não atende',
  bars: { mast: 'mastro', leg: 'montantes', diagonal: 'diagonais', horizontal: 'horizontais' },
  against: 'em função de',
  more: (count) => `mais ${count} sem desenhar`,
};

export const wordsIn = (language: Language): typeof EN => (language === 'pt' ? PT : EN);
