import type { Recording } from '../../solver/vibration/history.ts';
import { optional, withDefault } from '../cells/field.ts';
import { choice, integer } from '../cells/kinds.ts';
import { column, measured, table, unitName, type Result, type Table } from '../cells/results.ts';
import { text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type DividedWork } from '../define.ts';
import { PEAK_COLUMNS } from '../dynamics/history-tables.ts';
import { clock, DT, TIME } from '../dynamics/time.ts';
import { withinLimit } from '../errors.ts';
import { startingMast } from '../towers/starting-model.ts';
import { requireDamping } from './damping.ts';
import { DISTURBANCE_OPTIONS, disturbanceOf } from './disturbance.ts';
import { ABOUT_CASE } from './guy-options.ts';
import { guardsOf, watchedByDefault } from './instruments.ts';
import { HISTORY } from './load-history.ts';
import { heightsOf, probesOf } from './probes.ts';
import { readSubject } from './read-subject.ts';
import { DURATION, RUN_OPTIONS, schemeOf, stepsOf } from './run-options.ts';
import { advanceRun, effortOf, judgeRuns, type Run } from './running.ts';
import { simulate } from './simulation.ts';
import { lazily, MODEL_PARAMETER } from './subject.ts';

const TABLES = { peaks: word('peaks', 'picos'), history: word('history', 'histórico'), messages: WORDS.messages };

/** A history has no more rows than this unless the user asks, and a state that is handed on no more numbers. */
const MOST = { rows: 2000, carried: 35_000 };
const THIN = text(
  'Thin the rows with "every=100", or watch less.',
  'Reduza as linhas com "a cada=100", ou observe menos.',
);

function peaksTable({ experiment, simulation }: Run, { extremes }: Recording): Table {
  const timeOf = clock(experiment.dt);
  const rows = experiment.probes.map(({ name, unit }, i) => {
    const { max, min, atMax, atMin } = extremes[i];
    const [start, peak, most, least] = [simulation().atRest[i], Math.max(max, -min), max, min].map((value) =>
      measured(value, unit),
    );
    return [name, unitName(unit), start, peak, most, timeOf(atMax), least, timeOf(atMin)];
  });
  return table([...PEAK_COLUMNS.slice(0, 2), column(text('start', 'inicial')), ...PEAK_COLUMNS.slice(2)], rows);
}

function historyTable({ experiment: { probes, dt }, every }: Run, { rows }: Recording): Table {
  const timeOf = clock(dt);
  return table(
    [TIME, ...probes.map(({ name, unit }) => column(name, unit))],
    rows.map((row, i) => [timeOf(i * every), ...row]),
  );
}

export const TOWER_TRANSIENT = defineFunction({
  name: 'TOWER_TRANSIENT',
  help: text(
    'The nonlinear motion of a tower or frame in time: under a load history, in a simulated wind, or as a guy breaks.',
    'O movimento não linear de uma torre ou estrutura no tempo: sob um histórico de cargas, em vento simulado ou na ruptura de um estai.',
  ),
  parameters: {
    model: MODEL_PARAMETER,
    duration: DURATION,
    dt: DT,
    table: withDefault(WORDS.table, choice(TABLES), 'peaks', text('Which result.', 'Qual resultado.')),
    case: ABOUT_CASE,
    history: HISTORY,
  },
  options: {
    ...RUN_OPTIONS,
    every: optional(
      word('every', 'a cada', 'cada'),
      integer(1, Number.MAX_SAFE_INTEGER),
      text(
        `Gives one row in so many steps. By default, no more than ${MOST.rows} rows follow the first. Peaks see every step.`,
        `Dá uma linha a cada tantos passos. Por padrão, no máximo ${MOST.rows} linhas seguem a primeira. Os picos veem todos os passos.`,
      ),
    ),
    ...DISTURBANCE_OPTIONS,
  },
  long: true,
  example: () => [
    startingMast('en'),
    1,
    0.01,
    'peaks',
    '',
    '',
    'load=storm; damping ratio=0.01; guy elements=1; watch=ux 60, M mast, tension D',
  ],
  plan({ model, duration, dt, table: wanted, case: asked, history }, options, context) {
    const where = context.where('watch');
    const subject = readSubject(model, options, context, (read) => heightsOf(read, options.watch, where));
    const steps = stepsOf(duration, dt, context);
    const experiment = {
      ...{ subject, steps, dt, of: subject.findCase(asked, 'case'), scheme: schemeOf(options, context) },
      ...disturbanceOf(subject, history, dt, duration, options, context),
      probes: probesOf(subject, options.watch ?? watchedByDefault(subject, wanted === 'history', where), where),
      guards: guardsOf(subject, where),
    };
    requireDamping(options, context);
    const every = wanted === 'history' ? (options.every ?? Math.ceil(steps / MOST.rows)) : 0;
    const cells = every && (Math.floor(steps / every) + 1) * (experiment.probes.length + 1);
    withinLimit('resultCells', cells, THIN);
    if (every > 1 && !options.every)
      context.note(text(`one row is given for every ${every} steps.`, `dá-se uma linha a cada ${every} passos.`));
    const effort = effortOf(experiment, options);
    const run: Run = { experiment, effort, every, simulation: lazily(() => simulate(experiment, options, context)) };

    const work: DividedWork<Recording> = {
      cost: effort.setUp + effort.run,
      pieces: 1,
      advance: (_, carried) => advanceRun(run, 0, carried, context),
      join([recording]) {
        judgeRuns(run, [recording], context);
        return wanted === 'messages'
          ? context.messages()
          : { peaks: peaksTable, history: historyTable }[wanted](run, recording);
      },
    };
    if (cells + effort.carried <= MOST.carried) return work;
    // Its state is too large to hand on, so it stays in one place.
    const whole = (): Result => {
      let advance = work.advance(0, undefined);
      while (!advance.done) advance = work.advance(0, advance.state);
      return work.join([advance.state]);
    };
    return { cost: work.cost, run: whole };
  },
});
