/** Malformed input. `field` names the argument, option or file at fault, and the message says why. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly field: string;

  constructor(field: string, cause: string) {
    super(`${field}: ${cause}`);
    this.field = field;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
