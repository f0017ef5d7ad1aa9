// The search for a denser chip, and the best that it has found.

import { paintThumbnail } from "../canvas/paint.js";
import { Scene } from "../canvas/scene.js";
import { fit } from "../canvas/stage.js";
import { button, figure, find, input } from "../dom.js";
import * as session from "../session.js";
import { onTheme } from "../theme.js";
import { Job } from "./job.js";
import { onTab, shownTab } from "./tabs.js";

/** @import { Design, Findings, Recipe, Start } from "../types.js" */

/** @type {{recipe: Recipe, findings: Findings, scene: Scene} | undefined} */
let best;

function showBest() {
  if (!best || shownTab() !== "search") return;
  const { label, params } = best.findings;
  find("best").hidden = false;
  find("best-parameters").textContent = label;
  find("best-packing").textContent = `kd²/n = ${figure(params.packing ?? 0)}`;
  paintThumbnail(find("best-picture", HTMLCanvasElement), best.scene);
}

/** Suggests the design's own size and distance. @param {Design} design */
function suggest({ findings: { params }, is }) {
  input("search-qubits").valueAsNumber = params.n;
  input("search-distance").valueAsNumber = Math.max(2, params.bounds?.d?.[0] ?? 3);
  find("search-lead").textContent =
    "Looks for the planar chip with the highest kd²/n within this size. " +
    (is.chip ? "It starts from this chip." : "This design is not a chip, so it starts afresh.");
}

/** @param {Start} start */
export function startSearch({ limits }) {
  const job = new Job(button("search-run"), find("search-status"));
  input("search-seconds").max = String(limits.jobSeconds);
  session.onDesign((design) => job.running || suggest(design));
  onTab(showBest);
  onTheme(showBest);
  find("search-form").onsubmit = (event) => {
    event.preventDefault();
    if (job.running) return;
    const question = {
      recipe: session.design()?.recipe,
      qubits: input("search-qubits").valueAsNumber,
      distance: input("search-distance").valueAsNumber,
      seconds: input("search-seconds").valueAsNumber,
    };
    best = undefined;
    find("best").hidden = true;
    job.run("search", question, (found) => {
      best = { ...found, scene: new Scene(found.scene) };
      showBest();
    });
  };
  button("adopt").onclick = async () => best && (await session.open(best.recipe)) && fit();
}
