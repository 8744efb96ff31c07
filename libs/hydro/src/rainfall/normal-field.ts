import { lowerFactor, type Random } from '@qanat/stats';

/** The lower triangle, row after row. */
function packRows(matrix: number[][]): Float64Array {
  const packed = new Float64Array((matrix.length * (matrix.length + 1)) / 2);
  matrix.forEach((row, i) => packed.set(row.slice(0, i + 1), (i * (i + 1)) / 2));
  return packed;
}

/** Draws standard normals with given correlations, one for each gauge, through a Cholesky factor. */
export class NormalField {
  private readonly factor: Float64Array | null;
  private readonly noise: Float64Array;

  /** With no matrix the gauges are independent. */
  constructor(count: number, correlation: number[][] | undefined) {
    this.noise = new Float64Array(count);
    this.factor = correlation ? packRows(lowerFactor(correlation)) : null;
  }

  /** Draws anew for the first `count` gauges; a gauge's value needs none of those after it. */
  draw(random: Random, count = this.noise.length): void {
    const { noise } = this;
    for (let i = 0; i < count; i++) noise[i] = random.normal();
  }

  at(gauge: number): number {
    const { factor, noise } = this;
    if (!factor) return noise[gauge];
    const row = (gauge * (gauge + 1)) >> 1;
    // Two sums, so that the processor need not wait for one addition before the next.
    let even = 0;
    let odd = 0;
    let k = 0;
    for (; k < gauge; k += 2) {
      even += factor[row + k] * noise[k];
      odd += factor[row + k + 1] * noise[k + 1];
    }
    return k === gauge ? even + odd + factor[row + k] * noise[k] : even + odd;
  }
}
