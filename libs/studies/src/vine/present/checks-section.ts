import { formatNumber, type Chart, type Section, type Table } from '@qanat/figures';
import { pEquals } from '../../marginal/wording.js';
import { isSignificant } from '../options.js';
import type { VineChecks, VineResult } from '../result.js';
import { whole } from '../wording.js';
import { vineCells } from './ranking.js';
import { scatterMatrix } from './scatter-matrix.js';

const threeDecimals = (value: number) => formatNumber(value, { decimals: 3 });

function cdfChart({ cdf: { fitted, empirical, r2, rmse, mae } }: VineChecks): Chart {
  const top = Math.max(...fitted, ...empirical);
  return {
    kind: 'chart',
    id: 'vine-cdf',
    title: 'Joint cdf against the empirical copula',
    caption:
      `R² ${threeDecimals(r2)}, RMSE ${threeDecimals(rmse)}, MAE ${threeDecimals(mae)}. Nearly any ` +
      'vine has a high R²; look for points that bend away from the line.',
    x: { label: 'Empirical copula', domain: [0, null] },
    y: { label: 'Joint cdf of the vine', domain: [0, null] },
    layers: [
      { type: 'points', x: empirical, y: fitted, colour: 'primary', size: 2, opacity: 0.5 },
      { type: 'line', x: [0, top], y: [0, top], colour: 'ink', dashed: true, width: 1 },
    ],
  };
}

function tauChart({ tau }: VineResult, { simulatedTau }: VineChecks, labels: string[]): Chart {
  const ofPairs = <T>(read: (i: number, j: number) => T) =>
    labels.flatMap((_, j) => labels.slice(0, j).map((_, i) => read(i, j)));
  const [x, y] = [tau, simulatedTau].map((matrix) => ofPairs((i, j) => matrix[i][j]));
  const ends = [Math.min(0, ...x, ...y), Math.max(0, ...x, ...y)];
  const pairs = ofPairs((i, j) => `${labels[i]}, ${labels[j]}`);
  return {
    kind: 'chart',
    id: 'vine-tau',
    title: 'Simulated against observed τ',
    caption: 'A point for each pair of variables. On the line, the model has its dependence right.',
    x: { label: 'Observed τ' },
    y: { label: 'Simulated τ' },
    layers: [
      { type: 'line', x: ends, y: ends, colour: 'ink', dashed: true, width: 1 },
      { type: 'points', x, y, labels: pairs, colour: 'primary', size: 4 },
    ],
  };
}

function vuongTable({ vuong }: VineChecks): Table {
  return {
    kind: 'table',
    id: 'vine-vuong',
    title: 'Is the chosen vine really better?',
    caption:
      'Vuong’s test against the runners-up and the greedy vines. It does not allow for the ' +
      'search, so it leans toward the winner.',
    columns: [
      { key: 'rank', label: 'Rank', format: 'integer' },
      { key: 'order', label: 'Order' },
      { key: 'kind', label: 'Kind' },
      { key: 'z', label: 'z', format: { decimals: 2 }, help: 'Positive favours the chosen vine.' },
      { key: 'pValue', label: 'p', format: 'p-value' },
      { key: 'verdict', label: 'Verdict' },
    ],
    rows: vuong.map(({ rival, z, pValue }) => ({
      cells: {
        rank: rival.rank,
        ...vineCells(rival),
        z,
        pValue,
        verdict: isSignificant(pValue) ? (z > 0 ? 'Worse' : 'Better') : 'Cannot be told apart',
      },
    })),
  };
}

export function describeRosenblatt({ rosenblatt }: VineChecks, n: number, noun: string): string {
  if (!rosenblatt) return 'The Rosenblatt test needs a bootstrap, which was turned off.';
  const { pValue, replicates, events } = rosenblatt;
  const share = events < n ? ` on ${whole(events)} ${noun}s drawn at random` : '';
  return (
    `The Rosenblatt test${share} ${isSignificant(pValue) ? 'rejects' : 'does not reject'} the ` +
    `vine (${pEquals(pValue)}, ${whole(replicates)} replicates).`
  );
}

export function checksSection(
  result: VineResult,
  checks: VineChecks,
  labels: string[],
  noun: string,
): Section {
  return {
    id: 'checks',
    title: 'Checks',
    lead: describeRosenblatt(checks, result.n, noun),
    blocks: [
      scatterMatrix(result, checks, labels),
      cdfChart(checks),
      tauChart(result, checks, labels),
      vuongTable(checks),
    ],
  };
}
