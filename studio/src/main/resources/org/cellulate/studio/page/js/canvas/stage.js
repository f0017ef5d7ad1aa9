// The main canvas: the camera, the tiles, and the overlays that panels and tools draw on top.

import { find } from "../dom.js";
import { onTheme, palette } from "../theme.js";
import { Camera } from "./camera.js";
import { sharpen } from "./paint.js";
import { Pen } from "./pen.js";
import { Tiles } from "./tiles.js";

/** @import { Scene } from "./scene.js" */
/** @import { Point } from "./shapes.js" */

const MARGIN = 44;
const LARGEST_UNIT = 400;

export const canvas = find("canvas", HTMLCanvasElement);
export const camera = new Camera();

/** @type {Scene | undefined} */
let scene;
let extras = { dual: false, vacancies: false, die: false, checks: true };

/** @type {Tiles | undefined} */
let tiles;

/** The last complete picture, which stands in while the next is painted. @type {Tiles | undefined} */
let backdrop;

/** @type {((pen: Pen) => void)[]} */
const overlays = [];
let frameAsked = false;

/** After an edit the new numbers get a frame to themselves, since painting would hold them up. */
let waitsAFrame = false;

/** Whether the view follows the window's size, as it does until the user moves it. */
let fitted = true;

/** @param {(pen: Pen) => void} overlay drawn at each frame, above those added before */
export const addOverlay = (overlay) => overlays.push(overlay);

/** Shows a scene, keeping the view if asked or if it covers much the same place. @param {Scene} next */
export function showScene(next, keepsView = false) {
  const size = Math.max(next.box[2] - next.box[0], next.box[3] - next.box[1]);
  const slack = Math.max(2.1 * next.unit, size / 20);
  const moved = scene?.box.some((side, i) => Math.abs(side - next.box[i]) > slack) ?? true;
  scene = next;
  if (moved && !keepsView) fit();
  waitsAFrame = !moved;
  repaint();
}

/** @param {Partial<typeof extras>} changes */
export function showExtras(changes) {
  const next = { ...extras, ...changes };
  if (JSON.stringify(next) === JSON.stringify(extras)) return;
  extras = next;
  repaint();
}

export const showsDie = () => extras.die;

/** Returns the camera that shows all of a scene. @param {Scene} shown */
function overview(shown) {
  return new Camera().fit(shown.box, canvas.clientWidth, canvas.clientHeight, MARGIN);
}

export function fit() {
  if (scene) Object.assign(camera, overview(scene));
  fitted = true;
  redraw();
}

/** @param {number} factor @param {Point} [pixel] */
export function zoom(factor, pixel = [canvas.clientWidth / 2, canvas.clientHeight / 2]) {
  if (!scene) return;
  const whole = overview(scene).scale;
  const most = Math.max(whole * 30, LARGEST_UNIT / scene.unit);
  camera.zoom(Math.min(most, Math.max(whole / 4, camera.scale * factor)), pixel);
  pan(0, 0);
}

/** @param {number} dx @param {number} dy */
export function pan(dx, dy) {
  camera.x += dx;
  camera.y += dy;
  fitted = false;
  redraw();
}

/** Pans just enough to bring a point into view. @param {Point} point */
export function reveal(point) {
  const [x, y] = camera.toPixel(point);
  const shift = (/** @type {number} */ at, /** @type {number} */ length) =>
    Math.min(Math.max(at, MARGIN / 2), length - MARGIN / 2) - at;
  const [dx, dy] = [shift(x, canvas.clientWidth), shift(y, canvas.clientHeight)];
  if (dx || dy) pan(dx, dy);
}

function repaint() {
  tiles = undefined;
  redraw();
}

export function redraw() {
  if (!frameAsked) requestAnimationFrame(drawFrame);
  frameAsked = true;
}

function drawFrame() {
  frameAsked = false;
  if (!scene) return;
  if (waitsAFrame) {
    waitsAFrame = false;
    return redraw();
  }
  const context = sharpen(canvas);
  if (tiles?.scale !== camera.scale || tiles.ratio !== devicePixelRatio) {
    tiles = new Tiles(scene, camera.scale, extras);
  }
  if (tiles.extend(canvas, camera)) {
    backdrop = tiles;
  } else {
    context.resetTransform();
    context.fillStyle = palette.paper;
    context.fillRect(0, 0, canvas.width, canvas.height);
    if (backdrop !== tiles) backdrop?.copyTo(context, camera);
    redraw();
  }
  tiles.copyTo(context, camera);
  const pen = new Pen(context, scene, camera);
  for (const overlay of overlays) overlay(pen);
}

onTheme(repaint);
new ResizeObserver(() => (fitted ? fit() : redraw())).observe(canvas);
