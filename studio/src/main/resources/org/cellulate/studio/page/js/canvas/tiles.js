import { Camera } from "./camera.js";
import { paint } from "./paint.js";
import { Pen } from "./pen.js";

/** A tile's side, in the screen's own pixels. */
const SIDE = 256;
const MOST_TILES = 400;

/** About as many shapes as can be painted without dropping a frame. */
const SHAPES_PER_FRAME = 6000;

/**
 * A scene at one scale, painted in tiles as they come into view, as a map is. Panning then only
 * copies pixels, whatever the size of the design.
 */
export class Tiles {
  /** @type {Map<string, {column: number, row: number, canvas: HTMLCanvasElement}>} */
  #tiles = new Map();

  /**
   * @param {import("./scene.js").Scene} scene
   * @param {number} scale
   * @param {import("./paint.js").Extras} extras
   */
  constructor(scene, scale, extras) {
    this.scene = scene;
    this.scale = scale;
    this.extras = extras;
    this.ratio = devicePixelRatio;
  }

  /**
   * Paints a frame's worth of the missing tiles, and says whether the view is then complete.
   *
   * @param {HTMLCanvasElement} view
   * @param {Camera} camera
   */
  extend(view, camera) {
    const [left, top] = [-Math.round(camera.x * this.ratio), -Math.round(camera.y * this.ratio)];
    const wanted = new Set();
    let drawn = 0;
    for (let row = Math.floor(top / SIDE); row * SIDE < top + view.height; row++) {
      for (let column = Math.floor(left / SIDE); column * SIDE < left + view.width; column++) {
        const key = `${column},${row}`;
        wanted.add(key);
        if (this.#tiles.has(key)) continue;
        if (drawn > SHAPES_PER_FRAME) return false;
        const canvas = Object.assign(document.createElement("canvas"), {
          width: SIDE,
          height: SIDE,
        });
        drawn += this.#paint(canvas, column, row);
        this.#tiles.set(key, { column, row, canvas });
      }
    }
    for (const key of this.#tiles.keys()) {
      if (this.#tiles.size > MOST_TILES && !wanted.has(key)) this.#tiles.delete(key);
    }
    return true;
  }

  /** @param {HTMLCanvasElement} canvas @param {number} column @param {number} row */
  #paint(canvas, column, row) {
    const [x, y] = [(-column * SIDE) / this.ratio, (-row * SIDE) / this.ratio];
    const camera = Object.assign(new Camera(), { scale: this.scale, x, y });
    const context = /** @type {CanvasRenderingContext2D} */ (
      canvas.getContext("2d", { alpha: false })
    );
    const pen = new Pen(context, this.scene, camera);
    paint(pen, this.extras);
    return pen.drawn;
  }

  /**
   * Copies the tiles there are to the view, stretched if the camera has since zoomed.
   *
   * @param {CanvasRenderingContext2D} context
   * @param {Camera} camera
   */
  copyTo(context, camera) {
    const side = (SIDE * camera.scale * devicePixelRatio) / (this.scale * this.ratio);
    const { width, height } = context.canvas;
    context.resetTransform();
    for (const { column, row, canvas } of this.#tiles.values()) {
      const x = Math.round(camera.x * devicePixelRatio) + column * side;
      const y = Math.round(camera.y * devicePixelRatio) + row * side;
      if (x < width && y < height && x > -side && y > -side) {
        context.drawImage(canvas, x, y, side, side);
      }
    }
  }
}
