import { api, unwrap, type Schemas } from '@/shared/api/client';

const STATIONS = '/api/projects/{projectId}/stations';

export const createStation = (projectId: string, body: Schemas['NewStation']) =>
  unwrap(api.POST(STATIONS, { params: { path: { projectId } }, body }));

export const changeStation = (
  projectId: string,
  stationId: string,
  body: Schemas['StationChange'],
) =>
  unwrap(
    api.PATCH(`${STATIONS}/{stationId}`, { params: { path: { projectId, stationId } }, body }),
  );
