/** What sets a structure moving in TOWER_TRANSIENT: loads in time, a lost guy, a wind. */
import { optional, withDefault, type Values } from '../cells/field.ts';
import { caseName, choice, identifier, listOf, notNegative, quantity } from '../cells/kinds.ts';
import { text, word, type Text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { WIND_METHODS } from '../wind/options.ts';
import { factorsOf, type History } from './load-history.ts';
import type { RunOptions } from './run-options.ts';
import type { Disturbance } from './simulation.ts';
import { planStorm, STORM_OPTIONS } from './storm.ts';
import type { Subject } from './subject.ts';
import { varyingLoad } from './varying-load.ts';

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
    end: lossTime + lossDuration,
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

const OVERSHOOT = text(
  'Wilson\'s method overshoots the forces at a sudden change. Use newmark, or give a "loss duration" of ten steps or more.',
  'o método de Wilson exagera os esforços em uma mudança súbita. Use newmark, ou dê uma "duração da ruptura" de dez passos ou mais.',
);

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
  const overshoots = options.method === 'wilson' && subject.counts.beams > 0 && options.lossDuration < 10 * dt;
  allow('lose', lose !== undefined, !overshoots, OVERSHOOT);
  allow('load', wind !== undefined, load.length < 2, text('a wind takes one case.', 'um vento recebe um só caso.'));
  return {
    frequency: sine,
    loads: wind ? [] : loadsOf(subject, load, rows, dt, options, context),
    loss: lose && lossOf(subject, lose, duration, options, context),
    storm: wind && planStorm(subject, wind, speeds, { ...options, load: load[0] }, context),
  };
}
