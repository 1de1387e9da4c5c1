/** From what is watched to the gauges on a mesh. */
import { panelsOf } from '../../solver/towers/lattice.ts';
import { nearestLevel, spanAt } from '../../solver/towers/shaft.ts';
import type { TowerFrame } from '../../solver/towers/tower-frame.ts';
import {
  axialGauge,
  beamGauge,
  bendingGauge,
  cutGauge,
  rotationGauge,
  translationGauge,
  type Gauge,
} from '../../solver/vibration/gauges.ts';
import type { Mesh } from '../../solver/vibration/mesh.ts';
import { notNegative } from '../cells/kinds.ts';
import { asText, figure, inBoth, quote, text, Vocabulary, word, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { placed, refuse, type Where } from '../errors.ts';
import type { Frame } from '../frames/read-frame.ts';
import type { ReadTower } from '../towers/read-tower.ts';
import { onMast } from '../towers/read-shaft.ts';
import type { Subject } from './subject.ts';
import { QUANTITIES, type Quantity, type Watched } from './watch.ts';

export interface Probe {
  readonly name: Text;
  readonly unit: string;
  /** Probes with one key share a gauge. */
  readonly key: string;
  readonly from: Quantity['from'] | 'greatest' | 'least';
  gauge(mesh: Mesh): Gauge;
  readonly breakingLoad?: number;
}

const PLACE_WORDS = { top: WORDS.top, base: word('base'), mast: WORDS.mast, legs: word('legs', 'montantes') };
const PLACES = new Vocabulary(PLACE_WORDS);

const named = ({ word: own, unit }: Quantity, place: string | number | Text): Pick<Probe, 'name' | 'unit'> => ({
  name: inBoth((language) => `${own[language]} ${asText(typeof place === 'number' ? String(place) : place)[language]}`),
  unit,
});

/** Undefined for a guy, or for the whole shaft. A motion is the top's by default, and a force the base's. */
function heightOf({ tower }: ReadTower, { quantity, place }: Watched, where: Where): number | undefined {
  const known = place === '' ? (quantity.gauge === 'section' ? 'base' : 'top') : PLACES.find(place);
  if (quantity.gauge === 'tension' || known === 'mast' || known === 'legs') return undefined;
  if (known) return known === 'top' ? tower.height : 0;
  try {
    const reading = {
      findMark: () => 'plain' as const,
      where: () => where,
      warn: () => undefined,
      prefer: () => undefined,
    };
    const z = onMast(notNegative('m').read(place, reading), tower.height, () => where);
    if (!tower.full) return z;
    // Real bars are read at a panel point, and the result is headed with its height.
    const levels = [0, ...panelsOf(tower.lattice ?? []).map(({ top }) => top)];
    return levels[nearestLevel(levels, z)];
  } catch (error) {
    throw placed(error, () => where);
  }
}

export const heightsOf = (read: ReadTower, watched: readonly Watched[] = [], where: Where): number[] =>
  watched.flatMap((one) => heightOf(read, one, where) ?? []).filter((z) => z > 0 && z < read.tower.height);

/** A section is the one just below z, and at the base the one just above. */
function shaftGauge({ shaft, bars, tower }: TowerFrame, { gauge, order = 0 }: Quantity, z: number, mesh: Mesh): Gauge {
  const level = nearestLevel(shaft.levels, z);
  const nodes = shaft.nodesAt(level);
  if (gauge !== 'section') return gauge === 'motion' ? translationGauge(nodes, order) : rotationGauge(nodes);
  const span = spanAt(shaft.levels, shaft.levels[level], 'below');
  if (tower.full)
    return cutGauge(
      bars.filter((bar) => bar.level === span && bar.role !== 'horizontal'),
      nodes,
    );
  return level === 0 ? beamGauge(mesh, 0, 'from') : beamGauge(mesh, mesh.pieces[span].at(-1) as number, 'to');
}

function shaftProbe({ read, frame }: NonNullable<Subject['tower']>, watched: Watched, where: Where): Probe {
  const { quantity, place } = watched;
  const z = heightOf(read, watched, where);
  if (z !== undefined) {
    const key = `${quantity.gauge} ${quantity.order} ${z}`;
    return {
      ...named(quantity, figure(z, 8)),
      key,
      from: quantity.from,
      gauge: (mesh) => shaftGauge(frame(), quantity, z, mesh),
    };
  }
  const key = PLACES.find(place) as 'mast' | 'legs';
  const probe = { ...named(quantity, PLACE_WORDS[key]), key };
  if (key === 'mast' && quantity === QUANTITIES.M && !read.tower.full) {
    const pieces = (mesh: Mesh): number[] => mesh.pieces.slice(0, frame().shaft.levels.length - 1).flat();
    return { ...probe, from: 'greatest', gauge: (mesh) => bendingGauge(mesh, pieces(mesh)) };
  }
  if (key === 'legs' && quantity === QUANTITIES.N && read.tower.full) {
    const legs = (): number[] => frame().bars.flatMap(({ role, member }) => (role === 'leg' ? member : []));
    return { ...probe, from: 'least', gauge: () => axialGauge(legs()) };
  }
  const reason = text(
    `${quote(probe.name.en)} needs a height. Only "M mast", of a beam, and "N legs", of the real bars, cover the whole shaft.`,
    `${quote(probe.name.pt)} precisa de uma altura. Só "M mastro", em viga, e "N montantes", nas barras reais, cobrem todo o fuste.`,
  );
  refuse('bad-input', reason, where);
}

function towerProbes(tower: NonNullable<Subject['tower']>, watched: Watched, where: Where): Probe[] {
  if (watched.quantity.gauge !== 'tension') return [shaftProbe(tower, watched, where)];
  return tower.read
    .findGuys(watched.place || 'guys', () => where)
    .map((guy) => ({
      ...named(watched.quantity, tower.read.tower.guys[guy].id),
      key: `guy ${guy}`,
      from: 0,
      breakingLoad: tower.read.tower.guys[guy].breakingLoad,
      gauge: () => axialGauge([tower.frame().guyMember(guy)]),
    }));
}

/** A beam's forces are those at its start, but M is the greatest along it. */
function frameProbe(frame: Frame, { quantity, place }: Watched, where: Where): Probe {
  const { gauge, order = 0, from } = quantity;
  if (gauge === 'motion' || gauge === 'rotation') {
    const node = frame.findNode(place, where);
    const make = (): Gauge => (gauge === 'motion' ? translationGauge([node], order) : rotationGauge([node]));
    return { ...named(quantity, frame.nodeNames[node]), key: `${gauge} ${order} ${node}`, from, gauge: make };
  }
  const member = frame.findMember(place, where);
  const probe = { ...named(quantity, frame.memberNames[member]), key: `member ${member}` };
  if (frame.structure.members[member].kind === 'beam') {
    if (quantity === QUANTITIES.M)
      return {
        ...probe,
        key: `bending ${member}`,
        from: 'greatest',
        gauge: (mesh) => bendingGauge(mesh, mesh.pieces[member]),
      };
    return {
      ...probe,
      from: gauge === 'tension' ? QUANTITIES.N.from : from,
      gauge: (mesh) => beamGauge(mesh, member, 'from'),
    };
  }
  if (gauge === 'tension' || quantity === QUANTITIES.N)
    return {
      ...probe,
      from: 0,
      gauge: () => axialGauge([member]),
    };
  refuse(
    'bad-input',
    text(`${quote(place)} is no beam, and has only N.`, `${quote(place)} não é viga, e só tem N.`),
    where,
  );
}

export const probesOf = ({ tower, frame }: Subject, watched: readonly Watched[], where: Where): Probe[] =>
  watched.flatMap((one) => (tower ? towerProbes(tower, one, where) : frameProbe(frame as Frame, one, where)));
