// The keyboard on the canvas: arrows move a cursor among the tool's targets.

import { aimAt, aimedPlace, beginStroke, cancelStroke, finishStroke, targets } from "./aim.js";
import { camera, canvas, pan, reveal } from "./canvas/stage.js";
import { turn } from "./session.js";

/** @import { Point, Shapes } from "./canvas/shapes.js" */

/** @type {Record<string, Point>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const PAN_PIXELS = 60;
const TURN_RADIANS = Math.PI / 12;

/**
 * Returns the nearest shape ahead of a point, preferring those straight ahead, or -1. With no
 * direction it returns the nearest of all.
 *
 * @param {Shapes} shapes
 * @param {Point} from
 * @param {Point} [direction]
 */
function next(shapes, from, direction) {
  let [best, least] = [-1, Infinity];
  for (let shape = 0; shape < shapes.length; shape++) {
    const [x, y] = shapes.centre(shape);
    const [dx, dy] = [x - from[0], y - from[1]];
    let cost = Math.hypot(dx, dy);
    if (direction) {
      if (dx * direction[0] + dy * direction[1] <= cost / 10) continue;
      cost += Math.abs(dx * direction[1] - dy * direction[0]) / 2;
    }
    if (cost < least) [best, least] = [shape, cost];
  }
  return best;
}

/** @param {Shapes} shapes @param {Point} direction */
function step(shapes, direction) {
  const from = aimedPlace();
  const middle = camera.toScene([canvas.clientWidth / 2, canvas.clientHeight / 2]);
  const shape = from ? next(shapes, from, direction) : next(shapes, middle);
  if (shape < 0) return;
  aimAt(shapes.centre(shape), shape);
  reveal(shapes.centre(shape));
}

export function startCursor() {
  canvas.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = ARROWS[event.key];
    const shapes = targets();
    const turns = canvas.dataset.tool === "turn" && !event.shiftKey;
    if (direction && turns) turn(direction[0] * TURN_RADIANS, direction[1] * TURN_RADIANS);
    else if (direction && shapes && !event.shiftKey) step(shapes, direction);
    else if (direction) pan(-direction[0] * PAN_PIXELS, -direction[1] * PAN_PIXELS);
    else if (event.key !== "Enter" && event.key !== " ") return;
    else if (!event.repeat) beginStroke();
    event.preventDefault();
  };
  canvas.onkeyup = (event) => {
    if (event.key === "Enter" || event.key === " ") finishStroke();
  };
  canvas.onblur = cancelStroke;
}
