import daxpy from "@stdlib/blas-base-daxpy/lib/ndarray.js";
import ddot from "@stdlib/blas-base-ddot/lib/ndarray.js";
import { type Kernels, LANES, type SparseMatrix } from "./kernels.js";

function rowDot(
  { width, begin, end, columns, values }: SparseMatrix,
  row: number,
  x: Float64Array,
  offset = 0,
): number {
  if (end[row] - begin[row] === width) return ddot(width, values, 1, begin[row], x, 1, offset);
  let sum = 0;
  for (let e = begin[row]; e < end[row]; e++) sum += values[e] * x[offset + columns[e]];
  return sum;
}

/** The kernels in plain JavaScript, for where WebAssembly is barred or its 4 GB do not suffice. */
export const portableKernels: Kernels = {
  dot: (x, y) => ddot(x.length, x, 1, 0, y, 1, 0),

  axpy(alpha, x, y, length = x.length) {
    daxpy(length, alpha, x, 1, 0, y, 1, 0);
  },

  combine(alpha, x, beta, y, out) {
    for (let i = 0; i < out.length; i++) out[i] = alpha * x[i] + beta * y[i];
  },

  addProducts(x, y, z, out) {
    for (let i = 0; i < out.length; i++) out[i] = x[i] * y[i] + z[i];
  },

  extremes(x, y) {
    let low = Infinity;
    let high = -Infinity;
    for (let i = 0; i < x.length; i++) {
      const difference = y ? x[i] - y[i] : x[i];
      if (difference < low) low = difference;
      if (difference > high) high = difference;
    }
    return [low, high];
  },

  gather(x, indices, out) {
    for (let i = 0; i < indices.length; i++) out[i] = x[indices[i]];
  },

  multiply(matrix, alpha, x, out, b) {
    for (let i = 0; i < matrix.begin.length; i++) out[i] = alpha * rowDot(matrix, i, x) + (b ? b[i] : 0);
  },

  multiplyRows(matrix, rows, alpha, x, beta, b, out) {
    let size = 0;
    for (let i = 0; i < rows.length; i++) {
      out[i] = beta * b[rows[i]] + alpha * rowDot(matrix, rows[i], x);
      size = Math.max(size, Math.abs(out[i]));
    }
    return size;
  },

  multiplyLanes({ begin, end, columns, values }, alpha, x, out, b) {
    for (let i = 0; i < begin.length; i++) {
      for (let lane = 0; lane < LANES; lane++) {
        let sum = 0;
        for (let e = begin[i]; e < end[i]; e++) sum += values[e] * x[LANES * columns[e] + lane];
        out[LANES * i + lane] = b[LANES * i + lane] + alpha * sum;
      }
    }
  },

  scatter({ rows, columns, values }, count, alpha, x, out) {
    for (let e = 0; e < count; e++) out[rows[e]] += alpha * values[e] * x[columns[e]];
  },

  substitute(triangle, backward, b, x) {
    const rows = triangle.begin.length;
    for (let done = 0; done < rows; done++) {
      const i = backward ? rows - 1 - done : done;
      x[i] = b[i] + rowDot(triangle, i, x);
    }
  },

  copyRows({ begin, end, columns, values }, rows, out) {
    let next = 0;
    for (let i = 0; i < rows.length; i++) {
      for (let e = begin[rows[i]]; e < end[rows[i]]; e++, next++) {
        out.columns[next] = columns[e];
        out.values[next] = values[e];
      }
      out.end[i] = next;
    }
  },

  chooseLargest(first, x, [least, share], chosen, largest) {
    let changes = 0;
    for (let s = 0; s < chosen.length; s++) {
      let best = -Infinity;
      for (let i = first[s]; i < first[s + 1]; i++) if (x[i] > best) best = x[i];
      largest[s] = best;
      const margin = least + share * Math.abs(best);
      if (x[chosen[s]] >= best - margin) continue;
      chosen[s] = first[s];
      while (x[chosen[s]] < best - margin / 2) chosen[s]++;
      changes++;
    }
    return changes;
  },

  chooseInLanes(first, x, share, sizes, chosen, largest) {
    for (let lane = 0; lane < LANES; lane++) {
      const margin = share * sizes[lane];
      sizes[lane] = 0;
      for (let s = 0; s < first.length - 1; s++) {
        let best = -Infinity;
        for (let i = first[s]; i < first[s + 1]; i++) best = Math.max(best, x[LANES * i + lane]);
        let pick = first[s];
        if (x[LANES * pick + lane] < best - margin) while (x[LANES * pick + lane] < best - margin / 2) pick++;
        chosen[LANES * s + lane] = pick;
        largest[LANES * s + lane] = best;
        sizes[lane] = Math.max(sizes[lane], Math.abs(best));
      }
    }
  },

  subtractChosen(first, chosen, x, taken) {
    for (let s = 0; s < chosen.length; s++) {
      taken[s] = x[chosen[s]];
      for (let i = first[s]; i < first[s + 1]; i++) x[i] -= taken[s];
    }
  },

  findReaching(points, box, floor, from) {
    const dimensions = box.length / 2;
    const count = points.length / dimensions;
    for (let i = from; i < count; i++) {
      let most = 0;
      for (let o = 0; o < dimensions; o++) {
        const coordinate = points[o * count + i];
        most += coordinate * box[o] + Math.abs(coordinate) * box[dimensions + o];
      }
      if (most >= floor) return i;
    }
    return -1;
  },

  eliminate(matrix, size, pivot) {
    const corner = pivot * size + pivot;
    for (let entry = corner + size; entry < size * size; entry += size) {
      matrix[entry] /= matrix[corner];
      daxpy(size - pivot - 1, -matrix[entry], matrix, 1, corner + 1, matrix, 1, entry + 1);
    }
  },

  solveFactored(factors, x) {
    const size = x.length;
    for (let i = 1; i < size; i++) x[i] -= ddot(i, factors, 1, i * size, x, 1, 0);
    for (let i = size - 1; i >= 0; i--) {
      const diagonal = i * size + i;
      x[i] = (x[i] - ddot(size - i - 1, factors, 1, diagonal + 1, x, 1, i + 1)) / factors[diagonal];
    }
  },

  rankOneUpdate(matrix, alpha, u, v, least) {
    const size = v.length;
    for (let row = 0; row < size * size; row += size) {
      const product = rowDot(u, 0, matrix, row);
      if (Math.abs(product) > least) daxpy(size, alpha * product, v, 1, 0, matrix, 1, row);
    }
  },
};
