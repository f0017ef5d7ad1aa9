import { startAim } from "./aim.js";
import { ask, bytesOf, upload } from "./api.js";
import { canvas, fit, showScene, zoom } from "./canvas/stage.js";
import { startCursor } from "./cursor.js";
import { button, find } from "./dom.js";
import { startLegend } from "./legend.js";
import { startLesson } from "./lesson.js";
import { startOpener } from "./opener.js";
import { startCost } from "./panels/cost.js";
import { startDecode } from "./panels/decode.js";
import { startExport } from "./panels/export.js";
import { startInspect } from "./panels/inspect.js";
import { startMeasure } from "./panels/measure.js";
import { startSearch } from "./panels/search.js";
import { pinnedRecipes, startSummary } from "./panels/summary.js";
import { onTab, startTabs } from "./panels/tabs.js";
import { startPointer } from "./pointer.js";
import { attempt, clearProblem } from "./problem.js";
import * as session from "./session.js";
import { startShortcuts } from "./shortcuts.js";
import { keepOnlyFiles, recall, remember } from "./storage.js";
import { switchTheme } from "./theme.js";
import { chooseEditingTool, chooseTool, startTools, tool } from "./tools.js";

/** @import { Recipe, Start } from "./types.js" */

const FIRST_DESIGN = { code: "planar:9" };

function startFrame() {
  button("undo").onclick = () => session.travel(-1);
  button("redo").onclick = () => session.travel(1);
  button("theme").onclick = switchTheme;
  button("dismiss").onclick = clearProblem;
  button("zoom-in").onclick = () => zoom(1.5);
  button("zoom-out").onclick = () => zoom(1 / 1.5);
  button("zoom-fit").onclick = fit;
  session.onDesign(({ title, scene }) => {
    showScene(scene, canvas.dataset.tool === "turn");
    document.title = `${title} – Cellulate studio`;
    find("name").textContent = title;
  });
  session.onStep(() => {
    button("undo").disabled = !session.canUndo();
    button("redo").disabled = !session.canRedo();
  });
  // Errors are shown only beside the decoder, so their tools come and go with its panel.
  onTab((tab) => {
    const design = session.design();
    if (!design || (tab === "decode") === Boolean(tool().error)) return;
    if (tab === "decode") chooseTool("x");
    else chooseEditingTool(design);
  });
}

/** Opens the command line's design once for each launch, and otherwise the last one. */
async function resume(/** @type {Start} */ { launch }) {
  /** @type {Recipe[]} */
  const ofLatestTab = recall("history")?.recipes ?? [];
  const needed = [...session.recipes(), ...ofLatestTab, ...pinnedRecipes()].flatMap(
    ({ files }) => files ?? [],
  );
  await keepOnlyFiles(needed.map(({ id }) => id));
  if (launch && recall("launch") !== launch) {
    const { code, options, bytes } = await ask("opening", {});
    const files = bytes
      ? [{ name: "design.json", id: await upload(new Blob([bytesOf(bytes)])) }]
      : [];
    if (await session.open({ code, files, options })) remember("launch", launch);
  } else {
    await session.travel(0);
  }
  if (session.design()) return;
  const complaint = find("problem").hidden;
  await session.open(FIRST_DESIGN);
  find("problem").hidden = complaint;
}

attempt(async () => {
  /** @type {Start} */
  const start = await ask("start", {});
  startFrame();
  startTabs();
  startSummary();
  startCost();
  startInspect();
  startDecode(start);
  startMeasure(start);
  startSearch(start);
  startExport(start);
  startTools();
  startAim();
  startPointer();
  startCursor();
  startShortcuts();
  startLegend();
  startLesson();
  startOpener(start);
  await resume(start);
});
