/**
 * Returns an element of the page.
 *
 * @template {Element} [T=HTMLElement]
 * @param {string} id
 * @param {new () => T} [type]
 * @returns {T}
 */
export function find(id, type) {
  const element = document.getElementById(id);
  if (!element || (type && !(element instanceof type))) throw new Error(`no element ${id}`);
  return /** @type {T} */ (/** @type {Element} */ (element));
}

export const input = (/** @type {string} */ id) => find(id, HTMLInputElement);
export const button = (/** @type {string} */ id) => find(id, HTMLButtonElement);
export const select = (/** @type {string} */ id) => find(id, HTMLSelectElement);

/** Returns the number in a field, unless it is blank. @param {string} id */
export const numberIn = (id) => (input(id).value ? input(id).valueAsNumber : undefined);

/**
 * Builds an element. Strings among the children become text, never markup.
 *
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** Builds the rows of a description list. @param {[string, ...(Node | string)[]][]} rows */
export function facts(rows) {
  return rows.map(([term, ...value]) =>
    make("div", {}, make("dt", {}, term), make("dd", {}, ...value)),
  );
}

/** Has the browser save a file. @param {string} name @param {BlobPart} content */
export function offerFile(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  make("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Writes a whole number with commas. @param {number | string} value */
export const whole = (value) => BigInt(value).toLocaleString("en-US");

/** Writes a number to three decimals at most. @param {number} value */
export const figure = (value) => value.toLocaleString("en-US", { maximumFractionDigits: 3 });

/** Writes "1 qubit" or "2 qubits". @param {number} count @param {string} noun */
export const counted = (count, noun) => `${whole(count)} ${noun}${count === 1 ? "" : "s"}`;
