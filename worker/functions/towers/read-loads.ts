/** A tower's load tables, sorted into cases. */
import type { Vector } from '../../solver/algebra/vector.ts';
import type { GuyLoads, TowerLoads } from '../../solver/towers/tower.ts';
import { figure, text } from '../cells/text.ts';
import { refuse, withinLimit, type Where } from '../errors.ts';
import { Directory } from '../structures/directory.ts';
import { isPermanent } from '../structures/cases.ts';
import { PARTS, type ReadGuys } from './read-guys.ts';
import { onMast } from './read-shaft.ts';
import type { TowerModel } from './tables.ts';

type Growing<Loads> = {
  -readonly [Key in keyof Loads]: Loads[Key] extends readonly (infer Item)[] ? Item[] : Loads[Key];
};
type Sorted = Omit<Growing<TowerLoads>, 'guys'> & { guys: (Growing<GuyLoads> | undefined)[] };

export interface ReadLoads {
  readonly permanent: TowerLoads;
  /** The named cases' own loads, in the order of `names`. */
  readonly named: readonly TowerLoads[];
  readonly names: Directory;
  /** Where any case has a point load on the mast, or starts or ends a line load. */
  readonly pointHeights: readonly number[];
  readonly lineHeights: readonly number[];
  /** Refuses a load past a guy's end, which is known only once its pretension has fixed its length. */
  checkReach(guyLengths: readonly number[]): void;
}

export function readLoads(model: TowerModel, height: number, { findGuys }: ReadGuys): ReadLoads {
  const names = new Directory(text('a case', 'um caso'));
  const cases: Sorted[] = [];
  const caseOf = (name?: string): Sorted => {
    const number = name === undefined || isPermanent(name) ? 0 : 1 + names.enter(name);
    withinLimit('loadCases', number);
    return (cases[number] ??= { points: [], lines: [], temperature: 0, guys: [] });
  };
  caseOf();
  const reaches: { guy: number; s: number; where(): Where }[] = [];
  let placed = 0;

  /** Undefined for a load on the mast. `s` is the furthest point that the row names. */
  function onGuys(
    row: { case?: string; on: string; where(key: 'on'): Where },
    s: number,
    where: () => Where,
  ): Growing<GuyLoads>[] | undefined {
    if (PARTS.find(row.on) === 'mast') return undefined;
    const { guys } = caseOf(row.case);
    const found = findGuys(row.on, () => row.where('on'));
    withinLimit('inputCells', (placed += 4 * found.length));
    return found.map((guy) => {
      if (s > 0) reaches.push({ guy, s, where });
      return (guys[guy] ??= { lines: [], points: [], temperature: 0 });
    });
  }

  for (const row of model.pointLoads) {
    const [force, moment]: Vector[] = [
      [row.Fx, row.Fy, row.Fz],
      [row.Mx, row.My, row.Mz],
    ];
    const where = (): Where => row.where('at');
    const guys = onGuys(row, row.at, where);
    const turning = (['Mx', 'My', 'Mz'] as const).find((key) => row[key] !== 0);
    if (guys && turning)
      refuse('bad-input', text('a guy takes no moment.', 'um estai não recebe momento.'), row.where(turning));
    if (guys) for (const guy of guys) guy.points.push({ at: row.at, force });
    else caseOf(row.case).points.push({ z: onMast(row.at, height, where), force, moment });
  }
  for (const row of model.lineLoads) {
    const load: Vector = [row.qx, row.qy, row.qz];
    const where = (): Where => row.where(row.to === undefined ? 'from' : 'to');
    const guys = onGuys(row, row.to ?? row.from, where);
    const line = { from: row.from, to: guys ? (row.to ?? Infinity) : onMast(row.to ?? height, height, where), load };
    if (line.from >= line.to) {
      refuse(
        'bad-input',
        text(
          `must be less than where the load ends, ${figure(line.to)} m.`,
          `deve ser menor que o fim da carga, ${figure(line.to)} m.`,
        ),
        row.where('from'),
      );
    }
    for (const { lines } of guys ?? [caseOf(row.case)]) lines.push(line);
  }
  for (const row of model.temperatures) {
    for (const part of onGuys(row, 0, row.where) ?? [caseOf(row.case)]) part.temperature += row.change;
  }

  return {
    permanent: cases[0],
    named: cases.slice(1),
    names,
    pointHeights: cases.flatMap(({ points }) => points.map(({ z }) => z)),
    lineHeights: cases.flatMap(({ lines }) => lines.flatMap(({ from, to }) => [from, to])),
    checkReach(guyLengths) {
      // A length that was rounded up, or read off the chord, still means the anchor.
      const past = reaches.find(({ guy, s }) => s > guyLengths[guy] * 1.005);
      if (!past) return;
      const [s, length] = [figure(past.s, 6), figure(guyLengths[past.guy], 6)];
      const reason = text(
        `${s} m is past the guy's end, ${length} m. On a guy, positions run from its top, and are not heights.`,
        `${s} m passa do fim do estai, ${length} m. Em um estai, as posições contam desde o topo, e não são alturas.`,
      );
      refuse('bad-input', reason, past.where());
    },
  };
}
