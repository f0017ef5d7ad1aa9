// The logical error rate against p.

import { button, find, input, numberIn, select } from "../dom.js";
import * as session from "../session.js";
import { rememberFields } from "../storage.js";
import { commandFor, deadOption, unusedName } from "./command.js";
import { lastNoise, runCurve, showCurves, startCurves } from "./curves.js";
import { Job } from "./job.js";

const POINTS = 11;

/**
 * Each noise, with a range of p that spans the toric code's threshold.
 *
 * @type {Record<string, [from: number, to: number]>}
 */
const NOISES = {
  erasure: [0.1, 0.6],
  depolarizing: [0.02, 0.2],
  "bit-flip": [0.02, 0.12],
  "phase-flip": [0.02, 0.12],
  "biased:100": [0.02, 0.12],
  phenomenological: [0.01, 0.04],
  circuit: [0.002, 0.012],
  si1000: [0.001, 0.006],
  uniform: [0.001, 0.008],
  sd6: [0.001, 0.008],
};

/** @param {Job} job */
function measure(job) {
  const design = session.design();
  if (!design || job.running) return;
  // These have their names on the command line. Those left blank keep their defaults.
  const options = {
    noise: select("noise").value,
    p: `${input("p-from").value}:${input("p-to").value}:${POINTS}`,
    "max-shots": numberIn("shots"),
    decoder: (!select("curve-decoder").disabled && select("curve-decoder").value) || undefined,
    ...deadOption(design),
  };
  const command = commandFor(design, "simulate", options, unusedName(design, "rates.csv"));
  runCurve(job, design, options, command);
}

function suggestRange() {
  [input("p-from").valueAsNumber, input("p-to").valueAsNumber] = NOISES[select("noise").value];
}

function offerDecoder() {
  const noise = select("noise").value;
  select("curve-decoder").disabled = noise === "erasure";
  select("curve-decoder").title =
    noise === "erasure" ? "Erasure is always judged at maximum likelihood." : "";
}

/** @param {import("../types.js").Start} start */
export function startMeasure({ allDecoders }) {
  const job = new Job(button("curve-run"), find("curve-status"));
  select("noise").append(...Object.keys(NOISES).map((name) => new Option(name)));
  select("curve-decoder").append(
    new Option("the usual", ""),
    ...allDecoders.map((name) => new Option(name)),
  );
  select("noise").onchange = () => {
    suggestRange();
    offerDecoder();
    showCurves();
  };
  find("curve-form").onsubmit = (event) => {
    event.preventDefault();
    measure(job);
  };
  // Where the form is not stored, it begins with the noise of the last curve.
  select("noise").value = lastNoise() ?? select("noise").value;
  suggestRange();
  rememberFields(["noise", "p-from", "p-to", "curve-decoder", "shots"]);
  offerDecoder();
  startCurves();
}
