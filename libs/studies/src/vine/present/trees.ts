import {
  formatNumber,
  shorten,
  textWidth,
  type Drawing,
  type Shape,
  type Table,
} from '@qanat/figures';
import { copulaFamilies, copulaLabel, createCopula, type VinePair } from '@qanat/stats';
import type { VineResult } from '../result.js';
import { edgeText } from '../wording.js';

const { abs, max, min } = Math;

const MARGIN = 70;
const LEAST_WIDTH = 880;
const NODE_HEIGHT = 28;
const LEVEL_HEIGHT = 130;
const PATH_HEIGHT = 76;
/** Deeper trees are left to the table when a vine has more than this many. */
const MOST_TREES = 7;
const FIRST_TREES = 2;
/** Up to this many variables, the nodes of every tree have room for names. */
const MOST_NAMED = 4;

interface Graph {
  nodes: { text: string; tooltip: string }[];
  edges: { ends: number[]; pair: VinePair }[];
}

const tauOf = ({ copula }: VinePair) => createCopula(copula).tau();
const twoDecimals = (value: number) => formatNumber(value, { decimals: 2 });
const variablesOf = ({ first, second, given }: VinePair) => [first, second, ...given];

/** The nodes of a tree are the pairs of the tree before it. */
function graphOf(trees: VinePair[][], tree: number, labels: string[]): Graph {
  const numbers = labels.map((_, variable) => `${variable + 1}`);
  const isNamed = labels.length <= MOST_NAMED;
  const sets =
    tree === 0 ? labels.map((_, variable) => [variable]) : trees[tree - 1].map(variablesOf);
  const nodeOf = (set: number[]) => sets.findIndex((other) => set.every((v) => other.includes(v)));
  return {
    nodes:
      tree === 0
        ? labels.map((label, i) => ({
            text: isNamed ? label : `${i + 1}: ${label}`,
            tooltip: label,
          }))
        : trees[tree - 1].map((pair) => ({
            text: edgeText(pair, isNamed ? labels : numbers),
            tooltip: edgeText(pair, labels),
          })),
    edges: trees[tree].map((pair) => ({
      pair,
      ends: [pair.first, pair.second].map((end) => nodeOf([end, ...pair.given])),
    })),
  };
}

/** A path lies in one row; any other tree hangs from its busiest node. Places run from 0 to 1. */
function placeNodes({ nodes, edges }: Graph) {
  const neighbours = nodes.map((_, node) =>
    edges.filter(({ ends }) => ends.includes(node)).map(({ ends: [a, b] }) => a + b - node),
  );
  const most = max(...neighbours.map(({ length }) => length));
  const isPath = most <= 2;
  const places = nodes.map(() => ({ across: 0, level: 0 }));
  let slots = 0;
  function visit(node: number, parent: number, level: number): number {
    const own = isPath ? slots++ : undefined;
    const below = neighbours[node]
      .filter((other) => other !== parent)
      .map((child) => visit(child, node, isPath ? 0 : level + 1));
    const across = own ?? (below.length > 0 ? (below[0] + below[below.length - 1]) / 2 : slots++);
    places[node] = { across, level };
    return across;
  }
  const start = isPath
    ? edges.flatMap(({ ends }) => ends).find((node) => neighbours[node].length === 1)
    : neighbours.findIndex(({ length }) => length === most);
  visit(start ?? 0, -1, 0);
  return { places, slots, isPath, levels: max(...places.map(({ level }) => level)) };
}

