// The shape that the pointer or the keyboard's cursor is on, and the stroke being drawn.

import { addOverlay, camera, canvas, redraw } from "./canvas/stage.js";
import { find } from "./dom.js";
import * as session from "./session.js";
import { palette } from "./theme.js";
import { describe, goesWith, tool, useTool } from "./tools.js";

/** @import { Point, Shapes } from "./canvas/shapes.js" */

const REACH_PIXELS = 14;

/** Where the aim is, which outlasts an edit although the shapes' numbers do not. @type {Point | undefined} */
let place;
let target = -1;

/** @type {{shapes: Shapes, marked: Set<number>} | undefined} */
let stroke;

export const aimedPlace = () => place;

/** Returns the shapes that the tool works on. */
export function targets() {
  const { layer } = tool();
  return layer && session.design()?.scene[layer];
}

/** @param {Shapes} shapes @param {Point} point */
function pick(shapes, point) {
  if (tool().areas) return shapes.containing(point);
  const unit = session.design()?.scene.unit ?? 0;
  return shapes.nearest(
    point,
    Math.max(0.55 * unit, Math.min(REACH_PIXELS / camera.scale, 3 * unit)),
  );
}

/**
 * Aims at a point, or at nothing, and adds what is there to the stroke.
 *
 * @param {Point} [point]
 * @param {number} [shape] the shape there, if it is already known
 */
export function aimAt(point, shape) {
  const shapes = targets();
  const before = target;
  place = point;
  target = shape ?? (shapes && point ? pick(shapes, point) : -1);
  const words = shapes && target >= 0 ? describe(shapes, target) : "";
  if (find("target").textContent !== words) find("target").textContent = words;
  if (stroke) {
    const [first] = stroke.marked;
    const marked = stroke.shapes === shapes ? target : point ? pick(stroke.shapes, point) : -1;
    if (marked >= 0 && goesWith(stroke.shapes, first, marked)) stroke.marked.add(marked);
  }
  if (target !== before) redraw();
}

/** Begins a stroke on the target, and says whether there was one. */
export function beginStroke() {
  const shapes = targets();
  stroke = shapes && target >= 0 ? { shapes, marked: new Set([target]) } : undefined;
  return stroke !== undefined;
}

export function finishStroke() {
  if (!stroke) return;
  useTool(stroke.shapes, [...stroke.marked]);
  stroke = undefined;
  // The stroke stays on show until it is answered, which also leaves the server the processor.
  session.settled().then(redraw);
}

export function cancelStroke() {
  if (stroke) redraw();
  stroke = undefined;
}

/** @param {import("./canvas/pen.js").Pen} pen @param {Shapes} shapes @param {number[]} list */
function highlight(pen, shapes, list) {
  const { layer, areas } = tool();
  if (areas) pen.stroke(shapes, list, palette.accent, [0.04, 1, 2], { closed: true });
  pen.context.globalAlpha = areas ? (stroke ? 0.4 : 0.1) : layer === "qubits" ? 1 : 0.45;
  if (areas) pen.fill(shapes, list, palette.accent);
  else if (layer === "qubits") pen.mark(shapes, list, [0.36, 5, 13], { outline: palette.text });
  else pen.stroke(shapes, list, palette.accent, [0.35, 6, layer === "parts" ? 20 : 12]);
  pen.context.globalAlpha = 1;
}

export function startAim() {
  let layer = tool().layer;
  canvas.addEventListener("toolchange", () => {
    if (layer !== tool().layer) cancelStroke();
    layer = tool().layer;
    aimAt(place);
    redraw();
  });
  addOverlay((pen) => {
    const shapes = targets();
    if (stroke) highlight(pen, stroke.shapes, [...stroke.marked]);
    else if (shapes && target >= 0) highlight(pen, shapes, [target]);
  });
}
