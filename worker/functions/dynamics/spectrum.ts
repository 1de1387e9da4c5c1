import { findPeaks, type Peak } from '../../solver/dynamics/peaks.ts';
import { welch, type Spectrum } from '../../solver/dynamics/spectral.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { choice, integer, notNegative, positive } from '../cells/kinds.ts';
import { column, table, type Table } from '../cells/results.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { RATIO_WORD } from './matrices.ts';
import { signal } from './record.ts';
import { DT } from './time.ts';

const [FEWEST, MOST] = [32, 2 ** 18];

const DENSITY = text('density', 'densidade');
const PEAKS = word('peaks', 'picos');

export const SIGNAL_SPECTRUM = defineFunction({
  name: 'SIGNAL_SPECTRUM',
  help: text(
    "The spectrum of a record, such as an accelerometer's, or its peaks with their damping.",
    'O espectro de um registro, como o de um acelerômetro, ou seus picos com o amortecimento.',
  ),
  parameters: {
    record: required(
      word('series', 'série'),
      signal,
      text('One column or row, in any unit.', 'Uma coluna ou linha, em qualquer unidade.'),
    ),
    dt: DT,
    table: withDefault(
      WORDS.table,
      choice({ spectrum: word('spectrum', 'espectro'), peaks: PEAKS }),
      'spectrum',
      text('spectrum or peaks.', 'espectro ou picos.'),
    ),
  },
  options: {
    resolution: optional(
      word('resolution', 'resolução'),
      positive('Hz'),
      text(
        'The spacing of the frequencies. Finer parts close peaks, and coarser is smoother. By default 8 / duration.',
        'O espaçamento das frequências. Mais fino separa picos próximos; mais grosso suaviza. Por padrão 8 / duração.',
      ),
    ),
    window: withDefault(
      word('window', 'janela'),
      choice({ hann: word('Hann', 'Hann', 'Hanning'), none: word('none', 'nenhuma', 'rectangular', 'retangular') }),
      'hann',
      text('The taper of each stretch of the record.', 'A janela de cada trecho do registro.'),
    ),
    from: withDefault(
      WORDS.from,
      notNegative('Hz'),
      0,
      text('The lowest frequency to give.', 'A menor frequência a dar.'),
    ),
    to: optional(WORDS.to, positive('Hz'), text('The highest frequency to give.', 'A maior frequência a dar.')),
    count: withDefault(
      word('count', 'quantidade'),
      integer(1, 50),
      10,
      text('How many peaks at most: the highest.', 'Quantos picos no máximo: os mais altos.'),
    ),
  },
  example: () => [
    Array.from({ length: 128 }, (_, i) => [Number((Math.exp(-0.02 * i) * Math.sin(i)).toFixed(4))]),
    0.02,
    'peaks',
  ],
  cost: ({ record, table }) => (table === 'peaks' ? 4e-3 : 1e-3) * record.values.length,
  run({ record: { values, unit }, dt, table: wanted }, { resolution, window, from, to = Infinity, count }, context) {
    const { length } = values;
    if (length < FEWEST || length > MOST) {
      const reason = text(
        `needs ${FEWEST} to ${MOST} samples, not ${length}.`,
        `precisa de ${FEWEST} a ${MOST} amostras, e não de ${length}.`,
      );
      refuse(length > MOST ? 'too-large' : 'bad-input', reason, context.where('record'));
    }
    const stretch = resolution
      ? Math.round(1 / (resolution * dt))
      : Math.max(Math.min(length, 256), Math.floor(length / 8));
    if (stretch > length || stretch < FEWEST) {
      const [finest, coarsest] = [length, FEWEST].map((samples) => figure(1 / (samples * dt), 6));
      const reason = text(
        `this record allows ${finest} to ${coarsest} Hz.`,
        `este registro permite de ${finest} a ${coarsest} Hz.`,
      );
      refuse('bad-input', reason, context.where('resolution'));
    }
    if (from >= Math.min(to, 0.5 / dt)) {
      const highest = figure(Math.min(to, 0.5 / dt));
      refuse(
        'bad-input',
        text(`must be less than ${highest} Hz.`, `deve ser menor que ${highest} Hz.`),
        context.where('from'),
      );
    }
    const spectrum = welch(values, dt, stretch, window);
    const [df, { averages }] = [figure(spectrum.df), spectrum];
    context.note(
      text(
        `The mean of ${averages} overlapping stretch(es), each less its own mean, with a resolution of ${df} Hz.`,
        `Média de ${averages} trecho(s) sobreposto(s), cada um sem a própria média, com resolução de ${df} Hz.`,
      ),
    );
    if (wanted === 'peaks') return peaksTable(findPeaks(values, dt, spectrum, count, [from, to]), unit, context);
    return spectrumTable(spectrum, from, to, unit);
  },
});

const densityUnit = (unit: string | undefined): string | undefined =>
  // A squared force must not follow `output units`, which would scale it only once.
  unit && `(${unit.replace(/\bN\b/, 'newton')})²/Hz`;

function spectrumTable(
  { df, density, bandwidth }: Spectrum,
  from: number,
  to: number,
  unit: string | undefined,
): Table {
  const rows = Array.from(density, (value, k) => [k * df, value, Math.sqrt(2 * value * bandwidth)]);
  return table(
    [column(WORDS.frequency, 'Hz'), column(DENSITY, densityUnit(unit)), column(text('amplitude', 'amplitude'), unit)],
    rows.filter(([frequency]) => frequency >= from && frequency <= to),
  );
}

function peaksTable(peaks: Peak[], unit: string | undefined, context: Context): Table {
  if (peaks.length === 0) context.warn(NO_PEAK);
  for (const { frequency, ratio, ratioError } of peaks) {
    if (ratioError < ratio / 3) continue;
    const at = figure(frequency);
    context.warn(
      text(
        `The damping at ${at} Hz is poorly determined: the record is too short, or the tone is steady.`,
        `O amortecimento em ${at} Hz está mal determinado: o registro é curto demais, ou o tom é permanente.`,
      ),
    );
  }
  return table(
    [
      column(text('peak', 'pico')),
      column(WORDS.frequency, 'Hz'),
      column(WORDS.period, 's'),
      column(RATIO_WORD),
      column(text('damping error', 'erro do amortecimento')),
      column(DENSITY, densityUnit(unit)),
      column(text('rms', 'rms'), unit),
    ],
    peaks.map(({ frequency, ratio, ratioError, density, rms }, i) => [
      i + 1,
      frequency,
      1 / frequency,
      ratio,
      ratioError,
      density,
      rms,
    ]),
  );
}

const NO_PEAK = text(
  'No peak stands clear of the noise. Try another "resolution", or a longer record.',
  'Nenhum pico se destaca do ruído. Tente outra "resolução", ou um registro mais longo.',
);
