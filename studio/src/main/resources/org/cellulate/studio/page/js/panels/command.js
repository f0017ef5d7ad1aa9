// The command line that does what a panel has done.

import { make, offerFile } from "../dom.js";

/** @import { Command, Design } from "../types.js" */

/** Builds a block of commands with a button that copies them. @param {string[]} lines */
function commandBlock(lines) {
  const text = lines.join("\n");
  const copy = make("button", { type: "button" }, "Copy");
  // A line must not break between the dashes of an option and its name.
  const parts = text
    .split(/((?<= )-[-\w]+)/)
    .map((part, i) => (i % 2 ? make("span", {}, part) : part));
  const block = make("pre", {}, ...parts);
  copy.onclick = async () => {
    getSelection()?.selectAllChildren(block);
    copy.textContent = await navigator.clipboard.writeText(text).then(
      () => "Copied",
      () => "Selected",
    );
    setTimeout(() => (copy.textContent = "Copy"), 1500);
  };
  return make("div", { className: "command" }, block, copy);
}

/** Builds a command's block, under links that save its files as they were. @param {Command} command */
export function drawCommand({ files, lines }) {
  const links = Object.entries(files).flatMap(([name, text], i) => {
    const onclick = (/** @type {Event} */ event) => {
      event.preventDefault();
      offerFile(name, text);
    };
    return [i === 0 ? "Save " : " and ", make("a", { href: name, onclick }, name)];
  });
  const note = links.length > 0 ? [make("p", { className: "lead" }, ...links, " first.")] : [];
  return [...note, commandBlock(lines)];
}

/** Returns the name of the file of both check matrices, for that of either. @param {string} name */
export const ofBothMatrices = (name) => name.replace(/_[XZ](?=\.mtx)/g, "");

/**
 * Returns a name for a file that is not one of those that the design is read from. Replacing one of
 * those would change what the commands make.
 *
 * @param {Design} design
 * @param {string} wanted
 */
export function unusedName({ recipe }, wanted) {
  const source = recipe.chip ? "" : ofBothMatrices(recipe.code);
  let name = wanted;
  while (source.includes(ofBothMatrices(name))) name = `new-${name}`;
  return name;
}

/**
 * Returns the commands that make a design and run `verb` on it.
 *
 * @param {Design} design
 * @param {string} verb
 * @param {Record<string, unknown>} options by their names on the command line
 * @param {string} [out] the file to write
 * @returns {Command}
 */
export function commandFor({ command, die }, verb, options = {}, out) {
  const flags = Object.entries(options)
    .filter(([, value]) => value !== false && value !== undefined)
    .map(([name, value]) => (value === true ? `--${name}` : `--${name} ${value}`));
  const line = ["cellulate", verb, command.argument, ...flags, ...(out ? ["-o", out] : [])];
  return {
    files: { ...command.files, ...(options.dead && die ? { "dead.txt": die.parts } : {}) },
    lines: [...command.lines, line.join(" ")],
  };
}

/** Returns the option that gives a command the design's dead parts. @param {Design} design */
export const deadOption = ({ is }) => ({ dead: is.damaged ? "dead.txt" : undefined });
