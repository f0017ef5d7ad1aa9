/** @import { Box, Point } from "./shapes.js" */

/** Where a scene lies on a canvas: a point p is drawn at p * scale + (x, y), in CSS pixels. */
export class Camera {
  scale = 1;
  x = 0;
  y = 0;

  /** @param {Box} box @param {number} width @param {number} height @param {number} margin */
  fit([left, top, right, bottom], width, height, margin) {
    const room = (/** @type {number} */ length) => Math.max(length - 2 * margin, 20);
    this.scale = Math.min(room(width) / (right - left), room(height) / (bottom - top));
    this.x = (width - (left + right) * this.scale) / 2;
    this.y = (height - (top + bottom) * this.scale) / 2;
    return this;
  }

  /** Changes the scale, keeping one pixel still. @param {number} scale @param {Point} pixel */
  zoom(scale, [x, y]) {
    this.x = x - ((x - this.x) * scale) / this.scale;
    this.y = y - ((y - this.y) * scale) / this.scale;
    this.scale = scale;
  }

  /** @param {Point} pixel @returns {Point} */
  toScene([x, y]) {
    return [(x - this.x) / this.scale, (y - this.y) / this.scale];
  }

  /** @param {Point} point @returns {Point} */
  toPixel([x, y]) {
    return [x * this.scale + this.x, y * this.scale + this.y];
  }
}
