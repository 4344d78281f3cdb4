import { GpError, type ValidationCode } from "../base/errors.js";

/**
 * A drawn shape cannot be accepted. The message is for the planner who drew it.
 *
 * @example
 * throw new ValidationError("Draw the area at least 1 km from the port.");
 */
export class ValidationError extends GpError {
  override name = "ValidationError";
  declare readonly code: ValidationCode;
  /** For a crossing, its `[longitude, latitude]`. */
  readonly position?: [number, number];

  /** The code is `"INVALID_SHAPE"` by default. */
  constructor(
    message: string,
    details: { code?: ValidationCode; position?: [number, number] } = {},
  ) {
    super(details.code ?? "INVALID_SHAPE", message);
    if (details.position) this.position = details.position;
  }
}
