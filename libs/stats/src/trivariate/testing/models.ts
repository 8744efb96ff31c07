import type { CopulaModel, CopulaName, Rotation } from '../../copulas/index.js';
import type { Random } from '../../random/index.js';
import { nestedFormulas } from '../nested.js';
import { starFormulas } from '../star.js';
import { mapTriple, type TrivariateModel, type Triple } from '../trivariate.js';

export const pair = (
  family: CopulaName,
  parameters: number[],
  rotation: Rotation = 0,
): CopulaModel => ({
  family,
  rotation,
  parameters,
});

export const models = {
  clayton: { structure: 'nested', order: [0, 1, 2], family: 'clayton', inner: 4, outer: 1 },
  gumbel: { structure: 'nested', order: [0, 2, 1], family: 'gumbel', inner: 4, outer: 1.6 },
  frank: { structure: 'nested', order: [1, 2, 0], family: 'frank', inner: 12, outer: 4 },
  joe: { structure: 'nested', order: [0, 1, 2], family: 'joe', inner: 5, outer: 2 },
  amh: { structure: 'nested', order: [0, 1, 2], family: 'amh', inner: 0.9, outer: 0.4 },
  vine: {
    structure: 'vine',
    order: [1, 0, 2],
    pairs: [pair('galambos', [3]), pair('clayton', [2], 90), pair('plackett', [4])],
  },
} satisfies Record<string, TrivariateModel>;

/** A column of random probabilities for each variable. */
export function draw(model: TrivariateModel, count: number, random: Random): Triple<number[]> {
  const { second, third } =
    model.structure === 'nested' ? nestedFormulas(model) : starFormulas(model);
  const rows = Array.from({ length: count }, () => {
    const u = random.uniform();
    const v = second.quantile(u, random.uniform());
    return [u, v, third(u, v).quantile(random.uniform())];
  });
  return mapTriple(model.order, (_, variable) =>
    rows.map((row) => row[model.order.indexOf(variable)]),
  );
}

/** Geometric whole numbers, a third of them 1, as the durations of droughts are. */
export const asMonths = (column: number[]) => column.map((p) => Math.ceil(-2.5 * Math.log1p(-p)));
