import type { CopulaCandidate, CopulaModel, CopulaName, Rotation } from './copula.js';
import { copulaNames, familyNamed } from './families/index.js';
import type { Level } from './level.js';

/** Which variables are replaced by their complements. */
export interface Reflection {
  u: boolean;
  v: boolean;
}

export function reflectionOf(rotation: Rotation): Reflection {
  return { u: rotation === 90 || rotation === 180, v: rotation === 180 || rotation === 270 };
}

/** The sign that a rotation gives to Kendall's τ. */
export function tauSign(rotation: Rotation): number {
  return rotation % 180 === 0 ? 1 : -1;
}

/**
 * The model of (1 − U, V), (U, 1 − V) or (1 − U, 1 − V). A family that holds its own rotations
 * comes back unrotated, with the parameters that say the same.
 */
export function reflectCopula(model: CopulaModel, reflection: Reflection): CopulaModel {
  const { family, parameters } = model;
  const before = reflectionOf(model.rotation);
  const [u, v] = [before.u !== reflection.u, before.v !== reflection.v];
  const { reflect } = familyNamed(family);
  if (reflect)
    return { family, rotation: 0, parameters: u === v ? parameters : reflect(parameters) };
  return { family, rotation: u ? (v ? 180 : 90) : v ? 270 : 0, parameters };
}

/** The cdf of a rotated copula, from the unrotated `cdf` at the reflected point (u, v). */
export function rotatedCdf(cdf: number, u: Level, v: Level, rotation: Rotation): number {
  if (rotation === 0) return cdf;
  if (rotation === 180) return u.q - (v.p - cdf);
  return (rotation === 90 ? v.p : u.p) - cdf;
}

/** Each family in each rotation that is a model of its own, in a fixed order. */
export function copulaCandidates(families: readonly CopulaName[] = copulaNames): CopulaCandidate[] {
  return [...new Set(families)]
    .map(familyNamed)
    .sort((a, b) => copulaNames.indexOf(a.name) - copulaNames.indexOf(b.name))
    .flatMap(({ name, rotations }) => rotations.map((rotation) => ({ family: name, rotation })));
}

/** "Gumbel", or "Gumbel rotated 180°". */
export function copulaLabel({ family, rotation }: CopulaCandidate): string {
  const { label } = familyNamed(family);
  return rotation === 0 ? label : `${label} rotated ${rotation}°`;
}
