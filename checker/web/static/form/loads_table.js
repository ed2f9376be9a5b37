// An element's loads as a table, which takes a paste from a spreadsheet.

import { button, el, fill } from "../dom.js";
import { notify } from "../notices.js";
import { pathName, valueAt } from "../paths.js";
import { setValue, store } from "../store.js";
import { control } from "./control.js";
import { cellsOf, pasted } from "./paste.js";
import { textOf } from "./text.js";

let showsEveryColumn = false;

export function loadsTable(node, path) {
  const area = el("div", { "data-path": pathName(path) });
  const loads = () => [valueAt(store.design.data, path) ?? []].flat();
  const isGiven = (column) => loads().some((load) => valueAt(load, [column.key]) !== undefined);
  let columns;

  function onpaste(event) {
    const cells = cellsOf(event.clipboardData.getData("text/plain"));
    if (cells.flat().length < 2) return;
    event.preventDefault();
    const cell = event.target.closest("td[data-path]");
    const [top, left] = cell ? [cell.parentElement.sectionRowIndex, cell.cellIndex] : [loads().length, 0];
    try {
      setValue(path, pasted(loads(), top, cells, node.items, columns.slice(left)));
    } catch (error) {
      notify("error", error.message);
    }
  }

  function row(index) {
    const cell = (column) => {
      const at = [...path, index, column.key];
      const isLong = textOf(valueAt(store.design.data, at)).length > 16;
      return el(isLong ? "td.long" : "td", { "data-path": pathName(at) }, control(column, at, `${column.label}, load ${index + 1}`));
    };
    const remove = () => index < loads().length && setValue([...path, index], undefined);
    const last = el("td.end", {}, button("×", remove, { class: "icon", "aria-label": `Remove load ${index + 1}` }));
    return el("tr", {}, columns.map(cell), last);
  }

  function hint() {
    const { data } = store.design;
    const isLinked = valueAt(data, [...path.slice(0, -1), "supports"]) && data.reactions?.file;
    if (isLinked) return `They come from ${data.reactions.file}. Any that you type are checked too.`;
    const sign = node.items.some((column) => column.key === "axial") ? "Compression is positive. " : "";
    return `${sign}You can paste cells from Excel.`;
  }

  function show() {
    // A type whose sample has no loads has no usual forces.
    const hasUsual = node.items.some((column) => column.usual && !column.required);
    columns = node.items.filter((column) => showsEveryColumn || !hasUsual || column.usual || isGiven(column));
    const toggle = () => {
      showsEveryColumn = !showsEveryColumn;
      show();
    };
    const add = () => setValue(path, [...loads(), {}]);
    // With no load yet, one empty row waits for typing or a paste.
    const rows = Array.from({ length: loads().length || 1 }, (_, index) => row(index));
    const headings = columns.map((column) => el("th", { title: column.help }, column.label));
    fill(
      area,
      el(
        "div.bar",
        {},
        el("h2", {}, node.label),
        el("span.muted", { title: hint() }, hint()),
        el("span.spacer"),
        hasUsual && button(showsEveryColumn ? "Fewer columns" : "More columns", toggle, { class: "link", name: "columns" }),
        button("Add load", add, { name: "add load" }),
      ),
      el("div.sheet", {}, el("table", {}, el("thead", {}, el("tr", {}, headings, el("td.end"))), el("tbody", {}, rows))),
      el("div.faults"),
    );
  }

  area.addEventListener("paste", onpaste);
  show();
  return area;
}
