// Files to take away, and the commands that give the same design.

import { ask, bytesOf } from "../api.js";
import { find, input, make, numberIn, offerFile, select } from "../dom.js";
import { attempt, clearProblem } from "../problem.js";
import * as session from "../session.js";
import { rememberFields } from "../storage.js";
import { commandFor, deadOption, drawCommand, ofBothMatrices, unusedName } from "./command.js";

/** @import { Design, Start } from "../types.js" */

/** @type {Record<string, [file: string, about: string, needs?: keyof Design["is"]][]>} */
const FILES = {
  Design: [
    ["design.json", "The whole design, in Cellulate's own format"],
    ["design.faces", "The surface, a face to a line", "surface"],
    ["design.chip", "The chip's cells", "chip"],
    ["dead.txt", "The chip's dead qubits and couplers", "damaged"],
  ],
  Checks: [
    ["checks.json", "The qubits of each check", "css"],
    ["checks.npz", "Both check matrices, for NumPy", "css"],
    ["code_X.mtx", "The X checks, in Matrix Market's format", "css"],
    ["code_Z.mtx", "The Z checks, in Matrix Market's format", "css"],
    ["code.stabilizers", "A Pauli operator to a line"],
  ],
  Picture: [
    ["picture.svg", "A drawing, with the highlights that are switched on"],
    ["picture.png", "The same as pixels"],
  ],
  Circuit: [
    ["memory.stim", "A memory experiment, for Stim", "circuit"],
    ["memory.dem", "Its detector error model", "circuit"],
  ],
};

const CIRCUIT_FIELDS = ["noise", "p", "basis", "rounds", "layers"].map((name) => `circuit-${name}`);

/** Returns a circuit's options. Those left blank keep their defaults. @param {Design} design */
function circuitOptions(design) {
  return {
    noise: select("circuit-noise").value,
    p: numberIn("circuit-p"),
    basis: select("circuit-basis").value || undefined,
    rounds: numberIn("circuit-rounds"),
    layers: numberIn("circuit-layers"),
    ...deadOption(design),
  };
}

/** Returns the options of a file, by their names on the command line. */
function optionsOf(/** @type {Design} */ design, /** @type {string} */ file) {
  if (file.startsWith("picture")) {
    if (design.is.damaged) return deadOption(design);
    return {
      "auto-layout": Boolean(design.recipe.flat),
      dual: input("show-dual").checked && !input("show-dual").disabled,
      logicals: input("show-pair").checked,
      witness: input("show-x").checked || input("show-z").checked,
    };
  }
  if (file.startsWith("memory")) return circuitOptions(design);
  return file === "checks.json" ? { format: "checks" } : {};
}

/** Returns the command that gives a design's figures, with its dead parts. @param {Design} design */
function describing(design) {
  return design.is.damaged
    ? commandFor(design, "circuit", circuitOptions(design))
    : commandFor(design, "params");
}

/** @param {string} about @param {string[]} warnings */
function showNotes(about = "", warnings = []) {
  find("circuit-about").textContent = about;
  find("circuit-about").hidden = !about;
  find("circuit-warning").textContent = warnings.map((text) => `Warning: ${text}`).join(" ");
  find("circuit-warning").hidden = warnings.length === 0;
}

/** @param {Design} design @param {string} file */
async function download(design, file) {
  const isValid = (/** @type {string} */ id) =>
    /** @type {HTMLInputElement} */ (find(id)).reportValidity();
  if (file.startsWith("memory") && !CIRCUIT_FIELDS.every(isValid)) return;
  const options = optionsOf(design, file);
  const verb = { picture: "draw", memory: "circuit" }[file.split(".")[0]] ?? "export";
  const name = unusedName(design, file);
  // No command writes the files that the commands begin with.
  const command =
    file === "dead.txt" || file in design.command.files
      ? describing(design)
      : commandFor(design, verb, options, ofBothMatrices(name));
  clearProblem();
  const question = { recipe: design.recipe, file, ...options };
  const { bytes, about, warnings } = await ask("download", question);
  showNotes(about && `${name}: ${about}`, warnings);
  find("command").replaceChildren(...drawCommand(command));
  offerFile(name, bytesOf(bytes));
}

/** @param {Design} design */
function show(design) {
  const groups = Object.entries(FILES).flatMap(([title, files]) => {
    const buttons = files
      .filter(([, , needs]) => !needs || design.is[needs])
      .map(([file, about]) =>
        make(
          "button",
          { title: about, onclick: () => attempt(() => download(design, file)) },
          file,
        ),
      );
    return buttons.length > 0
      ? [make("div", {}, make("h3", {}, title), make("p", {}, ...buttons))]
      : [];
  });
  find("downloads").replaceChildren(...groups);
  find("circuit-options").hidden = !design.is.circuit;
  showNotes();
  find("command").replaceChildren(...drawCommand(describing(design)));
}

/** @param {Start} start */
export function startExport({ circuitNoises, usualNoise }) {
  select("circuit-noise").append(...circuitNoises.map((name) => new Option(name)));
  select("circuit-noise").value = usualNoise;
  rememberFields(CIRCUIT_FIELDS);
  session.onDesign(show);
}
