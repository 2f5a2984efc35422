/** Something the user can put right. It is shown as a sentence, without a stack. */
export class Failure extends Error {}

/** The code of an error from the operating system, such as `ENOENT`. */
export function errorCode(error: unknown): unknown {
  return (error as { code?: unknown } | undefined)?.code;
}

export function reasonOf(error: unknown): string {
  return String((error as { message?: unknown } | undefined)?.message ?? error).trim();
}
