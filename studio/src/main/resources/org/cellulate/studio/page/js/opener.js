// The ways to start: an example, a family with its arguments, or files.

import { ask, upload } from "./api.js";
import { paintThumbnail } from "./canvas/paint.js";
import { Scene } from "./canvas/scene.js";
import { fit } from "./canvas/stage.js";
import { find, input, make, select, whole } from "./dom.js";
import { attempt, clearProblem, onChoice, Problem } from "./problem.js";
import * as session from "./session.js";
import { onTheme } from "./theme.js";

/** @import { Family, Recipe, Start } from "./types.js" */

const EXAMPLES = {
  "toric:5": "Toric code",
  "planar:6": "Planar code",
  "rotated:7": "Rotated chip",
  "square-holes:2,2,1": "Square holes",
  "mixed-holes:2,2,2": "Mixed boundaries",
  "optimal-toric:7": "Twisted torus",
  "klein:5": "Klein bottle",
  "genus:2,3": "Two handles",
  "hyperbolic:4,5,(a^2*b^2)^3": "Hyperbolic surface",
  "rhombus:3,3": "Rhombus code",
  "polyhedron:dodecahedron": "Dodecahedron",
  "stabilizers:XZZXI,IXZZX,XIXZZ,ZXIXZ": "Five-qubit code",
};

const dialog = find("opener", HTMLDialogElement);
let galleryIsCurrent = false;

/** @param {Recipe} recipe */
async function open(recipe) {
  if (!(await session.open(recipe))) return;
  fit();
  dialog.close();
}

/** @param {File[]} files @param {number} mostBytes */
function openFiles(files, mostBytes) {
  return attempt(async () => {
    const sent = [];
    for (const file of files) {
      if (file.size > mostBytes) {
        throw new Problem(
          `${file.name} is larger than the studio's limit of ${whole(mostBytes >> 20)} MB. The command line reads larger files.`,
        );
      }
      const bytes = await file.arrayBuffer().catch(() => {
        throw new Problem(`${file.name} cannot be read. If it is a folder, drop the files in it.`);
      });
      sent.push({ name: file.name, id: await upload(new Blob([bytes])) });
    }
    if (sent.length > 0) await open({ code: "", files: sent });
  });
}

async function fillGallery() {
  const cards = Object.entries(EXAMPLES).map(([code, title]) => {
    const [picture, label] = [make("canvas"), make("small")];
    const card = make(
      "button",
      { title: code, onclick: () => open({ code }) },
      picture,
      title,
      label,
    );
    return { code, picture, label, card };
  });
  find("gallery").replaceChildren(...cards.map(({ card }) => card));
  for (const { code, picture, label } of cards) {
    const answer = await ask("design", { recipe: { code } });
    const { d } = answer.findings.params.bounds ?? {};
    const findings = d && d[0] < d[1] ? await ask("count", { recipe: { code } }) : answer.findings;
    label.textContent = findings.label;
    if (!dialog.open) return;
    paintThumbnail(picture, new Scene(answer.scene));
  }
  galleryIsCurrent = true;
}

/** Shows a field for each argument. Together they write the text that is built. @param {Family} family */
function showFamily(family) {
  const examples = family.example.split(":")[1]?.split(",") ?? [];
  const fields = family.arguments.map(({ kind }, i) =>
    make("input", {
      type: kind.endsWith("NUMBER") ? "number" : "text",
      value: examples[i] ?? "",
      placeholder: kind.startsWith("OPTIONAL") ? "optional" : "",
    }),
  );
  const write = () => {
    // A blank before another value keeps its place, so that it is refused.
    const values = fields.map((field) => field.value.trim());
    while (values.at(-1) === "") values.pop();
    input("code").value = family.name + (values.length > 0 ? `:${values.join(",")}` : "");
  };
  find("family-about").replaceChildren(`${family.summary}.`, make("br"), family.formula);
  find("arguments").oninput = write;
  find("arguments").replaceChildren(
    ...family.arguments.map(({ name, kind }, i) =>
      make("label", { className: kind.endsWith("NUMBER") ? "" : "wide" }, name, fields[i]),
    ),
  );
  write();
}

/** @param {Start} start */
export function startOpener({ families, limits }) {
  find("open").onclick = () => {
    clearProblem();
    dialog.showModal();
    if (!galleryIsCurrent) attempt(fillGallery);
  };
  onChoice(open);
  onTheme(() => (galleryIsCurrent = false));

  select("family").append(...families.map(({ name }) => new Option(name)));
  select("family").onchange = () => showFamily(families[select("family").selectedIndex]);
  showFamily(families[0]);
  find("family-form").onsubmit = (event) => {
    event.preventDefault();
    open({ code: input("code").value.trim() });
  };

  find("choose").onclick = () => input("files").click();
  input("files").onchange = async () => {
    await openFiles([...(input("files").files ?? [])], limits.uploadBytes);
    input("files").value = "";
  };
  document.ondragover =
    document.ondragleave =
    document.ondrop =
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        document.body.classList.toggle("dropping", event.type === "dragover");
        if (event.type === "drop") openFiles([...event.dataTransfer.files], limits.uploadBytes);
      };
}
