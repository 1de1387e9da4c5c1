import { mixLoadings } from '../../solver/structure/loading.ts';
import { gumbelFitter } from '../../solver/vibration/gumbel.ts';
import type { Recording } from '../../solver/vibration/history.ts';
import { scaledByHeight } from '../../solver/vibration/buffeting.ts';
import { Rig } from '../../solver/vibration/rig.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { caseName, choice, integer, quantity } from '../cells/kinds.ts';
import { column, measured, table, unitName, type Table } from '../cells/results.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction, type Context, type DividedWork } from '../define.ts';
import { PEAK_COLUMNS } from '../dynamics/history-tables.ts';
import { DT } from '../dynamics/time.ts';
import { withinLimit } from '../errors.ts';
import { startingMast } from '../towers/starting-model.ts';
import { WIND_METHODS } from '../wind/options.ts';
import { requireDamping } from './damping.ts';
import { ABOUT_CASE } from './guy-options.ts';
import { guardsOf, watchedByDefault } from './instruments.ts';
import { heightsOf, probesOf } from './probes.ts';
import { readSubject } from './read-subject.ts';
import { DURATION, RUN_OPTIONS, schemeOf, stepsOf } from './run-options.ts';
import { advanceRun, effortOf, judgeRuns, type Run } from './running.ts';
import { inWind, readingsOf, simulate } from './simulation.ts';
import { planStorm, STORM_OPTIONS, type Storm } from './storm.ts';
import { lazily, MODEL_PARAMETER } from './subject.ts';

const RECORDS = word('records', 'registros');
const TABLES = { summary: WORDS.summary, records: RECORDS, messages: WORDS.messages };
const FEW_RECORDS = 20;

const SUMMARY_COLUMNS = [
  ...PEAK_COLUMNS.slice(0, 2),
  ...[
    text('start', 'inicial'),
    text('mean peak', 'pico médio'),
    text('deviation', 'desvio padrão'),
    text('characteristic', 'característico'),
    text('lower', 'inferior'),
    text('upper', 'superior'),
    text('static', 'estático'),
    text('ratio', 'razão'),
  ].map((name) => column(name)),
];

/** The watched quantities, standing still in the gust that a static analysis would use. */
function staticAnswer({ experiment, simulation }: Run): number[] {
  const { mesh, instruments, storm } = simulation();
  const { mean, exposure, gust } = storm as Storm;
  const more = scaledByHeight(
    mesh,
    mean,
    (z) => (gust.speedAt(z) / exposure.speedAt(z)) ** 2 - Number(exposure.steady),
  );
  const rig = new Rig(mesh, []);
  const state = inWind(experiment.subject, () =>
    mesh.solver.follow(mesh.equilibrium, mixLoadings(mesh.equilibrium.loading, 1, more, 1)),
  );
  rig.stand(state, state.loading);
  return readingsOf(rig, instruments);
}

/** For each quantity, every record's extreme on the side that is furthest from zero on average, as a size, and that side. */
function peaksOf({ experiment }: Run, runs: readonly Recording[]): { sign: number; sizes: number[] }[] {
  return experiment.probes.map((_, i) => {
    const sign = runs.reduce((sum, { extremes }) => sum + extremes[i].max + extremes[i].min, 0) < 0 ? -1 : 1;
    return { sign, sizes: runs.map(({ extremes }) => (sign > 0 ? extremes[i].max : -extremes[i].min)) };
  });
}

function summaryTable(run: Run, runs: readonly Recording[], probability: number): Table {
  const [fit, statics, { atRest }] = [gumbelFitter(runs.length, probability), staticAnswer(run), run.simulation()];
  const rows = peaksOf(run, runs).map(({ sign, sizes }, i) => {
    const { name, unit } = run.experiment.probes[i];
    const { mean, deviation, fractile, lower, upper } = fit(sizes);
    const interval = sign > 0 ? [lower, upper] : [-upper, -lower];
    const values = [atRest[i], sign * mean, deviation, sign * fractile, ...interval, statics[i]];
    // A ratio to next to nothing says nothing.
    const ratio = sign * statics[i] > Math.max(1e-3 * fractile, 1e-9) ? (sign * fractile) / statics[i] : '';
    return [name, unitName(unit), ...values.map((value) => measured(value, unit)), ratio];
  });
  return table(SUMMARY_COLUMNS, rows);
}

function recordsTable(run: Run, runs: readonly Recording[]): Table {
  const { probes } = run.experiment;
  const peaks = peaksOf(run, runs);
  return table(
    [column(text('record', 'registro')), ...probes.map(({ name, unit }) => column(name, unit))],
    runs.map((_, record) => [record + 1, ...peaks.map(({ sign, sizes }) => sign * sizes[record])]),
  );
}

