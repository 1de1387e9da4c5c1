/** The words that describe a wind. Every function that makes one takes them as options. */
import { optional, withDefault } from '../cells/field.ts';
import { choice, integer, notNegative, positive, quantity, share } from '../cells/kinds.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { category } from '../standards/wind-fields.ts';

export const SPECTRA = {
  davenport: word('Davenport'),
  harris: word('Harris'),
  kaimal: word('Kaimal'),
  'von karman': word('von Kármán', 'von Kármán', 'Kármán'),
};

const DOWNBURST = word('downburst', 'microexplosão', 'thunderstorm', 'tormenta elétrica', 'tormenta TS');

export const WIND_METHODS = {
  shinozuka: word('Shinozuka'),
  franco: word('Franco', 'Franco', 'synthetic', 'sintético', 'vento sintético'),
  measured: word('measured', 'medido'),
  downburst: DOWNBURST,
};

export const PROFILE_OPTIONS = {
  category: optional(
    word('category', 'categoria'),
    category,
    text(
      'The terrain, I to V as in NBR 6123. It gives the roughness, and the exponent of the ten-minute mean.',
      'O terreno, de I a V como na NBR 6123. Dá a rugosidade e o expoente da média de dez minutos.',
    ),
  ),
  roughness: optional(
    word('roughness', 'rugosidade', 'z0'),
    quantity('m', { min: 1e-5, max: 4 }),
    text('The roughness length z0.', 'O comprimento de rugosidade z0.'),
  ),
  exponent: optional(
    word('exponent', 'expoente', 'p', 'alpha'),
    quantity('', { min: 0, max: 0.6 }),
    text('Of the power law.', 'Da lei potencial.'),
  ),
  law: optional(
    word('law', 'lei', 'profile', 'perfil'),
    choice({
      log: word('log', 'log', 'logarithmic', 'logarítmica'),
      power: word('power', 'potencial', 'potência'),
      downburst: DOWNBURST,
    }),
    text(
      'Of the mean profile. By default log when a roughness is given and no exponent, and otherwise power.',
      'Do perfil médio. Por padrão, log quando há rugosidade e não há expoente; senão, potencial.',
    ),
  ),
  referenceHeight: withDefault(
    word('reference height', 'altura de referência', 'zref'),
    quantity('m', { min: 1, max: 1000 }),
    10,
    text('The height at which the speed is given.', 'A altura em que a velocidade é dada.'),
  ),
  peakHeight: optional(
    word('peak height', 'altura do pico'),
    quantity('m', { min: 10, max: 1000 }),
    text('Where a downburst is fastest: 80 m by default.', 'Onde a microexplosão é mais veloz: 80 m por padrão.'),
  ),
};

export const TURBULENCE_OPTIONS = {
  intensity: optional(
    word('intensity', 'intensidade', 'turbulence intensity', 'intensidade de turbulência'),
    share,
    text(
      'The standard deviation over the mean, at the reference height. By default it follows from the roughness.',
      'O desvio padrão sobre a média, na altura de referência. Por padrão decorre da rugosidade.',
    ),
  ),
  lengthScale: optional(
    word('length scale', 'escala de comprimento', 'L'),
    quantity('m', { min: 0.1, max: 1e5 }),
    text("Replaces the spectrum's own length L.", 'Substitui o comprimento L próprio do espectro.'),
  ),
};

export const SPECTRUM_WORD = word('spectrum', 'espectro');

const FRANCO_OPTIONS = {
  frequency: optional(
    WORDS.frequency,
    quantity('Hz', { min: 0.01, max: 1000 }),
    text("Franco: the structure's first frequency.", 'Franco: a primeira frequência da estrutura.'),
  ),
  gustCentre: optional(
    word('gust centre', 'centro de rajada', 'gust center'),
    positive('m'),
    text(
      'Franco: the height of the strongest gusts. By default 0.85 of the top, or the only height.',
      'Franco: a altura das rajadas mais fortes. Por padrão 0,85 do topo, ou a única altura.',
    ),
  ),
  gustFactor: optional(
    word('gust factor', 'fator de rajada'),
    quantity('', { above: 1, max: 4 }),
    text(
      'Franco: the 3 s gust over the ten-minute mean. By default that of the category, at each height.',
      'Franco: a rajada de 3 s sobre a média de dez minutos. Por padrão o da categoria, em cada altura.',
    ),
  ),
  harmonics: optional(
    word('harmonics', 'harmônicos'),
    integer(11, 30),
    text(
      'Franco: how many. By default enough to reach a period of 600 s.',
      'Franco: quantos. Por padrão, os que bastam para chegar ao período de 600 s.',
    ),
  ),
  resonantHarmonic: optional(
    word('resonant harmonic', 'harmônico ressonante'),
    integer(2, 10),
    text(
      'Franco: its number, counted from the fastest: 3 by default.',
      'Franco: seu número, contado do mais rápido: 3 por padrão.',
    ),
  ),
};

