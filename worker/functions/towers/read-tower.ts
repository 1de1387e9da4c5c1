/** A tower's model as the solver's plain data. Every tower function starts here. */
import { atStage, massesOf, type Equipment as Mounted } from '../../solver/check/equipment.ts';
import { restsOnGround, type Tower } from '../../solver/towers/tower.ts';
import { optional, required } from '../cells/field.ts';
import { choice } from '../cells/kinds.ts';
import { modelOf } from '../cells/model.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { equipmentOf } from '../check/read-equipment.ts';
import type { Context } from '../define.ts';
import { refuse, withinLimit } from '../errors.ts';
import { warnOfTwins } from '../structures/cases.ts';
import { readGuys, type ReadGuys } from './read-guys.ts';
import { readLoads, type ReadLoads } from './read-loads.ts';
import { readShaft } from './read-shaft.ts';
import { TOWER_TABLES, type TowerModel } from './tables.ts';

export const towerModel = modelOf(TOWER_TABLES);

export const TOWER_PARAMETER = required(
  WORDS.model,
  towerModel,
  text(
    'One range of stacked tables. TOWER_MODEL() spills one.',
    'Um intervalo de tabelas empilhadas. TOWER_MODEL() fornece um.',
  ),
);

/** Every tower function takes it. */
export const SHAFT_OPTION = optional(
  WORDS.model,
  choice({ beam: WORDS.beam, full: word('full', 'completo', 'bars', 'barras') }),
  text(
    "A lattice's equivalent beam, or its real bars. The default is the beam with guys, and the bars without.",
    'A viga equivalente de uma treliça, ou suas barras reais. O padrão é a viga quando há estais, e as barras quando não há.',
  ),
);

export interface ReadTower extends Omit<ReadGuys, 'guys'> {
  /** It carries the proposed equipment. */
  readonly tower: Tower;
  readonly model: TowerModel;
  readonly loads: ReadLoads;
  /** Antennas and feeders: existing, proposed and removed. */
  readonly mounted: Mounted;
  /** The same for the same tower: a key for `remember`. */
  key(): string;
}

function supportsOf(model: TowerModel, context: Context<never>): Pick<Tower, 'base' | 'springs' | 'plane'> {
  const { settings } = model;
  const standing = model.lattice.length > 0 && model.guys.length === 0 && !(settings.springRx || settings.springRy);
  const base = settings.base ?? (standing ? 'fixed' : 'pinned');
  if (!settings.base) context.note(text(`the base is ${WORDS[base].en}.`, `a base é ${WORDS[base].pt}.`));
  const idle = ({ fixed: ['springRx', 'springRy', 'springRz'], pinned: ['springRz'], ball: [] } as const)[base].find(
    (key) => settings[key] > 0,
  );
  if (idle) {
    const reason = text(
      `a ${WORDS[base].en} base holds this rotation, so the spring would do nothing. Give base = ball, or leave the spring out.`,
      `uma base ${WORDS[base].pt} impede esta rotação, e a mola nada faria. Dê base = esférica, ou omita a mola.`,
    );
    refuse('bad-input', reason, settings.where(idle));
  }
  if (settings.plane) {
    const said = text(
      'the mast is held in the xz plane, so nothing is known of its stability out of it, and loads across it have no effect.',
      'o mastro é mantido no plano xz: nada se sabe de sua estabilidade fora dele, e cargas transversais não têm efeito.',
    );
    context.warn(said, settings.where('plane'));
  }
  return {
    base,
    springs: [settings.springRx, settings.springRy, settings.springRz],
    plane: settings.plane !== undefined,
  };
}

function isFull(model: TowerModel, asked: 'beam' | 'full' | undefined, context: Context<'shaft'>): boolean {
  const full = asked === 'full' || (!asked && model.lattice.length > 0 && model.guys.length === 0);
  if (full && (model.lattice.length === 0 || model.settings.plane)) {
    const reason = text(
      'the real bars need a "lattice" table, and no "plane".',
      'as barras reais exigem uma tabela "treliça", e nenhum "plano".',
    );
    refuse('bad-input', reason, context.where('shaft'));
  }
  return full;
}

const UPHILL = text(
  'the anchor is about as high as the top, or higher, so this guy hangs free of the ground.',
  'a ancoragem fica quase à altura do topo, ou acima dele: este estai pende livre do solo.',
);

/** The function's options must have `shaft: SHAFT_OPTION`. */
export function readTower(
  model: TowerModel,
  { shaft: asked }: { shaft?: 'beam' | 'full' },
  context: Context<'shaft'>,
): ReadTower {
  const { ground, gravity, expansion, where } = model.settings;
  const full = isFull(model, asked, context);
  const shaft = readShaft(model, full, context);
  const readIn = readGuys(model, shaft.height, context);
  const loads = readLoads(model, shaft.height, readIn);
  warnOfTwins(loads.names.names, model.where(), context);
  const mounted = equipmentOf(model, shaft.height, context);
  if (gravity < 9.7 || gravity > 10) {
    context.warn(
      text(
        `is ${figure(gravity)} m/s², and all weights follow it.`,
        `vale ${figure(gravity)} m/s², e todos os pesos a seguem.`,
      ),
      where('gravity'),
    );
  }
  const stations = [...new Set([...loads.pointHeights, ...loads.lineHeights, ...mounted.antennas.map(({ z }) => z)])];
  withinLimit('shaftLevels', stations.length + (full ? 0 : shaft.sections.length), undefined, model.where());
  const tower: Tower = {
    ...shaft,
    ...supportsOf(model, context),
    ...{ ground, gravity, expansion, full, stations },
    guys: readIn.guys,
    equipment: massesOf(atStage(mounted, 'proposed')),
    permanent: loads.permanent,
  };
  const { guyRows, findGuys } = readIn;
  tower.guys.forEach((guy, index) => {
    if (ground && !restsOnGround(tower, guy)) context.warn(UPHILL, guyRows[index].where('anchorZ'));
  });
  return { tower, model, loads, mounted, guyRows, findGuys, key: () => `${full} ${model.fingerprint()}` };
}
