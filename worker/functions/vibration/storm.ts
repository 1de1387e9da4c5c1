/** A simulated wind on a tower or a frame. */
import { gustsOf, type Site } from '../../solver/check/site.ts';
import { profile, terrainFactor, topographicFactor } from '../../solver/standards/nbr6123-speed.ts';
import type { Loading } from '../../solver/structure/loading.ts';
import type { Structure } from '../../solver/structure/structure.ts';
import type { Exposure } from '../../solver/vibration/buffeting.ts';
import { meanSpeed } from '../../solver/wind/profile.ts';
import type { WindRecord } from '../../solver/wind/record.ts';
import { simulateWind, type Wind } from '../../solver/wind/simulate.ts';
import { optional, withDefault, type Values } from '../cells/field.ts';
import { azimuth, flag, quantity } from '../cells/kinds.ts';
import { figure, text, word, type Text } from '../cells/text.ts';
import { readStudy } from '../check/study.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { remember } from '../memory.ts';
import { WIND_OPTIONS } from '../wind/options.ts';
import { windOf } from '../wind/storm.ts';
import { TEN_MINUTES } from '../wind/terrain.ts';
import type { Subject } from './subject.ts';
import { windLoadsOf } from './wind-loads.ts';

export const STORM_OPTIONS = {
  speed: optional(
    word('speed', 'velocidade'),
    quantity('m/s', { min: 0.1, max: 150 }),
    text(
      "The wind's mean at the reference height. By default the site's ten-minute mean.",
      'A média do vento na altura de referência. Por padrão, a média de dez minutos do local.',
    ),
  ),
  direction: optional(
    word('direction', 'direção'),
    azimuth,
    text('Where the wind comes from.', 'De onde vem o vento.'),
  ),
  aerodynamicDamping: withDefault(
    word('aerodynamic damping', 'amortecimento aerodinâmico'),
    flag,
    true,
    text(
      'Whether drag follows the wind relative to the moving structure.',
      'Se o arrasto segue o vento relativo à estrutura em movimento.',
    ),
  ),
  ...WIND_OPTIONS,
};

type StormOptions = Values<typeof STORM_OPTIONS> & { load?: string };

/** What a storm must know of the structure and the run, in Hz and s. */
export interface Pace {
  /** With the guys vibrating, and with them as springs. */
  lowest(): number;
  readonly first: number;
  readonly resolved: number;
  readonly duration: number;
}

export interface Storm {
  readonly exposure: Exposure;
  readonly mean: Loading;
  /** The gust that a static analysis would use, at each height, and what it is. */
  readonly gust: { speedAt(z: number): number; readonly source: Text };
  record(index: number): WindRecord;
}

/** The wind is simulated at this many heights, at most this many times. */
const STATIONS = 32;
const MOST_SAMPLES = 2 ** 17;

function stationsOf({ nodes }: Structure): number[] {
  const [low, high] = [Math.min, Math.max].map((pick) =>
    nodes.reduce((z, { position }) => pick(z, position[2]), nodes[0].position[2]),
  );
  return high - low < 0.01
    ? [high]
    : Array.from({ length: STATIONS }, (_, i) => low + ((high - low) * (i + 0.5)) / STATIONS);
}

function siteSpeed(
  { V0, S3, category, topography }: Site,
  height: number,
  method: Wind['method'],
  context: Context,
): number {
  const speed = V0 * S3 * topographicFactor(topography, height) * terrainFactor(height, profile(category, TEN_MINUTES));
  if (method === 'downburst')
    refuse(
      'missing',
      text(
        "a downburst needs its greatest mean speed: the site's is that of another kind of storm.",
        'a microexplosão precisa de sua maior velocidade média: a do local é de outro tipo de tormenta.',
      ),
      context.where('speed'),
    );
  context.note(
    text(
      `the site's ten-minute mean at ${height} m is ${figure(speed)} m/s.`,
      `a média de dez minutos do local a ${height} m é ${figure(speed)} m/s.`,
    ),
  );
  return speed;
}

