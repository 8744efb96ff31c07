/** Where in a user's input a fault lies. Lines count from 1. */
export interface InputPlace {
  file?: string;
  line?: number;
  column?: string;
  /** The option at fault, by its name in the study's options. */
  option?: string;
}

/** A fault that the user can mend. The message gives the cause, then the cure. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly code: string,
    message: string,
    readonly place: InputPlace = {},
  ) {
    super(message);
  }
}

/** The message led by its place: `flow.csv, line 12, column "discharge": …`. */
export function describeInputError({ message, place }: InputError): string {
  const where = [
    place.file,
    place.line !== undefined && `line ${place.line}`,
    place.column !== undefined && `column "${place.column}"`,
  ].filter(Boolean);
  return where.length > 0 ? `${where.join(', ')}: ${message}` : message;
}

/** A doubt about a result that did not stop it. */
export interface Warning {
  code: string;
  message: string;
}
