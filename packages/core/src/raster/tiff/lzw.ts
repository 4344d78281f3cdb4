const CLEAR = 256;
const END = 257;
const FIRST_FREE = 258;
const TABLE_SIZE = 4096;

/**
 * Decodes TIFF's LZW into `output`, and returns how many bytes that gave.
 *
 * The string for a code has always been written before, so the table holds only where it starts
 * and how long it is, and decoding a code is one copy within the output.
 */
export function decodeLzw(input: Uint8Array, output: Uint8Array): number {
  // The string of code c starts where the string that defined it did, and ends one byte into the
  // next: it runs from starts[c] through starts[c + 1].
  const starts = new Int32Array(TABLE_SIZE + 1);
  const words = new DataView(output.buffer, output.byteOffset, output.length);
  const capacity = output.length;
  let written = 0;
  let read = 0;
  let buffer = 0;
  let buffered = 0;
  let codeBits = 9;
  let defining = FIRST_FREE;

  while (written < capacity) {
    if (buffered < codeBits) {
      if (read + 1 < input.length) {
        buffer = (buffer << 16) | (input[read] << 8) | input[read + 1];
        read += 2;
        buffered += 16;
      } else if (read < input.length && buffered + 8 >= codeBits) {
        buffer = (buffer << 8) | input[read++];
        buffered += 8;
      } else break;
    }
    buffered -= codeBits;
    const code = (buffer >>> buffered) & ((1 << codeBits) - 1);
    if (code === END) break;
    if (code === CLEAR) {
      codeBits = 9;
      defining = FIRST_FREE;
      continue;
    }
    if (code >= defining) throw new Error("the LZW data uses a code before defining it");
    if (defining <= TABLE_SIZE) starts[defining++] = written;
    // TIFF widens its codes one step before it has to.
    if (defining === 1 << codeBits && codeBits < 12) codeBits++;

    if (code < CLEAR) {
      output[written++] = code;
      continue;
    }
    const from = starts[code];
    // The last byte is copied on its own, since it may be the first that this step writes.
    const length = starts[code + 1] - from;
    if (written + length + 8 > capacity) {
      for (let i = 0; i <= length && written < capacity; i++) output[written++] = output[from + i];
      continue;
    }
    if (length > 128) output.copyWithin(written, from, from + length);
    else {
      // Whole words may overshoot; what follows overwrites the excess.
      for (let i = 0; i < length; i += 8) {
        words.setInt32(written + i, words.getInt32(from + i, true), true);
        words.setInt32(written + i + 4, words.getInt32(from + i + 4, true), true);
      }
    }
    output[written + length] = output[from + length];
    written += length + 1;
  }
  return written;
}
