/** A jet that strikes the ground and spreads, carried along a straight track by its storm (Holmes and Oliver). */
export interface Downburst {
  /** From the jet's centre to the ring where the outflow is fastest. */
  readonly radius: number;
  /** The outflow's speed on that ring. */
  readonly outflow: number;
  readonly stormSpeed: number;
  /** How far the site lies to the right of the track. */
  readonly offset: number;
  /** When the wind at the site is strongest. */
  readonly peakTime: number;
}

/** Beyond the ring the outflow fades over this share of the radius. */
const FADING = 0.7;

/** The wind along the track and to its right, while the site is `ahead` of the centre. */
function velocity({ radius, outflow, stormSpeed, offset }: Downburst, ahead: number): [number, number] {
  const r = Math.hypot(ahead, offset);
  const perMetre = r <= radius ? outflow / radius : (outflow / r) * Math.exp(-(((r / radius - 1) / FADING) ** 2));
  return [stormSpeed + perMetre * ahead, perMetre * offset];
}

/** At each time, the speed as a share of its peak, and the direction in degrees clockwise from the track. */
export function passage(burst: Downburst): (time: number) => { share: number; veer: number } {
  const speedAt = (ahead: number): number => Math.hypot(...velocity(burst, ahead));
  // The speed rises as far as the ring, and its peak is there or a little outside.
  const ring = Math.sqrt(Math.max(0, burst.radius ** 2 - burst.offset ** 2));
  const places = Array.from({ length: 2000 }, (_, i) => ring + (i * burst.radius) / 1000);
  const strongest = places.reduce((best, ahead) => (speedAt(ahead) > speedAt(best) ? ahead : best));
  const peak = speedAt(strongest);
  return (time) => {
    const [along, across] = velocity(burst, strongest + burst.stormSpeed * (burst.peakTime - time));
    return { share: Math.hypot(along, across) / peak, veer: (Math.atan2(across, along) * 180) / Math.PI };
  };
}
