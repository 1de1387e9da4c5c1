/** What sets a structure moving in TOWER_TRANSIENT: loads in time, a lost guy, a wind. */
import { levelUnder } from '../../solver/towers/shaft.ts';
import { optional, withDefault, type RangeKind, type Values } from '../cells/field.ts';
import { caseName, choice, identifier, listOf, notNegative, quantity } from '../cells/kinds.ts';
import { matrixOf, seriesOf } from '../cells/range-kinds.ts';
import { widthOf } from '../cells/range.ts';
import { figure, text, word, type Text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { WIND_METHODS } from '../wind/options.ts';
import type { RunOptions } from './run-options.ts';
import type { Disturbance } from './simulation.ts';
import { planStorm, STORM_OPTIONS } from './storm.ts';
import type { Subject } from './subject.ts';
import { varyingLoad } from './varying-load.ts';

type History = { rows?: number[][]; speeds?: number[] };

const factorRows = matrixOf(notNegative('s'), quantity(''));
const speedColumn = seriesOf(notNegative('m/s'));

const history: RangeKind<History> = {
  type: 'range',
  readRange: (range, reading) =>
    widthOf(range) === 1
      ? { speeds: speedColumn.readRange(range, reading) }
      : { rows: factorRows.readRange(range, reading) },
};

export const HISTORY = optional(
  word('history', 'histórico'),
  history,
  text(
    'Rows of t and the factor on each "load", from t = 0; the last is held. With wind=measured, a column of speeds.',
    'Linhas de t e do fator de cada "carga", desde t = 0; o último se mantém. Com vento=medido, uma coluna de velocidades.',
  ),
);

export const DISTURBANCE_OPTIONS = {
  load: optional(
    word('load', 'carga', 'loads', 'cargas'),
    listOf(caseName, 50),
    text(
      'The cases whose loads vary. With no history, sine or wind, they come on at once and stay.',
      'Os casos cujas cargas variam. Sem histórico, seno ou vento, elas entram de súbito e permanecem.',
    ),
  ),
  factor: optional(
    word('factor', 'fator'),
    quantity('', { min: -1e6, max: 1e6 }),
    text('On those loads: 1 by default.', 'Sobre essas cargas: 1 por padrão.'),
  ),
  sine: optional(
    word('sine', 'seno', 'senoide'),
    quantity('Hz', { above: 0, max: 1e6 }),
    text('They swing as a sine of this frequency.', 'Elas oscilam como um seno desta frequência.'),
  ),
  lose: optional(
    word('lose', 'romper', 'perder'),
    listOf(identifier, 50),
    text(
      "The guys that break, or a frame's cables, ties or bars.",
      'Os estais que se rompem, ou cabos, tirantes ou barras de uma estrutura.',
    ),
  ),
  lossTime: withDefault(
    word('loss time', 'instante da ruptura'),
    notNegative('s'),
    0,
    text('When they break.', 'Quando se rompem.'),
  ),
  lossDuration: withDefault(
    word('loss duration', 'duração da ruptura'),
    notNegative('s'),
    0,
    text('How long their pull takes to fade.', 'Quanto tempo sua força leva para sumir.'),
  ),
  wind: optional(
    word('wind', 'vento'),
    choice(WIND_METHODS),
    text('Simulates a wind by this method.', 'Simula um vento por este método.'),
  ),
  ...STORM_OPTIONS,
};

type Options = Values<typeof DISTURBANCE_OPTIONS> & RunOptions;

/** Blank rows under a history arrive as zeros. */
function factorsOf(
  given: number[][],
  loads: number,
  dt: number,
  options: Options,
  context: Context,
): (load: number, t: number) => number {
  const fail = (en: string, pt: string): never => refuse('bad-input', text(en, pt), context.where('history'));
  const rows = [...given];
  while (rows.length > 1 && rows[rows.length - 1].every((value) => value === 0)) rows.pop();
  const times = rows.map(([t]) => t);
  if (rows[0].length !== loads + 1)
    fail(
      `needs ${loads + 1} columns: t, and a factor for each "load".`,
      `precisa de ${loads + 1} colunas: t, e um fator para cada "carga".`,
    );
  if (times[0] !== 0 || rows.length < 2)
    fail('needs two rows or more, from t = 0.', 'precisa de duas ou mais linhas, desde t = 0.');
  for (let i = 1; i < times.length; i++) {
    const [gap, at] = [times[i] - times[i - 1], figure(times[i], 8)];
    if (gap < 0) fail(`time runs backwards at t = ${at} s.`, `o tempo retrocede em t = ${at} s.`);
    if (gap > 0 && gap < 0.99 * dt && options.coarse !== 'allow') {
      fail(
        `its rows are ${figure(gap)} s apart at t = ${at} s, so a step of ${dt} s could miss a peak. Shorten the step, repeat a time for a jump, or give "coarse=allow".`,
        `suas linhas distam ${figure(gap)} s em t = ${at} s, e um passo de ${dt} s pode perder um pico. Encurte o passo, repita um instante para um salto, ou dê "passo longo=permitir".`,
      );
    }
  }
  const within = (column: number, t: number): number => {
    if (t >= times[times.length - 1]) return rows[rows.length - 1][column];
    const i = levelUnder(times, t);
    return rows[i][column] + ((t - times[i]) / (times[i + 1] - times[i])) * (rows[i + 1][column] - rows[i][column]);
  };
  // At a jump the mean of its two sides keeps the impulse right.
  return (load, t) =>
    t === 0 ? within(load + 1, 0) : (within(load + 1, t - 1e-9 * dt) + within(load + 1, t + 1e-9 * dt)) / 2;
}

function loadsOf(
  subject: Subject,
  names: string[],
  rows: number[][] | undefined,
  dt: number,
  options: Options,
  context: Context,
): Disturbance['loads'] {
  const { factor = 1, sine } = options;
  const factorAt = rows && factorsOf(rows, names.length, dt, options, context);
  return names.map((name, load) => ({
    loading: varyingLoad(subject, name, context),
    at: (t) => factor * (factorAt?.(load, t) ?? 1) * (sine ? Math.sin(2 * Math.PI * sine * t) : 1),
  }));
}

function lossOf(
  subject: Subject,
  names: string[],
  duration: number,
  { lossTime, lossDuration, method }: Options,
  context: Context,
): Disturbance['loss'] {
  const where = context.where('lose');
  if (method === 'modal')
    refuse(
      'bad-input',
      text(
        'a loss is no small motion: use the method newmark.',
        'uma perda não é um pequeno movimento: use o método newmark.',
      ),
      where,
    );
  if (lossTime >= duration)
    refuse('bad-input', text('is after the run ends.', 'fica depois do fim da análise.'), context.where('lossTime'));
  return {
    members() {
      const members = [...new Set(names.flatMap((name) => subject.findMembers(name, where)))];
      if (members.every((member) => subject.structure().members[member].kind !== 'beam')) return members;
      refuse(
        'bad-input',
        text('only a cable, a tie or a bar can be lost.', 'só um cabo, tirante ou barra pode se romper.'),
        where,
      );
    },
    remaining: (t) => (t >= lossTime + lossDuration ? 0 : Math.min(1, 1 - (t - lossTime) / lossDuration)),
  };
}

const NOTHING = text(
  'nothing sets the structure moving. Give "load", "wind" or "lose" among the options.',
  'nada põe a estrutura em movimento. Informe "carga", "vento" ou "romper" nas opções.',
);

export function disturbanceOf(
  subject: Subject,
  { rows, speeds }: History = {},
  dt: number,
  duration: number,
  options: Options,
  context: Context,
): Disturbance {
  const { load = [], lose, wind, sine } = options;
  const allow = (key: string, isGiven: boolean, isAllowed: boolean, reason: Text): void => {
    if (isGiven && !isAllowed) refuse('bad-input', reason, context.where(key));
  };
  if (load.length === 0 && !lose && !wind) refuse('missing', NOTHING, context.where('load'));
  const needsLoad = text('is only for a "load", with no "wind".', 'só vale para uma "carga", sem "vento".');
  for (const [key, value] of Object.entries({ sine, factor: options.factor, history: rows }))
    allow(key, value !== undefined, load.length > 0 && !wind, needsLoad);
  for (const key of ['lossTime', 'lossDuration'] as const)
    allow(key, options[key] > 0, lose !== undefined, text('is only for "lose".', 'só vale com "romper".'));
  for (const [key, { fallback }] of Object.entries(STORM_OPTIONS))
    allow(
      key,
      options[key as keyof Options] !== fallback,
      wind !== undefined,
      text('is only for a "wind".', 'só vale com "vento".'),
    );
  const oneColumn = text(
    'one column is a record of speeds, for wind=measured and with no "speed". A load\'s history has t and a factor.',
    'uma só coluna é um registro de velocidades, para vento=medido e sem "velocidade". O histórico de uma carga tem t e um fator.',
  );
  allow(
    'history',
    speeds !== undefined || wind === 'measured',
    speeds !== undefined && wind === 'measured' && !options.speed,
    oneColumn,
  );
  allow('load', wind !== undefined, load.length < 2, text('a wind takes one case.', 'um vento recebe um só caso.'));
  return {
    frequency: sine,
    loads: wind ? [] : loadsOf(subject, load, rows, dt, options, context),
    loss: lose && lossOf(subject, lose, duration, options, context),
    storm: wind && planStorm(subject, wind, speeds, { ...options, load: load[0] }, context),
  };
}