function gustOf(
  wind: Wind,
  site: Site | undefined,
  height: number,
  meanAt: (z: number) => number,
  over: (z: number) => number,
): Storm['gust'] {
  if (site) {
    const gustAt = gustsOf(site, height);
    return {
      speedAt: (z) => gustAt(z).Vk,
      source: text("the site's characteristic gust", 'a rajada característica do local'),
    };
  }
  if (wind.method === 'franco')
    return { speedAt: (z) => meanSpeed(wind.peak, over(z)), source: text('the 3 s gust', 'a rajada de 3 s') };
  return {
    speedAt: (z) => meanAt(z) + 3 * wind.turbulence.sigma,
    source: text('the mean speed plus three standard deviations', 'a velocidade média mais três desvios padrão'),
  };
}

const NO_SPEED = text(
  'the wind needs its mean, as in "speed=30", or a table "site" in the model.',
  'o vento precisa de sua média, como em "velocidade=30", ou de uma tabela "local" no modelo.',
);

/** The options are checked at once, and the rest once the structure's frequencies are known. */
export function planStorm(
  subject: Subject,
  method: Wind['method'],
  measured: number[] | undefined,
  options: StormOptions,
  context: Context,
): (pace: Pace) => Storm {
  const read = subject.tower?.read;
  const site = read?.model.site && options.load === undefined ? readStudy(read, context).site : undefined;
  const loadsIn = windLoadsOf(subject, options, context);
  const ownSpeed = measured ?? (options.speed === undefined ? undefined : [options.speed]);
  if (!ownSpeed && !site) refuse('missing', NO_SPEED, context.where('speed'));
  const speeds = ownSpeed ?? [siteSpeed(site as Site, options.referenceHeight, method, context)];
  const over = (z: number): number => Math.max(0, z + (site?.baseHeight ?? 0));
  const hill = (z: number): number =>
    site && !ownSpeed
      ? topographicFactor(site.topography, over(z)) / topographicFactor(site.topography, options.referenceHeight)
      : 1;
  if (method === 'downburst')
    context.note(
      text(
        "the wind keeps its direction: the downburst's veer is left out.",
        'o vento mantém sua direção: o giro da microexplosão é desprezado.',
      ),
    );

  return ({ first, resolved, duration }) => {
    const heights = stationsOf(subject.structure());
    // A power of two is quickest, and the record then stays the same when the integrator's step is halved.
    const steps = 2 ** Math.max(4, Math.ceil(Math.log2(duration * Math.max(30 * first, 8 * resolved))));
    if (steps > MOST_SAMPLES && duration * 15 * first > MOST_SAMPLES) {
      const longest = figure(MOST_SAMPLES / (16 * first), 2);
      refuse(
        'too-large',
        text(
          `a wind on this structure lasts ${longest} s at most. Run more records instead.`,
          `um vento nesta estrutura dura no máximo ${longest} s. Use mais registros.`,
        ),
        context.where('duration'),
      );
    }
    const sampling = {
      heights: heights.map(over),
      steps: Math.min(steps, MOST_SAMPLES),
      dt: duration / Math.min(steps, MOST_SAMPLES),
    };
    const frequency = options.frequency ?? (method === 'franco' ? first : undefined);
    const wind = windOf(
      method,
      speeds,
      sampling,
      { ...options, frequency, category: options.category ?? site?.category },
      context,
    );
    const speedAt = (z: number): number => hill(z) * meanSpeed(wind.profile, over(z));
    const means = sampling.heights.map((z) => meanSpeed(wind.profile, z));
    const ramp = Math.min(duration / 10, 5 / first);
    const key = JSON.stringify([wind, sampling, options.seed]);
    return {
      exposure: { heights, means, speedAt, ramp, steady: method !== 'downburst', damps: options.aerodynamicDamping },
      mean: loadsIn(speedAt),
      gust: gustOf(wind, ownSpeed ? undefined : site, read?.tower.height ?? 0, speedAt, over),
      // Only the latest record is kept, for the next advance of the same piece.
      record(index) {
        const kept = remember<{ index?: number; record?: WindRecord }>(
          `storm ${key}`,
          () => ({}),
          () => 4 * STATIONS * sampling.steps,
        );
        if (kept.index !== index)
          Object.assign(kept, { index, record: simulateWind(wind, sampling, options.seed, index) });
        return kept.record as WindRecord;
      },
    };
  };
}
