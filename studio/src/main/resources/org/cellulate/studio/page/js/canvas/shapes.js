/** @typedef {[left: number, top: number, right: number, bottom: number]} Box */
/** @typedef {[x: number, y: number]} Point */

/** Adds up numbers that came as their differences. @param {Uint8Array<ArrayBuffer>} bytes */
function summed(bytes) {
  const numbers = new Int32Array(bytes.buffer).slice();
  for (let i = 1; i < numbers.length; i++) numbers[i] += numbers[i - 1];
  return numbers;
}

/** Polygons, lines or points, in flat arrays. Each has a number, a kind and a size. */
export class Shapes {
  /** @type {Float32Array | undefined} */
  #boxes;

  /** @param {(part: string) => Uint8Array<ArrayBuffer>} bytes */
  constructor(bytes) {
    this.starts = summed(bytes("starts"));
    this.points = new Float32Array(bytes("points").buffer);
    this.ids = summed(bytes("ids"));
    this.kinds = bytes("kinds");
    /** The distance between qubits near each shape. */
    this.rooms = new Float32Array(bytes("rooms").buffer);
    /** How brightly each face of a solid is lit, up to 255, or 0 for a line to draw faintly. */
    this.lights = bytes("lights");
    this.length = this.ids.length;
  }

  /** The box round each shape, found when first needed: most layers never need them. */
  get boxes() {
    if (this.#boxes) return this.#boxes;
    const { points, starts, length } = this;
    const boxes = new Float32Array(4 * length);
    for (let shape = 0; shape < length; shape++) {
      for (let axis = 0; axis < 2; axis++) {
        let least = Infinity;
        let most = -Infinity;
        for (let at = starts[shape] + axis; at < starts[shape + 1]; at += 2) {
          least = Math.min(least, points[at]);
          most = Math.max(most, points[at]);
        }
        boxes[4 * shape + axis] = least;
        boxes[4 * shape + 2 + axis] = most;
      }
    }
    return (this.#boxes = boxes);
  }

  /** @param {number} shape @returns {Point} */
  centre(shape) {
    const [left, top, right, bottom] = this.boxes.subarray(4 * shape, 4 * shape + 4);
    return [(left + right) / 2, (top + bottom) / 2];
  }

  /** Lists the shapes that may reach into a box. @param {Box} box */
  within([left, top, right, bottom]) {
    const { boxes } = this;
    const found = [];
    for (let at = 0; at < boxes.length; at += 4) {
      if (
        boxes[at] <= right &&
        boxes[at + 2] >= left &&
        boxes[at + 1] <= bottom &&
        boxes[at + 3] >= top
      ) {
        found.push(at / 4);
      }
    }
    return found;
  }

  /** Lists the shapes that have one of these numbers. @param {Iterable<number>} ids */
  numbered(ids) {
    const wanted = new Set(ids);
    const found = [];
    for (let shape = 0; wanted.size > 0 && shape < this.length; shape++) {
      if (wanted.has(this.ids[shape])) found.push(shape);
    }
    return found;
  }

  /** Returns the topmost polygon that holds a point, or -1. @param {Point} point */
  containing([x, y]) {
    const { points, starts } = this;
    const holds = (/** @type {number} */ shape) => {
      let inside = false;
      for (let a = starts[shape + 1] - 2, b = starts[shape]; b < starts[shape + 1]; a = b, b += 2) {
        if (points[a + 1] > y === points[b + 1] > y) continue;
        const along = (y - points[a + 1]) / (points[b + 1] - points[a + 1]);
        if (x < points[a] + along * (points[b] - points[a])) inside = !inside;
      }
      return inside;
    };
    return this.within([x, y, x, y]).findLast(holds) ?? -1;
  }

  /** Returns the nearest line or point in reach, or -1. @param {Point} point @param {number} reach */
  nearest([x, y], reach) {
    const { points, starts } = this;
    let best = -1;
    for (const shape of this.within([x - reach, y - reach, x + reach, y + reach])) {
      for (let a = starts[shape], b = a; b < starts[shape + 1]; a = b, b += 2) {
        const [dx, dy] = [points[b] - points[a], points[b + 1] - points[a + 1]];
        const [px, py] = [x - points[a], y - points[a + 1]];
        const along = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
        const distance = Math.hypot(px - along * dx, py - along * dy);
        if (distance < reach) [best, reach] = [shape, distance];
      }
    }
    return best;
  }
}
