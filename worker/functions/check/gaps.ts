/** What the check does not verify. */
import { temperatureChange } from '../../solver/check/combinations.ts';
import { atStage } from '../../solver/check/equipment.ts';
import { limitOn } from '../../solver/check/findings.ts';
import type { Response } from '../../solver/check/response.ts';
import type { Study } from '../../solver/check/study.ts';
import { allRound } from '../../solver/check/wind.ts';
import { STATIC_PERIOD_LIMIT } from '../../solver/standards/nbr6123-dynamic.ts';
import { isStaggered, panelsOf, type LatticeSegment } from '../../solver/towers/lattice.ts';
import { figure, text, type Text } from '../cells/text.ts';
import { WORDS } from '../cells/words.ts';
import { nameOf } from './study.ts';
import { ITEMS } from './words.ts';

export interface Gap {
  readonly item: Text;
  readonly note: Text;
  readonly id?: string;
  readonly from?: number;
  readonly to?: number;
  /** The tower itself may fail there, so it gets no verdict of pass. */
  readonly blocks?: boolean;
}

const SEE_LOADS = text('The table "foundations" gives their loads.', 'A tabela "fundações" dá as suas cargas.');

function beyondTheModel({ tower, equipment }: Study): Gap[] {
  const guyed = tower.guys.length > 0;
  return [
    { item: text('foundations', 'fundações'), note: SEE_LOADS },
    guyed && { item: text('anchors', 'ancoragens'), note: SEE_LOADS },
    guyed && {
      item: text('guy fittings', 'ferragens dos estais'),
      note: text(
        'Turnbuckles, grips, attachments and torsion arms, and the local forces that they put into the shaft.',
        'Esticadores, alças, fixações e braços antitorção, e os esforços locais que causam no fuste.',
      ),
    },
    {
      item: text('plates and welds', 'chapas e soldas'),
      note: text(
        'Gussets, flanges, base plates and welds; plan bracing; block shear and prying; bending of single bars, from eccentric joints or their own wind.',
        'Chapas de ligação, flanges, placas de base e soldas; diafragmas; rasgamento em bloco e efeito alavanca; flexão de barras isoladas, por excentricidade ou pelo próprio vento.',
      ),
    },
    equipment.antennas.length > 0 && {
      item: text('antenna mounts', 'suportes de antena'),
      note: text('Their strength, and their own deflection.', 'Sua resistência e sua própria deflexão.'),
    },
    {
      item: text('other actions', 'outras ações'),
      note: text(
        'Erection, climbers, a broken guy, ice, corrosion, fatigue, vortex shedding and galloping.',
        'Montagem, pessoas, ruptura de estai, gelo, corrosão, fadiga, desprendimento de vórtices e galope.',
      ),
    },
  ].filter((gap) => gap !== false);
}

function inSegment(segment: LatticeSegment): Gap[] {
  const place = { from: segment.bottom, to: segment.top, blocks: true };
  return [
    !segment.bolts && {
      item: ITEMS['brace bolts'],
      note: text('The column "bolts" is blank.', 'A coluna "parafusos" está em branco.'),
    },
    !segment.legBolts && {
      item: ITEMS['leg bolts'],
      note: text(
        'The column "leg bolts" is blank. For legs with no bolted splice, write welded.',
        'A coluna "parafusos do montante" está em branco. Sem emenda parafusada, escreva soldada.',
      ),
    },
    isStaggered(segment) && {
      item: ITEMS.leg,
      note: text(
        'A zigzag with no horizontals also bends the legs. Only their axial force is checked.',
        'Um zigue-zague sem horizontais também flete os montantes. Só a força axial é verificada.',
      ),
    },
  ].flatMap((gap) => (gap ? { ...gap, ...place } : []));
}

/** Where one row of the lattice meets the next. The equivalent beam runs through, whatever the bars can do. */
function atJoints(segments: readonly LatticeSegment[]): Gap[] {
  const slope = ({ bottom, top, bottomWidth, topWidth }: LatticeSegment): number =>
    (bottomWidth - topWidth) / (top - bottom);
  return segments.slice(1).flatMap((above, index) => {
    const below = segments[index];
    const place = { item: text('transition', 'transição'), from: below.top, to: below.top, blocks: true };
    if (Math.abs(above.bottomWidth - below.topWidth) > 1e-6) {
      const note = text(
        'The width steps here, and no bars in the model carry the legs across.',
        'A largura muda de repente, e nenhuma barra do modelo liga os montantes.',
      );
      return [{ ...place, note }];
    }
    const note = text(
      'The legs bend here, with no horizontals to hold them.',
      'Os montantes mudam de direção, sem horizontais que os segurem.',
    );
    return !below.horizontal && Math.abs(slope(above) - slope(below)) > 1e-3 ? [{ ...place, note }] : [];
  });
}

/** One end of a panel may be this many times as wide as the other before a cut through the beam misses its bars' forces. */
const STEEPEST_PANEL = 1.5;

