import { z } from 'zod';
import { id, name } from '../http/fields.js';
import { revision } from '../http/revisions.js';

const position = {
  latitude: z.number().min(-90).max(90).nullable().optional(),
  longitude: z.number().min(-180).max(180).nullable().optional(),
  elevation: z.number().min(-500).max(9000).nullable().optional(),
};

export const stationSchema = z
  .object({
    id,
    code: z.string().describe("The agency's own identifier, by which files name the station."),
    name: z.string(),
    latitude: z.number().nullable(),
    longitude: z.number().nullable(),
    elevation: z.number().nullable().describe('Metres above sea level.'),
    revision,
  })
  .meta({ id: 'Station' });

export const newStationSchema = z
  .strictObject({ code: name, name, ...position })
  .meta({ id: 'NewStation' });
export type NewStation = z.infer<typeof newStationSchema>;

export const stationChangeSchema = z
  .strictObject({ name: name.optional(), ...position, revision: revision.optional() })
  .meta({ id: 'StationChange' });
export type StationChange = z.infer<typeof stationChangeSchema>;