function drawTree(graph: Graph, labels: string[], width: number) {
  const { places, slots, isPath, levels } = placeNodes(graph);
  const slot = (width - MARGIN) / slots;
  const at = places.map(({ across, level }) => ({
    x: MARGIN + slot * (across + 0.5),
    y: (isPath ? 56 : 30) + level * LEVEL_HEIGHT,
  }));
  const lines = graph.edges.map(({ ends, pair }): Shape => {
    const [from, to] = ends.map((node) => at[node]);
    const tau = tauOf(pair);
    return {
      type: 'path',
      d: `M${from.x} ${from.y}L${to.x} ${to.y}`,
      stroke: tau < 0 ? 'accent' : tau > 0 ? 'primary' : 'muted',
      strokeWidth: 1 + 7 * abs(tau),
      dashed: tau === 0,
      tooltip: `${edgeText(pair, labels)}: ${copulaLabel(pair.copula)}, τ = ${twoDecimals(tau)}`,
    };
  });
  const captions = graph.edges.flatMap(({ ends, pair }): Shape[] => {
    const [upper, lower] = ends.map((node) => at[node]).sort((a, b) => a.y - b.y);
    const share = isPath ? 0.5 : 1 - 44 / LEVEL_HEIGHT;
    const x = upper.x + share * (lower.x - upper.x);
    const y = lower.y - (isPath ? 33 : 47);
    const family = copulaLabel(pair.copula).replace('rotated ', '');
    const text = { type: 'text', x, anchor: 'middle' } as const;
    const card = max(textWidth(family), textWidth('τ = −0.00')) + 4;
    return [
      { type: 'rect', x: x - card / 2, y: y - 12, width: card, height: 30, fill: 'paper' },
      { ...text, y, text: family, size: 12, fill: 'ink' },
      { ...text, y: y + 14, text: `τ = ${twoDecimals(tauOf(pair))}`, size: 12, fill: 'muted' },
    ];
  });
  const boxes = graph.nodes.flatMap(({ text: full, tooltip }, node): Shape[] => {
    const text = shorten(full, slot - (isPath ? 36 : 22));
    const { x, y } = at[node];
    const box = { width: textWidth(text) + 16, height: NODE_HEIGHT, radius: 7 };
    const corner = { x: x - box.width / 2, y: y - NODE_HEIGHT / 2 };
    return [
      { type: 'rect', ...corner, ...box, fill: 'paper', stroke: 'muted', tooltip },
      { type: 'text', x, y: y + 4, text, size: 12, anchor: 'middle', fill: 'ink' },
    ];
  });
  const height = isPath ? PATH_HEIGHT + 10 : 58 + levels * LEVEL_HEIGHT;
  return {
    shapes: [...lines, ...captions, ...boxes],
    height,
    firstRow: min(...at.map(({ y }) => y)),
  };
}

export function treesDrawing({ vine: { trees } }: VineResult, labels: string[]): Drawing {
  const count = trees.length > MOST_TREES ? FIRST_TREES : trees.length;
  const width = max(LEAST_WIDTH, MARGIN + 96 * labels.length);
  let top = 0;
  const shapes = trees.slice(0, count).map((_, tree): Shape => {
    const drawn = drawTree(graphOf(trees, tree, labels), labels, width);
    const title = { text: `Tree ${tree + 1}`, size: 12, bold: true, fill: 'muted' } as const;
    const rule: Shape[] = tree > 0 ? [{ type: 'path', d: `M0 0H${width}`, stroke: 'grid' }] : [];
    return {
      type: 'group',
      translate: [0, (top += drawn.height) - drawn.height],
      shapes: [...rule, { type: 'text', x: 0, y: drawn.firstRow + 4, ...title }, ...drawn.shapes],
    };
  });
  return {
    kind: 'drawing',
    id: 'vine-trees',
    title: count < trees.length ? `The first ${count} trees of the vine` : 'The trees of the vine',
    caption:
      'Each line is a pair copula: the thicker, the stronger, and orange where τ is negative. The ' +
      'lines of one tree are the boxes of the next; the variables after a bar are held fixed.',
    size: 'hero',
    width,
    height: top,
    shapes,
  };
}

export function pairsTable({ vine }: VineResult, labels: string[]): Table {
  return {
    kind: 'table',
    id: 'vine-pairs',
    title: 'Pair copulas',
    columns: [
      { key: 'tree', label: 'Tree', format: 'integer' },
      { key: 'pair', label: 'Pair', help: 'The variables after a bar are held fixed.' },
      { key: 'family', label: 'Copula' },
      { key: 'parameters', label: 'Parameters' },
      { key: 'tau', label: 'τ', format: { decimals: 2 } },
      { key: 'logLikelihood', label: 'Log-likelihood', format: { decimals: 1 } },
    ],
    rows: vine.trees.flat().map((pair) => ({
      cells: {
        tree: pair.given.length + 1,
        pair: edgeText(pair, labels),
        family: copulaLabel(pair.copula),
        parameters: copulaFamilies[pair.copula.family].parameters
          .map(({ symbol }, i) => `${symbol} = ${formatNumber(pair.copula.parameters[i])}`)
          .join(', '),
        tau: tauOf(pair),
        logLikelihood: pair.logLikelihood,
      },
    })),
    visibleRows: 15,
    inSummary: true,
  };
}
