import { greatest, group, groups, max, pairs } from 'd3-array';
import { between, type ViewName } from '../camera.ts';
import { paletteOf, type Look } from '../look.ts';
import { formatNumber, formatUtilisation } from '../numbers.ts';
import type { Scene } from '../scene.ts';
import { rowsOf, type Table } from '../table.ts';
import { utilisationBar, utilisationColour } from '../utilisation.ts';
import { rowName, widthOf, type Member } from './members.ts';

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

/** Members in the colour of their utilisation, with the figure of the worst guy of each row and of each kind of bar. */
export function checked(members: Member[], table: Table, view: ViewName, look: Look): Scene {
  const { danger, ink, antenna } = paletteOf(look);
  const rated = rate(members, readChecks(table)).sort((a, b) => (a.utilisation ?? 0) - (b.utilisation ?? 0));
  const figure = (value: number): string => formatUtilisation(value, look.language);
  const nameOf = ({ kind, id, from, to }: Member): string =>
    kind === 'guy' ? id : `z ${formatNumber((from[2] + to[2]) / 2, look.language)} m`;
  const worst = groups(rated, ({ kind, id }) => (kind === 'guy' ? `guy ${rowName(id)}` : kind))
    .flatMap(([, alike]) => greatest(alike, ({ utilisation }) => utilisation) ?? [])
    .filter(({ kind }) => view !== 'plan' || kind === 'guy')
    .sort((a, b) => (b.utilisation ?? 0) - (a.utilisation ?? 0));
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
    labels: worst.flatMap(({ kind, id, from, to, utilisation }) => {
      if (utilisation === undefined) return [];
      const lines = [kind === 'guy' ? `${id}  ${figure(utilisation)}` : figure(utilisation)];
      const style = { fill: utilisation > 1 ? danger : ink, 'font-weight': kind === 'guy' ? undefined : 'bold' };
      return [{ at: between(from, to, 0.5), lines, style, side: to[0] < 0 ? ('left' as const) : ('right' as const) }];
    }),
    colourBar: utilisationBar(look),
  };
}
