/** A 64-bit hash as 16 hex digits. It detects change; it does not resist forgery. */
export function hashBytes(bytes: Uint8Array): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9 ^ bytes.length;
  for (let i = 0; i < bytes.length; i++) {
    low = Math.imul(low ^ bytes[i], 0x01000193);
    high = Math.imul(high ^ low, 0x85ebca6b);
    high ^= high >>> 15;
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, "0")).join("");
}

export function hashJson(value: unknown): string {
  return hashBytes(new TextEncoder().encode(JSON.stringify(value)));
}
