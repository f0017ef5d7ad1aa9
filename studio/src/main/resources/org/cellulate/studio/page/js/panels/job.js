import { ask } from "../api.js";
import { attempt, clearProblem } from "../problem.js";

const POLL_MILLISECONDS = 200;

/** Long work on the server, run by a button that also stops it. */
export class Job {
  running = false;
  #stopAsked = false;

  /** @param {HTMLButtonElement} control @param {HTMLElement} status */
  constructor(control, status) {
    this.control = control;
    this.status = status;
    control.addEventListener("click", (event) => {
      if (!this.running) return;
      event.preventDefault();
      this.#stopAsked = true;
    });
  }

  /**
   * Starts the work, and passes on each result that it has so far. Says whether it ran to its
   * end.
   *
   * @param {string} route
   * @param {object} question
   * @param {(result: any) => void} show
   */
  async run(route, question, show) {
    const label = this.control.textContent;
    [this.running, this.#stopAsked] = [true, false];
    this.control.textContent = "Stop";
    clearProblem();
    const ended = await attempt(() => this.#follow(route, question, show));
    if (!ended) this.status.textContent = "";
    this.running = false;
    this.control.textContent = label;
    return ended && !this.#stopAsked;
  }

  /** Stops the work, and waits until it has ended. */
  async stop() {
    this.#stopAsked = true;
    while (this.running) await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }

  /** @param {string} route @param {object} question @param {(result: any) => void} show */
  async #follow(route, question, show) {
    const { job } = await ask(route, question);
    const leave = () => navigator.sendBeacon("internal/job", JSON.stringify({ job, stop: true }));
    addEventListener("pagehide", leave);
    try {
      for (let seen = 0, state = "running"; state === "running";) {
        await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
        const news = await ask("job", { job, seen, stop: this.#stopAsked });
        if (news.result) show(news.result);
        ({ version: seen, state } = news);
        const words = { running: "Running for", stopped: "Stopped after", done: "Done in" }[state];
        this.status.textContent = `${words} ${news.seconds.toFixed(state === "running" ? 0 : 1)} s`;
      }
    } finally {
      removeEventListener("pagehide", leave);
    }
  }
}
