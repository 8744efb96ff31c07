import { tableToCsv } from '@qanat/figures';
import type { Report, StudyExport } from '../study/index.js';
import type { VineOptions } from './options.js';
import { scoreColumns } from './present/ranking.js';
import type { VineResult } from './result.js';
import { syntheticExports } from './synthetic.js';

export function vineExports(
  { result: { model, orders }, options }: Report<VineOptions, VineResult>,
  noun: string,
): StudyExport[] {
  const name = 'all-orders.csv';
  const allOrders: StudyExport = {
    name,
    label: 'Every order searched',
    *files() {
      const content = tableToCsv({
        columns: [{ key: 'order', label: 'Order' }, ...scoreColumns],
        rows: orders.map((row) => ({ cells: { ...row, order: row.order.join(' – ') } })),
      });
      yield { path: name, content };
    },
  };
  return [...(model ? syntheticExports(model, options, noun) : []), allOrders];
}
