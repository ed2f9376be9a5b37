// The table of marks. It starts with the worst, and can be sorted and filtered.

import { typeTitle } from "../catalogue.js";
import { button, el, fill, plural } from "../dom.js";
import { markOf } from "../elements.js";
import { textOf } from "../form/text.js";
import { badge, gauge, titleOf } from "../results/badges.js";
import { showElement, store } from "../store.js";

// More rows than this are drawn only on request, which keeps sorting and filtering instant.
const PAGE = 200;
const inOrder = new Intl.Collator("en", { numeric: true }).compare;
const byText = (key) => (a, b) => inOrder(a[key], b[key]);
const COLUMNS = {
  Mark: byText("mark"),
  Type: byText("type"),
  Supports: byText("supports"),
  Result: (a, b) => a.rank - b.rank,
  "Governing check": byText("check"),
  Utilisation: (a, b) => (b.verdict?.utilisation ?? -1) - (a.verdict?.utilisation ?? -1),
};
// These outlast a visit to an element.
const chosen = { design: null };

export function marksTable() {
  if (chosen.design !== store.design.id) {
    Object.assign(chosen, { design: store.design.id, column: "Result", reversed: false, filter: "", shown: PAGE });
  }
  const area = el("div.scroll");
  let rows = [];
  const search = el("input", {
    type: "search",
    placeholder: "Filter by mark, type, result or check",
    "aria-label": "Filter the marks",
    value: chosen.filter,
    oninput: () => choose({ filter: search.value, shown: PAGE }),
  });

  function choose(changes) {
    Object.assign(chosen, changes);
    const words = chosen.filter.toLowerCase().split(/\s+/);
    const found = rows.filter((each) => words.every((word) => each.text.includes(word))).sort(COLUMNS[chosen.column]);
    if (chosen.reversed) found.reverse();
    const left = found.length - chosen.shown;
    const head = el("thead", {}, el("tr", {}, Object.keys(COLUMNS).map(heading)));
    fill(
      area,
      el("table.plain.marks", {}, head, el("tbody", {}, found.slice(0, chosen.shown).map(row))),
      found.length === 0 && rows.length > 0 && el("p.muted", {}, "No mark matches."),
      left > 0 && el("p", {}, button(`Show ${plural(left, "more mark")}`, () => choose({ shown: Infinity }))),
    );
  }

  function heading(column) {
    const isSorted = column === chosen.column;
    const sort = () => choose({ column, reversed: isSorted && !chosen.reversed });
    const order = isSorted && (chosen.reversed ? "descending" : "ascending");
    return el("th", { "aria-sort": order }, button(column, sort, { name: `sort ${column}` }));
  }

  /** With null, the marks are listed with no result. */
  function show(marks) {
    const { elements } = store.design.data;
    rows = (marks ?? elements.map((_, index) => ({ index }))).map((mark, rank) => described(mark, rank, elements[mark.index]));
    choose({});
  }

  return { search, area, show };
}

function described(mark, rank, element) {
  const { verdict, status } = mark;
  const unread = status ? "The tab Reading says why." : "";
  const check = !verdict ? unread : verdict.has_working ? titleOf(verdict) : verdict.message;
  const words = { mark: markOf(element), type: typeTitle(element.type), supports: textOf(element.supports), check };
  return { ...mark, ...words, rank, text: [...Object.values(words), status].join(" ").toLowerCase() };
}

function row({ index, mark, type, supports, status, check, verdict, warnings, unchecked }) {
  const remarks = [
    verdict?.bad_input && verdict.place,
    verdict?.load,
    unchecked > 0 && `${unchecked} unchecked`,
    warnings > 0 && plural(warnings, "warning"),
  ].filter(Boolean);
  return el(
    "tr",
    { onclick: () => showElement(index) },
    el("td", {}, el("button.link", { type: "button" }, mark)),
    el("td", {}, type),
    el("td.clipped", { title: supports }, supports),
    el("td", {}, status && badge(status)),
    el("td", {}, el("span.two-lines", { title: check }, check), el("small", {}, remarks.join(" · "))),
    el("td", {}, gauge(verdict)),
  );
}
