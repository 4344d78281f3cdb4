/** What went wrong, in a form that programs can test. Codes are stable; messages are not. */
export type ErrorCode =
  | "INVALID_ARGUMENT"
  | "INVALID_GEOMETRY"
  | "INVALID_JSON"
  | "INVALID_CONFIG"
  | "UNKNOWN_ID"
  | "FILE_NOT_FOUND"
  | "READ_FAILED"
  | "WRITE_FAILED"
  | "HTTP_ERROR"
  | "DATA_CHANGED"
  | "TRUNCATED_FILE"
  | "CORRUPT_FILE"
  | "UNSUPPORTED_FORMAT"
  | "UNKNOWN_ENCODING"
  | "AMBIGUOUS_INPUT"
  | "UNKNOWN_CRS"
  | "PROJECTION_FAILED"
  | "GRID_MISMATCH"
  | "LIMIT_EXCEEDED"
  | ServiceCode
  | ValidationCode;

/** Why a request to the service failed. */
type ServiceCode =
  | "NOT_FOUND"
  | "METHOD_NOT_ALLOWED"
  | "UNAUTHORIZED"
  | "URI_REFUSED"
  | "URI_FAILED"
  | "UNAVAILABLE"
  | "FUNCTION_FAILED"
  | "TIMEOUT"
  | "CANCELLED"
  | "INTERRUPTED";

/** Why a drawn shape was rejected. */
export type ValidationCode =
  | "INVALID_SHAPE"
  | "NOT_A_POLYGON"
  | "SELF_CROSSING"
  | "TOO_SMALL"
  | "TOO_LARGE"
  | "OUTSIDE_BOUNDARY"
  | "NOTHING_LEFT";

/**
 * The error that gp throws. Its message is one line that names the cause and the remedy.
 *
 * @example
 * try {
 *   await openRaster("depth.tif");
 * } catch (error) {
 *   if (error instanceof GpError && error.code === "UNKNOWN_CRS") askForCrs();
 * }
 */
export class GpError extends Error {
  override name = "GpError";
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** The message of anything thrown; some libraries throw plain strings. */
export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}

/** Puts `context` in front of a GpError's message. Anything else passes unchanged. */
export function withContext(thrown: unknown, context: string): unknown {
  if (!(thrown instanceof GpError)) return thrown;
  return new GpError(thrown.code, `${context}: ${thrown.message}`, { cause: thrown });
}

/** A short rendering of a value for a message. */
export function show(value: unknown): string {
  const isJson = typeof value === "string" || (typeof value === "object" && value !== null);
  let text: string;
  try {
    text = isJson ? JSON.stringify(value) : String(value);
  } catch {
    text = String(value);
  }
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

/** Returns `value` if it is one of `choices`, and otherwise throws an error that lists them. */
export function oneOf<T extends string>(option: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new GpError(
    "INVALID_ARGUMENT",
    `${option} is ${show(value)}. Use one of: ${choices.join(", ")}.`,
  );
}
