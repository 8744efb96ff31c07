import { InputError } from '@qanat/stats';
import { droughtStudy } from './drought/index.js';
import { et0Study } from './et0/index.js';
import { floodEventsStudy } from './flood-events/index.js';
import { floodStudy } from './flood/index.js';
import { jointStudy } from './joint/index.js';
import { marginalStudy } from './marginal/index.js';
import { predictStudy } from './predict/index.js';
import { rainfallStudy } from './rainfall/index.js';
import { stormEventsStudy, stormsStudy } from './storms/index.js';
import { vineStudy } from './vine/index.js';
import type { Study } from './study/index.js';

/** Every study, in the order that the portal and the command's help list them. */
export const studies: Study[] = [
  floodStudy,
  droughtStudy,
  stormsStudy,
  stormEventsStudy,
  rainfallStudy,
  et0Study,
  predictStudy,
  marginalStudy,
  jointStudy,
  vineStudy,
  floodEventsStudy,
];

export function findStudy(name: string): Study {
  const study = studies.find((candidate) => candidate.name === name);
  if (study) return study;
  const known = studies.map((candidate) => candidate.name).join(', ');
  throw new InputError('UNKNOWN_STUDY', `There is no study "${name}". Choose one of: ${known}.`);
}
