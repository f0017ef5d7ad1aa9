// The logical error rate against p. Earlier curves of the same noise stay, for comparison.

import { button, commandBlock, find, input, make, select } from "../dom.js";
import * as session from "../session.js";
import { drawChart } from "./chart.js";
import { Job } from "./job.js";
import { LayersChoice } from "./layers.js";

const COLOURS = 4;
const POINTS = 11;

/** Each noise, with a range of p that spans the toric code's threshold. */
const NOISES = {
  erasure: [0.1, 0.6],
  depolarizing: [0.02, 0.2],
  "bit-flip": [0.02, 0.12],
  "phase-flip": [0.02, 0.12],
  phenomenological: [0.01, 0.04],
  circuit: [0.002, 0.012],
};

/** @type {import("./chart.js").Curve[]} */
let curves = [];
let runs = 0;
const layers = new LayersChoice("curve");

function draw() {
  find("chart", SVGSVGElement).replaceChildren(...drawChart(curves, input("logarithmic").checked));
  find("curves").replaceChildren(
    ...curves.map(({ name, colour }) =>
      make("li", {}, make("i", { className: `swatch series-${colour}` }), name),
    ),
  );
}

/** @param {Job} job */
function measure(job) {
  const design = session.design();
  if (!design || job.running) return;
  const { recipe, findings, command } = design;
  const noise = select("noise").value;
  const p = `${input("p-from").value}:${input("p-to").value}:${POINTS}`;
  // Only a circuit has parts that can be dead.
  const dead = noise === "circuit" && recipe.dead ? { dead: "dead.txt" } : {};
  const options = noise === "circuit" ? layers.options() : {};
  const label = `${findings.label} ${recipe.code}${recipe.steps?.length ? ", edited" : ""}`;
  const name = `${label}${options.layers ? ", layers auto" : ""}${dead.dead ? ", dead parts" : ""}`;
  const earlier = curves.filter((curve) => curve.noise === noise).slice(1 - COLOURS);
  const colour = runs++ % COLOURS;
  const flags = `--noise ${noise} --p ${p}${options.layers ? " --layers auto" : ""}`;
  const line = `cellulate simulate ${command.argument} ${flags}${dead.dead ? " --dead dead.txt" : ""}`;
  layers.warn([]);
  job.run("curve", { recipe, noise, p, ...options, ...dead }, ({ samples, warnings }) => {
    layers.warn(warnings, () => job.stop().then(() => measure(job)));
    curves = [...earlier, { name, noise, colour, samples }];
    draw();
  });
  find("curve-command").replaceChildren(commandBlock([...command.lines, line]));
}

function suggestRange() {
  const [from, to] = NOISES[/** @type {keyof typeof NOISES} */ (select("noise").value)];
  input("p-from").valueAsNumber = from;
  input("p-to").valueAsNumber = to;
  find("curve-layers").hidden = select("noise").value !== "circuit";
}

export function startMeasure() {
  const job = new Job(button("curve-run"), find("curve-status"));
  select("noise").append(...Object.keys(NOISES).map((name) => new Option(name)));
  select("noise").onchange = suggestRange;
  input("logarithmic").onchange = draw;
  find("curve-form").onsubmit = (event) => {
    event.preventDefault();
    measure(job);
  };
  suggestRange();
  draw();
}
