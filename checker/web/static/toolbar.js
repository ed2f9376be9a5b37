// The bar at the top: the design's name, its edition, undo, and the ways in and out.

import { catalogue, editionOf, sectionTable } from "./catalogue.js";
import { button, el, fill } from "./dom.js";
import { canSave, downloadDesign, downloadReport, downloadSchedule, save } from "./downloads.js";
import { chooseFiles, takeFiles } from "./files.js";
import { notify } from "./notices.js";
import { edit, openDesign, redo, store, undo } from "./store.js";

export function showToolbar() {
  const { design, past, future } = store;
  document.title = design ? `${design.name} – IS 800 checker` : "IS 800 checker";
  fill(
    document.getElementById("toolbar"),
    el("span.brand", {}, "IS 800 checker"),
    design && el("h1", {}, design.name),
    design?.changed && el("span.state", {}, canSave() ? "Not saved" : "Kept in this browser"),
    el("span.spacer"),
    design && [
      editionChoice(design.data),
      button("Undo", undo, { name: "undo", disabled: past.length === 0, title: "Ctrl+Z" }),
      button("Redo", redo, { name: "redo", disabled: future.length === 0, title: "Ctrl+Y" }),
      button("New", () => openDesign(null), { name: "new" }),
    ],
    button("Open…", () => chooseFiles(takeFiles), { name: "open" }),
    design && canSave() && button("Save", save, { name: "save", title: "Ctrl+S" }),
    design && downloadMenu(),
  );
}

function editionChoice(data) {
  const code = catalogue.office_code ?? data.code;
  const hasEditions = ({ type }) => catalogue.types.find((each) => each.name === type)?.has_editions ?? true;
  if (!data.code && !data.elements.some(hasEditions)) return null;
  const current = editionOf(code);
  const select = el(
    "select",
    {
      name: "edition",
      disabled: Boolean(catalogue.office_code),
      title: catalogue.office_code && "Set by is800.toml",
      onchange: () => switchEdition(select.value),
    },
    !current && el("option", { value: "" }, code ? String(code) : "Not chosen"),
    catalogue.editions.map((each) => el("option", { value: each.code, selected: each === current }, each.title)),
  );
  return el("label.edition", {}, "Steel edition", select);
}

/** As with --code, a section keeps its figures, though the new edition goes with another table. */
function switchEdition(code) {
  const old = store.design.data;
  const data = { ...old, code };
  const table = sectionTable(old);
  const keepsTable = sectionTable(data) !== table && JSON.stringify(old.elements).includes('"section":');
  edit({ data: keepsTable ? { ...data, sections: table } : data });
  if (keepsTable) notify("info", `Sections are still taken from the table ${table}. Design settings can change that.`);
}

function downloadMenu() {
  const length = el(
    "select",
    {},
    el("option", { value: "usual" }, "Usual"),
    el("option", { value: "short" }, "Short"),
    el("option", { value: "everything" }, "Every element in full"),
  );
  const options = () => ({ short: length.value === "short", everything: length.value === "everything" });
  const item = (label, act) =>
    button(label, () => {
      menu.hidePopover();
      return act();
    });
  const menu = el(
    "div.menu",
    { popover: true, id: "downloads" },
    el("h2", {}, "Report"),
    item("Report as PDF", () => downloadReport("pdf", options())),
    item("Report as HTML", () => downloadReport("html", options())),
    item("Results for Excel", () => downloadReport("xlsx", options())),
    el("label", {}, "Length", length),
    el("h2", {}, "Design"),
    item("Design file", downloadDesign),
    item("Schedule for Excel", downloadSchedule),
  );
  return [el("button.primary", { type: "button", name: "download", popovertarget: "downloads" }, "Download"), menu];
}

export function acceptShortcuts() {
  addEventListener("keydown", (event) => {
    if (!store.design || !(event.ctrlKey || event.metaKey) || event.target.type === "search") return;
    const actions = { z: event.shiftKey ? redo : undo, y: redo, s: canSave() ? save : downloadDesign };
    const act = actions[event.key.toLowerCase()];
    if (!act) return;
    event.preventDefault();
    act();
  });
}
