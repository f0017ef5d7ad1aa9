// The mouse, a pen or fingers on the canvas.

import { aimAt, beginStroke, cancelStroke, finishStroke } from "./aim.js";
import { camera, canvas, pan, zoom } from "./canvas/stage.js";
import { turn } from "./session.js";

/** @import { Point } from "./canvas/shapes.js" */

/** A quick stroke is followed in steps of this many pixels, so that it skips nothing. */
const STEP = 3;

const RADIANS_PER_PIXEL = 0.01;

/** Where each pointer that is down was last seen. @type {Map<number, Point>} */
const down = new Map();

const pixelOf = (/** @type {MouseEvent} */ event) =>
  /** @type {Point} */ ([event.offsetX, event.offsetY]);

/** @param {PointerEvent} event */
function press(event) {
  canvas.setPointerCapture(event.pointerId);
  down.set(event.pointerId, pixelOf(event));
  aimAt(camera.toScene(pixelOf(event)));
  if (down.size > 1 || event.button !== 0 || event.shiftKey || !beginStroke()) {
    cancelStroke();
    aimAt();
    canvas.classList.add("panning");
  }
}

/** @param {PointerEvent} event */
function move(event) {
  const [x, y] = pixelOf(event);
  const last = down.get(event.pointerId);
  if (!last) return aimAt(camera.toScene([x, y]));
  down.set(event.pointerId, [x, y]);
  const [dx, dy] = [x - last[0], y - last[1]];
  const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
  if (other) {
    const gap = Math.hypot(last[0] - other[0], last[1] - other[1]);
    zoom(Math.hypot(x - other[0], y - other[1]) / Math.max(gap, 1), other);
  } else if (canvas.dataset.tool === "turn" && event.buttons === 1 && !event.shiftKey) {
    turn(dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL);
  } else if (canvas.classList.contains("panning")) {
    pan(dx, dy);
  } else {
    const steps = Math.ceil(Math.hypot(dx, dy) / STEP);
    for (let left = steps - 1; left >= 0; left--) {
      aimAt(camera.toScene([x - (dx * left) / steps, y - (dy * left) / steps]));
    }
  }
}

/** @param {PointerEvent} event */
function release(event) {
  if (!down.delete(event.pointerId)) return;
  if (event.type === "pointerup") finishStroke();
  else cancelStroke();
  if (down.size === 0) canvas.classList.remove("panning");
}

/** @param {WheelEvent} event */
function scroll(event) {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  // A pinch on a touchpad arrives as small steps of the wheel with Ctrl held.
  const step = Math.max(-150, Math.min(150, event.ctrlKey ? 5 * pixels : pixels));
  zoom(Math.exp(-step / 500), pixelOf(event));
}

export function startPointer() {
  canvas.onpointerdown = press;
  canvas.onpointermove = move;
  canvas.onpointerup = canvas.onpointercancel = release;
  canvas.onpointerleave = () => aimAt();
  canvas.oncontextmenu = (event) => event.preventDefault();
  canvas.addEventListener("wheel", scroll, { passive: false });
}
