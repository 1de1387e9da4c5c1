import { meanSpeed } from '../../solver/wind/profile.ts';
import { spectrumAt } from '../../solver/wind/spectrum.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { choice, notNegative, quantity } from '../cells/kinds.ts';
import { matrixOf } from '../cells/range-kinds.ts';
import { grid } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { PROFILE_OPTIONS, SPECTRA, SPECTRUM_WORD, TURBULENCE_OPTIONS } from './options.ts';
import { noteTurbulence, profileOf, turbulenceOf } from './terrain.ts';

export const HEIGHT = quantity('m', { min: 0, max: 2000 });
export const SPEED_WORD = word('speed', 'velocidade');

const speed = required(
  SPEED_WORD,
  quantity('m/s', { above: 0, max: 150 }),
  text('The mean speed at the reference height, 10 m.', 'A velocidade média na altura de referência, 10 m.'),
);

export const WIND_PROFILE = defineFunction({
  name: 'WIND_PROFILE',
  help: text(
    'The mean wind speed at each height, in m/s, by the logarithmic or the power law.',
    'A velocidade média do vento em cada altura, em m/s, pela lei logarítmica ou potencial.',
  ),
  parameters: {
    z: required(word('z'), matrixOf(HEIGHT), text('Heights above the ground.', 'Alturas acima do solo.')),
    speed,
  },
  options: PROFILE_OPTIONS,
  example: [[[10], [20], [40]], 25, 'category=II'],
  run({ z, speed }, options, context) {
    const profile = profileOf(speed, options, context);
    return grid(z.map((row) => row.map((height) => meanSpeed(profile, height))));
  },
});

export const WIND_SPECTRUM = defineFunction({
  name: 'WIND_SPECTRUM',
  help: text(
    'The one-sided spectrum of the along-wind turbulence at each frequency, in (m/s)²/Hz.',
    'O espectro unilateral da turbulência longitudinal em cada frequência, em (m/s)²/Hz.',
  ),
  parameters: {
    frequency: required(WORDS.frequency, matrixOf(notNegative('Hz')), text('Frequencies.', 'Frequências.')),
    speed,
    spectrum: required(
      SPECTRUM_WORD,
      choice(SPECTRA),
      text('Davenport, Harris, Kaimal or von Kármán.', 'Davenport, Harris, Kaimal ou von Kármán.'),
    ),
  },
  options: {
    z: optional(
      word('z', 'z', 'height', 'altura'),
      quantity('m', { min: 1, max: 2000 }),
      text(
        'The height, for Kaimal and von Kármán. By default the reference height.',
        'A altura, para Kaimal e von Kármán. Por padrão a de referência.',
      ),
    ),
    ...PROFILE_OPTIONS,
    ...TURBULENCE_OPTIONS,
    output: withDefault(
      WORDS.output,
      choice({
        density: word('density', 'densidade'),
        reduced: word('reduced', 'reduzido', 'normalised', 'normalized'),
      }),
      'density',
      text('S itself, or the reduced spectrum f S / σ².', 'O próprio S, ou o espectro reduzido f S / σ².'),
    ),
  },
  example: [[[0.01], [0.1], [1]], 25, 'Davenport', 'category=II'],
  run({ frequency, speed, spectrum }, options, context) {
    const { referenceHeight, z = referenceHeight } = options;
    // At 10 m alone, an intensity says all that is needed of the terrain.
    const flat = z === 10 && referenceHeight === 10 && !options.category && !options.roughness;
    const profile = profileOf(speed, { ...options, exponent: options.exponent ?? (flat ? 0 : undefined) }, context, 1);
    const turbulence = turbulenceOf(profile, spectrum, options, context);
    noteTurbulence(profile, turbulence, context);
    const density = spectrumAt(profile, turbulence, z);
    const factor = (f: number): number => (options.output === 'reduced' ? f / turbulence.sigma ** 2 : 1);
    return grid(frequency.map((row) => row.map((f) => factor(f) * density(f))));
  },
});
