/** What is watched when the user does not say, and how probes become a run's instruments. */
import type { Gauge } from '../../solver/vibration/gauges.ts';
import type { Channel, Instruments } from '../../solver/vibration/history.ts';
import type { Mesh } from '../../solver/vibration/mesh.ts';
import { text } from '../cells/text.ts';
import { refuse, type Where } from '../errors.ts';
import type { Frame } from '../frames/read-frame.ts';
import { probesOf, type Probe } from './probes.ts';
import type { Subject } from './subject.ts';
import { QUANTITIES, type Watched } from './watch.ts';

/** Every guy, cable and tie, which are looked at for slack and for breaking whether or not they are shown. */
export function guardsOf(subject: Subject, where: Where): Probe[] {
  const { tower, frame } = subject;
  const pulling = frame?.memberNames.filter((_, member) =>
    ['cable', 'tie'].includes(frame.structure.members[member].kind),
  );
  const places = pulling?.map(String) ?? (tower?.read.tower.guys.length ? [''] : []);
  return probesOf(
    subject,
    places.map((place) => ({ quantity: QUANTITIES.tension, place })),
    where,
  );
}

const MOST_BY_DEFAULT = 200;
const NAME_THEM = text(
  'this frame is too large to watch all of it. Name what you want, as in "watch=ux 5, N 12".',
  'esta estrutura é grande demais para ser toda observada. Indique o que deseja, como em "observar=ux 5, N 12".',
);

/** What is watched when the user names nothing: `brief` for a history, or else all that a check needs. */
export function watchedByDefault({ tower, frame }: Subject, brief: boolean, where: Where): Watched[] {
  const at = (place: string | number, keys: string): Watched[] =>
    keys.split(' ').map((key) => ({ quantity: QUANTITIES[key], place: String(place) }));
  if (tower) {
    const { full, guys } = tower.read.tower;
    if (brief) return at('', 'ux uy');
    const whole = full ? at('legs', 'N') : at('mast', 'M');
    return [
      ...at('', 'ux uy sway acceleration tilt twist N V M'),
      ...whole,
      ...(guys.length > 0 ? at('', 'tension') : []),
    ];
  }
  const { structure, nodeNames, memberNames } = frame as Frame;
  const watched = [
    ...structure.nodes.flatMap(({ held = [] }, node) =>
      at(nodeNames[node], 'ux uy uz').filter((_, i) => !held.includes(i)),
    ),
    ...structure.members.flatMap(({ kind }, member) =>
      at(memberNames[member], kind === 'beam' && !brief ? 'N M' : 'N'),
    ),
  ];
  return watched.length > MOST_BY_DEFAULT ? refuse('missing', NAME_THEM, where) : watched;
}

function channelOf(from: Probe['from'], at: number, size: number): Channel {
  if (typeof from === 'number') return (values) => values[at + from];
  if (typeof from === 'function') return (values) => from(values, at);
  if (from === 'least')
    return (values) => values.subarray(at, at + size).reduce((least, value) => Math.min(least, value));
  return (values) => {
    let most = 0;
    for (let i = at; i < at + size; i += 3)
      most = Math.max(most, values[i] ** 2 + values[i + 1] ** 2 + values[i + 2] ** 2);
    return Math.sqrt(most);
  };
}

export function instrumentsOf(probes: readonly Probe[], mesh: Mesh): Instruments {
  const placedAt = new Map<string, { gauge: Gauge; at: number }>();
  let size = 0;
  const channels = probes.map((probe) => {
    const { gauge, at } = placedAt.get(probe.key) ?? { gauge: probe.gauge(mesh), at: size };
    placedAt.set(probe.key, { gauge, at });
    size = Math.max(size, at + gauge.size);
    return channelOf(probe.from, at, gauge.size);
  });
  return { gauges: [...placedAt.values()].map(({ gauge }) => gauge), channels };
}
