import { refuse } from '../errors.ts';
import { fold, quote, text } from './text.ts';

/** Powers of length, mass, time, temperature and angle. */
type Dimension = readonly number[];

interface Unit {
  readonly size: number;
  readonly dimension: Dimension;
}

export const GRAVITY = 9.80665;
const POUND_FORCE = 4.4482216152605;
const DEGREE = Math.PI / 180;
const DAY = 86_400;

export const FORCE_UNITS = { N: 1, daN: 10, kN: 1e3, MN: 1e6, kgf: GRAVITY, tf: 1000 * GRAVITY } as const;

const FAMILIES: readonly [Dimension, Record<string, number>][] = [
  [[0, 0, 0, 0, 0], { '1': 1, '%': 0.01, '‰': 0.001 }],
  [[1, 0, 0, 0, 0], { 'm metro metros metre metres meter meters': 1, cm: 0.01, mm: 0.001, km: 1000 }],
  [[1, 0, 0, 0, 0], { '" in inch pol': 0.0254, ft: 0.3048 }],
  [[0, 1, 0, 0, 0], { kg: 1, g: 0.001, t: 1000 }],
  [[0, 0, 1, 0, 0], { 's sec seg': 1, ms: 0.001, min: 60, h: 3600, 'day days dia dias': DAY }],
  [[0, 0, 1, 0, 0], { 'year years ano anos': 365.25 * DAY }],
  [[0, 0, -1, 0, 0], { hz: 1, khz: 1000 }],
  [[0, 0, 0, 1, 0], { '°c c degc k': 1 }],
  [[0, 0, 0, 0, 1], { rad: 1, mrad: 0.001, '° deg degree degrees grau graus': DEGREE, "' arcmin": DEGREE / 60 }],
  [[1, 1, -2, 0, 0], { ...FORCE_UNITS, GN: 1e9, lbf: POUND_FORCE, 'kip kips': 1000 * POUND_FORCE }],
  [[-1, 1, -2, 0, 0], { pa: 1, kpa: 1e3, mpa: 1e6, gpa: 1e9, psi: 6894.757293168, ksi: 6894757.293168 }],
];

const SYMBOLS = new Map<string, Unit>(
  FAMILIES.flatMap(([dimension, sizes]) =>
    Object.entries(sizes).flatMap(([names, size]) =>
      names.split(' ').map((name) => [name.toLowerCase(), { size, dimension }] as const),
    ),
  ),
);

/** A unit as its symbols with their powers: `kN.m²` is kn¹ m². Everything after a slash divides. */
function factorsOf(typed: string): [string, number][] | undefined {
  // Letter case is forgiven, but this one spelling would be a billion times off.
  if (/(?<![a-zA-Z])mN/.test(typed)) return undefined;
  const plain = fold(typed.replace(/[º˚]/g, '°').replace(/[”“″]|''/g, '"'))
    .replace(/[−–]/g, '-')
    .replace(/[()^]/g, '')
    .replace(/° c/g, '°c')
    .replace(/(?<![a-z])((?:da|k|m)?n|kgf|tf)(mm|cm|m|s)(?![a-z])/g, '$1 $2');
  const factors: [string, number][] = [];
  for (const [index, part] of plain.split(/[/⁄]/).entries()) {
    for (const token of part.split(/[\s.·⋅*×]+|-(?!\d)/).filter(Boolean)) {
      const [, symbol, power = '1'] = /^(1|[^\d-]+)(-?\d)?$/.exec(token) ?? [];
      if (!SYMBOLS.has(symbol)) return undefined;
      factors.push([symbol, index === 0 ? Number(power) : -Number(power)]);
    }
  }
  return factors;
}

function parseUnit(typed: string): Unit | undefined {
  return factorsOf(typed)?.reduce(
    (unit, [symbol, power]) => {
      const { size, dimension } = SYMBOLS.get(symbol) as Unit;
      return { size: unit.size * size ** power, dimension: unit.dimension.map((d, i) => d + power * dimension[i]) };
    },
    { size: 1, dimension: [0, 0, 0, 0, 0] },
  );
}

export const isUnit = (typed: string): boolean => typed.length <= 30 && factorsOf(typed) !== undefined;

const conversions = new Map<string, number>();

/** How many of the `wanted` unit make one of the `typed` unit. Refuses one that is unknown or of another dimension. */
export function conversion(typed: string, wanted: string): number {
  if (typed === wanted) return 1;
  const key = `${typed}\n${wanted}`;
  const factor = conversions.get(key) ?? convert(typed, wanted);
  if (conversions.size < 1000) conversions.set(key, factor);
  return factor;
}

function convert(typed: string, wanted: string): number {
  const [from, to] = [typed.length <= 30 ? parseUnit(typed) : undefined, parseUnit(wanted) as Unit];
  const need = wanted
    ? text(`Use ${wanted}, or another unit of its kind.`, `Use ${wanted}, ou outra unidade da mesma grandeza.`)
    : text('A pure number is needed here.', 'Aqui vai um número puro.');
  if (!from) {
    refuse(
      'bad-unit',
      text(
        `${quote(typed)} is not a known unit. ${need.en}`,
        `${quote(typed)} não é uma unidade conhecida. ${need.pt}`,
      ),
    );
  }
  // A rotational spring is often written in N m, with the radian understood.
  const perRadian = to.dimension[4] === -1 && from.dimension[4] === 0;
  if (!from.dimension.every((power, i) => power === to.dimension[i] || (i === 4 && perRadian))) {
    const hint = to.dimension[2] === -2 && /^(kg|t)\b/i.test(typed) ? ' (kgf, tf)' : '';
    refuse(
      'bad-unit',
      text(
        `${quote(typed)} has the wrong dimension${hint}. ${need.en}`,
        `${quote(typed)} tem a dimensão errada${hint}. ${need.pt}`,
      ),
    );
  }
  return from.size / to.size;
}

/** `EA [kN]` or `EA (kN)`, as its name and its unit. */
export function splitHeader(header: string): { name: string; unit?: string } {
  const open = header.search(/[[(]/);
  if (open < 1 || !/[\])]:?$/.test(header)) return { name: header };
  const unit = header.slice(open + 1, header.endsWith(':') ? -2 : -1).trim();
  return { name: header.slice(0, open).trim(), unit: /^[-–—]?$/.test(unit) ? undefined : unit };
}
