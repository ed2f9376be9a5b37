// The same design under each edition, side by side, with the reasons for each difference.

import { bullets, el, plural, table } from "../dom.js";
import { badge, brief, finding, titleOf } from "./badges.js";

export function comparison({ editions, baseline, rows, more_rows: more, several, notes, findings }) {
  const titles = Object.fromEntries(editions.map((each) => [each.code, each.title]));
  const heading = ({ code, title, status }) => [el("div", {}, title, code === baseline && " (chosen)"), badge(status)];
  const cell = (verdict) =>
    el("td", { class: verdict?.status ?? "not_applicable", title: verdict?.message }, verdict ? brief(verdict) : "no such rule");

  function row(rule) {
    const title = [several && rule.element && el("strong", {}, `${rule.element} `), titleOf(rule)];
    const reasons = rule.differences.map(({ codes, against, reasons: lines }) => [
      el("p", {}, `${codes.map((code) => titles[code]).join(" and ")}, against ${titles[against]}:`),
      bullets(lines),
    ]);
    const why = el("tr.reasons", { hidden: true }, el("td", { colspan: editions.length + 1 }, reasons));
    const ontoggle = (event) => (why.hidden = !event.target.open);
    const name = reasons.length ? el("details", { ontoggle }, el("summary", {}, title)) : title;
    return [el("tr", {}, el("td", {}, name), rule.verdicts.map(cell)), why];
  }

  if (editions.length === 1) return el("p", {}, `There is no other edition to set beside ${editions[0].title}.`);
  return [
    findings.map((each) => finding(each)),
    el("p.muted", {}, several && "Checks that pass under every edition are left out. ", "Open a check to see why the editions differ."),
    table(["Check", ...editions.map(heading)], rows.map(row), "plain editions"),
    more > 0 && el("p", {}, `And ${plural(more, "more row")}. Open a mark to see all of its own.`),
    bullets(notes),
  ];
}
