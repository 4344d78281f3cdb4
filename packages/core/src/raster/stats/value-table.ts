/** Takes the valid cells of a zone. Neighbours with one value arrive together. */
export interface ValueSink {
  add(value: number, weight: number, area: number): void;
}

/** Distinct values in increasing order, with their totals. */
export interface Distribution {
  values: Float64Array;
  weights: Float64Array;
  areas: Float64Array;
}

const FIELDS = 3;

/** Adds up weight and area for each distinct value, in an open hash table of typed arrays. */
export class ValueTable implements ValueSink {
  /** True once there were too many values, after which the table is incomplete and ignores more. */
  hasOverflowed = false;
  /** Value, weight and area for each slot. A free slot's value is NaN. */
  private slots = new Float64Array(16 * FIELDS).fill(Number.NaN);
  private shift = 28;
  private size = 0;
  private readonly key = new Float64Array(1);
  private readonly keyWords = new Int32Array(this.key.buffer);

  /** `mayGrow` is asked before the table doubles. It can refuse, or throw. */
  constructor(private readonly mayGrow: (size: number) => boolean) {}

  add(value: number, weight: number, area: number): void {
    if (this.hasOverflowed) return;
    const { slots } = this;
    const at = this.find(value);
    if (slots[at] === value) {
      slots[at + 1] += weight;
      slots[at + 2] += area;
      return;
    }
    // Adding 0 turns -0 into 0.
    slots[at] = value + 0;
    slots[at + 1] = weight;
    slots[at + 2] = area;
    if (++this.size * FIELDS * 3 > slots.length * 2) this.grow();
  }

  merge(other: ValueTable): void {
    this.hasOverflowed ||= other.hasOverflowed;
    this.addSlots(other.slots);
  }

  distribution(): Distribution {
    const { slots } = this;
    const values = slots.filter((value, at) => at % FIELDS === 0 && !Number.isNaN(value)).sort();
    return {
      values,
      weights: values.map((value) => slots[this.find(value) + 1]),
      areas: values.map((value) => slots[this.find(value) + 2]),
    };
  }

  /** Where the value is, or where it would go. */
  private find(value: number): number {
    const { slots, keyWords } = this;
    this.key[0] = value + 0;
    const mixed = Math.imul(keyWords[1], 0x9e3779b1) ^ keyWords[0];
    let at = (Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) >>> this.shift) * FIELDS;
    while (slots[at] !== value && !Number.isNaN(slots[at])) {
      at += FIELDS;
      if (at === slots.length) at = 0;
    }
    return at;
  }

  private grow(): void {
    const old = this.slots;
    this.hasOverflowed = !this.mayGrow(this.size);
    this.slots = new Float64Array(this.hasOverflowed ? 0 : old.length * 2).fill(Number.NaN);
    this.shift--;
    this.size = 0;
    this.addSlots(old);
  }

  private addSlots(slots: Float64Array): void {
    // Adding in the order of the slots would crowd a smaller table, so this steps through them.
    for (let i = 0, count = slots.length / FIELDS; i < count; i++) {
      const at = (Math.imul(i, 0x9e3779b1) & (count - 1)) * FIELDS;
      if (!Number.isNaN(slots[at])) this.add(slots[at], slots[at + 1], slots[at + 2]);
    }
  }
}
