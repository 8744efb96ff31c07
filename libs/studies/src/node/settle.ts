import { InputError, type InputPlace } from '@qanat/stats';

/** An error as plain data, because structured cloning drops an `InputError`'s code and place. */
export type Failure =
  | { kind: 'input'; code: string; message: string; place: InputPlace }
  | { kind: 'fault'; message: string; stack?: string };

export type Settled<Value> = { value: Value } | { failure: Failure };

function toFailure(error: unknown): Failure {
  if (error instanceof InputError) {
    return { kind: 'input', code: error.code, message: error.message, place: error.place };
  }
  const { message, stack } = error instanceof Error ? error : new Error(String(error));
  return { kind: 'fault', message, stack };
}

/** The outcome of `work` in a form that can be sent to another thread. */
export async function settle<Value>(work: () => Value | Promise<Value>): Promise<Settled<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { failure: toFailure(error) };
  }
}

export function unwrap<Value>(settled: Settled<Value>): Value {
  if ('value' in settled) return settled.value;
  const { failure } = settled;
  if (failure.kind === 'input') throw new InputError(failure.code, failure.message, failure.place);
  throw Object.assign(new Error(failure.message), { stack: failure.stack });
}
