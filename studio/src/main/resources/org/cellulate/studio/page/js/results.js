// What has been measured or found. A result outlasts undo, a reload and the opening of other
// designs, and goes only when the user removes it.

import { refuse } from "./problem.js";
import { onChangeElsewhere, recall, remember } from "./storage.js";

/**
 * A stored list of results, which every tab of the studio shares.
 *
 * @template T
 */
export class Results {
  #name;
  #show;
  #isStored = true;

  /** @param {string} name what it is stored under @param {() => void} show hears of each change */
  constructor(name, show) {
    this.#name = name;
    this.#show = show;
    /** @type {T[]} */
    this.all = recall(name) ?? [];
    onChangeElsewhere(name, () => {
      this.all = recall(name) ?? [];
      show();
    });
  }

  /** Puts a result last, in place of any older form of it. @param {T} result @param {T} [older] */
  put(result, older) {
    this.#keep([...this.all.filter((other) => other !== older), result]);
  }

  /** @param {(result: T) => boolean} isUnwanted */
  remove(isUnwanted) {
    this.#keep(this.all.filter((result) => !isUnwanted(result)));
  }

  /** @param {T[]} results */
  #keep(results) {
    this.all = results;
    const wasStored = this.#isStored;
    this.#isStored = remember(this.#name, results);
    if (wasStored && !this.#isStored)
      refuse("The browser cannot store this result, so a reload will lose it. Save it first.");
    this.#show();
  }
}
