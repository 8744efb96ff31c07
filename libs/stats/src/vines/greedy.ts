import { kendallTau } from '../dependence/index.js';
import { midpoints, type VineColumn } from './column.js';
import { Conditionals } from './conditionals.js';
import { assembleVine } from './fit-vine.js';
import { selectPair, type PairOptions } from './select-pair.js';
import { maskOf, type FittedVine, type VineEdge } from './vine.js';

const { abs } = Math;

interface Join {
  nodes: [number, number];
  strength: number;
}

/** Kruskal's method: the strongest joins that close no loop and leave no node over `degree`. */
function strongestTree<J extends Join>(size: number, joins: J[], degree = Infinity): J[] {
  let groups = Array.from({ length: size }, (_, node) => node);
  const degrees = groups.map(() => 0);
  return joins
    .toSorted((a, b) => b.strength - a.strength)
    .filter(({ nodes }) => {
      const [one, other] = nodes.map((node) => groups[node]);
      if (one === other || nodes.some((node) => degrees[node] === degree)) return false;
      groups = groups.map((group) => (group === other ? one : group));
      for (const node of nodes) degrees[node]++;
      return true;
    });
}

function pairsBelow(size: number): [number, number][] {
  return Array.from({ length: size }, (_, second) =>
    Array.from({ length: second }, (_, first): [number, number] => [first, second]),
  ).flat();
}

/** The path that joins the pairs with the largest |τ| first. It starts at its lower end. */
export function greedyOrder(taus: readonly (readonly number[])[]): number[] {
  const joins = pairsBelow(taus.length).map((nodes) => ({
    nodes,
    strength: abs(taus[nodes[0]][nodes[1]]),
  }));
  const path = strongestTree(taus.length, joins, 2).map(({ nodes }) => nodes);
  const neighbours = (node: number) =>
    path.filter((ends) => ends.includes(node)).map(([a, b]) => a + b - node);
  const order = [taus.findIndex((_, node) => neighbours(node).length === 1)];
  while (order.length < taus.length) {
    order.push(...neighbours(order[order.length - 1]).filter((node) => !order.includes(node)));
  }
  return order;
}

/**
 * The regular vine in which each tree in turn has the greatest sum of |τ|
 * (Dißmann et al. 2013, Comput. Stat. Data Anal. 59, 52–69).
 */
export function fitGreedyVine(data: readonly VineColumn[], options?: PairOptions): FittedVine {
  const conditionals = new Conditionals({ trees: [] }, data);
  const variables = data.map((_, variable) => variable);
  const trees: FittedVine['trees'] = [];
  /** A node is an edge of the tree before: its variables as a mask, and that edge's two nodes. */
  let nodes = variables.map((variable) => ({ mask: 1 << variable, ends: [0] }));

  while (nodes.length > 1) {
    const joins = pairsBelow(nodes.length).flatMap((ends) => {
      const [one, other] = ends.map((node) => nodes[node]);
      if (!one.ends.some((end) => other.ends.includes(end))) return [];
      const shared = one.mask & other.mask;
      const edge: VineEdge = {
        first: Math.log2(one.mask ^ shared),
        second: Math.log2(other.mask ^ shared),
        given: variables.filter((variable) => shared & (1 << variable)),
      };
      const [u, v] = conditionals.argumentsOf(edge).map(midpoints);
      return [{ nodes: ends, edge, strength: abs(kendallTau(u, v)) }];
    });
    const chosen = strongestTree(nodes.length, joins);
    const tree = chosen.map(({ edge }) => ({
      ...edge,
      ...selectPair(...conditionals.argumentsOf(edge), options),
    }));
    for (const pair of tree) conditionals.addPair(pair);
    trees.push(tree);
    nodes = chosen.map(({ nodes: ends, edge: { first, second, given } }) => ({
      mask: maskOf([first, second, ...given]),
      ends,
    }));
  }
  return assembleVine(data, trees);
}
