import { uniformFloat32 } from 'pure-rand/distribution/uniformFloat32';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

export interface Random {
  /** Uniform on [0, 2π). */
  phase(): number;
  /** With mean 0 and variance 1. */
  normal(): number;
}

/** The streams of one seed never overlap, so that its records can be drawn in any order, or on different machines. */
export function randomStream(seed: number, stream: number): Random {
  const generator = xoroshiro128plus(seed);
  // The first jump also parts neighbouring seeds, whose first outputs are alike.
  for (let i = 0; i <= stream; i++) generator.jump();
  const phase = (): number => 2 * Math.PI * uniformFloat32(generator);
  return { phase, normal: () => Math.sqrt(-2 * Math.log(1 - uniformFloat32(generator))) * Math.cos(phase()) };
}
