import { z } from 'zod';
import { id, name } from '../http/fields.js';
import { revision } from '../http/revisions.js';

const stationIds = id.array().min(2, 'Choose at least two stations').max(2000);

export const regionSchema = z
  .object({
    id,
    name: z.string(),
    stationIds: id.array(),
    hasOutline: z.boolean(),
    districts: z.string().array().describe('Their names.'),
    revision,
  })
  .meta({ id: 'Region' });

export const newRegionSchema = z.strictObject({ name, stationIds }).meta({ id: 'NewRegion' });
export type NewRegion = z.infer<typeof newRegionSchema>;

export const regionChangeSchema = newRegionSchema
  .partial()
  .extend({ revision: revision.optional() })
  .meta({ id: 'RegionChange' });
export type RegionChange = z.infer<typeof regionChangeSchema>;

export const outlineEditSchema = z.strictObject({
  revision: z.coerce.number<number>().int().min(1).max(1e9).optional(),
});
export type OutlineEdit = z.infer<typeof outlineEditSchema>;
