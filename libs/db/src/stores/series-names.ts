import type { Series } from '@qanat/hydro';
import type { Queries } from '../database.js';
import { sourceKeyOf } from './find-existing.js';

/** Gives each new series a name that tells it from the project's others, by its source if need be. */
export async function createNamer(db: Queries, projectId: string) {
  const stored = await db.series.findMany({ where: { projectId }, select: { name: true } });
  const taken = new Set(stored.map(({ name }) => name));
  return (series: Pick<Series, 'name' | 'variable'>, source?: string): string => {
    const isGeneric = sourceKeyOf(series) === series.variable || taken.has(series.name);
    const isQualified = source && isGeneric && !source.toLowerCase().includes(sourceKeyOf(series));
    const base = isQualified ? `${source} ${series.name}` : (isGeneric && source) || series.name;
    let name = base;
    for (let copy = 2; taken.has(name); copy++) name = `${base} (${copy})`;
    taken.add(name);
    return name;
  };
}
