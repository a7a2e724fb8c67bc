import type { StopReason, Work } from "@momdp/core";
import { pauseDue } from "@momdp/core/internal";
import { dot, dotSize, largestSize, preciseDot } from "./arithmetic.js";
import type { MolpDirection, MolpSolution, UnboundedEdge } from "./molp-solution.js";
import { needlessVertices } from "./thinning.js";

export type Found = Omit<MolpSolution, "complete" | "stoppedBy" | "seconds">;

const MOST_BYTES = 1e9;
const BYTES_PER_ENTRY = 100;
/** Vertices that agree to this share of their terms are listed as one. */
const SAME_VALUE = 1e-11;

interface Point {
  readonly x: number[];
  readonly value: number[];
  vertex: boolean;
}

/** What a search has found, kept so that a result can be made of it at once. */
export class Findings {
  /** Why nothing more is taken. The search is then ended at its next pause. */
  full: StopReason | undefined;
  readonly points: Point[] = [];
  /** The largest sum of `|c_j x_j|` in each objective. */
  readonly scales: number[];
  /** How far rounding in the data can have moved each objective, where the search has measured that. */
  readonly blurs: number[];
  readonly #sizes: number[][] = [];
  readonly #pointIndex = new Map<string, number>();
  readonly #edges = new Map<string, UnboundedEdge>();
  readonly #lines: MolpDirection[] = [];
  /** The distinct vertices, sorted by `place = value · skew`, so that nearly equal values are neighbours. */
  #vertices: { index: number; place: number }[] = [];
  /** For the point of each distinct vertex, all the points with that value. */
  readonly #sharing = new Map<number, number[]>();
  readonly #skew: number[];
  #status: MolpSolution["status"] = "unknown";
  #bytes = 0;

  /**
   * @param C The objectives over the variables that the search knows.
   * @param kept The index of each of those among the user's, who has `variables` of them.
   */
  constructor(
    private readonly C: readonly ArrayLike<number>[],
    private readonly kept: readonly number[],
    private readonly variables: number,
    private readonly limit: number,
  ) {
    this.scales = C.map(() => 0);
    this.blurs = C.map(() => 0);
    this.#skew = C.map(() => 0);
  }

  get status(): MolpSolution["status"] {
    return this.#status;
  }

  /** Records that the search has found that there is no efficient point, and why. */
  conclude(status: "infeasible" | "no-efficient-point"): void {
    this.#status = status;
  }

