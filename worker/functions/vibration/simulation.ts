/** From a structure and what disturbs it, to an integrator that is ready to run. */
import type { Scheme } from '../../solver/dynamics/schemes.ts';
import { SolverError } from '../../solver/solver-error.ts';
import { mixLoadings, type Loading } from '../../solver/structure/loading.ts';
import { StaticSolver } from '../../solver/structure/statics.ts';
import { sizeOf } from '../../solver/structure/structure.ts';
import { buffeting } from '../../solver/vibration/buffeting.ts';
import { readGauges, sizeOfGauges } from '../../solver/vibration/gauges.ts';
import type { Instruments, Integrator } from '../../solver/vibration/history.ts';
import { Mesh } from '../../solver/vibration/mesh.ts';
import { modalModel } from '../../solver/vibration/modal-model.ts';
import { ModalStepper } from '../../solver/vibration/modal-stepper.ts';
import { countsFor, findModes, hertzOf, linearise, lowestModes } from '../../solver/vibration/modes.ts';
import { Rig } from '../../solver/vibration/rig.ts';
import { sharesOf, timed, together, type Drive } from '../../solver/vibration/shares.ts';
import type { Standing } from '../../solver/vibration/stand-ins.ts';
import { Stepper } from '../../solver/vibration/stepper.ts';
import type { WindRecord } from '../../solver/wind/record.ts';
import { figure, text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { dampingBetween, modalDamping } from './damping.ts';
import { refuseMassless, standingIn } from './guy-options.ts';
import { instrumentsOf } from './instruments.ts';
import { checkPace } from './pace-checks.ts';
import type { Probe } from './probes.ts';
import { dissipating, type RunOptions } from './run-options.ts';
import type { Pace, Storm } from './storm.ts';
import { onMesh, type Subject, type SubjectCase } from './subject.ts';

export interface Disturbance {
  readonly loads?: readonly { loading(): Loading; at(t: number): number }[];
  /** The highest frequency that the loads are known to have. */
  readonly frequency?: number;
  readonly loss?: { end: number; members(): number[]; remaining(t: number): number };
  readonly storm?: (pace: Pace) => Storm;
}

export interface Experiment extends Disturbance {
  readonly subject: Subject;
  readonly of: SubjectCase;
  readonly probes: readonly Probe[];
  /** Their channels follow those of the probes, and are not shown. */
  readonly guards: readonly Probe[];
  readonly scheme: Scheme | undefined;
  readonly steps: number;
  readonly dt: number;
}

export interface Simulation {
  readonly integrator: Integrator;
  readonly instruments: Instruments;
  /** The watched quantities in the equilibrium that it starts from. */
  readonly atRest: number[];
  readonly storm?: Storm;
  readonly mesh: Mesh;
  chooseRecord(index: number): void;
}

/**
 * The mesh carries the shaft's first modes, but none over so many times the first. A guy has at least so many pieces.
 * Moments need more modes than that, so those up to some times its frequency are summed.
 */
const RESOLVED = { modes: 10, reach: 20, guyPieces: 6, summed: 2.5 };

function paceOf(
  { subject, steps, dt, frequency = 0 }: Experiment,
  { structure, state }: Standing,
  options: RunOptions,
): Pace {
  const lowest = (count: number, cablePieces?: number): number[] =>
    onMesh(subject, () => findModes(structure, state, count, cablePieces).pairs.map(hertzOf));
  const sprung = lowest(RESOLVED.modes, 1);
  const [first, ...others] = sprung.length > 0 ? sprung : lowest(RESOLVED.modes, options.guyElements);
  if (first === undefined) refuseMassless(subject);
  const own = Math.min(others.at(-1) ?? first, RESOLVED.reach * first, Math.max(first, 0.25 / dt));
  return {
    lowest: () => Math.min(first, ...lowest(1, options.guyElements)),
    first,
    resolved: options.meshFrequency ?? Math.max(own, 2 * frequency),
    duration: steps * dt,
  };
}

/** Guys have many more modes than the shaft, and less to say in each, so by default they are cut for half the frequency. */
function meshOf({ structure, state }: Standing, { resolved }: Pace, options: RunOptions): Mesh {
  const [fine, coarse] = [2, options.meshFrequency ? 2 : 1].map((times) =>
    countsFor(structure, state, times * Math.PI * resolved, options.guyElements),
  );
  const forCable = (count: number): number =>
    options.guyElements || options.meshFrequency || count === 1
      ? count
      : Math.min(40, Math.max(RESOLVED.guyPieces, count));
  return new Mesh(
    structure,
    state,
    structure.members.map(({ kind }, i) => (kind === 'cable' ? forCable(coarse[i]) : fine[i])),
  );
}

const BLOWN_OVER = text(
  'the structure finds no stable equilibrium in this wind, even standing still. Check the speed, and its static strength.',
  'a estrutura não acha equilíbrio estável neste vento, mesmo parada. Confira a velocidade e sua resistência estática.',
);

export function inWind<Value>({ where }: Subject, solve: () => Value): Value {
  try {
    return solve();
  } catch (error) {
    if (!(error instanceof SolverError)) throw error;
    refuse(error.fault, BLOWN_OVER, where);
  }
}

export function readingsOf(rig: Rig, { gauges, channels }: Instruments): number[] {
  const values = new Float64Array(sizeOfGauges(gauges));
  readGauges(gauges, rig, values);
  return channels.map((channel) => channel(values));
}

function integratorOf(
  experiment: Experiment,
  rig: Rig,
  drive: Drive,
  { gauges }: Instruments,
  pace: Pace,
  options: RunOptions,
  context: Context,
): Integrator {
  const { subject, scheme, dt } = experiment;
  if (scheme) {
    const low = options.dampingRatio ? pace.lowest() : pace.first;
    const damping = dampingBetween(low, Math.max(low, pace.resolved), options, context);
    const reach = subject.tower ? 0.3 * subject.tower.read.tower.height : 3 * sizeOf(rig.mesh.whole);
    return new Stepper(rig, drive, gauges, {
      ...dissipating(scheme, rig.mesh, options, context),
      dt,
      damping,
      reach,
      remaining: experiment.loss?.remaining,
    });
  }
  const system = linearise(rig.mesh);
  const modes = lowestModes(
    system,
    Math.max(1, system.pencil.countBelow((2 * Math.PI * RESOLVED.summed * pace.resolved) ** 2)),
  );
  const count = modes.pairs.length;
  context.note(
    text(
      `the motion is taken as small, so guys neither slacken nor stiffen. ${count} modes are summed, and the rest carry their load statically.`,
      `o movimento é tomado como pequeno: os estais não afrouxam nem enrijecem. Somam-se ${count} modos, e os demais recebem sua carga estaticamente.`,
    ),
  );
  return new ModalStepper(modalModel(rig, modes, drive, gauges, modalDamping(options)), drive.patterns, dt);
}

export function simulate(experiment: Experiment, options: RunOptions, context: Context): Simulation {
  const { subject, of, loads = [], loss } = experiment;
  let standing = standingIn(subject, of, options, context);
  const pace = paceOf(experiment, standing, options);
  checkPace(experiment, pace, options, context);
  const storm = experiment.storm?.(pace);
  if (storm?.exposure.steady) {
    const { structure, state } = standing;
    const solver = new StaticSolver(structure, { watchSnapping: !subject.tower });
    standing = {
      structure,
      state: inWind(subject, () => solver.follow(state, mixLoadings(state.loading, 1, storm.mean, 1))),
    };
  }
  const lost = loss?.members() ?? [];
  // With no mass it stays in one piece, and leaves none hanging on its nodes when it has gone.
  const members = standing.structure.members.map((member, i) => (lost.includes(i) ? { ...member, mass: 0 } : member));
  const running = { ...standing, structure: { ...standing.structure, members } };
  const loadings = loads.map(({ loading }) => loading());
  let record: WindRecord;

  return onMesh(subject, () => {
    const mesh = meshOf(running, pace, options);
    const drives = loads.map(({ at }, i) => timed(sharesOf(mesh, loadings[i]), at));
    if (storm) {
      const { heights } = storm.exposure;
      const shares = sharesOf(mesh, storm.mean, heights.length > 1 ? heights[1] - heights[0] : Infinity);
      drives.push(buffeting(mesh, shares, storm.exposure, () => record));
    }
    const drive = together(drives);
    const [rig, instruments] = [
      new Rig(mesh, drive.shares, lost),
      instrumentsOf([...experiment.probes, ...experiment.guards], mesh),
    ];
    const [freedoms, hertz] = [rig.assembly.matrix.size, figure(pace.resolved, 3)];
    context.note(
      text(
        `the mesh has ${freedoms} freedoms, and is cut for ${hertz} Hz. For a blow or a lost guy, check the peaks with a higher "mesh frequency" and a shorter step.`,
        `a malha tem ${freedoms} graus de liberdade, e serve até ${hertz} Hz. Em impacto ou perda de estai, confira os picos com "frequência da malha" maior e passo menor.`,
      ),
    );
    return {
      mesh,
      storm,
      instruments,
      atRest: readingsOf(rig, instruments),
      integrator: integratorOf(experiment, rig, drive, instruments, pace, options, context),
      chooseRecord: (index) => storm && (record = storm.record(index)),
    };
  });
}
