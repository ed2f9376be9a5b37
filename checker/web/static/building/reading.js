// How the design's files were understood, and what must be settled.

import { el, plural, table } from "../dom.js";
import { finding } from "../results/badges.js";
import { notesOf } from "../results/checks.js";
import { answerButtons, wantedFiles } from "../results/doubts.js";

const FEW_ROWS = 60;

export function reading(view) {
  const doubt = (each) => finding({ ...each, help: each.doubt.answers.length ? "" : each.help }, each.elements > 0 && el("small", {}, `It bears on ${plural(each.elements, "mark")}.`), answerButtons(each));
  return [
    wantedFiles(view.wanted),
    view.doubts.length > 0 && [el("h3", {}, `To settle (${view.doubts.length})`), view.doubts.map(doubt)],
    view.findings.length > 0 && [el("h3", {}, "On the whole design"), view.findings.map((each) => finding(each))],
    view.more_findings > 0 && el("p", {}, `And ${plural(view.more_findings, "more finding")}, which the report lists.`),
    notesOf(view),
    folded("Load cases", ["Case", "Title", "Taken as", "Includes"], view.cases.map(caseCells)),
    folded("Headings", ["Cell", "Heading", "Taken as", "Unit"], view.headings.map(headingCells)),
  ];
}

const caseCells = ({ name, title, kind, includes }) => [name, title, kind, includes.join(", ")];

function headingCells({ location, text, status, keys, unit, meaning }) {
  const taken = status === "read" ? el("span", { title: meaning }, keys.join(", ") || meaning) : [el("strong", {}, `${status}. `), meaning];
  return [location, text, taken, unit];
}

function folded(title, headings, rows) {
  const row = (cells) => el("tr", {}, cells.map((cell) => el("td", {}, cell)));
  const summary = el("summary", {}, `${title} (${rows.length})`);
  return rows.length > 0 && el("details.notes", { open: rows.length <= FEW_ROWS }, summary, table(headings, rows.map(row), "plain reading"));
}
