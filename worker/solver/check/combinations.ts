import { LOAD_FACTORS, PSI } from '../standards/nbr8800.ts';
import type { Site } from './site.ts';

type CombinationKind = 'ultimate' | 'service';
type ServiceCombination = 'rare' | 'frequent';

/** Factors on the loads. None touches the guys' pretension. */
export interface Combination {
  readonly name: string;
  readonly kind: CombinationKind;
  /** On the weight of the shaft and the guys. */
  readonly steel: number;
  /** On the weight of antennas and feeders, and on the model's other permanent loads. */
  readonly equipment: number;
  readonly wind: number;
  /** On the change to the site's highest temperature, and to its lowest. One of the two is 0. */
  readonly heat: number;
  readonly cold: number;
  /** One of the model's own load cases that acts too, or '' for none. */
  readonly case: string;
  readonly factor: number;
}

export function temperatureChange({ heat, cold }: Combination, site: Site): number {
  const { referenceTemperature: reference, minTemperature, maxTemperature } = site;
  return heat * (maxTemperature - reference) + cold * (minTemperature - reference);
}

type Unnamed = Omit<Combination, 'name'>;

/** With each extreme of temperature that the site has, and with none where it lacks one: no change may be worst. */
function withTemperatures(
  base: Omit<Unnamed, 'heat' | 'cold' | 'case' | 'factor'>,
  factor: number,
  site: Site,
): Unnamed[] {
  const cold = site.minTemperature < site.referenceTemperature ? factor : 0;
  const heat = site.maxTemperature > site.referenceTemperature ? factor : 0;
  const plain = { ...base, heat: 0, cold: 0, case: '', factor: 0 };
  return cold === 0 && heat === 0
    ? [plain]
    : [
        { ...plain, cold },
        { ...plain, heat },
      ];
}

/** NBR 8800:2008, 4.7.7: normal combinations led by the wind, with the weights against the mast and in its favour. */
export function ultimateCombinations(site: Site): Unnamed[] {
  const { steel, equipment, favourable, wind, temperature } = LOAD_FACTORS;
  return [
    { steel, equipment },
    { steel: favourable, equipment: favourable },
  ].flatMap((weights) =>
    withTemperatures({ kind: 'ultimate', ...weights, wind }, temperature * PSI.temperature[0], site),
  );
}

/** NBR 8800:2008, 4.7.7, led by the wind. */
export function serviceCombinations(site: Site, service: ServiceCombination): Unnamed[] {
  const [wind, temperature] = service === 'rare' ? [1, PSI.temperature[1]] : [PSI.wind[1], PSI.temperature[2]];
  return withTemperatures({ kind: 'service', steel: 1, equipment: 1, wind }, temperature, site);
}
