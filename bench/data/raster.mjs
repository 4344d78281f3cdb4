// A float32 GeoTIFF of 21,326 × 12,086 cells in EPSG:6933: LZW tiles, patchy values, some nodata.
import { hash } from "./noise.mjs";

const [WIDTH, HEIGHT, TILE, CELL_METRES] = [21_326, 12_086, 512, 99.1];

function encodeLzw(bytes) {
  const output = new Uint8Array(bytes.length * 2);
  const table = new Map();
  let [length, buffer, buffered, bits] = [0, 0, 0, 9];
  const emit = (code) => {
    buffer = (buffer << bits) | code;
    for (buffered += bits; buffered >= 8; buffered -= 8)
      output[length++] = buffer >>> (buffered - 8);
  };
  emit(256);
  let prefix = bytes[0];
  for (let i = 1; i < bytes.length; i++) {
    const key = prefix * 256 + bytes[i];
    const known = table.get(key);
    if (known === undefined) {
      emit(prefix);
      table.set(key, 258 + table.size);
      if (258 + table.size === 4094) {
        emit(256);
        table.clear();
        bits = 9;
      } else if (258 + table.size === 1 << bits) bits++;
    }
    prefix = known ?? bytes[i];
  }
  emit(prefix);
  if (259 + table.size === 1 << bits) bits++;
  emit(257);
  emit(0);
  return output.slice(0, length);
}

function tileAt(left, top) {
  const cells = new Float32Array(TILE * TILE);
  for (let y = top; y < top + TILE; y++) {
    for (let x = left; x < left + TILE; x++) {
      const isEmpty = x > 15_000 || hash((x + y * 0.3) >> 9, y >> 9) < 0.12;
      const value = 1e-8 * (1 + Math.floor(hash((x + y * 0.6) >> 7, (y - x * 0.4) >> 6) * 40));
      cells[(y - top) * TILE + x - left] = isEmpty ? 0 : value;
    }
  }
  return encodeLzw(new Uint8Array(cells.buffer));
}

export function seededRaster() {
  const tiles = [];
  for (let top = 0; top < HEIGHT; top += TILE)
    for (let left = 0; left < WIDTH; left += TILE) tiles.push(tileAt(left, top));
  const header = Buffer.alloc(16_384);
  let end = header.length;
  const offsets = tiles.map((tile) => {
    end += tile.length;
    return end - tile.length;
  });
  const [ASCII, SHORT, LONG, DOUBLE] = [
    [2, Uint8Array],
    [3, Uint16Array],
    [4, Uint32Array],
    [12, Float64Array],
  ];
  const tags = [
    [256, LONG, [WIDTH]],
    [257, LONG, [HEIGHT]],
    [258, SHORT, [32]],
    [259, SHORT, [5]],
    [262, SHORT, [1]],
    [277, SHORT, [1]],
    [284, SHORT, [1]],
    [322, SHORT, [TILE]],
    [323, SHORT, [TILE]],
    [324, LONG, offsets],
    [325, LONG, tiles.map((tile) => tile.length)],
    [339, SHORT, [3]],
    [33550, DOUBLE, [CELL_METRES, CELL_METRES, 0]],
    [33922, DOUBLE, [0, 0, 0, -3_433_000, 4_995_000, 0]],
    [34735, SHORT, [1, 1, 0, 3, 1024, 0, 1, 1, 1025, 0, 1, 1, 3072, 0, 1, 6933]],
    [42113, ASCII, [48, 0]],
  ];
  header.write("II*\0\b\0\0\0", "latin1");
  header.writeUInt16LE(tags.length, 8);
  let free = 256;
  tags.forEach(([tag, [type, ArrayType], values], i) => {
    const at = 10 + i * 12;
    const bytes = new Uint8Array(ArrayType.from(values).buffer);
    header.writeUInt16LE(tag, at);
    header.writeUInt16LE(type, at + 2);
    header.writeUInt32LE(values.length, at + 4);
    if (bytes.length <= 4) header.set(bytes, at + 8);
    else {
      header.writeUInt32LE(free, at + 8);
      header.set(bytes, free);
      free += bytes.length;
    }
  });
  return Buffer.concat([header, ...tiles]);
}
