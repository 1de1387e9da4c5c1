/** From the options to a wind that the solver can simulate. */
import { profile as standardProfile } from '../../solver/standards/nbr6123-speed.ts';
import type { Downburst } from '../../solver/wind/downburst.ts';
import { harmonicCount, type SyntheticWind } from '../../solver/wind/franco.ts';
import { meanSpeed, type WindProfile } from '../../solver/wind/profile.ts';
import type { Sampling } from '../../solver/wind/record.ts';
import type { TurbulentWind } from '../../solver/wind/shinozuka.ts';
import type { Wind } from '../../solver/wind/simulate.ts';
import { bandVariance, spectrumAt } from '../../solver/wind/spectrum.ts';
import type { Values } from '../cells/field.ts';
import { figure, text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { METHOD_OPTIONS, WIND_METHODS, type WIND_OPTIONS } from './options.ts';
import { noteTurbulence, profileOf, TEN_MINUTES, turbulenceOf } from './terrain.ts';

type Options = Partial<Values<typeof WIND_OPTIONS>> & { referenceHeight: number };

/** A simulation divides by the mean speed, which the laws take to 0 at the ground. */
const LOWEST = 1;

/**
 * `speeds` is the mean at the reference height (a downburst's greatest mean), or for `measured` the whole record.
 * The caller's parameter or option that holds it must have the key `speed`, and the step the key `dt`.
 */
export function windOf(
  method: Wind['method'],
  speeds: readonly number[],
  sampling: Sampling,
  options: Options,
  context: Context,
): Wind {
  refuseStrayOptions(method, options, context);
  const speed = speeds.reduce((sum, value) => sum + value, 0) / speeds.length;
  if (speed < 0.01) refuse('bad-input', text('must be more than 0.', 'deve ser maior que 0.'), context.where('speed'));
  if (speeds.length > 1 !== (method === 'measured')) refuse('bad-input', ONE_OR_MANY, context.where('speed'));
  const bursting = method === 'downburst';
  const profile = profileOf(
    speed,
    { ...options, law: options.law ?? (bursting ? method : undefined) },
    context,
    LOWEST,
  );
  if (sampling.heights.some((z) => meanSpeed(profile, z) < 1e-6 * speed)) refuse('out-of-range', STILL_AIR);
  if (method === 'franco') return { method, ...syntheticWind(profile, sampling, options, context) };

  const turbulence = turbulenceOf(profile, options.spectrum ?? (bursting ? 'kaimal' : 'davenport'), options, context);
  noteTurbulence(profile, turbulence, context);
  checkIntensity(turbulence.sigma / profile.speed, context);
  const { recordStep, highestFrequency = Infinity, lowestFrequency = recordStep ? 0.5 / recordStep : 0 } = options;
  const wind = { profile, turbulence, band: [lowestFrequency, highestFrequency] as const };
  if (method === 'measured') requireRecord(speeds.length, recordStep, sampling, context);
  checkBand(wind, sampling, context);
  if (method === 'shinozuka') return { method, ...wind };
  if (bursting) return { method, ...wind, burst: downburstOf(profile, sampling, options, context) };
  return { method, ...wind, measurement: { speeds, interval: recordStep as number } };
}

const ONE_OR_MANY = text(
  'the method "measured" takes a row or a column of speeds, and every other method one speed.',
  'o método "medido" recebe uma linha ou coluna de velocidades, e os demais métodos uma só velocidade.',
);
const STILL_AIR = text(
  'the profile leaves no wind at some of the heights. Raise "peak height", or ask for lower heights.',
  'o perfil não deixa vento em algumas das alturas. Aumente a "altura do pico", ou peça alturas menores.',
);

function refuseStrayOptions(method: Wind['method'], options: Options, context: Context): void {
  const given = (keys: string[]): string | undefined => keys.find((key) => options[key as keyof Options] !== undefined);
  for (const [owner, fields] of Object.entries(METHOD_OPTIONS)) {
    const stray = owner === method ? undefined : given(Object.keys(fields));
    const { en, pt } = WIND_METHODS[owner as Wind['method']];
    if (stray)
      refuse('bad-input', text(`is only for the method ${en}.`, `só vale no método ${pt}.`), context.where(stray));
  }
  const unread = method === 'franco' && given(['intensity', 'lowestFrequency', 'highestFrequency']);
  if (!unread) return;
  const reason = text(
    'has no part in Franco\'s method, which takes "gust factor" and "harmonics".',
    'não entra no método de Franco, que usa "fator de rajada" e "harmônicos".',
  );
  refuse('bad-input', reason, context.where(unread));
}

function requireRecord(count: number, step: number | undefined, { dt, steps }: Sampling, context: Context): void {
  if (!step) {
    const reason = text(
      'a measured record needs the time between its speeds, as in "record step=1 s".',
      'um registro medido precisa do tempo entre as velocidades, como em "passo do registro=1 s".',
    );
    refuse('missing', reason, context.where('recordStep'));
  }
  if (steps * dt <= (count - 1) * step * (1 + 1e-9)) return;
  const [held, asked] = [figure((count - 1) * step, 6), figure(steps * dt, 6)];
  const reason = text(
    `the measured record lasts ${held} s, less than the ${asked} s asked for.`,
    `o registro medido dura ${held} s, menos que os ${asked} s pedidos.`,
  );
  refuse('bad-input', reason, context.where('speed'));
}

/** Past this share of the mean, gusts turn the wind round, which no spectrum of small fluctuations describes. */
const MOST_INTENSITY = 0.5;

function checkIntensity(intensity: number, context: Context): void {
  if (intensity <= MOST_INTENSITY) return;
  const percent = figure(100 * intensity, 2);
  const said = text(
    `The turbulence is ${percent}% of the mean speed, so the wind turns round at times and its gusts are overstated. Give the site's own "intensity".`,
    `A turbulência é ${percent}% da velocidade média: o vento às vezes se inverte, e as rajadas ficam exageradas. Informe a "intensidade" do local.`,
  );
  context.warn(said);
}

/** A short or coarse record leaves out part of the turbulence, which errs on the unsafe side. */
function checkBand(wind: Required<TurbulentWind>, { dt, steps }: Sampling, context: Context): void {
  const { profile, turbulence, band } = wind;
  const df = 1 / (steps * dt);
  const [from, to] = [Math.max(band[0], df / 2), Math.min(band[1], 0.5 / dt)];
  const [low, high] = [figure(from), figure(to)];
  if (to - from < df) {
    const reason = text(
      `no harmonic lies between ${low} and ${high} Hz. Take a shorter step, a longer record or a wider band.`,
      `nenhum harmônico fica entre ${low} e ${high} Hz. Use um passo menor, um registro mais longo ou uma faixa maior.`,
    );
    refuse('bad-input', reason, context.where('dt'));
  }
  const share = bandVariance(spectrumAt(profile, turbulence, profile.height), from, to) / turbulence.sigma ** 2;
  const percent = figure(100 * share, 3);
  const said = text(
    `The harmonics cover ${low} to ${high} Hz, which hold about ${percent}% of the variance.`,
    `Os harmônicos cobrem de ${low} a ${high} Hz, que contêm cerca de ${percent}% da variância.`,
  );
  context[share < 0.8 && band[0] === 0 ? 'warn' : 'note'](said);
}

function syntheticWind(profile: WindProfile, sampling: Sampling, options: Options, context: Context): SyntheticWind {
  const { frequency, resonantHarmonic: resonant = 3, decay = 7 } = options;
  if (!frequency) {
    const reason = text(
      'Franco\'s method needs the structure\'s first frequency, as in "frequency=1.2 Hz".',
      'o método de Franco precisa da primeira frequência da estrutura, como em "frequência=1.2 Hz".',
    );
    refuse('missing', reason, context.where('frequency'));
  }
  const fastest = frequency * 2 ** (resonant - 1);
  if (sampling.dt * fastest >= 0.5) {
    const [limit, good] = [figure(0.5 / fastest), figure(0.1 / fastest, 1)];
    const reason = text(
      `must be under ${limit} s to hold the fastest harmonic, of ${figure(fastest)} Hz. ${good} s is a good step.`,
      `deve ser menor que ${limit} s para conter o harmônico mais rápido, de ${figure(fastest)} Hz. ${good} s é um bom passo.`,
    );
    refuse('bad-input', reason, context.where('dt'));
  }
  const top = Math.max(...sampling.heights);
  const centre = options.gustCentre ?? (sampling.heights.every((z) => z === top) ? top : 0.85 * top);
  const count = options.harmonics ?? harmonicCount(frequency, resonant);
  context.note(
    text(
      `Franco's synthetic wind: ${count} harmonics, of which number ${resonant} is resonant, centred at ${figure(centre)} m.`,
      `Vento sintético de Franco: ${count} harmônicos, dos quais o ${resonant}º é ressonante, com centro a ${figure(centre)} m.`,
    ),
  );
  // Only the spectrum's shape is used, so any intensity serves.
  const turbulence = turbulenceOf(
    profile,
    options.spectrum ?? 'davenport',
    { ...options, decay, intensity: 1 },
    context,
  );
  return { profile, peak: peakProfile(profile, options, context), turbulence, frequency, resonant, count, centre };
}

function peakProfile(profile: WindProfile, { category, gustFactor }: Options, context: Context): WindProfile {
  if (gustFactor) return { ...profile, speed: gustFactor * profile.speed };
  if (!category || profile.law !== 'power') {
    const reason = text(
      'Franco\'s method needs a category with the power law, or else the 3 s gust over the mean, as in "gust factor=1.45".',
      'o método de Franco precisa de uma categoria com a lei potencial, ou da rajada de 3 s sobre a média, como em "fator de rajada=1.45".',
    );
    refuse('missing', reason, context.where('gustFactor'));
  }
  const [gust, mean] = [standardProfile(category, 3), standardProfile(category, TEN_MINUTES)];
  const factor = ((gust.b * gust.Fr) / (mean.b * mean.Fr)) * (profile.height / 10) ** (gust.p - mean.p);
  return { ...profile, speed: factor * profile.speed, exponent: profile.exponent + gust.p - mean.p };
}

function downburstOf(profile: WindProfile, { dt, steps }: Sampling, options: Options, context: Context): Downburst {
  const greatest = profile.law === 'downburst' ? meanSpeed(profile, profile.peakHeight) : profile.speed;
  const {
    radius = 1000,
    stormSpeed = greatest / 5,
    trackOffset = 0.15 * radius,
    peakTime = (steps * dt) / 3,
  } = options;
  if (stormSpeed >= greatest) {
    const limit = figure(greatest);
    const reason = text(
      `must be less than the greatest wind speed, ${limit} m/s.`,
      `deve ser menor que a maior velocidade do vento, ${limit} m/s.`,
    );
    refuse('bad-input', reason, context.where('stormSpeed'));
  }
  if (peakTime > steps * dt) {
    refuse(
      'bad-input',
      text('is after the record ends.', 'fica depois do fim do registro.'),
      context.where('peakTime'),
    );
  }
  const [speed, offset, time] = [stormSpeed, trackOffset, peakTime].map((value) => figure(value));
  context.note(
    text(
      `The downburst has a radius of ${radius} m, travels at ${speed} m/s, passes ${offset} m from the site and peaks at ${time} s.`,
      `A microexplosão tem raio de ${radius} m, avança a ${speed} m/s, passa a ${offset} m do local e tem o pico em ${time} s.`,
    ),
  );
  return { radius, outflow: greatest - stormSpeed, stormSpeed, offset: trackOffset, peakTime };
}
