/** Fits factors on the guys' tensions or stiffnesses. Each parameter is the logarithm of one. */
import { norm } from '../../solver/algebra/vector.ts';
import { SolverError } from '../../solver/solver-error.ts';
import { Assembly } from '../../solver/structure/assembly.ts';
import { axialForceOf, cableForcesOf } from '../../solver/structure/results.ts';
import { chordOf } from '../../solver/structure/structure.ts';
import { escaping, fit, type Fit } from '../../solver/vibration/fit.ts';
import { quote, text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { Refusal, refuse } from '../errors.ts';
import { cablePiecesOf, standingIn, type GuyOptions } from './guy-options.ts';
import { predicted, type Measurement } from './measurements.ts';
import type { Retuning, Subject } from './subject.ts';

/** Members that change by one factor, with their values as modelled. */
export interface Group {
  readonly name: string | number;
  readonly members: readonly Retuning[];
}

export const MOST_GROUPS = 40;

/** A frame's pretension is the tension at the lower end, with no node moved. */
function framePretensions(subject: Subject): Retuning[] {
  const structure = subject.structure();
  const assembly = new Assembly(structure);
  const loading = subject.findCase(undefined, 'case').loading();
  assembly.load({ ...loading, members: loading.members.map((loads) => ({ ...loads, thermalStrain: 0 })) });
  assembly.resist();
  const state = assembly.save();
  return structure.members.flatMap((given, member) => {
    if (given.kind === 'tie') return { member, EA: given.EA, pretension: axialForceOf(state, member) };
    if (given.kind !== 'cable') return [];
    const end = chordOf(structure, given)[2] > 0 ? 'top' : 'anchor';
    return { member, EA: given.EA, pretension: norm(cableForcesOf(state, member)[end]) };
  });
}

/** Of each taut cable and tie. A guy that was given by its length starts from the tension that it has. */
function pretensionsOf(subject: Subject): Map<number, Retuning> {
  const { tower } = subject;
  const permanent = subject.findCase(undefined, 'case');
  const found = tower?.read.tower.guys.map(({ EA, pretension }, guy) => {
    const member = tower.frame().guyMember(guy);
    return { member, EA, pretension: pretension ?? norm(cableForcesOf(permanent.state(), member).anchor) };
  });
  return new Map(
    (found ?? framePretensions(subject)).filter(({ pretension }) => pretension > 0).map((one) => [one.member, one]),
  );
}

/** By default each row of the model is one. */
export function groupsOf(subject: Subject, names: readonly string[] | undefined, context: Context): Group[] {
  const where = context.where('guys');
  const free = pretensionsOf(subject);
  const take = (member: number): Retuning => {
    const [found, id] = [free.get(member), quote(subject.nameOf(member).id)];
    free.delete(member);
    return (
      found ??
      refuse(
        'bad-input',
        text(
          `${id} is named twice, or is no taut cable or tie.`,
          `${id} aparece duas vezes, ou não é cabo ou tirante esticado.`,
        ),
        where,
      )
    );
  };
  const rows = new Map<string | number, number[]>();
  for (const member of names ? [] : free.keys()) {
    const { row } = subject.nameOf(member);
    rows.set(row, [...(rows.get(row) ?? []), member]);
  }
  const named = names?.map(
    (name) => [name, name.split('+').flatMap((id) => subject.findMembers(id.trim(), where))] as const,
  );
  const groups = (named ?? [...rows]).map(([name, members]) => ({ name, members: members.map(take) }));
  if (groups.length > 0 && groups.length <= MOST_GROUPS) return groups;
  const reason = text(
    `1 to ${MOST_GROUPS} taut guys, or groups of them, can be adjusted, and there are ${groups.length}. Name them, as in "guys=A, B+C".`,
    `podem-se ajustar de 1 a ${MOST_GROUPS} estais esticados, ou grupos deles, e há ${groups.length}. Indique-os, como em "estais=A, B+C".`,
  );
  refuse('bad-input', reason, where);
}

export interface Calibration extends Fit {
  readonly before: number[];
  readonly after: number[];
}

type Options = GuyOptions & { adjust: 'pretension' | 'EA'; uncertainty: number };

export function calibrate(
  subject: Subject,
  groups: readonly Group[],
  measured: readonly Measurement[],
  options: Options,
  context: Context,
): Calibration {
  const { adjust, uncertainty } = options;
  const frequenciesOf = (of: Subject, told: Context): number[] =>
    predicted(
      of,
      standingIn(of, of.findCase(undefined, 'case'), options, told),
      measured,
      cablePiecesOf(options, told),
    );
  const misfitsOf = (frequencies: number[]): number[] =>
    frequencies.map((f, i) => Math.log(f / measured[i].frequency) / uncertainty);
  const quiet: Context = {
    language: context.language,
    warn: () => undefined,
    note: () => undefined,
    warned: () => false,
    messages: () => context.messages(),
    where: (key) => context.where(key),
  };
  const retuned = (parameters: readonly number[], told: Context): number[] => {
    const changes = groups.flatMap(({ members }, group) =>
      members.map((member) => ({ ...member, [adjust]: member[adjust] * Math.exp(parameters[group]) })),
    );
    return frequenciesOf(subject.retuned(changes, told), told);
  };
  const model = (parameters: readonly number[]): number[] | undefined => {
    try {
      return misfitsOf(retuned(parameters, quiet));
    } catch (error) {
      // A trial that slackens a guy or buckles the mast is only a step too far.
      if (error instanceof Refusal || error instanceof SolverError) return undefined;
      throw error;
    }
  };
  const before = frequenciesOf(subject, quiet);
  // One factor for all comes first: modes change places as tensions change, and a far start could pair them wrongly.
  const common = fit(([all]) => model(groups.map(() => all)), [0], misfitsOf(before));
  const found = escaping(
    model,
    groups.length === 1
      ? common
      : fit(
          model,
          groups.map(() => common.parameters[0]),
          common.misfits,
        ),
  );
  return { ...found, before, after: retuned(found.parameters, context) };
}
