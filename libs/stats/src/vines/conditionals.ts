import type { CopulaModel } from '../copulas/index.js';
import type { VineColumn } from './column.js';
import { conditionOnU, swapCopula } from './pair-functions.js';
import { maskOf, type VineEdge, type VineModel, type VinePair } from './vine.js';

/** How F(variable | given, partner) comes from F(partner | given) and F(variable | given). */
export interface Link {
  partner: number;
  /** As a mask. */
  given: number;
  /** With the partner as its first argument. */
  copula: CopulaModel;
}

const keyOf = (variable: number, given: number) => given * 32 + variable;

/** The conditional probabilities of a vine at some rows, each computed when first asked for. */
export class Conditionals {
  private readonly links = new Map<number, Link>();
  private readonly known = new Map<number, VineColumn>();

  constructor({ trees }: VineModel, data: readonly (VineColumn | null)[] = []) {
    for (const pair of trees.flat()) this.addPair(pair);
    data.forEach((column, variable) => column && this.set(variable, 0, column));
  }

  addPair({ first, second, given: variables, copula }: VinePair): void {
    const given = maskOf(variables);
    this.links.set(keyOf(second, given | (1 << first)), { partner: first, given, copula });
    this.links.set(keyOf(first, given | (1 << second)), {
      partner: second,
      given,
      copula: swapCopula(copula),
    });
  }

  set(variable: number, given: number, column: VineColumn): void {
    this.known.set(keyOf(variable, given), column);
  }

  /** F(variable | given), with `given` as a mask. */
  get(variable: number, given: number): VineColumn {
    let column = this.known.get(keyOf(variable, given));
    if (!column) {
      const link = this.link(variable, given);
      column = conditionOnU(link.copula, this.partnerOf(link), this.get(variable, link.given));
      this.set(variable, given, column);
    }
    return column;
  }

  partnerOf({ partner, given }: Link): VineColumn {
    return this.get(partner, given);
  }

  /** The two arguments of an edge's copula. */
  argumentsOf({ first, second, given }: VineEdge): [VineColumn, VineColumn] {
    return [this.get(first, maskOf(given)), this.get(second, maskOf(given))];
  }

  /** The links that lead from F(variable) to F(variable | given), first tree first. */
  chain(variable: number, given: number): Link[] {
    if (given === 0) return [];
    const link = this.link(variable, given);
    return [...this.chain(variable, link.given), link];
  }

  private link(variable: number, given: number): Link {
    const link = this.links.get(keyOf(variable, given));
    if (!link) throw new Error(`The vine does not give variable ${variable} under this condition.`);
    return link;
  }
}

/**
 * An order in which the vine gives each variable's distribution given those before it. Any
 * variable can come first; by default a D-vine's order is its path.
 */
export function samplingOrder({ trees }: VineModel, first?: number): number[] {
  const order: number[] = [];
  let remaining = (1 << (trees.length + 1)) - 1;
  for (const tree of trees.toReversed()) {
    const top = tree.find((pair) => maskOf([pair.first, pair.second, ...pair.given]) === remaining);
    if (!top) throw new Error('These trees do not form a regular vine.');
    const last = top.second === first ? top.first : top.second;
    order.unshift(last);
    remaining ^= 1 << last;
  }
  return [Math.log2(remaining), ...order];
}
