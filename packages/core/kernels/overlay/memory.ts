// Overlay cannot know ahead how much room it needs. Its memory is a stack, which may grow.
const PAGE_BYTES: usize = 65_536;
const MAX_BYTES: usize = 0x7fff0000;

/** The first free address. */
export let top: usize = 0;
let limit: usize = 0;
let mayGrow = false;

export function startStack(at: usize, grows: bool): void {
  top = at;
  limit = usize(memory.size()) * PAGE_BYTES;
  mayGrow = grows;
}

/** Traps if there is no more memory. */
function grow(): void {
  const held = limit;
  limit = min(MAX_BYTES, (top + (top >> 1)) & ~(PAGE_BYTES - 1));
  if (!mayGrow || top > limit || memory.grow(i32((limit - held) / PAGE_BYTES)) < 0) unreachable();
}

/** `bytes` is a multiple of 8. */
export function take(bytes: usize): usize {
  const at = top;
  top += bytes;
  if (top > limit) grow();
  return at;
}

export function takeArray(count: usize, bytesEach: usize): usize {
  if (count > MAX_BYTES / bytesEach) unreachable();
  return take((count * bytesEach + 7) & ~7);
}

export function takeZeros(count: usize, bytesEach: usize): usize {
  const at = takeArray(count, bytesEach);
  memory.fill(at, 0, top - at);
  return at;
}

/** Frees everything from an address on. */
export function release(mark: usize): void {
  top = mark;
}

/** Frees what lies between two addresses, by moving all that follows down. */
export function squeezeOut(mark: usize, kept: usize): void {
  if (kept === mark) return;
  memory.copy(mark, kept, top - kept);
  top -= kept - mark;
}

/** Sorts a list of addresses of things that have `precedes`. Shell's method: most lists hold two or three. */
export function sort<T>(from: usize, to: usize): void {
  let gap: usize = 4;
  while (gap * 6 < to - from) gap = gap * 3 + 4;
  for (; gap > 0; gap = (gap - 4) / 3) {
    for (let next = from + gap; next < to; next += 4) {
      const item = load<usize>(next);
      let at = next;
      for (; at >= from + gap; at -= gap) {
        if (!changetype<T>(item).precedes(load<usize>(at - gap))) break;
        store<usize>(at, load<usize>(at - gap));
      }
      store<usize>(at, item);
    }
  }
}
