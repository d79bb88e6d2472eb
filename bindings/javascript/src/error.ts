/** The C API's statuses, in order from 1. */
const CODES = [
  "invalid-argument",
  "not-found",
  "input-output",
  "bad-input",
  "newer-format",
  "limit-exceeded",
  "unsupported",
  "cancelled",
  "out-of-memory",
  "internal",
] as const;

export type ErrorCode = (typeof CODES)[number];

/** What Emend throws. An argument of the wrong type gives a TypeError or RangeError instead. */
export class EmendError extends Error {
  override readonly name = "EmendError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

/** @internal */
export function codeOfStatus(status: number): ErrorCode {
  return CODES[status - 1] ?? "internal";
}
