/** STRAND and SECTION. */
import type { Section } from '../../solver/standards/sections.ts';
import { STRAND_MODULUS, STRANDS, type Strand, type StrandProperty } from '../../solver/standards/strands.ts';
import { optional, required, type CellKind } from '../cells/field.ts';
import { choice } from '../cells/kinds.ts';
import { column, measured, table, type Column, type ResultCell } from '../cells/results.ts';
import { inBoth, text, word, type Text, type Word } from '../cells/text.ts';
import { GRAVITY } from '../cells/units.ts';
import { WORDS } from '../cells/words.ts';
import { defineFunction } from '../define.ts';
import { refuse } from '../errors.ts';
import { sectionName, strandName } from './kinds.ts';
import { citation, EVIDENCE, EVIDENCE_WORDS, SOURCE } from './sources.ts';

type Property<Item> = readonly [name: Word, unit: string, of: (item: Item) => number];

const NAME = word('name', 'nome');
const PROPERTY = word('property', 'propriedade');
const AREA = word('area', 'área', 'A');

function propertyKind<Key extends string, Item>(properties: Readonly<Record<Key, Property<Item>>>): CellKind<Key> {
  const names = Object.entries<Property<Item>>(properties).map(([key, [name]]) => [key, name]);
  return choice(Object.fromEntries(names) as Record<Key, Word>);
}

const columnsOf = <Item>(properties: Record<string, Property<Item>>): Column[] =>
  Object.values(properties).map(([name, unit]) => column(name, unit));

const valuesOf = <Item>(properties: Record<string, Property<Item>>, item: Item): number[] =>
  Object.values(properties).map(([, , of]) => of(item));

const STRAND_PROPERTIES = {
  diameter: [word('diameter', 'diâmetro', 'd'), 'm', (strand) => strand.diameter],
  area: [AREA, 'm2', (strand) => strand.area],
  mass: [WORDS.mass, 'kg/m', (strand) => strand.mass],
  weight: [WORDS.weight, 'N/m', (strand) => strand.mass * GRAVITY],
  EA: [word('EA'), 'N', (strand) => strand.EA],
  exponent: [WORDS.exponent, '', (strand) => strand.exponent],
  breakingLoad: [
    word('breaking load', 'carga de ruptura', 'ruptura', 'strength'),
    'N',
    (strand) => strand.breakingLoad,
  ],
} satisfies Record<string, Property<Strand>>;

/** Where one property of a strand comes from. What is recalled or estimated is given no standard's name. */
function strandSource(strand: Strand, property: StrandProperty): Text {
  const evidence = strand.evidence[property];
  if (property === 'EA' && evidence === 'recalled') return inBoth(() => `E = ${STRAND_MODULUS / 1e9} GPa`);
  if (evidence === 'recalled' || evidence === 'estimated') return text('Estai catalogue', 'catálogo do Estai');
  if (strand.inches === 0) return text('Bublitz (1984), Appendix B', 'Bublitz (1984), apêndice B');
  return strand.grade ? text("manufacturer's catalogue", 'catálogo de fabricante') : inBoth(() => 'ASTM A475');
}

function strandRow(strand: Strand): ResultCell[] {
  const evidence = inBoth((language) =>
    (['area', 'mass', 'EA', 'breakingLoad'] as const)
      .map((key) => `${STRAND_PROPERTIES[key][0][language]}: ${EVIDENCE_WORDS[strand.evidence[key]][language]}`)
      .join('; '),
  );
  return [strand.name, ...valuesOf(STRAND_PROPERTIES, strand), strandSource(strand, 'breakingLoad'), evidence];
}

export const STRAND = defineFunction({
  name: 'STRAND',
  help: text(
    'A guy strand or rope from the catalogue: diameter, area, mass, EA and breaking load.',
    'Uma cordoalha ou corda do catálogo: diâmetro, área, massa, EA e carga de ruptura.',
  ),
  parameters: {
    name: optional(
      NAME,
      strandName,
      text('Such as 5/16" or 7.94 mm. Blank lists the catalogue.', 'Como 5/16" ou 7,94 mm. Vazio: lista o catálogo.'),
    ),
    property: optional(
      PROPERTY,
      propertyKind(STRAND_PROPERTIES),
      text('One property, as a number. Blank gives all.', 'Uma propriedade, como número. Vazio: dá todas.'),
    ),
  },
  example: ['EHS 5/16"'],
  run({ name: strand, property }, _, context) {
    context.note(text("The supplier's certificate governs.", 'Prevalece o certificado do fornecedor.'));
    if (!property) {
      const columns = [column(NAME), ...columnsOf(STRAND_PROPERTIES), column(SOURCE), column(EVIDENCE)];
      return table(columns, (strand ? [strand] : STRANDS).map(strandRow));
    }
    if (!strand) refuse('missing', text('name the strand.', 'dê o nome da cordoalha.'), context.where('name'));
    const sourced = property === 'weight' ? 'mass' : property;
    context.note(citation(strandSource(strand, sourced), strand.evidence[sourced]));
    const [, unit, of] = STRAND_PROPERTIES[property];
    return measured(of(strand), unit);
  },
});

const SECTION_PROPERTIES = {
  area: [AREA, 'm2', (section) => section.area],
  mass: [WORDS.mass, 'kg/m', (section) => section.mass],
  width: [word('width', 'largura'), 'm', (section) => section.width],
  thickness: [word('thickness', 'espessura'), 'm', (section) => section.thickness],
  Ix: [word('Ix'), 'm4', (section) => section.Ix],
  Iy: [word('Iy'), 'm4', (section) => section.Iy],
  Imax: [word('Imax', 'Imáx'), 'm4', (section) => section.Imax],
  Imin: [word('Imin', 'Imín'), 'm4', (section) => section.Imin],
  J: [word('J', 'J', 'It'), 'm4', (section) => section.J],
  Cw: [word('Cw'), 'm6', (section) => section.Cw],
  rx: [word('rx'), 'm', (section) => section.rx],
  ry: [word('ry'), 'm', (section) => section.ry],
  rMin: [word('rmin', 'rmín'), 'm', (section) => section.rMin],
  centroidX: [word('centroid x', 'centroide x'), 'm', (section) => section.centroidX],
  centroidY: [word('centroid y', 'centroide y'), 'm', (section) => section.centroidY],
} satisfies Record<string, Property<Section>>;

export const SECTION = defineFunction({
  name: 'SECTION',
  help: text(
    'The properties of a steel angle, tube or round bar, from its dimensions.',
    'As propriedades de uma cantoneira, tubo ou barra redonda de aço, a partir das medidas.',
  ),
  parameters: {
    name: required(
      NAME,
      sectionName,
      text('Such as L 50x5, tube 60.3x3.6 or round 16, in mm.', 'Como L 50x5, tubo 60,3x3,6 ou redondo 16, em mm.'),
    ),
    property: optional(
      PROPERTY,
      propertyKind(SECTION_PROPERTIES),
      text('One property, as a number. Blank gives all.', 'Uma propriedade, como número. Vazio: dá todas.'),
    ),
  },
  example: ['L 50x5'],
  run({ name: section, property }, _, context) {
    if (section.shape === 'angle') {
      context.note(
        text('Corners are sharp: no fillets are counted.', 'Os cantos são vivos: sem raios de concordância.'),
      );
    }
    if (property) return SECTION_PROPERTIES[property][2](section);
    return table(
      [column(NAME), ...columnsOf(SECTION_PROPERTIES)],
      [[section.name, ...valuesOf(SECTION_PROPERTIES, section)]],
    );
  },
});
