const { abs, exp, log, sqrt } = Math;

// Marsaglia and Tsang (2000), J. Stat. Softw. 5(8): 128 layers of equal area under exp(−x²/2).
const LAYERS = 128;
const TAIL_START = 3.442619855896652;
const LAYER_AREA = 0.00991256303533646;

const halfWidths = new Float64Array(LAYERS + 1);
halfWidths[0] = LAYER_AREA / bell(TAIL_START);
halfWidths[1] = TAIL_START;
for (let layer = 2; layer < LAYERS; layer++) {
  const below = halfWidths[layer - 1];
  halfWidths[layer] = sqrt(-2 * log(LAYER_AREA / below + bell(below)));
}
const floors = halfWidths.map(bell);

export interface BitSource {
  /** 32 random bits, as a signed integer. */
  bits(): number;
  uniform(): number;
}

function bell(x: number): number {
  return exp(-0.5 * x * x);
}

function drawFromTail(source: BitSource): number {
  for (;;) {
    const excess = -log(source.uniform()) / TAIL_START;
    if (-2 * log(source.uniform()) > excess * excess) return TAIL_START + excess;
  }
}

/** A standard normal draw. The layer and the position in it come from separate bits. */
export function drawNormal(source: BitSource): number {
  for (;;) {
    const low = source.bits();
    const layer = low & (LAYERS - 1);
    const position = (source.bits() + ((low >>> 12) + 0.5) / 0x100000) / 0x80000000;
    const x = position * halfWidths[layer];
    if (abs(x) < halfWidths[layer + 1]) return x;
    if (layer === 0) return x < 0 ? -drawFromTail(source) : drawFromTail(source);
    const height = floors[layer] + source.uniform() * (floors[layer + 1] - floors[layer]);
    if (height < bell(x)) return x;
  }
}
