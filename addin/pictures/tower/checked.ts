import { greatest, group, max, pairs } from 'd3-array';
import { between, viewName, type View } from '../camera.ts';
import { paletteOf, type Look } from '../look.ts';
import { formatNumber, formatUtilisation } from '../numbers.ts';
import type { Scene, SceneLabel } from '../scene.ts';
import { rowsOf, type Point, type Table } from '../table.ts';
import { utilisationBar, utilisationColour } from '../utilisation.ts';
import { wordsIn } from '../words.ts';
import { outermost, rowName, widthOf, type Member } from './members.ts';

interface Check {
  kind: string;
  id: string;
  from: number;
  to: number;
  utilisation: number;
}

type Rated = Member & { utilisation: number | undefined };

const BARS = ['leg', 'diagonal', 'horizontal'];

const readChecks = (table: Table): Check[] =>
  rowsOf(table)
    .map((row) => ({
      kind: row.text('item').replace(/s$/, ''),
      id: row.text('id'),
      from: row.number('from'),
      to: row.number('to'),
      utilisation: row.number('utilisation'),
    }))
    .filter(({ utilisation }) => Number.isFinite(utilisation));

/** A mast drawn as one line is cut wherever a check starts or ends. */
function cut(mast: Member, checks: Check[]): Member[] {
  const heights = new Set(checks.flatMap(({ from, to }) => [from, to]));
  const shares = [...heights].map((z) => (z - mast.from[2]) / (mast.to[2] - mast.from[2]));
  const inside = shares.filter((share) => share > 0 && share < 1).sort((a, b) => a - b);
  return pairs([0, ...inside, 1].map((share) => between(mast.from, mast.to, share))).map(([from, to]) => ({
    ...mast,
    from,
    to,
  }));
}

/** Each member takes its own check, else that of its row or its height. A stretch of mast takes the worst of its bars. */
function rate(members: Member[], checks: Check[]): Rated[] {
  const ofBars = checks.filter(({ kind }) => BARS.includes(kind));
  const named = group(checks, ({ kind, id }) => `${kind} ${id}`);
  const checksOf = ({ kind, id, from, to }: Member): Check[] => {
    if (kind === 'guy') return named.get(`guy ${id}`) ?? named.get(`guy ${rowName(id)}`) ?? [];
    const z = (from[2] + to[2]) / 2;
    const atHeight = ofBars.filter(
      (check) => (kind === 'mast' || kind === check.kind) && check.from <= z && z <= check.to,
    );
    const own = atHeight.filter((check) => check.id === id);
    return own.length > 0 && kind !== 'mast' ? own : atHeight;
  };
  return members
    .flatMap((member) => (member.kind === 'mast' ? cut(member, ofBars) : [member]))
    .map((member) => ({ ...member, utilisation: max(checksOf(member), ({ utilisation }) => utilisation) }));
}

/** The worst of each kind of bar where it is, to the right, and the worst of each row of guys to the left. */
function figures(rated: Rated[], view: View, look: Look): SceneLabel[] {
  const { danger, ink } = paletteOf(look);
  const label = (name: string, at: Point, value: number, side: 'on' | 'right'): SceneLabel => {
    const lines = [`${name} ${formatUtilisation(value, look.language)}`];
    return {
      at,
      lines,
      side,
      plated: true,
      style: value > 1 ? { fill: danger, 'font-weight': 'bold' } : { fill: ink },
    };
  };
  const known = rated.filter((member): member is Member & { utilisation: number } => member.utilisation !== undefined);
  const guys = known.filter(({ kind }) => kind === 'guy');
  const ofBars = Object.entries(wordsIn(look.language).bars).flatMap(([kind, name]) => {
    const worst = greatest(
      known.filter((member) => member.kind === kind),
      ({ utilisation }) => utilisation,
    );
    return worst ? [label(name, between(worst.from, worst.to, 0.5), worst.utilisation, 'right')] : [];
  });
  const ofGuys = outermost(guys, view, 'left').map(({ row, member: { from, to } }) => {
    const worst =
      max(
        guys.filter(({ id }) => rowName(id) === row),
        ({ utilisation }) => utilisation,
      ) ?? 0;
    return label(row, between(from, to, 0.35), worst, 'on');
  });
  return [...ofBars, ...ofGuys];
}

/** Members in the colour of their utilisation. */
export function checked(members: Member[], table: Table, view: View, look: Look): Scene {
  const { antenna } = paletteOf(look);
  const rated = rate(members, readChecks(table)).sort((a, b) => (a.utilisation ?? 0) - (b.utilisation ?? 0));
  const figure = (value: number): string => formatUtilisation(value, look.language);
  const nameOf = ({ kind, id, from, to }: Member): string =>
    kind === 'guy' ? id : `z ${formatNumber((from[2] + to[2]) / 2, look.language)} m`;
  return {
    strokes: rated.map((member) => {
      const { utilisation } = member;
      return {
        points: [member.from, member.to],
        colour: utilisationColour(utilisation, look),
        width: utilisation === undefined ? widthOf(member) : widthOf(member) * (utilisation > 1 ? 2.2 : 1.6),
        tooltip: utilisation === undefined ? undefined : `${nameOf(member)}: ${figure(utilisation)}`,
      };
    }),
    marks: members
      .filter(({ kind }) => kind === 'antenna')
      .map(({ id, to }) => ({ at: to, shape: 'dot', colour: antenna, tooltip: id })),
    labels: viewName(view) === 'plan' ? [] : figures(rated, view, look),
    colourBar: utilisationBar(look),
  };
}
