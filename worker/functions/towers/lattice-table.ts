import type { LatticeSegment } from '../../solver/towers/lattice.ts';
import { optional, required, withDefault } from '../cells/field.ts';
import { azimuth, choice, notNegative, positive, quantity } from '../cells/kinds.ts';
import { columnTable, type Row } from '../cells/tables.ts';
import { figure, text, word } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { CA, dragCoefficient } from '../check/equipment.ts';
import type { Context } from '../define.ts';
import { refuse, withinLimit } from '../errors.ts';
import { jointName, sectionName, steelName } from '../standards/kinds.ts';

export const BAR_ROLES = {
  leg: word('leg', 'montante', 'legs', 'montantes', 'perna'),
  diagonal: word('diagonal', 'diagonal', 'diagonals', 'diagonais'),
  horizontal: word('horizontal', 'horizontal', 'horizontals', 'horizontais', 'travessa'),
};

const width = quantity('m', { min: 0.05, max: 100 });

const FIELDS = {
  top: required(
    WORDS.top,
    positive('m'),
    text('The height where the segment ends.', 'A altura em que o trecho termina.'),
  ),
  shape: required(
    word('shape', 'forma'),
    choice({
      triangular: word('triangular', 'triangular', 'triangle', 'triângulo', '3'),
      square: word('square', 'quadrada', 'quadrado', '4'),
    }),
    text('Triangular or square.', 'Triangular ou quadrada.'),
  ),
  azimuth: withDefault(WORDS.azimuth, azimuth, 0, text('Of the first leg.', 'Do primeiro montante.')),
  width: required(
    word('width', 'largura', 'face width', 'largura da face'),
    width,
    text(
      "Of a face at the segment's foot, between the legs' axes.",
      'De uma face no pé do trecho, entre os eixos dos montantes.',
    ),
  ),
  topWidth: optional(
    word('top width', 'largura no topo'),
    width,
    text('Blank: the legs are parallel.', 'Vazio: os montantes são paralelos.'),
  ),
  panel: required(
    word('panel', 'painel', 'panel height', 'altura do painel'),
    quantity('m', { min: 0.05 }),
    text('The height of one panel.', 'A altura de um painel.'),
  ),
  bracing: required(
    word('bracing', 'treliçamento', 'contraventamento'),
    choice({ single: word('single', 'simples', 'zigzag', 'Z'), X: word('X'), K: word('K') }),
    text('Single (a zigzag), X or K.', 'Simples (em zigue-zague), X ou K.'),
  ),
  leg: required(
    BAR_ROLES.leg,
    sectionName,
    text('Such as L 50x5, tube 60.3x3.6 or round 25.', 'Como L 50x5, tubo 60,3x3,6 ou redondo 25.'),
  ),
  diagonal: required(BAR_ROLES.diagonal, sectionName, text('Its section.', 'Seu perfil.')),
  horizontal: optional(
    BAR_ROLES.horizontal,
    sectionName,
    text('At the top of each panel. Blank: none.', 'No topo de cada painel. Vazio: não há.'),
  ),
  steel: required(
    word('steel', 'aço'),
    steelName,
    text('Such as A36, A572-50 or 300/415 MPa.', 'Como A36, A572-50 ou 300/415 MPa.'),
  ),
  braceSteel: optional(
    word('brace steel', 'aço do treliçamento'),
    steelName,
    text("Blank: the legs'.", 'Vazio: o dos montantes.'),
  ),
  bolts: optional(
    word('bolts', 'parafusos'),
    jointName,
    text(
      'At each end of a brace: 2 M12 8.8, or welded.',
      'Em cada ponta de uma diagonal ou horizontal: 2 M12 8.8, ou soldada.',
    ),
  ),
  legBolts: optional(
    word('leg bolts', 'parafusos do montante'),
    jointName,
    text("On each side of a leg's splice.", 'De cada lado da emenda de um montante.'),
  ),
  Ca: optional(
    CA,
    dragCoefficient,
    text(
      "Your reading of NBR 6123's chart. Blank: TIA-222's polynomial.",
      'Sua leitura do gráfico da NBR 6123. Vazio: o polinômio da TIA-222.',
    ),
  ),
  extraMass: withDefault(
    word('extra mass', 'massa adicional'),
    notNegative('kg/m'),
    0,
    text('Plates, bolts and zinc.', 'Chapas, parafusos e zinco.'),
  ),
};

