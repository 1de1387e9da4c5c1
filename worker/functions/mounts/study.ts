/** The analyses of one model, each made only when a table asks for it. */
import { READINGS, staticReadings, type Reading } from '../../solver/mounts/mount.ts';
import { respond, SPEED_BANDS, stormSampling, windLoading, yearlyDamage } from '../../solver/mounts/response.ts';
import { dynamicPressure } from '../../solver/standards/nbr6123-speed.ts';
import { meanSpeed } from '../../solver/wind/profile.ts';
import type { Sampling } from '../../solver/wind/record.ts';
import { simulateWind, type Wind } from '../../solver/wind/simulate.ts';
import type { SpectrumName } from '../../solver/wind/spectrum.ts';
import { text } from '../cells/text.ts';
import type { Context } from '../define.ts';
import { refuse } from '../errors.ts';
import { remember } from '../memory.ts';
import { windOf } from '../wind/storm.ts';
import { speedsOf, variantsOf, type Speeds, type Variant } from './build.ts';
import type { MountModel } from './model.ts';

interface StormOptions {
  readonly method: 'shinozuka' | 'franco';
  readonly spectrum?: SpectrumName;
  readonly intensity?: number;
  readonly seed: number;
}

/** The force on the antenna, and then each of `READINGS`. */
export type Histories = Float64Array[];

export class Study {
  readonly variants: Variant[];
  readonly speeds: Speeds;
  readonly sampling: Sampling;

  constructor(
    readonly model: MountModel,
    private readonly options: StormOptions,
    readonly context: Context,
  ) {
    this.variants = variantsOf(model, context);
    this.speeds = speedsOf(model, context);
    this.sampling = stormSampling(model.site.z, this.variants[0].frequency);
  }

  /** Whether the model has all that a life needs. */
  get hasFatigue(): boolean {
    const { site, arm, leg } = this.model;
    return Boolean(site.weibullScale && arm.detail && leg.detail);
  }

  /** In ms, of the design storm and, if asked, of the storms of the whole climate. */
  cost(withFatigue: boolean): number {
    return 7e-4 * this.sampling.steps * (2 + (withFatigue && this.hasFatigue ? SPEED_BANDS : 0));
  }

  force(speed: number): number {
    return this.variants[0].mount.antenna.dragArea * dynamicPressure(speed);
  }

  statics({ system }: Variant, speed: number): Record<Reading, number> {
    return staticReadings(system, this.force(speed));
  }

  /** Let go from its place under the static wind, in still air. */
  free({ system }: Variant, dt: number, steps: number): Histories {
    const force = new Float64Array(steps + 1);
    return [force, ...respond(system, { force, dt, before: this.force(this.speeds.static), airDamping: 0 }, READINGS)];
  }

  storm(variant: Variant): Histories {
    const { sampling, options } = this;
    const wind = this.wind(options.method, variant);
    const { speeds } = simulateWind(wind, sampling, options.seed);
    const mean = meanSpeed(wind.profile, this.model.site.z);
    const loading = windLoading(speeds, mean, sampling.dt, variant.mount.antenna.dragArea);
    return [loading.force, ...respond(variant.system, loading, READINGS)];
  }

  stormPeaks(variant: Variant): Record<Reading, number> {
    const peaks = this.storm(variant).map((history) =>
      history.reduce((most, value) => Math.max(most, Math.abs(value)), 0),
    );
    return Object.fromEntries(READINGS.map((name, i) => [name, peaks[i + 1]])) as Record<Reading, number>;
  }

  /** A year's damage in each variant. */
  damage(): { arm: number; leg: number }[] {
    const { model, variants, sampling, context } = this;
    const { site, arm, leg, settings } = model;
    const { spectrum, intensity, seed } = this.options;
    if (!site.weibullScale) refuse('missing', NEEDED, site.where('weibullScale'));
    if (!arm.detail) refuse('missing', NEEDED, arm.where('detail'));
    if (!leg.detail) refuse('missing', NEEDED, leg.where('detail'));
    for (const note of [arm.detail.source, leg.detail.source, ONE_DIRECTION]) context.note(note);
    const study = {
      wind: this.wind('shinozuka', variants[0]),
      sampling,
      seed,
      climate: { scale: site.weibullScale, shape: site.weibullShape },
      dragArea: variants[0].mount.antenna.dragArea,
      curves: { armStress: arm.detail.curve, legStress: leg.detail.curve },
      factor: settings.stressFactor,
    };
    const systems = variants.map(({ system }) => system);
    const key = JSON.stringify(['mount fatigue', spectrum, intensity, seed, model.fingerprint()]);
    return remember(
      key,
      () => yearlyDamage(systems, study),
      () => 100,
    );
  }

  private wind(method: StormOptions['method'], { frequency }: Variant): Wind {
    const { spectrum, intensity } = this.options;
    const terrain = { category: this.model.site.category, referenceHeight: 10, spectrum, intensity };
    if (method === 'franco' && 4 * frequency * this.sampling.dt >= 0.5) {
      refuse('out-of-range', TOO_STIFF, this.context.where('method'));
    }
    return windOf(
      method,
      [this.speeds.mean],
      this.sampling,
      method === 'franco' ? { ...terrain, frequency } : terrain,
      this.context,
    );
  }
}

const NEEDED = text('is needed for the fatigue life.', 'é necessário para a vida à fadiga.');
const ONE_DIRECTION = text(
  "For fatigue the wind always blows square to the arm, and each gust covers the whole antenna. The gusts are Estai's own simulation, not a method of NBR 6123.",
  'Na fadiga o vento sopra sempre normal ao braço, e cada rajada cobre toda a antena. As rajadas são uma simulação própria do Estai, e não um método da NBR 6123.',
);
const TOO_STIFF = text(
  "the mount's first frequency is above 27 Hz, too high for Franco's harmonics. Use Shinozuka.",
  'a primeira frequência do suporte passa de 27 Hz, alta demais para os harmônicos de Franco. Use Shinozuka.',
);
