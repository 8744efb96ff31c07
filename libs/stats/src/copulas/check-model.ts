import { InputError } from '../errors.js';
import type { CopulaModel } from './copula.js';
import { familyNamed } from './families/index.js';
import { ALL_ROTATIONS } from './family.js';
import { reflectCopula } from './rotation.js';

/** The model in its simplest form, or an error that says what is wrong with it. */
export function checkModel(model: CopulaModel): CopulaModel {
  const { label, parameters } = familyNamed(model.family);
  const fault = (message: string) => new InputError('INVALID_COPULA', message);
  if (!ALL_ROTATIONS.includes(model.rotation)) {
    throw fault(`A copula cannot be rotated by ${model.rotation}°. Use 0, 90, 180 or 270.`);
  }
  if (model.parameters.length !== parameters.length) {
    const wanted = parameters.map(({ symbol }) => symbol).join(' and ') || 'none';
    throw fault(`The ${label} copula was given the wrong number of parameters. Give ${wanted}.`);
  }
  parameters.forEach(({ symbol, min, max }, i) => {
    const value = model.parameters[i];
    if (Number.isFinite(value) && value >= min && value <= max) return;
    throw fault(
      `The ${label} copula cannot have ${symbol} = ${value}. Give a value from ${min} to ${max}.`,
    );
  });
  return reflectCopula(model, { u: false, v: false });
}
