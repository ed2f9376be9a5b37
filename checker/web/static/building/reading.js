// How the design's files were understood, and what must be settled.

import { button, el, plural, table } from "../dom.js";
import { suggest } from "../form/suggestions.js";
import { finding } from "../results/badges.js";
import { notesOf } from "../results/checks.js";
import { answerButtons, readAgain, wantedFiles } from "../results/doubts.js";
import { pendingAssumptions } from "./assumptions.js";

const FEW_ROWS = 60;
let serial = 0;

export function reading(view) {
  const assumed = pendingAssumptions();
  const unread = view.headings.filter((each) => each.status === "error" && each.own);
  const unsettled = [
    ...unread.map((each) => unreadHeading(each, view)),
    ...view.doubts.filter((each) => !assumed.includes(each.doubt.name)).map(doubt),
  ];
  const findings = view.findings.filter(({ place }) => !unread.some((each) => each.place === place));
  return [
    wantedFiles(view.wanted),
    unsettled.length > 0 && [el("h3", {}, `To settle (${unsettled.length})`), unsettled],
    findings.length > 0 && [el("h3", {}, "On the whole design"), findings.map((each) => finding(each))],
    view.more_findings > 0 && el("p", {}, `And ${plural(view.more_findings, "more finding")}, which the report lists.`),
    notesOf(view),
    folded("Load cases", ["Case", "Title", "Taken as", "Includes"], view.cases.map(caseCells)),
    folded("Headings", ["Cell", "Heading", "Taken as", "Unit"], view.headings.map((each) => headingCells(each, view))),
  ];
}

function doubt(verdict) {
  const extent = verdict.elements > 0 && el("small", {}, `It bears on ${plural(verdict.elements, "mark")}.`);
  return finding(verdict, extent, answerButtons(verdict));
}

function unreadHeading(heading, view) {
  const fault = view.findings.find(({ place }) => place === heading.place);
  // The choice below does what the command asks to be written in files.
  const help = fault?.help?.split(/(?<=[.?]) /).filter((sentence) => !/is800\.toml|#/.test(sentence)).join(" ");
  return finding({ status: "error", place: heading.place, message: fault?.message ?? heading.meaning, help }, meaningChoice(heading, view));
}

/** Asks which known heading one of the schedule's own stands for. */
function meaningChoice({ own }, view) {
  const input = el("input", { id: `heading-${++serial}`, type: "text", autocomplete: "off", placeholder: "Search the known headings", "aria-label": `What ${own} means` });
  const take = (meant, words) => readAgain("headings", { [own]: meant }, `“${own}” is now ${words}.`);
  const takeTyped = () => (input.value.trim() ? take(input.value.trim(), `read as “${input.value.trim()}”`) : input.focus());
  return el(
    "div.answers",
    {},
    el("span.control", {}, input, suggest(input, () => view.known_headings.map((each) => [each]))),
    button("Read it as this", takeTyped),
    button("It is only a remark", () => take("#", "left out")),
  );
}

const caseCells = ({ name, title, kind, includes }) => [name, title, kind, includes.join(", ")];

function headingCells(heading, view) {
  const { location, text, status, keys, unit, meaning, own } = heading;
  const taken = status === "read" ? el("span", { title: meaning }, keys.join(", ") || meaning) : [el("strong", {}, `${status}. `), meaning];
  const ask = () => {
    const cell = change.parentElement;
    change.remove();
    cell.append(meaningChoice(heading, view));
    cell.querySelector("input").focus();
  };
  const change = button("Change", ask, { class: "link small", "aria-label": `Change what ${text} means` });
  return [location, text, [own && status !== "error" && change, taken], unit];
}

function folded(title, headings, rows) {
  const row = (cells) => el("tr", {}, cells.map((cell) => el("td", {}, cell)));
  const summary = el("summary", {}, `${title} (${rows.length})`);
  return rows.length > 0 && el("details.notes", { open: rows.length <= FEW_ROWS }, summary, table(headings, rows.map(row), "plain reading"));
}
