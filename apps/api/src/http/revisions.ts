import { z } from 'zod';
import { conflict, notFound, type ApiError } from './api-error.js';

export const revision = z
  .int()
  .min(1)
  .max(1e9)
  .describe('Counts edits. An edit that names a revision is refused if another has come since.');

function editConflict(thing: string): ApiError {
  return conflict(
    'EDIT_CONFLICT',
    `Someone else changed this ${thing} while you were editing it, so your change was not saved. ` +
      'Open it again to see theirs, then make yours.',
  );
}

interface RevisedTable<Where, Change> {
  count(query: { where: Where }): Promise<number>;
  updateMany(query: {
    where: Where & { revision?: number };
    data: Change & { revision: { increment: number } };
  }): Promise<{ count: number }>;
}

/** Changes one row, unless it has moved on from the revision that the edit names. */
export async function saveEdit<Where extends object, Edit extends { revision?: number }>(
  thing: string,
  table: NoInfer<RevisedTable<Where, Omit<Edit, 'revision'>>>,
  where: Where,
  { revision: seen, ...change }: Edit,
): Promise<void> {
  const { count } = await table.updateMany({
    where: { ...where, revision: seen },
    data: { ...change, revision: { increment: 1 } },
  });
  if (count > 0) return;
  throw (await table.count({ where })) > 0 ? editConflict(thing) : notFound(thing);
}