  /** Takes back such a conclusion, where it is not proven. */
  retract(): void {
    if (this.#status !== "efficient") this.#status = "unknown";
  }

  /** Notes how far rounding in the data can have moved each objective at one point. */
  noteBlurs(blurs: readonly number[]): void {
    for (const [o, blur] of blurs.entries()) this.blurs[o] = Math.max(this.blurs[o], blur);
  }

  get isUnbounded(): boolean {
    return this.#edges.size + this.#lines.length > 0;
  }

  /** Counts an entry of so many bytes against the memory. False when there is no room for it. */
  charge(bytes: number): boolean {
    if (this.#bytes > MOST_BYTES) this.full ??= "memory";
    this.#bytes += bytes + BYTES_PER_ENTRY;
    return !this.full;
  }

  /** The index of the point with this key, which is added if it is new. Undefined when there is no room. */
  *addPoint(key: string, x: ArrayLike<number>): Work<number | undefined> {
    const known = this.#pointIndex.get(key);
    if (known !== undefined) return known;
    if (this.points.length === this.limit) this.full ??= "limit";
    if (!this.#chargeVector()) return undefined;
    const [value, sizes] = yield* this.#values(x);
    this.points.push({ x: yield* this.#widened(x), value, vertex: false });
    this.#status = "efficient";
    this.#sizes.push(sizes);
    for (const [o, size] of sizes.entries()) {
      this.scales[o] = Math.max(this.scales[o], size);
      // An objective's entry of `skew` is set by its first nonzero size. Its values were 0 before, so no place changes.
      if (size > 0) this.#skew[o] ||= Math.min(1 / (Math.sqrt(o + 2) * size), 1e100);
    }
    this.#pointIndex.set(key, this.points.length - 1);
    return this.points.length - 1;
  }

  /** Notes that a point's value is a vertex of the image. */
  *addVertex(index: number): Work {
    const [vertices, sizes, { value }] = [this.#vertices, this.#sizes, this.points[index]];
    const place = dot(value, this.#skew);
    const radius = 3 * SAME_VALUE * dot(this.scales, this.#skew);
    let first = index;
    for (
      let i = this.#firstFrom(place - radius);
      first === index && vertices[i]?.place <= place + radius;
      i++
    ) {
      const other = vertices[i].index;
      const isSame = this.points[other].value.every(
        (v, o) => Math.abs(v - value[o]) <= SAME_VALUE * (sizes[other][o] + sizes[index][o]),
      );
      if (isSame) first = other;
      if (pauseDue(4 * value.length)) yield;
    }
    if (first === index) {
      vertices.splice(this.#firstFrom(place), 0, { index, place });
      this.#sharing.set(index, []);
    }
    this.#sharing.get(first)?.push(index);
    this.points[index].vertex = true;
  }

  /** Adds an edge without end. Its key tells it from the others at its point. */
  *addEdge(from: number, key: string, rates: readonly number[]): Work {
    const name = `${from} ${key}`;
    if (this.#edges.has(name) || this.#chargeVector()) {
      this.#edges.set(name, { from, ...(yield* this.#direction(rates)) });
    }
  }

  *addLine(rates: readonly number[]): Work {
    if (this.#chargeVector()) this.#lines.push(yield* this.#direction(rates));
  }

  /** Unmarks the vertices that the others cover to a share of the scales, and says if there were any. Call it last. */
  *thin(signs: readonly number[], share: number, apart = 0): Work<boolean> {
    const { points, scales } = this;
    const indices = this.#indices();
    const values: number[][] = [];
    for (const index of indices) {
      values.push(points[index].value.map((v, o) => (signs[o] * v) / (scales[o] || 1)));
      if (pauseDue(4 * signs.length)) yield;
    }
    const needless = yield* needlessVertices(values, share, apart);
    for (const i of needless)
      for (const index of this.#sharing.get(indices[i]) ?? []) points[index].vertex = false;
    this.#vertices = this.#vertices.filter(({ index }) => points[index].vertex);
    return needless.size > 0;
  }

  result(): Found {
    return {
      status: this.#status,
      points: this.points,
      vertices: Array.from(this.#indices(), (index) => this.points[index].value),
      unboundedEdges: [...this.#edges.values()],
      lines: this.#lines,
    };
  }

  #indices(): Int32Array {
    return Int32Array.from(this.#vertices, ({ index }) => index).sort();
  }

  #chargeVector(): boolean {
    return this.charge(8 * this.variables + 16 * this.C.length + 3 * BYTES_PER_ENTRY);
  }

  #firstFrom(place: number): number {
    let [low, high] = [0, this.#vertices.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#vertices[middle].place < place) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  *#values(x: ArrayLike<number>): Work<[value: number[], sizes: number[]]> {
    const [value, sizes]: number[][] = [[], []];
    for (const c of this.C) {
      value.push(preciseDot(c, x));
      sizes.push(dotSize(c, x));
      if (pauseDue(4 * x.length)) yield;
    }
    return [value, sizes];
  }

  *#widened(x: ArrayLike<number>): Work<number[]> {
    // Starting from a fraction makes the engine store doubles at once, and not copy the list at the first one.
    const wide = [0.5];
    wide.length = this.variables;
    for (let j = 0, next = 0; j < wide.length; j++) {
      wide[j] = this.kept[next] === j ? x[next++] : 0;
      if (pauseDue(1)) yield;
    }
    return wide;
  }

  *#direction(rates: readonly number[]): Work<MolpDirection> {
    const size = largestSize(rates);
    const direction = rates.map((rate) => rate / size);
    const [change] = yield* this.#values(direction);
    return { direction: yield* this.#widened(direction), change };
  }
}
