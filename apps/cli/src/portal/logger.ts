import { pino, type DestinationStream, type Logger } from 'pino';

const withoutPasswords = (text: string) => text.replace(/(:\/\/[^\s:/@]*:)[^\s/]*@/g, '$1***@');

/** Drivers hang their connection or command on an error, password and all, so fields are picked. */
function describeError(error: unknown): object {
  const { message, code, stack, cause } = Object(error);
  return {
    message: withoutPasswords(String(message ?? error)),
    code,
    stack: stack && withoutPasswords(String(stack)),
    cause: cause === undefined || cause === error ? undefined : describeError(cause),
  };
}

/** JSON lines. */
export function createLogger(level: string, destination: DestinationStream): Logger {
  return pino({ level, serializers: { err: describeError } }, destination);
}
