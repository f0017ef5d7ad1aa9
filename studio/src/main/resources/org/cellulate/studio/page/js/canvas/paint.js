import { palette } from "../theme.js";
import { Camera } from "./camera.js";
import { paintDie } from "./die.js";
import { Pen } from "./pen.js";
import { Kind } from "./scene.js";

/** @import { Scene } from "./scene.js" */

/** @typedef {{dual: boolean, vacancies: boolean, die: boolean, checks: boolean}} Extras */

const CHECK_COLOURS = /** @type {const} */ ([
  [Kind.X, "x"],
  [Kind.Z, "z"],
  [Kind.MIXED, "open"],
]);

/** Paints the faces of a solid one by one, so that near ones hide far ones. @param {Pen} pen */
function paintSolid(pen) {
  const { faces } = pen.scene;
  for (const face of faces.within(pen.box)) {
    if (faces.kinds[face] === Kind.HOLE) continue;
    const there = faces.kinds[face] === Kind.PLAIN;
    pen.fill(faces, [face], there ? palette.face : palette.paper);
    pen.context.globalAlpha = there ? 0.3 * (1 - faces.lights[face] / 255) : 0;
    pen.fill(faces, [face], "black");
    pen.context.globalAlpha = 1;
    if (there && pen.unit > 3)
      pen.stroke(faces, [face], palette.edge, [0.04, 0.4, 1], { closed: true });
  }
}

/** @param {Pen} pen @param {Extras} extras */
function paintFaces(pen, extras) {
  const { faces, cells, solid } = pen.scene;
  const facesOf = pen.visible(faces);
  if (extras.vacancies && pen.unit > 5 && !solid) {
    pen.context.globalAlpha = 0.3;
    pen.stroke(faces, facesOf(Kind.VACANT), palette.edge, [0, 1, 1], { closed: true });
    pen.stroke(cells, cells.within(pen.box), palette.edge, [0, 1, 1], { closed: true });
    pen.context.globalAlpha = 1;
  }
  if (solid) return paintSolid(pen);
  pen.fill(faces, facesOf(Kind.PLAIN), palette.face);
  pen.fill(faces, facesOf(Kind.X), palette["x-cell"]);
  pen.fill(faces, facesOf(Kind.Z), palette["z-cell"]);
  if (pen.unit > 10) {
    const tiles = [...facesOf(Kind.X), ...facesOf(Kind.Z)];
    pen.stroke(faces, tiles, palette.edge, [0.03, 0.4, 1], { closed: true });
  }
}

/** @param {Pen} pen @param {Extras} extras */
function paintLines(pen, extras) {
  const { lattice, dual, boundary } = pen.scene;
  const linesOf = pen.visible(lattice);
  if (pen.unit > 3) {
    if (!pen.scene.solid) pen.stroke(lattice, linesOf(Kind.PLAIN), palette.edge, [0.04, 0.4, 1]);
    if (extras.dual)
      pen.stroke(dual, pen.visible(dual)(Kind.PLAIN), palette.dual, [0.04, 0.4, 1.5]);
  }
  for (const [kind, colour] of CHECK_COLOURS) {
    for (const faint of [true, false]) {
      const links = linesOf(kind).filter((link) => (lattice.lights[link] === 0) === faint);
      pen.context.globalAlpha = faint ? 0.12 : lattice.length > 200 ? 0.28 : 0.55;
      pen.stroke(lattice, links, palette[colour], [0.02, 0.4, 1.5]);
    }
  }
  pen.context.globalAlpha = 1;
  pen.stroke(lattice, linesOf(Kind.SEAM), palette.seam, [0.06, 1, 2]);
  const boundaryOf = pen.visible(boundary);
  pen.stroke(boundary, boundaryOf(Kind.PLAIN), palette.rim, [0.08, 1, 2.5]);
  pen.stroke(boundary, boundaryOf(Kind.OPEN), palette.open, [0.12, 1.5, 3], { dashed: true });
}

/** Marks each pair of glued sides with one letter, and arrows that show how they meet. */
function paintArrows(
  /** @type {Pen} */ { context, camera, scene: { arrows, box: sceneBox }, box },
) {
  context.fillStyle = palette.seam;
  context.font = "italic 600 13px system-ui, sans-serif";
  context.textAlign = "center";
  const roomy = (sceneBox[3] - sceneBox[1]) * camera.scale > 200;
  const size = roomy ? 8 : 5;
  for (const shape of arrows.within(box)) {
    if (arrows.rooms[shape] * camera.scale < 14 && arrows.length > 8) continue;
    const pixel = (/** @type {number} */ i) => {
      const at = arrows.starts[shape] + 2 * i;
      return camera.toPixel([arrows.points[at], arrows.points[at + 1]]);
    };
    const [beside, [x, y], ahead] = [pixel(0), pixel(1), pixel(2)];
    const out = Math.atan2(beside[1] - y, beside[0] - x);
    const pair = arrows.ids[shape];
    const name = String.fromCharCode(97 + (pair % 26)) + (pair < 26 ? "" : Math.floor(pair / 26));
    if (roomy) context.fillText(name, x + 15 * Math.cos(out), y + 15 * Math.sin(out) + 4);
    const along = Math.atan2(ahead[1] - y, ahead[0] - x);
    context.beginPath();
    for (const turn of [0, 2.3, -2.3]) {
      context.lineTo(x + size * Math.cos(along + turn), y + size * Math.sin(along + turn));
    }
    context.fill();
  }
}

/** Paints what changes only with the design. Detail too fine to see is left out. */
export function paint(/** @type {Pen} */ pen, /** @type {Extras} */ extras) {
  const { context, scene } = pen;
  context.fillStyle = palette.paper;
  context.fillRect(
    0,
    0,
    context.canvas.width / devicePixelRatio,
    context.canvas.height / devicePixelRatio,
  );
  if (extras.die) return paintDie(pen);
  paintFaces(pen, extras);
  paintLines(pen, extras);
  if (scene.style === "GRAPH" || (extras.checks && scene.style === "SURFACE" && pen.unit > 20)) {
    const checksOf = pen.visible(scene.checks);
    for (const [kind, colour] of CHECK_COLOURS) {
      pen.mark(scene.checks, checksOf(kind), [0.08, 1, scene.style === "GRAPH" ? 7 : 4.5], {
        fill: palette[colour],
        square: true,
      });
    }
  }
  if (pen.unit > 15 || scene.style === "GRAPH") {
    pen.mark(scene.qubits, scene.qubits.within(pen.box), [0.07, 0.8, 4], { fill: palette.qubit });
  }
  paintArrows(pen);
}

/** Matches a canvas's pixels to the screen's, and returns its context. @param {HTMLCanvasElement} canvas */
export function sharpen(canvas) {
  const width = Math.max(1, Math.round(canvas.clientWidth * devicePixelRatio));
  const height = Math.max(1, Math.round(canvas.clientHeight * devicePixelRatio));
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  return /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d", { alpha: false }));
}

/** Paints a whole scene small. @param {HTMLCanvasElement} canvas @param {Scene} scene */
export function paintThumbnail(canvas, scene) {
  const camera = new Camera().fit(scene.box, canvas.clientWidth, canvas.clientHeight, 8);
  paint(new Pen(sharpen(canvas), scene, camera), {
    dual: false,
    vacancies: false,
    die: false,
    checks: false,
  });
}
