// The curves that have been measured: their chart, small and large, and their files.

import { ask, bytesOf } from "../api.js";
import { button, find, input, make, offerFile } from "../dom.js";
import { attempt } from "../problem.js";
import { recall, remember } from "../storage.js";
import { drawChart } from "./chart.js";

/** @import { Curve } from "./chart.js" */

const COLOURS = [0, 1, 2, 3, 4, 5];

/** @type {Curve[]} */
let curves = recall("curves") ?? [];

const enlarged = find("enlarged", HTMLDialogElement);

function draw() {
  const chart = find("chart", SVGSVGElement);
  const width = enlarged.open ? Math.max(340, Math.round(chart.clientWidth / 1.25)) : 340;
  const height = enlarged.open ? Math.max(220, Math.min(0.6 * width, 0.5 * innerHeight)) : 220;
  chart.setAttribute("viewBox", `0 0 ${width} ${height}`);
  chart.replaceChildren(...drawChart(curves, input("logarithmic").checked, width, height));
  find("curve-files").hidden = curves.length === 0;
}

function list() {
  const rows = curves.map(({ name, colour }) => {
    const onclick = () => keep(curves.filter((curve) => curve.colour !== colour));
    const remove = make(
      "button",
      { className: "link", onclick, ariaLabel: `Remove ${name}` },
      "Remove",
    );
    return make("li", {}, make("i", { className: `swatch series-${colour}` }), name, remove);
  });
  find("curves").replaceChildren(...rows);
}

/** @param {Curve[]} next */
function keep(next) {
  // A running curve must not replace a button that is being pressed.
  const same =
    next.length === curves.length && next.every(({ name }, i) => name === curves[i].name);
  curves = next;
  remember("curves", curves);
  draw();
  if (!same) list();
}

/**
 * Returns what shows a new curve as it fills in. It replaces one of the same name, and the curves of
 * any other noise.
 *
 * @param {string} name
 * @param {string} noise
 */
export function newCurve(name, noise) {
  const others = () =>
    curves
      .filter((curve) => curve.noise === noise && curve.name !== name)
      .slice(1 - COLOURS.length);
  const colour = COLOURS.find((free) => others().every((curve) => curve.colour !== free)) ?? 0;
  return (/** @type {Curve["samples"]} */ samples, /** @type {string} */ csv) =>
    keep([...others(), { name, noise, colour, samples, csv }]);
}

/** Returns one sinter CSV, with one heading. */
function allRows() {
  return curves.map(({ csv }, i) => (i === 0 ? csv : csv.slice(csv.indexOf("\n") + 1))).join("");
}

export function startCurves() {
  input("logarithmic").checked = recall("logarithmic") ?? false;
  input("logarithmic").onchange = () => {
    remember("logarithmic", input("logarithmic").checked);
    draw();
  };
  button("enlarge").onclick = () => {
    enlarged.append(find("curve-figure"));
    enlarged.showModal();
    draw();
  };
  enlarged.onclose = () => {
    find("curve-command").before(find("curve-figure"));
    draw();
  };
  button("curve-csv").onclick = () => offerFile("rates.csv", allRows());
  for (const kind of ["svg", "png", "pdf"]) {
    const file = `rates.${kind}`;
    button(`curve-${kind}`).onclick = () =>
      attempt(async () =>
        offerFile(file, bytesOf((await ask("plot", { csv: allRows(), kind })).bytes)),
      );
  }
  draw();
  list();
}
