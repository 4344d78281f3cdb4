import { GpError } from "../base/errors.js";
import { type Limits, MEGABYTE } from "../base/limits.js";

/** The service's own limits, besides those of every analysis. */
export interface ServiceLimits extends Partial<Limits> {
  /** Bytes of a request body or a fetched sketch. Default 50 MB. */
  bodyBytes: number;
  /** Tasks that are queued or running, past which the reply is 503. Default 1,000. */
  waitingTasks: number;
  /** Seconds to fetch a `geometryUri`. Default 30. */
  fetchSeconds: number;
  /** Seconds that a task may wait to start. Default 900. */
  queueSeconds: number;
  /** Seconds for which a result is kept. Default 86,400. */
  resultSeconds: number;
  /** Seconds for which a caller is kept waiting for a task, which then runs on. Default: no limit. */
  replySeconds: number;
  /** Bytes of map tiles that are kept. Default 64 MB. */
  tileCacheBytes: number;
}

/** The limits of a service that is given none. */
export const DEFAULT_SERVICE_LIMITS: Readonly<ServiceLimits> = {
  bodyBytes: 50 * MEGABYTE,
  waitingTasks: 1000,
  fetchSeconds: 30,
  queueSeconds: 900,
  resultSeconds: 86_400,
  replySeconds: Infinity,
  tileCacheBytes: 64 * MEGABYTE,
};

export function settleLimits(given: Partial<ServiceLimits> = {}): ServiceLimits {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  const bad = entries.find(([, value]) => !(value > 0));
  if (bad) throw new GpError("INVALID_ARGUMENT", `limits.${bad[0]} must be a number above 0.`);
  return { ...DEFAULT_SERVICE_LIMITS, ...Object.fromEntries(entries) };
}

export function busy(): GpError {
  return new GpError("UNAVAILABLE", "The service has too many tasks waiting. Try again shortly.");
}