export const latticeTable = columnTable(
  WORDS.lattice,
  text('The shaft by its bars, in place of sections.', 'O fuste por suas barras, em lugar de seções.'),
  FIELDS,
);

type LatticeRow = Row<typeof FIELDS>;

function checkAgainstFirst(row: LatticeRow, first: LatticeRow): void {
  const differs = (['shape', 'azimuth'] as const).find((key) => row[key] !== first[key]);
  if (differs)
    refuse(
      'bad-input',
      text('must be the same in every row.', 'deve ser igual em todas as linhas.'),
      row.where(differs),
    );
  if (row.bracing === 'K' && !row.horizontal) {
    refuse(
      'missing',
      text(
        'K bracing rises to a horizontal. Give its section.',
        'o treliçamento em K sobe até uma horizontal. Dê o seu perfil.',
      ),
      row.where('horizontal'),
    );
  }
  if (row.leg.width >= Math.min(row.width, row.topWidth ?? Infinity)) {
    refuse(
      'bad-input',
      text(
        'the legs are as wide as the face. Check the units.',
        'os montantes são tão largos quanto a face. Confira as unidades.',
      ),
      row.where('width'),
    );
  }
}

function panelCount(row: LatticeRow, length: number, context: Context<never>): number {
  const count = Math.max(1, Math.round(length / row.panel));
  const height = figure(length / count);
  if (Math.abs(length / count / row.panel - 1) > 0.01) {
    const said = text(
      `it does not divide the segment's ${figure(length)} m, so ${count} panels of ${height} m are used.`,
      `não divide os ${figure(length)} m do trecho, e por isso são usados ${count} painéis de ${height} m.`,
    );
    context.warn(said, row.where('panel'));
  }
  return count;
}

/** The rows are in order of height. The real bars need each segment to start as wide as the one below ends. */
export function segmentsOf(rows: readonly LatticeRow[], full: boolean, context: Context<never>): LatticeSegment[] {
  let panels = 0;
  return rows.map((row, index) => {
    const below = rows[index - 1] as LatticeRow | undefined;
    const [bottom, arriving] = [below?.top ?? 0, below?.topWidth ?? below?.width ?? row.width];
    checkAgainstFirst(row, rows[0]);
    if (full && Math.abs(arriving - row.width) > 1e-6) {
      const reason = text(
        `the segment below ends ${figure(arriving)} m wide. Bars cannot step: taper one of the two, with "top width".`,
        `o trecho abaixo termina com ${figure(arriving)} m de largura. Barras não dão saltos: afunile um dos dois, com "largura no topo".`,
      );
      refuse('bad-input', reason, row.where('width'));
    }
    const count = panelCount(row, row.top - bottom, context);
    withinLimit(
      'freedoms',
      24 * (panels += count),
      text('Use fewer panels.', 'Use menos painéis.'),
      row.where('panel'),
    );
    const { top, azimuth, bracing, leg, diagonal, horizontal, steel, bolts, legBolts, Ca, extraMass } = row;
    return {
      ...{ bottom, top, azimuth, bracing, leg, diagonal, horizontal, steel, bolts, legBolts, Ca, extraMass },
      legs: row.shape === 'square' ? 4 : 3,
      bottomWidth: row.width,
      topWidth: row.topWidth ?? row.width,
      panels: count,
      braceSteel: row.braceSteel ?? steel,
    };
  });
}
