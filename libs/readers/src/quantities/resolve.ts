import { variables, type Variable } from '@qanat/hydro';
import { InputError } from '@qanat/stats';
import type { Quantity } from '../readings.js';
import type { Source } from '../source/source.js';
import { quoted } from '../wording.js';
import { dimensionOf, parseUnit, unitExamples, type Unit } from './units.js';

/** A quantity once the file, the options and the assumptions have all had their say. */
export interface Resolved {
  name: string;
  variable: Variable | null;
  /** The unit of the result. */
  unit: string | null;
  /** The unit of the file, if that has to be converted. */
  from: Unit | null;
  isAssumed: boolean;
}

const standards = { depth: 'mm', flow: 'm³/s', temperature: '°C', speed: 'm/s' };

function suits(variable: Variable, unit: string): boolean {
  const dimension = parseUnit(unit)?.dimension;
  return dimension === null || dimension === dimensionOf[variable];
}

function wrongUnit(name: string, variable: Variable, unit: string): InputError {
  return new InputError(
    'UNKNOWN_UNIT',
    `${quoted(unit)} is not a known unit of ${variables[variable].label.toLowerCase()}. ` +
      `Set the unit to one such as ${unitExamples[dimensionOf[variable]]}.`,
    { column: name, option: 'unit' },
  );
}

/** Without a variable, only units that can mean one thing are converted: metres may be a stage. */
function ofUnknownVariable(name: string, unit: string | null): Resolved {
  const from = unit === null ? null : parseUnit(unit);
  const kept = { name, variable: null, unit, from: null, isAssumed: false };
  if (!from || from.per !== undefined) return kept;
  const { dimension, times } = from;
  if (dimension === null) return { ...kept, unit: null, from };
  const isLength = dimension === 'depth' && (times === 10 || times === 1000);
  if (isLength || dimension === 'share' || dimension === 'time' || dimension === 'energy')
    return kept;
  return { ...kept, unit: standards[dimension], from };
}

/** Settles the variable and the unit of each of a file's quantities. */
export function quantityResolver({ options, notes }: Source, all: Quantity[]) {
  const given = options.unit?.split(/,(?!\d)/).map((unit) => unit.trim()) ?? [];
  const isNamed = all.some(({ variable }) => variable === options.variable);
  const variableOf = ({ variable, unit }: Quantity): Variable | null => {
    const offered = isNamed ? undefined : options.variable;
    return variable ?? (offered && (unit === null || suits(offered, unit)) ? offered : null);
  };
  const known = [...new Set(all.flatMap((quantity) => variableOf(quantity) ?? []))];
  const spare = given.filter((unit) => !known.some((variable) => suits(variable, unit)));
  if (spare.length > 0 && known.length > 0 && all.every((quantity) => variableOf(quantity))) {
    throw wrongUnit(all[0].name, variableOf(all[0]) ?? known[0], spare[0]);
  }

  return (quantity: Quantity, name: string): Resolved => {
    const override = options.overrides?.[name];
    let variable = override?.variable === undefined ? variableOf(quantity) : override.variable;
    const offered = (variable ? given : spare).find((unit) => !variable || suits(variable, unit));
    const stated =
      quantity.unit !== null && (!variable || parseUnit(quantity.unit)) ? quantity.unit : null;
    const written = override?.unit ?? stated ?? offered ?? quantity.unit;
    if (
      offered &&
      written !== offered &&
      !override?.unit &&
      JSON.stringify(parseUnit(offered)) !== JSON.stringify(parseUnit(written ?? ''))
    ) {
      notes.gather(
        'UNIT_STATED',
        `${name} (${written})`,
        (names) => `The unit given was not used where the file states its own: ${names}.`,
      );
    }

    if (variable && written !== null && !suits(variable, written)) {
      if (override || !parseUnit(written)) throw wrongUnit(name, variable, written);
      notes.gather(
        'UNIT_MISMATCH',
        `${name} (${written})`,
        (names) =>
          `The unit does not suit the variable that the name suggests, which was left unknown: ${names}.`,
      );
      variable = null;
    }
    if (
      !variable &&
      override?.variable !== null &&
      parseUnit(written ?? '')?.dimension === 'flow'
    ) {
      variable = 'discharge';
    }
    const source = written ?? quantity.likelyUnit ?? null;
    if (!variable) return ofUnknownVariable(name, source);

    const { unit, label } = variables[variable];
    const isAssumed = written === null;
    const read = source ?? unit;
    notes.understand(
      `Unit of ${label.toLowerCase()}`,
      `${read}${isAssumed ? ', assumed' : ''}${read === unit ? '' : `, converted to ${unit}`}`,
      'unit',
    );
    if (isAssumed && !['share', 'time'].includes(dimensionOf[variable])) {
      notes.gather(
        'UNIT_ASSUMED',
        `${label.toLowerCase()} (${read})`,
        (units) =>
          `The file states no unit, so this was assumed: ${units}. Set the unit if it is another.`,
      );
    }
    return { name, variable, unit, from: source === null ? null : parseUnit(source), isAssumed };
  };
}
