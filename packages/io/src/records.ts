import { allocate, requireMemory } from "@momdp/core/internal";

const BLOCK_BITS = 12;
const BLOCK_MASK = (1 << BLOCK_BITS) - 1;
const ROWS = "the rows of the file";

/** Rows of numbers, kept off the heap in blocks, so that growing never copies. */
export class Records {
  length = 0;
  readonly #wholeBlocks: Int32Array[] = [];
  readonly #blocks: Float64Array[] = [];

  /** @param wholes How many of the first fields hold whole numbers of 32 bits. */
  constructor(
    private readonly width: number,
    private readonly wholes = 0,
  ) {}

  /** Appends a row of zeros and returns its index. */
  add(): number {
    const { width, wholes } = this;
    if ((this.length & BLOCK_MASK) === 0) {
      requireMemory((8 * width - 4 * wholes) * this.length, ROWS);
      this.#wholeBlocks.push(allocate(Int32Array, wholes << BLOCK_BITS, ROWS));
      this.#blocks.push(allocate(Float64Array, (width - wholes) << BLOCK_BITS, ROWS));
    }
    return this.length++;
  }

  get(row: number, field: number): number {
    const { width, wholes } = this;
    return field < wholes
      ? this.#wholeBlocks[row >> BLOCK_BITS][(row & BLOCK_MASK) * wholes + field]
      : this.#blocks[row >> BLOCK_BITS][(row & BLOCK_MASK) * (width - wholes) + field - wholes];
  }

  /** One field of some rows. */
  column(rows: readonly number[], field: number): number[] {
    const values: number[] = [];
    for (let i = 0; i < rows.length; i++) values.push(this.get(rows[i], field));
    return values;
  }

  set(row: number, field: number, value: number): void {
    const { width, wholes } = this;
    if (field < wholes) this.#wholeBlocks[row >> BLOCK_BITS][(row & BLOCK_MASK) * wholes + field] = value;
    else this.#blocks[row >> BLOCK_BITS][(row & BLOCK_MASK) * (width - wholes) + field - wholes] = value;
  }
}
