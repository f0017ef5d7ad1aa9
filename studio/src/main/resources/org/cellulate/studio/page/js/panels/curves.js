// The curves that have been measured: their chart, small and large, and their files.

import { ask, bytesOf } from "../api.js";
import { button, find, input, make, offerFile, select } from "../dom.js";
import { attempt } from "../problem.js";
import { Results } from "../results.js";
import { rememberFields } from "../storage.js";
import { drawChart, seriesStyle } from "./chart.js";
import { drawCommand } from "./command.js";

/** @import { Command, Design } from "../types.js" */
/** @import { Curve, Sample } from "./chart.js" */

const PICTURES = ["svg", "png", "pdf"];

/** @type {Results<Curve>} */
const curves = new Results("curves", showCurves);

/** What the list and the command were last built from. */
let listed = "";

/** Stops the run that is filling in a curve, if one is. @type {(curve: Curve) => Promise<unknown>} */
let stopRunOf = async () => {};

/** A strength means something else under each noise, so the chart has those of the chosen one. */
const charted = () => curves.all.filter(({ noise }) => noise === select("noise").value);

export const lastNoise = () => curves.all.at(-1)?.noise;

const label = (/** @type {Curve} */ curve) => `${curve.name}, ${curve.conditions ?? curve.noise}`;

/** @param {Curve} curve */
const rowsOf = ({ csv }) => csv.trimEnd().split("\n").slice(1);

/** Returns one sinter CSV, with the heading of `csv`. @param {string} csv @param {string[]} rows */
const withRows = (csv, rows) => [csv.slice(0, csv.indexOf("\n")), ...rows, ""].join("\n");

/** @param {Curve[]} some */
const csvOf = (some) => (some.length > 0 ? withRows(some[0].csv, some.flatMap(rowsOf)) : "");

const enlarged = find("enlarged", HTMLDialogElement);

function draw() {
  const chart = find("chart", SVGSVGElement);
  const width = enlarged.open ? Math.max(340, Math.round(chart.clientWidth / 1.25)) : 340;
  const height = enlarged.open ? Math.max(220, Math.min(0.6 * width, 0.5 * innerHeight)) : 220;
  chart.setAttribute("viewBox", `0 0 ${width} ${height}`);
  chart.replaceChildren(...drawChart(charted(), input("logarithmic").checked, width, height));
  find("curve-files").hidden = curves.all.length === 0;
  for (const kind of PICTURES) button(`curve-${kind}`).disabled = charted().length === 0;
}

/** @param {Curve} curve */
function listItem(curve) {
  const chart = () => {
    select("noise").value = curve.noise;
    select("noise").dispatchEvent(new Event("change"));
  };
  const remove = async () => {
    await stopRunOf(curve);
    curves.remove((other) => label(other) === label(curve));
  };
  const link = (/** @type {string} */ text, /** @type {() => unknown} */ onclick) =>
    make("button", { className: "link", onclick, ariaLabel: `${text} ${label(curve)}` }, text);
  const isCharted = charted().includes(curve);
  return make(
    "li",
    {},
    make("i", { className: `swatch ${isCharted ? seriesStyle(curve.colour) : "none"}` }),
    make("span", {}, `${curve.name} `, make("small", {}, curve.conditions ?? curve.noise)),
    isCharted ? "" : link("Show", chart),
    link("Remove", remove),
  );
}

export function showCurves() {
  draw();
  const command = charted().at(-1)?.command;
  // A running curve must not replace a button that is being pressed.
  const state = JSON.stringify([select("noise").value, curves.all.map(label), command]);
  if (state === listed) return;
  listed = state;
  find("curves").replaceChildren(...curves.all.map(listItem));
  find("curve-command").replaceChildren(...(command ? drawCommand(command) : []));
}

/** Returns the name of a design's curves, which no other design's have. @param {Design} design */
function nameOf({ id, findings, title }) {
  const own = curves.all.find(({ design }) => design === id);
  const plain = `${findings.label} ${title}`;
  let name = plain;
  for (let copy = 2; curves.all.some((curve) => curve.name === name); copy++)
    name = `${plain} (${copy})`;
  return own?.name ?? name;
}

/**
 * Returns a curve with the points of a run. Its points at other strengths stay.
 *
 * @param {Curve} run
 * @param {Curve} older
 */
function merged(run, older) {
  /** @type {Map<number, {sample: Sample, row: string}>} */
  const points = new Map();
  for (const curve of [older, run]) {
    rowsOf(curve).forEach((row, i) => {
      const sample = curve.samples[i];
      if (sample.shots >= (points.get(sample.p)?.sample.shots ?? 0))
        points.set(sample.p, { sample, row });
    });
  }
  const sorted = [...points.values()].sort((a, b) => a.sample.p - b.sample.p);
  const rows = sorted.map(({ row }) => row);
  const samples = sorted.map(({ sample }) => sample);
  return { ...run, colour: older.colour, samples, csv: withRows(run.csv, rows) };
}

/**
 * Runs a sweep, and shows it as it fills in. If the design has a curve under the same conditions,
 * the sweep adds to it.
 *
 * @param {import("./job.js").Job} job
 * @param {Design} design
 * @param {{noise: string}} options
 * @param {Command} command
 */
export async function runCurve(job, design, options, command) {
  const { noise } = options;
  const name = nameOf(design);
  const ofNoise = () => curves.all.filter((curve) => curve.noise === noise);
  const ofDesign = () => ofNoise().filter((curve) => curve.design === design.id);
  // In the rows, n and k have keys of their own.
  const inRows = name.slice(name.indexOf("]] ") + 3);
  const question = { recipe: design.recipe, name: inRows, earlier: csvOf(ofDesign()), ...options };
  find("curve-warning").hidden = true;
  await job.run("curve", question, ({ samples, csv, conditions, warnings }) => {
    find("curve-warning").textContent = `Warning: ${warnings.join(" Warning: ")}`;
    find("curve-warning").hidden = warnings.length === 0;
    let colour = 0;
    while (ofNoise().some((curve) => curve.colour === colour)) colour++;
    const run = { name, noise, colour, samples, csv, design: design.id, conditions, command };
    const older = ofDesign().find((curve) => curve.conditions === conditions);
    stopRunOf = async (curve) => label(curve) === label(run) && job.stop();
    curves.put(merged(run, older ?? run), older);
  });
  stopRunOf = async () => {};
}

export function startCurves() {
  rememberFields(["logarithmic"]);
  input("logarithmic").onchange = draw;
  button("enlarge").onclick = () => {
    enlarged.append(find("curve-figure"));
    enlarged.showModal();
    draw();
  };
  enlarged.onclose = () => {
    find("curve-command").before(find("curve-figure"));
    draw();
  };
  button("curve-csv").onclick = () => offerFile("rates.csv", csvOf(curves.all));
  for (const kind of PICTURES) {
    const file = `rates.${kind}`;
    button(`curve-${kind}`).onclick = () =>
      attempt(async () =>
        offerFile(file, bytesOf((await ask("plot", { csv: csvOf(charted()), kind })).bytes)),
      );
  }
  showCurves();
}
