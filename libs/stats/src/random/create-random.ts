import type { Random } from './random.js';
import { drawNormal, type BitSource } from './ziggurat.js';

const { floor, imul } = Math;

const TWO_TO_26 = 2 ** 26;
const TWO_TO_53 = 2 ** 53;

function rotate(word: number, places: number): number {
  return (word << places) | (word >>> (32 - places));
}

/** A bijection of 32-bit words in which each input bit flips half of the output bits. */
function avalanche(word: number): number {
  const once = imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** Hashes text to 128 bits. */
function stateOf(key: string): Int32Array {
  const state = Int32Array.of(0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344);
  // Eight more rounds than characters, so that the last one reaches every word.
  for (let i = 0; i < key.length + 8; i++) {
    const character = i < key.length ? key.charCodeAt(i) : i;
    state[i & 3] = avalanche((state[i & 3] ^ character) + state[(i + 3) & 3]);
  }
  return state;
}

/** xoshiro128** of Blackman and Vigna (2021), ACM Trans. Math. Softw. 47(4). */
class Xoshiro implements Random, BitSource {
  constructor(private readonly state: Int32Array) {}

  bits(): number {
    const { state } = this;
    const first = state[0];
    const second = state[1];
    const third = state[2] ^ first;
    const fourth = state[3] ^ second;
    state[0] = first ^ fourth;
    state[1] = second ^ third;
    state[2] = third ^ (second << 9);
    state[3] = rotate(fourth, 11);
    return imul(rotate(imul(second, 5), 7), 9);
  }

  uniform(): number {
    const whole = (this.bits() >>> 5) * TWO_TO_26 + (this.bits() >>> 6);
    return (whole || 0.5) / TWO_TO_53;
  }

  normal(): number {
    return drawNormal(this);
  }

  integer(count: number): number {
    return floor(this.uniform() * count);
  }
}

/**
 * The stream that `seed` and a path name: `createRandom(seed, 'bands', replicate)`. Each path is
 * independent of every other, so work gives the same draws however it is split among threads.
 */
export function createRandom(seed: number, ...stream: (number | string)[]): Random {
  return new Xoshiro(stateOf(JSON.stringify([seed, ...stream])));
}
