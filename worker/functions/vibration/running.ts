/** A run in advances of about a second, and its failures in words. */
import { SolverError } from '../../solver/solver-error.ts';
import { record, type Extremes, type Recording } from '../../solver/vibration/history.ts';
import { figure, text, type Language } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Advance, Context } from '../define.ts';
import { atMost } from '../dynamics/step-checks.ts';
import { refuse } from '../errors.ts';
import type { Probe } from './probes.ts';
import type { RunOptions } from './run-options.ts';
import type { Experiment, Simulation } from './simulation.ts';

/** In ms: one advance, and one step of each kind of piece. */
const COSTS = { advance: 1500, beam: 0.012, cable: 0.003, bar: 0.001, mode: 0.0002, sample: 0.004 };

/** Of a guy's tension at the start. */
const [SLACK, NONLINEAR] = [0.05, 0.5];

interface Effort {
  /** In ms. */
  readonly setUp: number;
  readonly run: number;
  readonly stepsAnAdvance: number;
  /** How many numbers a state holds, before its rows. */
  readonly carried: number;
}

/** It follows from the arguments alone, so that every machine cuts a run at the same instants. */
export function effortOf({ subject, scheme, steps, storm }: Experiment, { guyElements = 12 }: RunOptions): Effort {
  const { bars } = subject.counts;
  const [beams, cables] = [3 * subject.counts.beams, guyElements * subject.counts.cables];
  const nonlinear = COSTS.beam * beams + COSTS.cable * cables + COSTS.bar * bars;
  const modes = 20 + 2 * cables;
  const step = 0.002 + (scheme ? nonlinear : COSTS.mode * modes);
  return {
    setUp: nonlinear * (100 + (scheme ? 0 : 3 * modes)),
    run: steps * (step + (storm ? COSTS.sample : 0)),
    stepsAnAdvance: 100 * Math.ceil(COSTS.advance / step / 100),
    carried: 42 * beams + 24 * cables + 7 * bars,
  };
}

function refuseStep({ fault, details }: SolverError, { subject, dt }: Experiment, context: Context): never {
  const time = figure(details.time);
  if (details.limit !== undefined) {
    const [limit, good] = [figure(details.limit), atMost(0.8 * details.limit, 2)];
    const reason = text(
      `${dt} s is past this method's stability limit, ${limit} s${details.time > 0 ? ` at t = ${time} s` : ''}. Take dt = ${good} s, or the method newmark with its defaults.`,
      `${dt} s passa do limite de estabilidade deste método, ${limit} s${details.time > 0 ? ` em t = ${time} s` : ''}. Use dt = ${good} s, ou o método newmark com seus padrões.`,
    );
    refuse('bad-input', reason, context.where('dt'));
  }
  const reason =
    fault === 'unstable'
      ? text(
          `the structure collapses: by t = ${time} s it has moved or turned too far to be swaying. If that is unexpected, try a shorter step.`,
          `a estrutura colapsa: em t = ${time} s já se deslocou ou girou demais para estar oscilando. Se isso for inesperado, tente um passo menor.`,
        )
      : text(
          `the step from t = ${time} s did not converge, even when cut short. The structure may collapse there: check the loads, and try a shorter step or some damping.`,
          `o passo a partir de t = ${time} s não convergiu, mesmo subdividido. A estrutura pode colapsar aí: confira as cargas, e tente um passo menor ou algum amortecimento.`,
        );
  refuse(fault, reason, subject.where);
}

export interface Run {
  readonly experiment: Experiment;
  readonly effort: Effort;
  /** One row in so many instants, or 0 for none. */
  readonly every: number;
  simulation(): Simulation;
}

export function advanceRun(
  { experiment, effort, every, simulation }: Run,
  index: number,
  earlier: Recording | undefined,
  context: Context,
): Advance<Recording> {
  const { integrator, instruments, chooseRecord } = simulation();
  const last = Math.min(experiment.steps, (earlier?.instant ?? 0) + effort.stepsAnAdvance);
  chooseRecord(index);
  try {
    const state = record(integrator, instruments, { every, width: experiment.probes.length }, last, earlier);
    const done = last === experiment.steps;
    return { state: done ? { ...state, lists: [] } : state, done, progress: last / experiment.steps };
  } catch (error) {
    if (error instanceof SolverError && error.details.time !== undefined) refuseStep(error, experiment, context);
    throw error;
  }
}

/** What the finished runs show that the user should know. */
export function judgeRuns({ experiment, simulation }: Run, runs: readonly Recording[], context: Context): void {
  const unstable = runs.find(({ unstableAt }) => unstableAt >= 0);
  if (unstable) {
    const time = figure(unstable.unstableAt);
    context.warn(
      text(
        `near t = ${time} s the structure passes through a state in which it would buckle. A real one, which is never perfect, may not come back from it.`,
        `perto de t = ${time} s a estrutura passa por um estado em que flambaria. Uma estrutura real, que nunca é perfeita, pode não voltar dele.`,
      ),
    );
  }
  const { atRest } = simulation();
  const isGrowing = ({ max, min, atMax, atMin }: Extremes, i: number): boolean =>
    experiment.probes[i]?.unit === 'm' &&
    max - min > 1e-6 &&
    (max - atRest[i] > atRest[i] - min ? atMax : atMin) === experiment.steps;
  if (experiment.loss && runs[0].extremes.some(isGrowing)) {
    context.warn(
      text(
        'the structure is still moving away when the run ends, and may be collapsing. Run it for longer.',
        'a estrutura ainda se afasta quando a análise termina, e pode estar colapsando. Aumente a duração.',
      ),
      context.where('duration'),
    );
  }
  const { subject, probes, guards, scheme, loss } = experiment;
  const lost = loss?.members().map((member) => `${WORDS.tension.en} ${subject.nameOf(member).id}`) ?? [];
  const warnOf = (test: (found: Extremes, start: number, guard: Probe) => boolean, en: string, pt: string): void => {
    const named = guards.filter((guard, i) =>
      runs.some(({ extremes }) => test(extremes[probes.length + i], atRest[probes.length + i], guard)),
    );
    const list = (language: Language): string =>
      named
        .slice(0, 8)
        .map(({ name }) => name[language])
        .join(', ') + (named.length > 8 ? ', …' : '');
    if (named.length > 0) context.warn(text(`${en}: ${list('en')}.`, `${pt}: ${list('pt')}.`));
  };
  warnOf(
    ({ max }, _, { breakingLoad = Infinity }) => max > breakingLoad,
    'guys pass their breaking load, but are kept whole',
    'há estais além da carga de ruptura, mas mantidos inteiros',
  );
  if (scheme) {
    warnOf(
      ({ min }, start, { name }) => min < SLACK * start && !lost.includes(name.en),
      'these go slack. The snap that follows is brief, so check the peaks with half the step',
      'estes afrouxam. O tranco que se segue é breve: confira os picos com metade do passo',
    );
  } else {
    warnOf(
      ({ min }, start) => min < NONLINEAR * start,
      'these fall by more than half, which is too far for the linear method. Use the method newmark',
      'estas caem mais da metade, o que é demais para o método linear. Use o método newmark',
    );
  }
}
