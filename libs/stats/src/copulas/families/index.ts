import { InputError } from '../../errors.js';
import type { CopulaName } from '../copula.js';
import type { CopulaFamily, CopulaFamilyInfo } from '../family.js';
import { amh } from './amh.js';
import { bb1 } from './bb1.js';
import { bb7 } from './bb7.js';
import { clayton } from './clayton.js';
import { fgm } from './fgm.js';
import { frank } from './frank.js';
import { galambos } from './galambos.js';
import { gaussian } from './gaussian.js';
import { gumbelBarnett } from './gumbel-barnett.js';
import { gumbel } from './gumbel.js';
import { huslerReiss } from './husler-reiss.js';
import { independence } from './independence.js';
import { joe } from './joe.js';
import { plackett } from './plackett.js';
import { student } from './student.js';

const { hasOwn } = Object;

const families: Record<CopulaName, CopulaFamily> = {
  independence,
  gaussian,
  student,
  clayton,
  gumbel,
  frank,
  joe,
  amh,
  fgm,
  galambos,
  plackett,
  'gumbel-barnett': gumbelBarnett,
  'husler-reiss': huslerReiss,
  bb1,
  bb7,
};

/** Every family by name. Their order settles ties in a ranking. */
export const copulaFamilies: Readonly<Record<CopulaName, CopulaFamilyInfo>> = families;

export const copulaNames: readonly CopulaName[] = Object.values(families).map(({ name }) => name);

export function familyNamed(name: CopulaName): CopulaFamily {
  if (hasOwn(families, name)) return families[name];
  throw new InputError(
    'UNKNOWN_COPULA',
    `There is no copula family "${name}". Choose from: ${copulaNames.join(', ')}.`,
  );
}