const MEASURED_OPTIONS = {
  recordStep: optional(
    word('record step', 'passo do registro', 'interval', 'intervalo'),
    positive('s'),
    text('Measured: the time between two measured speeds.', 'Medido: o tempo entre duas velocidades medidas.'),
  ),
};

const DOWNBURST_OPTIONS = {
  radius: optional(
    WORDS.radius,
    quantity('m', { min: 50, max: 20_000 }),
    text(
      'Downburst: from its centre to the fastest outflow: 1000 m by default.',
      'Microexplosão: do centro ao escoamento mais veloz: 1000 m por padrão.',
    ),
  ),
  stormSpeed: optional(
    word('storm speed', 'velocidade da tormenta'),
    positive('m/s'),
    text(
      'Downburst: how fast it travels. By default a fifth of its greatest speed.',
      'Microexplosão: a velocidade de translação. Por padrão um quinto da maior velocidade.',
    ),
  ),
  trackOffset: optional(
    word('track offset', 'afastamento da trajetória'),
    quantity('m', { min: -20_000, max: 20_000 }),
    text(
      'Downburst: how far the site is to the right of its track: 0.15 of the radius by default.',
      'Microexplosão: a distância do local à direita da trajetória: 0,15 do raio por padrão.',
    ),
  ),
  peakTime: optional(
    word('peak time', 'instante do pico'),
    notNegative('s'),
    text(
      'Downburst: when it is strongest. By default after a third of the duration.',
      'Microexplosão: quando é mais forte. Por padrão após um terço da duração.',
    ),
  ),
};

/** The options that only one method reads. */
export const METHOD_OPTIONS = { franco: FRANCO_OPTIONS, measured: MEASURED_OPTIONS, downburst: DOWNBURST_OPTIONS };

export const SEED = withDefault(
  WORDS.seed,
  integer(0, 2 ** 31 - 1),
  1,
  text('The same seed gives the same record.', 'A mesma semente dá o mesmo registro.'),
);

/** All that `windOf` reads. The method is not among them, since a function may need that word for its integrator. */
export const WIND_OPTIONS = {
  ...PROFILE_OPTIONS,
  spectrum: optional(
    SPECTRUM_WORD,
    choice(SPECTRA),
    text('Davenport by default, and Kaimal in a downburst.', 'Davenport por padrão, e Kaimal na microexplosão.'),
  ),
  ...TURBULENCE_OPTIONS,
  decay: optional(
    word('decay', 'decaimento', 'coherence decay', 'decaimento da coerência'),
    quantity('', { min: 0, max: 100 }),
    text(
      'C in the coherence exp(−C f Δz / V): 10 by default, and 7 for Franco. 0 makes all heights gust together.',
      'C na coerência exp(−C f Δz / V): 10 por padrão, e 7 em Franco. Com 0, todas as alturas oscilam juntas.',
    ),
  ),
  lowestFrequency: optional(
    word('lowest frequency', 'frequência mínima'),
    notNegative('Hz'),
    text(
      'Only harmonics above it are simulated. For a measured record, half its sampling rate by default.',
      'Só se simulam harmônicos acima dela. Em um registro medido, metade da taxa de amostragem por padrão.',
    ),
  ),
  highestFrequency: optional(
    word('highest frequency', 'frequência máxima'),
    positive('Hz'),
    text('No harmonic above it is simulated.', 'Nenhum harmônico acima dela é simulado.'),
  ),
  ...FRANCO_OPTIONS,
  ...MEASURED_OPTIONS,
  ...DOWNBURST_OPTIONS,
  seed: SEED,
};
