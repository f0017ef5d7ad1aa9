// What the design costs as a circuit: its qubits, its circuit distance and its saving.

import { abandon, ask } from "../api.js";
import { button, find, whole } from "../dom.js";
import { attempt } from "../problem.js";
import { allow } from "../reasons.js";
import * as session from "../session.js";
import { Job } from "./job.js";

/** @import { Design } from "../types.js" */

/** A larger design's circuit takes seconds to find, so it waits to be asked for. */
const MOST_QUBITS_UNASKED = 1000;

/** A run of clicks is over after this long, and the server then has time for a circuit. */
const PAUSE_MILLISECONDS = 400;

let pause = 0;

/** @param {Design} design */
async function findCircuit({ recipe }) {
  find("cost-distance").textContent = "…";
  const { qubits, distance } = await ask("cost", { recipe }, "cost");
  const [least, most] = distance ?? ["–", "–"];
  find("cost-qubits").textContent = whole(qubits);
  find("cost-distance").textContent = least === most ? least : `${least} to ${most}`;
}

/** @param {{saving: number | null, savingInterval: number[], aboveThreshold: boolean}[]} footprints */
function showSaving([{ saving, savingInterval, aboveThreshold }]) {
  const doubt = saving && Math.max(...savingInterval.map((end) => Math.abs(end - saving)));
  const missing = aboveThreshold ? "none" : "…";
  find("cost-saving").textContent = saving
    ? `${saving.toFixed(2)} ± ${doubt?.toFixed(2)}`
    : missing;
}

/** Says why a design has no cost, if it has none. @param {Design} design */
function obstacle({ is, findings, die }) {
  if (!is.circuit) return "Only a CSS code, or one in disguise, has a circuit.";
  return (die ?? findings.params).k === 0 ? "This design holds no logical qubit." : undefined;
}

export function startCost() {
  const job = new Job(button("cost-run"), find("cost-status"));
  let shown = "";
  session.onDesign((design) => {
    if (shown === JSON.stringify(design.recipe)) return;
    shown = JSON.stringify(design.recipe);
    clearTimeout(pause);
    abandon("cost");
    job.stop().then(() => (find("cost-status").textContent = ""));
    allow(button("cost-run"), obstacle(design));
    const { n } = design.findings.params;
    const all = Object.values(design.checks).reduce((sum, count) => sum + count, n);
    find("cost-qubits").textContent = design.is.damaged ? "–" : whole(all);
    find("cost-distance").textContent = find("cost-saving").textContent = "–";
    if (obstacle(design) || n > MOST_QUBITS_UNASKED) return;
    pause = setTimeout(() => attempt(() => findCircuit(design)), PAUSE_MILLISECONDS);
  });
  button("cost-run").onclick = () => {
    const [design, asked] = [session.design(), shown];
    if (!design || job.running) return;
    attempt(() => findCircuit(design));
    job.run("saving", { recipe: design.recipe }, (found) => asked === shown && showSaving(found));
  };
}