function stateMethod(run: Run, records: number, probability: number, context: Context): void {
  const { steps, dt } = run.experiment;
  const { gust, exposure } = run.simulation().storm as Storm;
  const [percent, duration] = [figure(100 * probability), figure(steps * dt)];
  context.note(
    text(
      `this is Estai's own method, and no standard's. The characteristic value is not passed in ${percent}% of storms of ${duration} s, by Gumbel's law; lower and upper bound it with 95% confidence. The static answer is for ${gust.source.en}.`,
      `este é um método próprio do Estai, e não de norma. O valor característico não é superado em ${percent}% das tormentas de ${duration} s, pela lei de Gumbel; inferior e superior o limitam com 95% de confiança. A resposta estática é para ${gust.source.pt}.`,
    ),
  );
  if (records < FEW_RECORDS)
    context.warn(
      text(
        `fewer than ${FEW_RECORDS} leave the characteristic value uncertain: read its interval.`,
        `menos de ${FEW_RECORDS} deixam incerto o valor característico: leia seu intervalo.`,
      ),
      context.where('records'),
    );
  if (steps * dt < 599 && exposure.steady)
    context.warn(
      text(
        'a storm shorter than the ten minutes of its mean speed has lower peaks.',
        'uma tormenta mais curta que os dez minutos de sua velocidade média tem picos menores.',
      ),
      context.where('duration'),
    );
}

export const TOWER_GUSTS = defineFunction({
  name: 'TOWER_GUSTS',
  help: text(
    'The characteristic response of a tower or frame to many simulated storms, with its confidence interval and its ratio to the static answer.',
    'A resposta característica de uma torre ou estrutura a muitas tormentas simuladas, com intervalo de confiança e razão para a resposta estática.',
  ),
  parameters: {
    model: MODEL_PARAMETER,
    records: required(
      RECORDS,
      integer(3, 2000),
      text('How many storms: 20 or more for design.', 'Quantas tormentas: 20 ou mais para projeto.'),
    ),
    duration: DURATION,
    dt: DT,
    table: withDefault(WORDS.table, choice(TABLES), 'summary', text('Which result.', 'Qual resultado.')),
    case: ABOUT_CASE,
  },
  options: {
    ...RUN_OPTIONS,
    probability: withDefault(
      word('probability', 'probabilidade'),
      quantity('', { min: 0.01, max: 0.9999 }),
      0.95,
      text(
        "That a storm's peak stays within the characteristic value.",
        'De que o pico de uma tormenta não supere o valor característico.',
      ),
    ),
    wind: withDefault(
      word('wind', 'vento'),
      choice({ shinozuka: WIND_METHODS.shinozuka, franco: WIND_METHODS.franco, downburst: WIND_METHODS.downburst }),
      'shinozuka',
      text('How the storms are simulated.', 'Como as tormentas são simuladas.'),
    ),
    load: optional(
      word('load', 'carga'),
      caseName,
      text(
        "The case that holds the mean wind's loads, in place of the tower's drag.",
        'O caso com as cargas do vento médio, em lugar do arrasto na torre.',
      ),
    ),
    ...STORM_OPTIONS,
  },
  long: true,
  example: () => [
    ...[startingMast('en'), 5, 30, 0.02, 'summary', ''],
    'load=storm; speed=25; category=II; damping ratio=0.01; method=modal; guy elements=1; watch=ux 60, M mast',
  ],
  plan({ model, records, duration, dt, table: wanted, case: asked }, options, context) {
    const where = context.where('watch');
    const subject = readSubject(model, options, context, (read) => heightsOf(read, options.watch, where));
    const experiment = {
      ...{ subject, dt, steps: stepsOf(duration, dt, context), of: subject.findCase(asked, 'case') },
      scheme: schemeOf(options, context),
      storm: planStorm(subject, options.wind, undefined, options, context),
      probes: probesOf(subject, options.watch ?? watchedByDefault(subject, false, where), where),
      guards: guardsOf(subject, where),
    };
    requireDamping(options, context);
    withinLimit('resultCells', records * (experiment.probes.length + 1), text('Watch less.', 'Observe menos.'));
    const effort = effortOf(experiment, options);
    const run: Run = { experiment, effort, every: 0, simulation: lazily(() => simulate(experiment, options, context)) };
    const work: DividedWork<Recording> = {
      cost: effort.setUp + records * effort.run,
      pieces: records,
      advance: (record, carried) => advanceRun(run, record, carried, context),
      join(runs) {
        stateMethod(run, records, options.probability, context);
        judgeRuns(run, runs, context);
        if (wanted === 'messages') return context.messages();
        return wanted === 'records' ? recordsTable(run, runs) : summaryTable(run, runs, options.probability);
      },
    };
    return work;
  },
});
