// The least change that makes each failing element pass, and the button that applies it.

import { button, el, plural, table } from "../dom.js";
import { textOf } from "../form/text.js";
import { notify } from "../notices.js";
import { edit, store, undo } from "../store.js";
import { finding } from "./badges.js";

export function proposals({ findings, elements, corrected, unchecked }, onapplied) {
  const count = elements.reduce((sum, each) => sum + each.changes.length, 0);

  function apply() {
    const { data } = store.design;
    edit({ data: { ...data, elements: data.elements.map((each, index) => corrected[index] ?? each) } });
    notify("info", `Applied ${plural(count, "change")}.`, { "Undo the fix": undo });
    onapplied();
  }

  return [
    findings.map((each) => finding(each)),
    elements.length === 0 && el("p", {}, "No check fails, so there is nothing to change."),
    count > 0 && el("p", {}, button(`Apply ${plural(count, "change")}`, apply, { class: "primary" }), el("span.muted", {}, " They were checked, and can be undone.")),
    unchecked > 0 && el("p.box.warning", {}, `${plural(unchecked, "check")} cannot be made, and a fix does not change that.`),
    elements.map(proposal),
  ];
}

/** The command writes `tiers[2].count`. */
const keyInWords = (key) => key.replace(/s?\[(\d+)\]/g, " $1").replace(/[._]/g, " ");

function proposal({ element, changes, weight, failures, obstacles }) {
  const row = ({ key, old, new: proposed }) =>
    el("tr", {}, el("td", {}, keyInWords(key)), el("td", {}, textOf(old) || "not given"), el("td", {}, el("strong", {}, textOf(proposed))));
  const title = changes.length ? `${plural(changes.length, "change")}, ${weight}` : "no change was found that passes";
  return el(
    "article",
    {},
    el("h3", {}, `${element}: ${title}`),
    changes.length > 0 && table(["Field", "Now", "Proposed"], changes.map(row)),
    obstacles.length > 0 && [el("h4", {}, "In the way"), obstacles.map((each) => finding(each, el("p", {}, each.reason)))],
    el("h4", {}, "What fails now"),
    failures.map((each) => finding({ ...each, help: "" })),
  );
}