function steepPanels(segments: readonly LatticeSegment[]): Gap[] {
  const note = text(
    'They taper too sharply for the equivalent beam, which may understate their forces. The option model=full checks them.',
    'Afunilam demais para a viga equivalente, que pode subestimar seus esforços. A opção modelo=completo os verifica.',
  );
  return segments.flatMap((segment) => {
    const steep = panelsOf([segment]).filter(
      ({ bottomWidth: a, topWidth: b }) => Math.max(a / b, b / a) > STEEPEST_PANEL,
    );
    if (steep.length === 0) return [];
    const [from, to] = [steep[0].bottom, steep[steep.length - 1].top];
    return [{ item: text('tapered panels', 'painéis afunilados'), from, to, note, blocks: true }];
  });
}

function forWantOfData({ tower, aims, equipment, cases, combinations }: Study): Gap[] {
  const { antennas } = atStage(equipment, 'proposed');
  const shaft = text(
    'It is given by its stiffness, so its strength is not known. Give a "lattice" table, or check it from TOWER_SOLVE\'s forces.',
    'É dado pela rigidez, e sua resistência não é conhecida. Dê uma tabela "treliça", ou verifique-o pelos esforços de TOWER_SOLVE.',
  );
  const distinct = (ids: string[]): string[] => [...new Set(ids)];
  return [
    ...(tower.lattice?.flatMap(inSegment) ?? [{ item: WORDS.mast, note: shaft, blocks: true }]),
    ...(tower.full ? [] : [...atJoints(tower.lattice ?? []), ...steepPanels(tower.lattice ?? [])]),
    ...distinct(tower.guys.flatMap(({ row, breakingLoad }) => (breakingLoad ? [] : row))).map((id) => ({
      item: ITEMS.guy,
      id,
      note: text('It has no "strand" or "breaking load".', 'Não tem "cordoalha" nem "carga de ruptura".'),
      blocks: true,
    })),
    ...(['tilt', 'twist'] as const).flatMap((turn) => {
      const free = (antennas.length > 0 ? antennas : [undefined]).filter(
        (antenna) => limitOn(aims, turn, antenna) === Infinity,
      );
      const note = text('The table "limits" sets no limit.', 'A tabela "limites" não dá limite.');
      return distinct(free.map((antenna) => antenna?.row ?? '')).map((id) => ({ item: ITEMS[turn], id, note }));
    }),
    ...[...cases.keys()]
      .filter((name) => !combinations.some((combination) => combination.case === name))
      .map((id) => ({
        item: WORDS.case,
        id,
        note: text(
          'No row of "combinations" names it, so its loads are left out.',
          'Nenhuma linha de "combinações" o cita, e suas cargas ficam de fora.',
        ),
        blocks: true,
      })),
  ];
}

function inTheAnalysis(
  { tower, site, combinations }: Study,
  { leanedFirst, scenarios }: Response,
  period: number,
): Gap[] {
  const near = (a: number, b: number): boolean => Math.abs(a - b - 360 * Math.round((a - b) / 360)) <= 15;
  const leaned = leanedFirst >= 0 && nameOf(scenarios[leanedFirst]);
  return [
    period > STATIC_PERIOD_LIMIT && {
      item: text('dynamic response', 'resposta dinâmica'),
      note: text(
        `The first period, ${figure(period, 3)} s, passes 1 s, so NBR 6123 (chapter 9) calls for a dynamic analysis. See NBR6123_DYNAMIC and TOWER_GUSTS.`,
        `O primeiro período, ${figure(period, 3)} s, passa de 1 s, e a NBR 6123 (capítulo 9) pede análise dinâmica. Veja NBR6123_DYNAMIC e TOWER_GUSTS.`,
      ),
      blocks: true,
    },
    tower.plane && {
      item: ITEMS.buckling,
      note: text('The mast is held in the xz plane.', 'O mastro é mantido no plano xz.'),
      blocks: true,
    },
    leaned && {
      item: ITEMS.buckling,
      note: text(
        `In ${leaned.en} the mast stands only once it leans, and would buckle if the wind eased.`,
        `Em ${leaned.pt} o mastro só se sustenta inclinado, e flambaria se o vento diminuísse.`,
      ),
      blocks: true,
    },
    !allRound(tower).every((direction) => site.directions.some((given) => near(given, direction))) && {
      item: text('other wind directions', 'outras direções de vento'),
      note: text(
        'The "directions" do not go all round. Leave them blank for that.',
        'As "direções" não dão toda a volta. Para isso, deixe-as em branco.',
      ),
    },
    combinations.every((combination) => temperatureChange(combination, site) === 0) && {
      item: WORDS.temperature,
      note: text(
        'The site has no min and max temperature, or no combination uses them.',
        'O local não tem temperaturas mínima e máxima, ou nenhuma combinação as usa.',
      ),
    },
  ].filter((gap) => gap !== false);
}

export function gapsOf(study: Study, response: Response, period: number): Gap[] {
  return [...inTheAnalysis(study, response, period), ...forWantOfData(study), ...beyondTheModel(study)];
}
