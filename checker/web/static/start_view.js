// The first view: start an element, open a file or an example, or go back to earlier work.

import { catalogue } from "./catalogue.js";
import { button, el, fill, plural } from "./dom.js";
import { chooseFiles, openExample, openFiles } from "./files.js";
import { forgetDesign, keptDesigns } from "./storage.js";
import { newDesign, openDesign } from "./store.js";

const RECENT = 5;

export function startView() {
  const recent = el("div");
  showRecent(recent);
  return el(
    "div.start",
    {},
    el("section", {}, el("h2", {}, "Check one element"), el("ul.choices", {}, catalogue.types.map(typeChoice))),
    el("section", {}, el("h2", {}, "Check a building, or open a design"), dropZone(), recent),
    el("section", {}, el("h2", {}, "Examples"), el("ul.choices", {}, catalogue.examples.map(exampleChoice))),
    el(
      "footer.muted",
      {},
      `Version ${catalogue.version}. Nothing leaves this computer. `,
      "The engineer who signs a design remains responsible for it.",
    ),
  );
}

function typeChoice({ name, title, sample }) {
  const start = (data) => newDesign({ name: `${name.replaceAll("_", "-")}.yaml`, data });
  const { format, code, elements } = sample;
  const blank = { format, ...(code && { code }), elements: [{ id: elements[0].id, type: name }] };
  return el(
    "li",
    {},
    el("span.words", {}, title),
    button("Blank", () => start(blank), { "aria-label": `${title}, blank` }),
    button("Sample", () => start(sample), { "aria-label": `${title}, sample` }),
  );
}

function exampleChoice({ name, about }) {
  const open = button(name, () => openExample(name), { class: "link" });
  return el("li", {}, el("span.words", {}, open, el("small", {}, about)));
}

function dropZone() {
  return el(
    "div.drop-zone",
    {},
    el("strong", {}, "Drop files here"),
    el("p.muted", {}, "A schedule from Excel, a design file, or the output of STAAD.Pro, ETABS, SAP2000 or MIDAS. Give a schedule and its reactions together."),
    button("Choose files…", () => chooseFiles(openFiles), { class: "primary" }),
  );
}

async function showRecent(area) {
  const designs = (await keptDesigns()).filter((design, index) => design.changed || index < RECENT);
  const choice = (design) => {
    const when = new Date(design.updated).toLocaleString("en-IN", { dateStyle: "medium", timeStyle: "short" });
    const about = `${plural(design.data.elements.length, "element")}, ${design.changed ? "changed" : "opened"} ${when}`;
    const forget = async () => {
      if (design.changed && !confirm(`Discard the changes to ${design.name}?`)) return;
      await forgetDesign(design.id);
      showRecent(area);
    };
    return el(
      "li",
      {},
      el("span.words", {}, button(design.name, () => openDesign(design), { class: "link" }), el("small", {}, about)),
      button("×", forget, { class: "icon", "aria-label": `Forget ${design.name}` }),
    );
  };
  fill(area, designs.length > 0 && [el("h2", {}, "Kept in this browser"), el("ul.choices", {}, designs.map(choice))]);
}
