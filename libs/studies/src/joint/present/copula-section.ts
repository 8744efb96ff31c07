import { formatNumber, type Chart, type Section, type Table, type TableRow } from '@qanat/figures';
import {
  copulaLabel,
  createRandom,
  empiricalCopula,
  pseudoObservations,
  sampleCopula,
  type Joint,
} from '@qanat/stats';
import type { JointResult, RankedCopula } from '../result.js';
import { capitalised } from '../../study/wording.js';

const SIMULATED_POINTS = 800;
const MOST_PLOTTED = 2000;

function rankingRow(fit: RankedCopula): TableRow {
  const { family, rotation, parameters } = fit;
  const cells = {
    copula: copulaLabel(fit),
    parameters: parameters?.map((value) => formatNumber(value)).join(', ') || null,
    tau: fit.tau,
    upperTail: fit.tailDependence?.upper ?? null,
    logLikelihood: fit.logLikelihood,
    aic: fit.aic,
    pValue: fit.test?.pValue ?? null,
    note: fit.reason ?? (fit.atBound ? 'A parameter is on the edge of its range.' : ''),
  };
  if (fit.chosen) return { cells, tone: 'chosen' };
  return {
    cells,
    ...(!fit.suitable && { tone: 'muted' }),
    ...(parameters && { choose: { copula: family, rotation } }),
  };
}

function rankingTable(copulas: RankedCopula[]): Table {
  return {
    kind: 'table',
    id: 'copulas',
    title: 'Copulas, best first',
    visibleRows: Math.max(8, copulas.findIndex((fit) => fit.chosen) + 1),
    inSummary: true,
    columns: [
      { key: 'copula', label: 'Copula' },
      { key: 'parameters', label: 'Parameters' },
      {
        key: 'tau',
        label: 'τ',
        format: { decimals: 2 },
        help: 'Kendall’s τ of the fitted copula.',
      },
      {
        ...{ key: 'upperTail', label: 'Upper tail', format: { decimals: 2 } },
        help: 'The chance that one variable is extremely high when the other is.',
      },
      { key: 'logLikelihood', label: 'Log-likelihood', format: { decimals: 1 } },
      {
        ...{ key: 'aic', label: 'AIC', format: { decimals: 1 } },
        help: 'Fit, less a penalty for parameters. Lower is better; a gap under 2 means little.',
      },
      {
        ...{ key: 'pValue', label: 'Test p', format: 'p-value' },
        help: 'Bootstrap p-value of the Cramér–von Mises test. Below 0.05 rejects the family.',
      },
      { key: 'note', label: 'Note' },
    ],
    rows: copulas.map(rankingRow),
  };
}

function scoreTable(copulas: RankedCopula[]): Table {
  const scores = [
    ['aicc', 'AICc', 1, 'AIC corrected for a short record.'],
    ['bic', 'BIC', 1, 'Like AIC, with a heavier penalty for parameters.'],
    ['sn', 'Sn', 4, 'Cramér–von Mises: the sum of squared gaps to the empirical copula.'],
    ['rmse', 'RMSE', 4, 'Root mean square gap to the empirical copula.'],
    ['mae', 'MAE', 4, 'Mean absolute gap to the empirical copula.'],
    ['bias', 'Bias', 4, 'Mean signed gap to the empirical copula.'],
    ['nse', 'NSE', 3, 'Nash–Sutcliffe efficiency against the empirical copula.'],
    ['r2', 'R²', 3, 'Squared correlation with the empirical copula.'],
  ] as const;
  return {
    kind: 'table',
    id: 'copula-scores',
    title: 'Further scores',
    caption: 'NSE and R² are near 1 for almost any family, so they are poor grounds for a choice.',
    visibleRows: 5,
    columns: [
      { key: 'copula', label: 'Copula' },
      ...scores.map(([key, label, decimals, help]) => ({ key, label, help, format: { decimals } })),
    ],
    rows: copulas
      .filter((fit) => fit.parameters)
      .map((fit) => ({
        cells: {
          copula: copulaLabel(fit),
          ...Object.fromEntries(scores.map(([key]) => [key, fit[key]])),
        },
        ...(fit.chosen && { tone: 'chosen' as const }),
      })),
  };
}

function fitCharts({ observations, variables, model }: JointResult, joint: Joint): Chart[] {
  const [u, v] = [observations.x, observations.y].map((values) => pseudoObservations(values));
  const empirical = empiricalCopula(u, v);
  const stride = Math.ceil(u.length / MOST_PLOTTED);
  const rows = observations.x.map((_, row) => row).filter((row) => row % stride === 0);
  const simulated = sampleCopula(joint.copula, SIMULATED_POINTS, createRandom(1, 'copula-chart'));
  const unit = (label: string) => ({ label, domain: [0, 1] as [number, number] });
  const name = copulaLabel(model.copula);
  return [
    {
      kind: 'chart',
      id: 'copula-sample',
      title: 'Observed and simulated ranks',
      caption: `The observations should look like part of the cloud drawn from the ${name} copula.`,
      x: unit(capitalised(`rank of ${variables[0].label}`)),
      y: unit(capitalised(`rank of ${variables[1].label}`)),
      layers: [
        {
          ...{ type: 'points', name: 'Simulated', colour: 'primary', size: 1.75, opacity: 0.3 },
          x: Array.from(simulated.u),
          y: Array.from(simulated.v),
        },
        {
          ...{ type: 'points', name: 'Observed', colour: 'ink', size: rows.length > 300 ? 1.5 : 3 },
          x: rows.map((row) => u[row]),
          y: rows.map((row) => v[row]),
        },
      ],
    },
    {
      kind: 'chart',
      id: 'copula-fit',
      title: 'Fitted against empirical copula',
      caption: 'A good fit keeps the points on the diagonal.',
      x: unit('Empirical copula'),
      y: unit(`${name} copula`),
      layers: [
        { type: 'line', colour: 'muted', dashed: true, x: [0, 1], y: [0, 1] },
        {
          ...{ type: 'points', colour: 'primary', opacity: 0.7 },
          x: rows.map((row) => empirical[row]),
          y: rows.map((row) => joint.copula.cdf(u[row], v[row])),
        },
      ],
    },
  ];
}

export function copulaSection(result: JointResult, joint: Joint): Section {
  return {
    id: 'copula',
    title: 'Copula',
    lead: 'A copula describes how two variables go together, apart from the size of each.',
    blocks: [rankingTable(result.copulas), ...fitCharts(result, joint), scoreTable(result.copulas)],
  };
}
