import { groups } from 'd3-array';
import { between, radiusOf, type ViewName } from '../camera.ts';
import { paletteOf, type Look } from '../look.ts';
import type { Scene } from '../scene.ts';
import { anchorsOf, describeAnchor, rowName, widthOf, type Member } from './members.ts';

/** The tower as it was typed, with its guys, anchors and antennas named. */
export function asBuilt(members: Member[], view: ViewName, look: Look): Scene {
  const { ink, muted, antenna, series } = paletteOf(look);
  const colours: Record<string, string> = { guy: series[0], antenna, diagonal: muted, horizontal: muted };
  const guys = members.filter(({ kind }) => kind === 'guy');
  const antennas = members.filter(({ kind }) => kind === 'antenna');
  const anchorLabels = anchorsOf(members)
    .sort((a, b) => radiusOf(b.at) - radiusOf(a.at))
    .map(({ at, ids }) => ({
      at,
      lines: [ids.join(', '), describeAnchor(at, look)],
      side: at[1] > 0 ? ('above' as const) : ('below' as const),
    }));
  const guyLabels = groups(guys, ({ id }) => rowName(id)).map(([row, each]) => {
    const { from, to } = each.reduce((eastmost, guy) => (guy.to[0] > eastmost.to[0] ? guy : eastmost));
    return { at: between(from, to, 0.45), lines: [row], style: { fill: series[0] } };
  });
  const antennaLabels = antennas.map(({ id, to }) => ({ at: to, lines: [id], style: { fill: antenna } }));
  return {
    strokes: [...guys, ...members.filter(({ kind }) => kind !== 'guy')].map((member) => ({
      points: [member.from, member.to],
      colour: colours[member.kind] ?? ink,
      width: widthOf(member),
      tooltip: member.kind === 'guy' ? member.id : undefined,
    })),
    marks: antennas.map(({ id, to }) => ({ at: to, shape: 'dot', colour: antenna, tooltip: id })),
    labels: view === 'plan' && guys.length > 0 ? anchorLabels : [...antennaLabels, ...guyLabels],
  };
}
