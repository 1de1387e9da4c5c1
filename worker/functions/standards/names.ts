/** Reads the trade's names for strands, sections, steels and bolts. Each reader gives undefined for what it cannot. */
import { BOLT_GRADES, boltStrength, steel, STEELS } from '../../solver/standards/materials.ts';
import type { BoltGrade, Joint, Steel } from '../../solver/standards/materials.ts';
import { angle, roundBar, tube, type Section } from '../../solver/standards/sections.ts';
import { rope, STRANDS, type RopeMaterial, type Strand, type StrandFamily } from '../../solver/standards/strands.ts';

const INCH = 0.0254;
const LONGEST_NAME = 80;

/** Lower case with no accents, one sign for inches and for "by", and a decimal point: no size here has thousands. */
function plain(text: string): string {
  if (text.length > LONGEST_NAME) return '';
  return text
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/''|’’|´´|[”“″]/g, '"')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/⁄/g, '/')
    .replace(/[×*]/g, 'x')
    .replace(/[–−]/g, '-')
    .replace(/(\d),(\d)/g, '$1.$2')
    .replace(/(\d)\s*(?:inch(?:es)?|in|polegadas?|pol)\b\.?/g, '$1"')
    .replace(/\s+/g, ' ')
    .trim();
}

interface Size {
  readonly value: number;
  /** Metres in one of its units; undefined when it names none. */
  readonly unit: number | undefined;
}

const UNITS: Readonly<Record<string, number>> = { '"': INCH, mm: 0.001, cm: 0.01, m: 1 };

