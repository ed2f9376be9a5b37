// An element's verdicts. Those that need attention come first, and each opens to its working.

import { bullets, button, el, plural } from "../dom.js";
import { pendingAssumptions } from "../building/assumptions.js";
import { inWords } from "../paths.js";
import { showElement } from "../store.js";
import { STATUSES, badge, gauge, titleOf } from "./badges.js";
import { answerButtons, wantedFiles } from "./doubts.js";
import { working } from "./working.js";

const UNCONFIRMED = "It rests on a figure or method that is unconfirmed.";
const isUnconfirmed = (verdict) => verdict.has_working && verdict.evidence === "unconfirmed";
const isUnfolded = {};

export function summaryOf({ status, verdicts, standards }) {
  const counts = STATUSES.flatMap((each) => {
    const count = verdicts.filter((verdict) => verdict.status === each).length;
    if (count === 0) return [];
    return ["error", "warning"].includes(each) ? plural(count, each) : `${count} ${each}`;
  });
  return summaryLine(status, counts.join(", ") || "Nothing is checked", standards);
}

export function summaryLine(status, tally, standards) {
  const against = standards.join("; ");
  return [badge(status), el("strong", {}, tally), el("span.muted", { title: against }, against)];
}

/** `actions` has the key that is `opened`, and `toggle`, `goTo` and `fieldsFor`. */
export function checkList(view, actions) {
  const rank = (verdict) => STATUSES.indexOf(verdict.status);
  const assumed = pendingAssumptions();
  // An assumption is confirmed for every mark at once, so it is settled where they are all seen.
  const isAssumed = (verdict) => assumed.includes(verdict.doubt?.name);
  const sorted = view.verdicts
    .map((each) => (isAssumed(each) ? { ...each, answers: [], help: "" } : each))
    .toSorted((a, b) => rank(a) - rank(b));
  const review = button("Review them", () => showElement(null), { class: "link" });
  const headings = ["Result", "Check and governing load", "Found", "Limit", "Utilisation"];
  return [
    wantedFiles(view.wanted),
    assumed.length > 0 && el("p.box.warning", {}, `This design rests on ${plural(assumed.length, "assumption")}. `, review),
    el("div.row.headings", { "aria-hidden": "true" }, headings.map((each) => el("span", {}, each))),
    el("ul.verdicts", {}, sorted.map((verdict, index) => [stage(verdict, sorted[index - 1]), item(verdict, view, actions)])),
    sorted.some(isUnconfirmed) && el("p.muted", {}, el("small", {}, `† ${UNCONFIRMED}`)),
    notesOf(view),
  ];
}

export function notesOf({ notes, not_covered: notCovered }) {
  const section = (title, lines) => {
    const ontoggle = (event) => (isUnfolded[title] = event.target.open);
    return lines.length > 0 && el("details.notes", { open: isUnfolded[title] ?? true, ontoggle }, el("summary", {}, title), bullets(lines));
  };
  return [section("How it was read, and what was assumed", notes), section("Where the check stops", notCovered)];
}

/** What passes is listed in the order of the force, under the part that it is in. */
function stage(verdict, before) {
  const starts = verdict.status === "pass" && (before?.status !== "pass" || before.stage !== verdict.stage);
  return starts && el("li.stage", {}, verdict.stage);
}

function item(verdict, view, actions) {
  const isOpen = verdict.key === actions.opened;
  const onclick = () => (verdict.bad_input && verdict.path ? actions.goTo(verdict.path) : actions.toggle(verdict));
  const figure = (number) => el("span.number", {}, number && `${number} `, number && el("small", {}, verdict.unit));
  const words = verdict.has_working
    ? [titleOf(verdict), isUnconfirmed(verdict) && el("span.muted", { title: UNCONFIRMED }, "†"), verdict.load && [" ", el("small", {}, verdict.load)]]
    : [verdict.place && el("small", {}, `${verdict.place} `), verdict.message];
  const hasFigures = Boolean(verdict.found || verdict.printed);
  const row = el(
    "button.row",
    { type: "button", name: verdict.key, "aria-expanded": !verdict.bad_input && String(isOpen), onclick },
    badge(verdict.status),
    el(hasFigures ? "span" : "span.whole", {}, words),
    hasFigures && [figure(verdict.found), figure(verdict.limit), gauge(verdict)],
  );
  const needsAttention = verdict.status !== "pass";
  const links = (verdict.lacking.length > 0 || isOpen) && fieldLinks(verdict, actions);
  // The working has the help too. Until it is opened, figures or buttons say enough.
  const showsHelp = isOpen ? !view.working : !hasFigures && !(links && verdict.has_working) && verdict.answers.length === 0;
  const detail = [
    needsAttention && verdict.has_working && !links && el("p", {}, verdict.message),
    showsHelp && verdict.help && el("p", {}, verdict.help),
    links,
    answerButtons(verdict),
  ].filter(Boolean);
  return el(
    isOpen ? "li.open" : "li",
    {},
    row,
    detail.length > 0 && el("div.detail", {}, detail),
    isOpen && view.working && working(view.working),
  );
}

function fieldLinks(verdict, { fieldsFor, goTo }) {
  const links = fieldsFor(verdict).flatMap((path) => {
    const name = inWords(path[0] === "elements" ? path.slice(2) : path);
    return name ? button(name, () => goTo(path), { class: "link" }) : [];
  });
  return links.length > 0 && el("p.links", {}, verdict.lacking.length ? "It needs:" : "Go to:", links);
}
