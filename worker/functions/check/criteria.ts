/** The model's `criteria` and `limits` tables: what the mast is held to. */
import type { Antenna } from '../../solver/check/equipment.ts';
import type { Aim } from '../../solver/check/study.ts';
import { optional, withDefault } from '../cells/field.ts';
import { choice, identifier, quantity } from '../cells/kinds.ts';
import { columnTable, keyTable, type Row } from '../cells/tables.ts';
import { figure, fold, nearest, quote, text, Vocabulary, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { dragMethod } from '../standards/drag-fields.ts';

export const SERVICES = { rare: word('rare', 'rara'), frequent: word('frequent', 'frequente') };

export const CRITERIA_FIELDS = {
  drag: withDefault(
    word('drag', 'arrasto'),
    dragMethod,
    'TIA-222',
    text(
      "Whose polynomial gives a lattice's drag where it has no Ca.",
      'A norma cujo polinômio dá o arrasto de uma treliça sem Ca.',
    ),
  ),
  service: withDefault(
    word('service', 'serviço'),
    choice(SERVICES),
    'rare',
    text(
      'For tilt and twist: rare takes the whole wind, frequent 0.3 of its pressure.',
      'Para deflexão e torção: rara usa todo o vento; frequente, 0,3 da pressão.',
    ),
  ),
  guyFactor: optional(
    word('guy factor', 'fator do estai'),
    quantity('', { above: 0, max: 1 }),
    text(
      "A guy's resistance over its breaking load. Blank: 0.6, or 0.5 for fibre.",
      'A resistência do estai sobre sua carga de ruptura. Vazio: 0,6, ou 0,5 para fibra.',
    ),
  ),
  bucklingFactor: withDefault(
    word('buckling factor', 'fator de flambagem'),
    quantity('', { min: 1, max: 20 }),
    1,
    text(
      'The least that the whole mast may have under factored loads.',
      'O menor que o mastro inteiro pode ter sob as cargas de cálculo.',
    ),
  ),
  crossing: withDefault(
    word('crossing', 'cruzamento'),
    choice({
      free: word('free', 'livre'),
      joined: word('joined', 'ligado', 'bolted', 'parafusado', 'welded', 'soldado'),
    }),
    'free',
    text(
      'joined, if the diagonals of an X run through and are joined where they cross.',
      'ligado, se as diagonais de um X são contínuas e ligadas onde se cruzam.',
    ),
  ),
  boltPitch: withDefault(
    word('bolt pitch', 'espaçamento dos parafusos'),
    quantity('', { min: 2, max: 12 }),
    2.7,
    text('Between bolts, in diameters.', 'Entre parafusos, em diâmetros.'),
  ),
  boltEnd: withDefault(
    word('bolt end', 'distância à borda'),
    quantity('', { min: 1, max: 6 }),
    1.25,
    text("From the last bolt to the bar's end, in diameters.", 'Do último parafuso à ponta da barra, em diâmetros.'),
  ),
};

export const criteriaTable = keyTable(
  word('criteria', 'critérios'),
  text('Choices that the standards leave open.', 'Escolhas que as normas deixam em aberto.'),
  CRITERIA_FIELDS,
);

const angle = quantity('deg', { above: 0, max: 45 });

const LIMIT_FIELDS = {
  on: optional(
    word('on', 'em', 'antenna', 'antena', 'id'),
    identifier,
    text("An antenna's id, or top. Blank: every antenna.", 'O id de uma antena, ou topo. Vazio: todas as antenas.'),
  ),
  tilt: optional(
    WORDS.tilt,
    angle,
    text('The most that it may lean in service.', 'O máximo que pode se inclinar em serviço.'),
  ),
  twist: optional(
    WORDS.twist,
    angle,
    text('The most that it may turn about the axis.', 'O máximo que pode girar em torno do eixo.'),
  ),
};

export const limitsTable = columnTable(
  WORDS.limits,
  text('Limits on tilt and twist.', 'Limites de deflexão e torção.'),
  LIMIT_FIELDS,
);

const PLACES = new Vocabulary({ top: WORDS.top, all: word('antennas', 'antenas', 'all', 'todas') });

/** Each row's limits, with the antennas' ids as they are spelled in their own table. */
export function aimsOf(rows: Row<typeof LIMIT_FIELDS>[], antennas: readonly Antenna[], context: Context): Aim[] {
  const names = new Map(antennas.flatMap(({ id, row }) => [id, row].map((name) => [fold(name), name] as const)));
  return rows.map(({ on = 'antennas', tilt, twist, where }) => {
    for (const [key, limit] of [
      ['tilt', tilt],
      ['twist', twist],
    ] as const) {
      if (!limit || limit <= 5) continue;
      const given = figure(limit);
      context.warn(
        text(
          `${given}° is a loose limit. For minutes of arc write ${given}'.`,
          `${given}° é um limite frouxo. Para minutos de arco escreva ${given}'.`,
        ),
        where(key),
      );
    }
    const [antenna, place] = [names.get(fold(on)), PLACES.find(on)];
    if (antenna !== undefined) return { on: { antenna }, tilt, twist };
    if (place) return { on: antennas.length > 0 ? place : 'top', tilt, twist };
    const guess = nearest(on, [...names.values(), WORDS.top[context.language]]);
    refuse(
      'unknown-name',
      text(
        `no antenna is called ${quote(on)}. The nearest is "${guess}".`,
        `nenhuma antena se chama ${quote(on)}. O mais próximo é "${guess}".`,
      ),
      where('on'),
    );
  });
}