/** `7.94 mm`, `2"`, `50`, or a fraction, which is always of an inch: `5/16`, `1.1/8"`, `1 1/2`. */
function readSize(text: string): Size | undefined {
  const fraction = /^(?:(\d+)[ .-])?(\d+) ?\/ ?([1-9]\d*) ?"?$/.exec(text.trim());
  if (fraction) {
    const [whole, over, under] = [fraction[1] ?? 0, fraction[2], fraction[3]].map(Number);
    // `11/2` is 1½ with its space lost, or 5½.
    return over < under ? { value: whole + over / under, unit: INCH } : undefined;
  }
  const decimal = /^(\d+(?:\.\d+)?|\.\d+) ?("|mm|cm|m)?$/.exec(text.trim());
  return decimal ? { value: Number(decimal[1]), unit: UNITS[decimal[2]] } : undefined;
}

/** Sizes joined by x, in metres. A bare one is in millimetres, unless the last size names the unit for all. */
function readSizes(text: string): number[] | undefined {
  const sizes = text.split('x').map(readSize);
  if (!sizes.every((size) => size !== undefined)) return undefined;
  const shared = sizes[sizes.length - 1].unit ?? 0.001;
  return sizes.map(({ value, unit }) => {
    // No leg or tube is under 13 mm, so `50 x 3/16"` starts in millimetres and `2 x 3/16"` in inches.
    const metres = value * (unit ?? (shared === INCH && value > 12 ? 0.001 : shared));
    return Number(metres.toPrecision(12));
  });
}

const ROPE_WORDS: readonly [RopeMaterial, RegExp][] = [
  ['steel', /\b(?:steel (?:wire )?rope|wire rope|cabo de aco)\b/],
  ['nylon', /\b(?:nylon|nailon)\b/],
  ['coir', /\b(?:coir|(?:fibra de )?coco)\b/],
];

const FAMILY_WORDS: readonly [StrandFamily, RegExp][] = [
  ['EHS', /\b(?:ehs|ear)(?![a-z])/],
  ['HS', /\bhs(?![a-z])/],
  ['SM', /\bsm(?![a-z])/],
  ['1x19', /(?<![\d/.])(?:1 ?x ?19\b|19 ?(?:wires?|fios|arames))/],
  ['1x37', /(?<![\d/.])(?:1 ?x ?37\b|37 ?(?:wires?|fios|arames))/],
];
const SEVEN_WIRES = /(?<![\d/.])(?:1 ?x ?7\b|7[ -]?(?:wires?|fios|arames))/;
const WIRE_GRADE = /\b(140|155)(?: ?- ?1(?:60|75))?\b/;
const FILLER = /\b(?:strand|cordoalha|rope|corda|cabo|de|astm|a475)\b|[ø⌀]/g;

export function readStrand(text: string): Strand | undefined {
  const name = plain(text);
  const material = ROPE_WORDS.find(([, words]) => words.test(name));
  if (material) {
    const [diameter, more] = readSizes(name.replace(material[1], '').replace(FILLER, '')) ?? [];
    return diameter >= 0.001 && diameter <= 0.3 && more === undefined ? rope(material[0], diameter) : undefined;
  }
  const family = FAMILY_WORDS.find(([, words]) => words.test(name));
  const grade = Number(WIRE_GRADE.exec(name)?.[1] ?? 0);
  const rest = name.replace(family?.[1] ?? '', '').replace(SEVEN_WIRES, '');
  const size = readSize(rest.replace(WIRE_GRADE, '').replace(FILLER, ''));
  if (!size) return undefined;
  const offered = STRANDS.filter(
    (strand) =>
      (!family || strand.family === family[0]) &&
      (!grade || strand.grade === grade) &&
      (!SEVEN_WIRES.test(name) || (strand.grade === 0 && strand.inches < 0.75)),
  );
  if (size.unit === INCH) return offered.find(({ inches }) => Math.abs(inches - size.value) < 0.001);
  // Catalogues round the same strand to 7.9, 7.94 or 8 mm.
  const gap = ({ diameter }: Strand): number => Math.abs((size.value * (size.unit ?? 0.001)) / diameter - 1);
  return offered.filter((strand) => gap(strand) < 0.01).sort((a, b) => gap(a) - gap(b))[0];
}

const SHAPE =
  /^(?:(l|angle|cantoneira(?: l)?)|(tube|tubo|pipe|chs)|(round(?: bar)?|rod|bar|(?:barra )?redond[ao]|barra|br|[ø⌀]))(?![a-z]) ?[ø⌀]?(.+)$/;

export function readSection(text: string): Section | undefined {
  const [, isAngle, isTube, isRound, dimensions = ''] = SHAPE.exec(plain(text)) ?? [];
  const sizes = readSizes(dimensions);
  if (!sizes?.every((size) => size >= 0.0005 && size <= 5)) return undefined;
  const [first, last] = [sizes[0], sizes[sizes.length - 1]];
  if (isRound) return sizes.length === 1 ? roundBar(first) : undefined;
  if (isTube) return sizes.length === 2 && last < first / 2 ? tube(first, last) : undefined;
  if (!isAngle || sizes.length < 2 || sizes.length > 3) return undefined;
  const second = sizes[sizes.length - 2];
  return last < Math.min(first, second) / 2 ? angle(first, second, last) : undefined;
}

/** A grade by name, or the user's own `fy/fu` in MPa. */
export function readSteel(text: string): Steel | undefined {
  const name = plain(text).replace(/astm|aco|steel|[ -]/g, '');
  if (/^(?:a36|mr250|a36\/mr250)$/.test(name)) return STEELS.A36;
  if (/^a572(?:grade|grau|gr\.?|g)?50$/.test(name)) return STEELS.A572;
  if (name === 'a588') return STEELS.A588;
  const own = /^(?:fy=?)?(\d{3}(?:\.\d+)?)(?:mpa)?(?:\/|[/;,]?fu=?)(\d{3,4}(?:\.\d+)?)(?:mpa)?$/.exec(name);
  const [fy, fu] = [Number(own?.[1]), Number(own?.[2])];
  return fy >= 100 && fu >= fy ? steel(`${fy}/${fu} MPa`, fy * 1e6, fu * 1e6, 'user') : undefined;
}

/** `2 M12 8.8`, `2 x 1/2" A325`, `M16 500 MPa` (one bolt, of the user's strength), or `welded`. */
export function readJoint(text: string): Joint | undefined {
  const name = plain(text).replace(/\b(?:astm|iso|class|classe) ?/g, '');
  if (/^(?:weld(?:ed)?|solda(?:d[ao]s?)?)$/.test(name)) return 'welded';
  const parts =
    /^(?:(\d{1,2}) ?(?:x ?|[ø⌀] ?|(?=m\d)| ))?[ø⌀]? ?(m ?\d+|.+?) (?:a[ -]?(\d{3})|(\d+\.\d)|(\d{3,4}) ?mpa)$/.exec(
      name,
    );
  if (!parts) return undefined;
  const [, counted = '1', size, astm, iso, own] = parts;
  const [diameter, more] = readSizes(size.replace(/^m/, '')) ?? [];
  const [count, grade] = [Number(counted), astm ? `A${astm}` : iso];
  if (!(diameter >= 0.005 && diameter <= 0.065) || more !== undefined || count < 1) return undefined;
  if (!own && !Object.hasOwn(BOLT_GRADES, grade)) return undefined;
  const strength = own
    ? { fub: Number(own) * 1e6, evidence: 'user' as const }
    : boltStrength(grade as BoltGrade, diameter);
  const millimetres = Number((diameter * 1000).toPrecision(6));
  return { name: `${count} x ${millimetres} mm ${own ? `${own} MPa` : grade}`, count, diameter, ...strength };
}
