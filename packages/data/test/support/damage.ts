import { GpError } from "@gp/core";
import fc from "fast-check";
import { expect } from "vitest";

/** Cuts a file short, and changes, drops and repeats its bytes. Reading it may fail only with a GpError. */
export async function expectResultsOrTypedErrors(content, read, numRuns = 150) {
  const whole = Buffer.from(content);
  const at = fc.nat(whole.length - 1);
  const edits = fc.array(
    fc.tuple(
      at,
      fc.nat(8),
      fc.oneof(
        fc.nat(255),
        at.map((i) => whole[i]),
      ),
    ),
    { minLength: 1, maxLength: 3 },
  );
  const edited = edits.map((list) =>
    list.reduce(
      (bytes, [i, dropped, byte]) =>
        Buffer.concat([
          bytes.subarray(0, i),
          Buffer.of(byte),
          bytes.subarray(i + (dropped > 4 ? 1 : dropped)),
        ]),
      whole,
    ),
  );
  await read(whole);
  const property = fc.asyncProperty(
    fc.oneof(
      at.map((length) => whole.subarray(0, length)),
      edited,
      edited,
    ),
    (bytes) =>
      read(bytes).then(
        () => undefined,
        (error) => void expect(error).toBeInstanceOf(GpError),
      ),
  );
  await fc.assert(property, { seed: 18, numRuns, endOnFailure: true });
}
