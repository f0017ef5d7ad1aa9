// What the design costs as a circuit: its qubits, its circuit distance and its saving.

import { abandon, ask } from "../api.js";
import { button, find, whole } from "../dom.js";
import { attempt } from "../problem.js";
import { allow } from "../reasons.js";
import { Results } from "../results.js";
import * as session from "../session.js";
import { Job } from "./job.js";

/** @import { Design } from "../types.js" */

/** A larger design's circuit takes seconds to find, so it waits to be asked for. */
const MOST_QUBITS_UNASKED = 1000;

/** A run of clicks is over after this long, and the server then has time for a circuit. */
const PAUSE_MILLISECONDS = 400;

/**
 * A design's saving, as `cellulate footprint --json` gives it.
 *
 * @typedef {object} Saving
 * @property {string} design its id
 * @property {number | null} saving
 * @property {number[]} savingInterval
 * @property {boolean} aboveThreshold
 * @property {string} decoder
 * @property {number} rounds
 */

/** @type {Results<Saving>} */
const savings = new Results("savings", showSaving);

/** The design whose saving is being measured. @type {Design | undefined} */
let measuring;

let pause = 0;

const savingOf = (/** @type {Design | undefined} */ design) =>
  savings.all.find((saving) => saving.design === design?.id);

/** Returns how far a saving may be off. @param {Saving} [measured] */
function uncertainty(measured) {
  const saving = measured?.saving;
  if (!saving) return Infinity;
  return Math.max(...measured.savingInterval.map((end) => Math.abs(end - saving)));
}

/** @param {Design} design */
async function findCircuit({ recipe }) {
  find("cost-distance").textContent = "…";
  const { qubits, distance } = await ask("cost", { recipe }, "cost");
  const [least, most] = distance ?? ["–", "–"];
  find("cost-qubits").textContent = whole(qubits);
  find("cost-distance").textContent = least === most ? least : `${least} to ${most}`;
}

function showSaving() {
  const design = session.design();
  const measured = savingOf(design);
  const isElsewhere = measuring && measuring.id !== design?.id;
  const missing = measuring && !isElsewhere ? "…" : "–";
  find("cost-saving").textContent = measured?.saving
    ? `${measured.saving.toFixed(2)} ± ${uncertainty(measured).toFixed(2)}`
    : measured?.aboveThreshold
      ? "none"
      : missing;
  find("cost-saving").title = measured
    ? `Both bases, ${measured.rounds} rounds, ${measured.decoder}`
    : "";
  find("cost-elsewhere").textContent = isElsewhere ? `For ${measuring?.title}:` : "";
}

/** Measures a saving. It goes on while other designs are shown. @param {Job} job @param {Design} design */
async function measure(job, design) {
  const before = savingOf(design);
  measuring = design;
  showSaving();
  /** @type {Saving | undefined} */
  let found;
  const keep = () => found && savings.put(found, savingOf(design));
  // A measurement that is cut short must not replace a closer one.
  const isWhole = await job.run("saving", { recipe: design.recipe }, ([footprint]) => {
    found = { ...footprint, design: design.id };
    if (!before || uncertainty(found) < uncertainty(before)) keep();
  });
  if (isWhole) keep();
  measuring = undefined;
  if (design.id !== session.design()?.id) find("cost-status").textContent = "";
  allow(button("cost-run"), obstacle(session.design() ?? design));
  showSaving();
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
    if (shown === design.id) return;
    shown = design.id;
    clearTimeout(pause);
    abandon("cost");
    if (!job.running) {
      find("cost-status").textContent = "";
      allow(button("cost-run"), obstacle(design));
    }
    const { n } = design.findings.params;
    const all = Object.values(design.checks).reduce((sum, count) => sum + count, n);
    find("cost-qubits").textContent = design.is.damaged ? "–" : whole(all);
    find("cost-distance").textContent = "–";
    showSaving();
    if (obstacle(design) || (n > MOST_QUBITS_UNASKED && !savingOf(design))) return;
    pause = setTimeout(() => attempt(() => findCircuit(design)), PAUSE_MILLISECONDS);
  });
  button("cost-run").onclick = () => {
    const design = session.design();
    if (!design || job.running) return;
    attempt(() => findCircuit(design));
    measure(job, design);
  };
}
