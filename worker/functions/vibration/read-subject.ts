import { norm, subtract } from '../../solver/algebra/vector.ts';
import { withEquipment } from '../../solver/vibration/tower-masses.ts';
import { figure, text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { judge } from '../frames/doubts.ts';
import { FrameSolver } from '../frames/equilibria.ts';
import { aboutCase } from '../structures/cases.ts';
import { readFrame, type Frame } from '../frames/read-frame.ts';
import type { FrameMember } from '../frames/read-member.ts';
import type { FrameModel } from '../frames/tables.ts';
import { casesOf, PERMANENT } from '../towers/cases.ts';
import { checkBalance, doubtsOf } from '../towers/doubts.ts';
import { readTower, type ReadTower } from '../towers/read-tower.ts';
import { Solutions } from '../towers/solutions.ts';
import { lazily, type EitherModel, type Subject } from './subject.ts';

/** The same context, with a case's faults laid at another parameter or option. */
const about = (key: string, context: Context): Context => ({
  language: context.language,
  warn: (message, where) => context.warn(message, where),
  note: (message, where) => context.note(message, where),
  warned: () => context.warned(),
  messages: () => context.messages(),
  where: (asked) => context.where(asked === 'case' ? key : asked),
});

function towerSubject(read: ReadTower, context: Context): Subject {
  const { tower } = read;
  const solutions = new Solutions(read);
  const guyOf = (member: number): number => member - solutions.solver.frame.guyMember(0);
  const bars = tower.full ? (tower.lattice ?? []).reduce((sum, { panels, legs }) => sum + 4 * panels * legs, 0) : 0;
  const levels = new Set(tower.guys.map(({ top }) => top[2])).size;
  const beams = tower.full ? levels : tower.sections.length + tower.stations.length + levels;
  return {
    tower: { read, frame: () => solutions.solver.frame },
    key: `tower ${read.key()}`,
    counts: { beams, cables: tower.guys.length, bars },
    where: read.model.where(),
    structure: lazily(() => withEquipment(solutions.solver.frame)),
    findCase(name, key) {
      const [of] = name === undefined ? [PERMANENT] : casesOf(read, name, about(key, context));
      return {
        key: of.key,
        loading: () => solutions.solver.frame.loadingOf(of.loads(solutions.solver.frame.guyLengths)),
        state: lazily(() => {
          const state = solutions.state(of);
          checkBalance(read, solutions.solver.permanent, context);
          for (const warning of doubtsOf(state)) context.warn(aboutCase(of.name, warning));
          return state.equilibrium;
        }),
      };
    },
    findMembers: (name, where) => read.findGuys(name, () => where).map((guy) => solutions.solver.frame.guyMember(guy)),
    nameOf: (member) => tower.guys[guyOf(member)],
    retuned(changes, quiet) {
      const guys = [...tower.guys];
      for (const { member, pretension, EA } of changes)
        guys[guyOf(member)] = { ...guys[guyOf(member)], length: undefined, pretension, EA };
      const key = (): string => `${JSON.stringify(changes)} ${read.key()}`;
      return towerSubject({ ...read, tower: { ...tower, guys }, key }, quiet);
    },
  };
}

function frameSubject(model: FrameModel, context: Context): Subject {
  const frame = readFrame(model, context);
  const solver = new FrameSolver(frame);
  const count = (...kinds: string[]): number =>
    frame.structure.members.filter(({ kind }) => kinds.includes(kind)).length;
  return {
    frame,
    key: `frame ${model.fingerprint()}`,
    counts: { beams: count('beam'), cables: count('cable'), bars: count('bar', 'tie') },
    where: model.where(),
    structure: () => frame.structure,
    findCase(name, key) {
      const of = name === undefined ? frame.permanent : frame.findCase(name, context.where(key));
      return {
        key: String(of.number),
        loading: of.loading,
        state: lazily(() => {
          const state = solver.equilibrium(of);
          for (const warning of judge(frame, of, state, { firstOrder: false, doubt: false }).warnings)
            context.warn(warning);
          return state;
        }),
      };
    },
    findMembers: (name, where) => [frame.findMember(name, where)],
    nameOf: (member) => ({ id: frame.memberNames[member], row: frame.memberNames[member] }),
    retuned(changes, quiet) {
      const members = [...model.members];
      for (const { member, pretension, EA } of changes)
        members[member] = { ...members[member], length: undefined, pretension, EA };
      const fingerprint = (): string => `${JSON.stringify(changes)} ${model.fingerprint()}`;
      return frameSubject({ ...model, members, fingerprint }, quiet);
    },
  };
}

/** A typed load has weight but no inertia, so a large one is most often an antenna whose mass was forgotten. */
function checkTypedWeight(typed: number, mass: number, advice: [string, string], context: Context): void {
  const missing = typed / 9.80665;
  if (!(missing > 0.05 * mass)) return;
  context.warn(
    text(
      `the permanent loads that were typed weigh as much as ${figure(missing, 3)} kg, but have no mass here. If they are things that move with the structure, its frequencies are lower: ${advice[0]}.`,
      `as cargas permanentes digitadas pesam como ${figure(missing, 3)} kg, mas aqui não têm massa. Se forem coisas que se movem com a estrutura, suas frequências são menores: ${advice[1]}.`,
    ),
  );
}

function stateTowerMasses({ tower }: ReadTower, context: Context): void {
  const { sections, permanent, height } = tower;
  const typed =
    permanent.points.reduce((sum, { force }) => sum - force[2], 0) +
    permanent.lines.reduce((sum, { from, to, load }) => sum - load[2] * (Math.min(to, height) - from), 0);
  const mass = sections.reduce((sum, { top, mass: each }, i) => sum + each * (top - (sections[i - 1]?.top ?? 0)), 0);
  checkTypedWeight(
    typed,
    mass,
    ['give them as "antennas" or "feeders"', 'informe-as como "antenas" ou "linhas"'],
    context,
  );
  tower.guys.forEach(({ top, anchor, mass: each }, guy) => {
    const { points = [], lines = [] } = permanent.guys[guy] ?? {};
    const length = norm(subtract(anchor, top));
    const hung =
      points.reduce((sum, { force }) => sum - force[2], 0) +
      lines.reduce((sum, { from, to, load }) => sum - load[2] * (Math.min(to, length) - from), 0);
    checkTypedWeight(
      hung,
      each * length,
      ['add them to the "mass" of their guy', 'some-as à "massa" de seu estai'],
      context,
    );
  });
  if (tower.full) {
    context.note(
      text(
        'the bars stay straight, so their own vibration between joints is left out.',
        'as barras ficam retas: sua vibração própria entre os nós é desprezada.',
      ),
    );
  } else if (sections.some(({ polarInertia }) => polarInertia === 0)) {
    context.note(
      text(
        'a section with no "polar inertia" has no modes of twist of its own.',
        'uma seção sem "inércia polar" não tem modos próprios de torção.',
      ),
    );
  }
}

function stateFrameMasses({ structure, model, permanent }: Frame, context: Context): void {
  const mass =
    structure.nodes.reduce((sum, node) => sum + (node.mass ?? 0), 0) +
    structure.members.reduce((sum, member) => sum + ('mass' in member ? member.mass * member.length : 0), 0);
  const { nodal, members } = permanent.loading();
  let weight = nodal.reduce((sum, force, freedom) => sum - (freedom % 6 === 2 ? force : 0), 0);
  members.forEach(({ uniform, lines, points }, member) => {
    const { length } = structure.members[member] as FrameMember;
    weight -= uniform[2] * length + points.reduce((sum, { force }) => sum + force[2], 0);
    weight -= lines.reduce((sum, { from, to, load }) => sum + load[2] * (Math.min(to, length) - from), 0);
  });
  const advice: [string, string] = ['give their nodes or members a "mass"', 'dê "massa" a seus nós ou barras'];
  checkTypedWeight(weight - mass * model.settings.gravity, mass, advice, context);
}

/** A tower gets a node at each of `heights`. The function's options must have `shaft`. */
export function readSubject(
  model: EitherModel,
  options: { shaft?: 'beam' | 'full' },
  context: Context,
  heights: (read: ReadTower) => number[] = () => [],
): Subject {
  if ('frame' in model) {
    if (options.shaft)
      refuse('bad-input', text('is only for a tower.', 'só vale para uma torre.'), context.where('shaft'));
    const subject = frameSubject(model.frame, context);
    stateFrameMasses(subject.frame as Frame, context);
    return subject;
  }
  const read = readTower(model.tower, options, context);
  stateTowerMasses(read, context);
  const more = heights(read);
  if (more.length === 0) return towerSubject(read, context);
  const tower = { ...read.tower, stations: [...read.tower.stations, ...more] };
  return towerSubject({ ...read, tower, key: () => `${more} ${read.key()}` }, context);
}
