import { between, radiusOf, viewName, type View } from '../camera.ts';
import { paletteOf, type Look } from '../look.ts';
import type { Scene } from '../scene.ts';
import { anchorsOf, describeAnchor, outermost, rowName, widthOf, type Member } from './members.ts';

/** The tower as it was typed, with its guys, anchors and antennas named. */
export function asBuilt(members: Member[], view: View, look: Look): Scene {
  const { ink, muted, antenna, series } = paletteOf(look);
  const colours: Record<string, string> = { guy: series[0], antenna, diagonal: muted, horizontal: muted };
  const guys = members.filter(({ kind }) => kind === 'guy');
  const antennas = members.filter(({ kind }) => kind === 'antenna');
  const anchorLabels = anchorsOf(members)
    .sort((a, b) => radiusOf(b.at) - radiusOf(a.at))
    .map(({ at, ids }) => ({
      at,
      lines: [[...new Set(ids.map(rowName))].join(', '), describeAnchor(at, look)],
      side: at[1] > 0 ? ('above' as const) : ('below' as const),
    }));
  const guyLabels = outermost(guys, view, 'left').map(({ row, member: { from, to } }) => ({
    at: between(from, to, 0.45),
    lines: [row],
    side: 'on' as const,
    style: { fill: series[0] },
  }));
  const antennaLabels = outermost(antennas, view, 'right').map(({ row, member }) => ({
    at: member.to,
    lines: [row],
    style: { fill: antenna },
  }));
  return {
    strokes: [...guys, ...members.filter(({ kind }) => kind !== 'guy')].map((member) => ({
      points: [member.from, member.to],
      colour: colours[member.kind] ?? ink,
      width: widthOf(member),
      tooltip: member.kind === 'guy' ? member.id : undefined,
    })),
    marks: antennas.map(({ id, to }) => ({ at: to, shape: 'dot', colour: antenna, tooltip: id })),
    labels: viewName(view) === 'plan' && guys.length > 0 ? anchorLabels : [...antennaLabels, ...guyLabels],
  };
}
