import FFT from 'fft.js';

/** Replaces n complex numbers (real, imaginary, real, …) by X_k = Σ x_j exp(−2πi jk / n). */
type Transform = (values: Float64Array) => void;

/** The discrete Fourier transform of any length, so that no record is padded or cut to a power of two. */
export function fourier(n: number): Transform {
  if (n < 2 || (n & (n - 1)) !== 0) return bluestein(n);
  const fft = new FFT(n);
  const result = new Float64Array(2 * n);
  return (values) => {
    fft.transform(result, values);
    values.set(result);
  };
}

/** Since 2jk = j² + k² − (k − j)², the transform is a convolution with a chirp, which may be padded. */
function bluestein(n: number): Transform {
  const size = 2 ** Math.ceil(Math.log2(2 * n));
  const fft = new FFT(size);
  const chirp = new Float64Array(2 * n);
  const [padded, spectrum, filter] = [0, 1, 2].map(() => new Float64Array(2 * size));
  for (let j = 0; j < n; j++) {
    const angle = (Math.PI * ((j * j) % (2 * n))) / n;
    const mirror = (size - j) % size;
    chirp[2 * j] = Math.cos(angle);
    chirp[2 * j + 1] = -Math.sin(angle);
    padded[2 * j] = padded[2 * mirror] = chirp[2 * j] / size;
    padded[2 * j + 1] = padded[2 * mirror + 1] = -chirp[2 * j + 1] / size;
  }
  fft.transform(filter, padded);
  return (values) => {
    multiply(padded.fill(0), values, chirp, 1, 1);
    fft.transform(spectrum, padded);
    // The inverse transform is the conjugate of the conjugate's transform.
    multiply(spectrum, spectrum, filter, 1, -1);
    fft.transform(padded, spectrum);
    multiply(values, padded, chirp, -1, 1);
  };
}

/** out = a b over b's length. A sign of −1 takes the conjugate of a, or of the product. */
function multiply(out: Float64Array, a: Float64Array, b: Float64Array, signOfA: number, signOfOut: number): void {
  for (let i = 0; i < b.length; i += 2) {
    const re = a[i];
    const im = signOfA * a[i + 1];
    out[i] = re * b[i] - im * b[i + 1];
    out[i + 1] = signOfOut * (re * b[i + 1] + im * b[i]);
  }
}
