import { expect } from "vitest";

export function expectNear(actual, expected, relative = 1e-9, absolute = 0) {
  expect(actual).toBeTypeOf("number");
  expect(Math.abs(actual - expected), `${actual} should be ${expected}`).toBeLessThanOrEqual(
    relative * Math.abs(expected) + absolute,
  );
}

/** The work must fail with a one-line GpError that has this code and matches the text. */
export async function expectFailure(work, code, text: RegExp | string = "") {
  const error = await (async () => (typeof work === "function" ? work() : work))().then(
    (value) => expect.fail(`Expected ${code} but got ${JSON.stringify(value)?.slice(0, 200)}`),
    (thrown) => thrown,
  );
  expect(error, error.stack).toMatchObject({ name: "GpError", code });
  expect(error.message).toMatch(text);
  expect(error.message).not.toContain("\n");
  return error;
}

export function deepFreeze(value) {
  if (typeof value === "object" && value !== null)
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
