/** From the options to a mean profile and its turbulence. */
import { profile as standardProfile, TERRAIN } from '../../solver/standards/nbr6123-speed.ts';
import { frictionVelocity, meanSpeed, type WindProfile } from '../../solver/wind/profile.ts';
import { naturalSigma, type SpectrumName, type Turbulence } from '../../solver/wind/spectrum.ts';
import type { Values } from '../cells/field.ts';
import { figure, text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import type { PROFILE_OPTIONS, TURBULENCE_OPTIONS } from './options.ts';

type ProfileOptions = Partial<Values<typeof PROFILE_OPTIONS>> & { referenceHeight: number };

/** The averaging time of a mean speed, in seconds. */
export const TEN_MINUTES = 600;

const DOWNBURST_INTENSITY = 0.12;

const roughnessOf = ({ roughness, category }: ProfileOptions): number | undefined =>
  roughness ?? (category && TERRAIN[category].z0);

/** `lowest` is a height below which the speed is held, where no category gives one. */
export function profileOf(speed: number, options: ProfileOptions, context: Context, lowest: number = 0): WindProfile {
  const { category, referenceHeight: height, peakHeight } = options;
  const law = options.law ?? (options.roughness && options.exponent === undefined ? 'log' : 'power');
  if (law === 'downburst') {
    const peak = peakHeight ?? 80;
    if (height > 10 * peak) refuse('bad-input', ABOVE_OUTFLOW, context.where('referenceHeight'));
    context.note(
      text(
        `Wood's downburst profile, fastest at ${peak} m.`,
        `Perfil de microexplosão de Wood, mais veloz a ${peak} m.`,
      ),
    );
    return { law, speed, height, floor: lowest, peakHeight: peak };
  }
  if (peakHeight)
    refuse('bad-input', text('is only for a downburst.', 'só vale para microexplosão.'), context.where('peakHeight'));
  const roughness = roughnessOf(options);
  const floor = category ? TERRAIN[category].zMin : lowest;
  if (law === 'log') {
    if (!roughness) refuse('missing', NO_ROUGHNESS, context.where('roughness'));
    if (height < 2 * roughness || height < floor) refuse('bad-input', TOO_LOW, context.where('referenceHeight'));
    const z0 = figure(roughness);
    context.note(text(`Logarithmic profile, with z0 = ${z0} m.`, `Perfil logarítmico, com z0 = ${z0} m.`));
    return { law, speed, height, floor: floor && Math.max(floor, 2 * roughness), roughness };
  }
  const exponent = options.exponent ?? (category && standardProfile(category, TEN_MINUTES).p);
  if (exponent === undefined) refuse('missing', NO_TERRAIN, context.where('category'));
  if (height < floor) refuse('bad-input', TOO_LOW, context.where('referenceHeight'));
  const p = figure(exponent);
  context.note(text(`Power-law profile, with the exponent ${p}.`, `Perfil potencial, com expoente ${p}.`));
  return { law, speed, height, floor, exponent };
}

const ABOVE_OUTFLOW = text('is far above the outflow.', 'está muito acima do escoamento.');
const TOO_LOW = text('is too near the ground for this terrain.', 'está perto demais do solo para este terreno.');
const NO_ROUGHNESS = text(
  'the logarithmic law needs "roughness=0.07" (in m) or "category=II".',
  'a lei logarítmica precisa de "rugosidade=0.07" (em m) ou "categoria=II".',
);
const NO_TERRAIN = text(
  'the terrain has no default. Give "category=II", "exponent=0.15" or "roughness=0.07" (in m).',
  'o terreno não tem padrão. Informe "categoria=II", "expoente=0.15" ou "rugosidade=0.07" (em m).',
);
const NO_INTENSITY = text(
  'the turbulence needs "category=II", "roughness=0.07" (in m) or "intensity=0.2".',
  'a turbulência precisa de "categoria=II", "rugosidade=0.07" (em m) ou "intensidade=0.2".',
);
const NO_LENGTH = text(
  'von Kármán needs a "length scale", or a category or a roughness from which to work it out.',
  'von Kármán precisa de uma "escala de comprimento", ou de uma categoria ou rugosidade para calculá-la.',
);

export function turbulenceOf(
  profile: WindProfile,
  spectrum: SpectrumName,
  options: ProfileOptions & Partial<Values<typeof TURBULENCE_OPTIONS>> & { decay?: number },
  context: Context,
): Turbulence {
  const { lengthScale, decay = 10 } = options;
  const roughness = roughnessOf(options);
  const intensity = options.intensity ?? (profile.law === 'downburst' ? DOWNBURST_INTENSITY : undefined);
  if (!intensity && !roughness) refuse('missing', NO_INTENSITY, context.where('intensity'));
  if (spectrum === 'von karman' && !lengthScale && !roughness)
    refuse('missing', NO_LENGTH, context.where('lengthScale'));
  const z0 = roughness ?? 0;
  const sigma = intensity
    ? intensity * profile.speed
    : naturalSigma(spectrum, frictionVelocity(meanSpeed(profile, 10), 10, z0));
  return { spectrum, sigma, lengthScale, roughness: z0, decay };
}

export function noteTurbulence({ speed, height }: WindProfile, { sigma }: Turbulence, context: Context): void {
  const [deviation, percent] = [figure(sigma), figure((100 * sigma) / speed, 3)];
  context.note(
    text(
      `Over all frequencies the standard deviation is ${deviation} m/s: an intensity of ${percent}% at ${height} m.`,
      `Em todas as frequências o desvio padrão é ${deviation} m/s: intensidade de ${percent}% a ${height} m.`,
    ),
  );
}
