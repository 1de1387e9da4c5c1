import { dynamicPressure } from '../../solver/standards/nbr6123-speed.ts';
import { harmonics } from '../../solver/wind/franco.ts';
import type { WindRecord } from '../../solver/wind/record.ts';
import { simulateWind, type Wind } from '../../solver/wind/simulate.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { choice, positive, quantity } from '../cells/kinds.ts';
import { seriesOf } from '../cells/range-kinds.ts';
import { column, table, type Table } from '../cells/results.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context } from '../define.ts';
import { clock, DT, TIME } from '../dynamics/time.ts';
import { refuse, withinLimit } from '../errors.ts';
import { HEIGHT, SPEED_WORD } from './laws.ts';
import { WIND_METHODS, WIND_OPTIONS } from './options.ts';
import { windOf } from './storm.ts';

const ASK_FOR_LESS = text(
  'Ask for fewer heights, a longer step or a shorter duration.',
  'Peça menos alturas, um passo maior ou uma duração menor.',
);

export const WIND_SERIES = defineFunction({
  name: 'WIND_SERIES',
  help: text(
    'A seeded record of wind speed at many heights: by Shinozuka or Franco, round a measured record, or of a downburst.',
    'Um registro de velocidade do vento em várias alturas: por Shinozuka ou Franco, sobre um registro medido, ou de microexplosão.',
  ),
  parameters: {
    z: required(word('z'), seriesOf(HEIGHT), text('Heights above the ground.', 'Alturas acima do solo.')),
    speed: required(
      SPEED_WORD,
      seriesOf(quantity('m/s', { min: 0, max: 150 })),
      text(
        "At the reference height, 10 m: the mean speed, a downburst's greatest mean, or a measured record.",
        'Na altura de referência, 10 m: a velocidade média, a maior média da microexplosão, ou um registro medido.',
      ),
    ),
    duration: required(word('duration', 'duração'), positive('s'), text('Of the record.', 'Do registro.')),
    dt: DT,
  },
  options: {
    method: optional(
      WORDS.method,
      choice(WIND_METHODS),
      text(
        'Shinozuka by default, or measured when several speeds are given.',
        'Shinozuka por padrão, ou medido quando há várias velocidades.',
      ),
    ),
    ...WIND_OPTIONS,
    output: withDefault(
      WORDS.output,
      choice({ speed: SPEED_WORD, pressure: word('pressure', 'pressão'), harmonics: WIND_OPTIONS.harmonics.word }),
      'speed',
      text(
        "Speeds, dynamic pressures, or Franco's harmonics.",
        'Velocidades, pressões dinâmicas, ou os harmônicos de Franco.',
      ),
    ),
  },
  example: [[10, 40], 25, 600, 0.25, 'category=II'],
  plan({ z: heights, speed, duration, dt }, options, context) {
    const steps = Math.round(duration / dt);
    if (steps < 4) {
      const reason = text('must last at least four steps.', 'deve durar ao menos quatro passos.');
      refuse('bad-input', reason, context.where('duration'));
    }
    withinLimit('resultCells', (steps + 1) * (heights.length + 1), ASK_FOR_LESS);
    const sampling = { heights, dt, steps };
    const wind = windOf(
      options.method ?? (speed.length > 1 ? 'measured' : 'shinozuka'),
      speed,
      sampling,
      options,
      context,
    );
    if (options.output === 'harmonics') return { cost: 0.1, run: () => harmonicsTable(wind, context) };
    return {
      cost: 4e-4 * steps * (heights.length + 2),
      run: () => recordTable(simulateWind(wind, sampling, options.seed), options.output === 'pressure'),
    };
  },
});

function recordTable({ heights, dt, steps, speeds, veer }: WindRecord, asPressure: boolean): Table {
  const [symbol, unit] = asPressure ? ['q', 'Pa'] : ['V', 'm/s'];
  const columns = [TIME, ...heights.map((z) => column(`${symbol} ${figure(z, 6)} m`, unit))];
  if (veer) columns.push(column(text('veer', 'giro'), 'deg'));
  const timeOf = clock(dt);
  // The record is kept in single precision, so further digits would be noise.
  const rounded = (value: number): number => Math.round(value * 1e6) / 1e6;
  const rows = Array.from({ length: steps + 1 }, (_, i) => {
    const row = new Array<number>(columns.length);
    row[0] = timeOf(i);
    for (let at = 0; at < heights.length; at++) {
      const speed = speeds[i * heights.length + at];
      row[at + 1] = rounded(asPressure ? Math.sign(speed) * dynamicPressure(speed) : speed);
    }
    if (veer) row[heights.length + 1] = rounded(veer[i]);
    return row;
  });
  return table(columns, rows);
}

function harmonicsTable(wind: Wind, context: Context): Table {
  if (wind.method !== 'franco') {
    const reason = text("only Franco's method lists its harmonics.", 'só o método de Franco lista seus harmônicos.');
    refuse('bad-input', reason, context.where('output'));
  }
  return table(
    [
      column(text('harmonic', 'harmônico')),
      column(WORDS.frequency, 'Hz'),
      column(WORDS.period, 's'),
      column(text('share', 'fração')),
      column(text('reach', 'alcance'), 'm'),
    ],
    harmonics(wind).map(({ frequency, share, reach }, k) => [
      k + 1,
      frequency,
      1 / frequency,
      share,
      reach < Infinity ? reach : '∞',
    ]),
  );
}
