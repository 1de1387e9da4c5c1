import { add, norm, scale, subtract, towards, type Vector } from '../../solver/algebra/vector.ts';
import type { Guy } from '../../solver/towers/tower.ts';
import { figure, quote, text, Vocabulary, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { refuse, withinLimit, type Where } from '../errors.ts';
import { Directory } from '../structures/directory.ts';
import { refuseBoth } from '../structures/one-of.ts';
import { GUY_FIELDS } from './guy-fields.ts';
import { checkStiffness, massOf, onMast, WEIGHTLESS } from './read-shaft.ts';
import type { TowerModel } from './tables.ts';

export type GuyRow = TowerModel['guys'][number];

export interface ReadGuys {
  readonly guys: Guy[];
  /** The model's row of each guy. */
  readonly guyRows: GuyRow[];
  /** The guys that a name stands for: `guys`, a row's id, or one guy's. */
  findGuys(name: string, where: () => Where): number[];
}

export const PARTS = new Vocabulary({
  mast: { ...WORDS.mast, synonyms: ['tower', 'torre', 'shaft', 'fuste'] },
  guys: WORDS.guys,
  base: word('base'),
});

const EXCLUSIVE = [
  ['mass', 'weight'],
  ['length', 'pretension'],
  ['length', 'pretensionShare'],
  ['pretension', 'pretensionShare'],
  ['radius', 'anchorX'],
  ['radius', 'anchorY'],
  ['arm', 'x'],
  ['arm', 'y'],
  ['arm', 'torsionArm'],
  ['torsionArm', 'x'],
  ['torsionArm', 'y'],
] as const;

/** Each anchor of a row, with the azimuth that its arm points to. */
function anchorsOf(row: GuyRow): { anchor: Vector; azimuth: number }[] {
  const { radius, anchorX = 0, anchorY = 0, anchorZ = 0, azimuth: azimuths } = row;
  if (radius !== undefined) {
    const turns = (azimuths ?? [0]).map((azimuth) => (azimuth + 720) % 360);
    if (new Set(turns).size < turns.length) {
      refuse(
        'bad-input',
        text('the same direction stands twice.', 'a mesma direção aparece duas vezes.'),
        row.where('azimuth'),
      );
    }
    return (azimuths ?? [0]).map((azimuth) => ({
      azimuth,
      anchor: add(scale(towards(azimuth), radius), [0, 0, anchorZ]),
    }));
  }
  if ((anchorX === 0 && anchorY === 0) || (azimuths && (azimuths.length > 1 || !row.arm))) {
    const reason = text(
      'place the anchor by "azimuth" and "radius", or by "anchor x" and "anchor y".',
      'situe a ancoragem por "azimute" e "raio", ou por "ancoragem x" e "ancoragem y".',
    );
    refuse('missing', reason, row.where('radius'));
  }
  return [
    { anchor: [anchorX, anchorY, anchorZ], azimuth: azimuths?.[0] ?? (Math.atan2(anchorX, anchorY) * 180) / Math.PI },
  ];
}

function placesOf(row: GuyRow, z: number): Pick<Guy, 'id' | 'top' | 'anchor'>[] {
  const anchors = anchorsOf(row);
  const tip = (azimuth: number, arm: number): Vector => add(scale(towards(azimuth), arm), [row.x ?? 0, row.y ?? 0, z]);
  return anchors.flatMap(({ anchor, azimuth }, i) => {
    const id = anchors.length > 1 ? `${row.id}.${i + 1}` : row.id;
    if (!row.torsionArm) return [{ id, anchor, top: tip(azimuth, row.arm ?? 0) }];
    const half = 180 / Math.max(3, anchors.length);
    return [-half, half].map((turn, side) => ({
      id: id + 'ab'[side],
      anchor,
      top: tip(azimuth + turn, row.torsionArm as number),
    }));
  });
}

function cableOf(row: GuyRow, gravity: number, context: Context<never>): Omit<Guy, 'id' | 'top' | 'anchor'> {
  const { strand, length, expansion } = row;
  const [EA, breakingLoad] = [row.EA ?? strand?.EA, row.breakingLoad ?? strand?.breakingLoad];
  if (EA === undefined)
    refuse('missing', text('give "EA", or a "strand".', 'dê "EA", ou uma "cordoalha".'), row.where('EA'));
  if (row.pretensionShare !== undefined && breakingLoad === undefined) {
    const reason = text(
      'it is a share of the breaking load: give a "strand", or "breaking load".',
      'é uma fração da carga de ruptura: dê uma "cordoalha", ou a "carga de ruptura".',
    );
    refuse('missing', reason, row.where('pretensionShare'));
  }
  const pretension =
    row.pretensionShare === undefined ? row.pretension : row.pretensionShare * (breakingLoad as number);
  if (length === undefined && pretension === undefined) {
    const reason = text(
      'give one of "length", "pretension" and "pretension share".',
      'dê um entre "comprimento", "pré-tensão" e "fração de pré-tensão".',
    );
    refuse('missing', reason, row.where());
  }
  const [mass, exponent] = [massOf(row, gravity) ?? strand?.mass ?? 0, row.exponent ?? strand?.exponent ?? 1];
  if (mass === 0 && gravity > 0) context.warn(WEIGHTLESS, row.where());
  if (row.EA && exponent === 1) checkStiffness(EA, mass, () => row.where('EA'), context);
  if (mass > 0 && EA > 5e9 * mass) {
    context.warn(
      text(
        'is hundreds of times what steel of this mass has. Are these N typed as kN?',
        'é centenas de vezes o que tem o aço dessa massa. Seriam N digitados como kN?',
      ),
      row.where('EA'),
    );
  }
  return {
    row: row.id,
    EA,
    mass,
    exponent,
    expansion,
    length,
    pretension,
    strand,
    breakingLoad,
    diameter: row.diameter ?? strand?.diameter,
  };
}

const chordOf = ({ top, anchor }: Guy): number => norm(subtract(anchor, top));

const isAllButSlack = (guy: Guy, gravity: number): boolean =>
  guy.pretension !== undefined && guy.pretension < Math.min(1e-4 * guy.EA, 10 * guy.mass * gravity * chordOf(guy));

const SLACK_GUY = text(
  'the guy is all but slack. For a percentage of the breaking load, the column is "pretension share".',
  'o estai está quase frouxo. Para uma porcentagem da carga de ruptura, a coluna é "fração de pré-tensão".',
);

function checkTautness(guy: Guy, row: GuyRow, gravity: number, context: Context<never>): void {
  const { length, pretension, EA, exponent, breakingLoad } = guy;
  const chord = chordOf(guy);
  if (chord < 1e-6)
    refuse(
      'bad-input',
      text('its top and its anchor are at one point.', 'seu topo e sua ancoragem estão no mesmo ponto.'),
      row.where(),
    );
  const column = length ? 'length' : row.pretension ? 'pretension' : 'pretensionShare';
  if (isAllButSlack(guy, gravity)) context.warn(SLACK_GUY, row.where(column));
  const tension = pretension ?? EA * Math.max(0, chord / (length as number) - 1) ** (1 / exponent);
  if (breakingLoad ? tension > 0.5 * breakingLoad : exponent === 1 && tension > 0.01 * EA) {
    const said = text(
      `this stretches the guy to about ${figure(tension, 3)} N, which is near or past what it can carry. Its chord is ${figure(chord, 7)} m. Check the units.`,
      `isto estica o estai até cerca de ${figure(tension, 3)} N, perto ou além do que ele suporta. Sua corda mede ${figure(chord, 7)} m. Confira as unidades.`,
    );
    context.warn(said, row.where(column));
  }
  if (length && length > 1.15 * chord) {
    const said = text(
      `the guy is far longer than its chord, ${figure(chord, 7)} m.`,
      `o estai é bem mais longo que sua corda, ${figure(chord, 7)} m.`,
    );
    context.warn(said, row.where(column));
  }
}

function checkPlace({ top, anchor }: Guy, row: GuyRow, height: number, context: Context<never>): void {
  const arm = Math.hypot(top[0], top[1]);
  if (arm > height / 2) {
    const said = text(
      `its top is ${figure(arm)} m from the axis. Check the unit.`,
      `seu topo fica a ${figure(arm)} m do eixo. Confira a unidade.`,
    );
    context.warn(said, row.where());
  }
  if (anchor[2] > 2 * height) {
    const said = text(
      "is far above the mast's top. It counts from the base, and is no altitude.",
      'fica muito acima do topo do mastro. Conta-se da base, e não é uma altitude.',
    );
    context.warn(said, row.where('anchorZ'));
  }
}

export function readGuys(model: TowerModel, height: number, context: Context<never>): ReadGuys {
  const { gravity } = model.settings;
  const [guys, guyRows, groups]: [Guy[], GuyRow[], number[][]] = [[], [], []];
  const names = new Directory(text('a guy', 'um estai'));
  const name = (id: string, row: GuyRow, members: number[]): void => {
    names.enterOnce(id, () => row.where('id'));
    groups.push(members);
  };
  for (const row of model.guys) {
    if (PARTS.find(row.id)) {
      refuse(
        'bad-input',
        text(
          `${quote(row.id)} names a part of the tower. Choose another id.`,
          `${quote(row.id)} designa uma parte da torre. Escolha outro id.`,
        ),
        row.where('id'),
      );
    }
    refuseBoth(GUY_FIELDS, row, EXCLUSIVE);
    const cable = cableOf(row, gravity, context);
    const own = placesOf(
      row,
      onMast(row.z, height, () => row.where('z')),
    ).map(({ id, top, anchor }) => {
      guyRows.push(row);
      return guys.push({ id, top, anchor, ...cable }) - 1;
    });
    withinLimit('guys', guys.length, undefined, row.where());
    name(row.id, row, own);
    for (const guy of own) {
      if (own.length > 1) name(guys[guy].id, row, [guy]);
      checkPlace(guys[guy], row, height, context);
      checkTautness(guys[guy], row, gravity, context);
    }
  }
  const findGuys: ReadGuys['findGuys'] = (typed, where) => {
    if (PARTS.find(typed) === 'guys' && guys.length > 0) return guys.map((_, guy) => guy);
    return groups[names.require(typed, where)];
  };
  return { guys, guyRows, findGuys };
}
