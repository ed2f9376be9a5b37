// How the design's files were understood, and what must be settled.

import { el, plural } from "../dom.js";
import { finding } from "../results/badges.js";
import { notesOf } from "../results/checks.js";
import { answerButtons, wantedFiles } from "../results/doubts.js";

export function reading(view) {
  const doubt = (each) => finding({ ...each, help: each.doubt.answers.length ? "" : each.help }, each.elements > 0 && el("small", {}, `It bears on ${plural(each.elements, "mark")}.`), answerButtons(each));
  return [
    wantedFiles(view.wanted),
    view.doubts.length > 0 && [el("h3", {}, `To settle (${view.doubts.length})`), view.doubts.map(doubt)],
    view.findings.length > 0 && [el("h3", {}, "On the whole design"), view.findings.map((each) => finding(each))],
    view.more_findings > 0 && el("p", {}, `And ${plural(view.more_findings, "more finding")}, which the report lists.`),
    notesOf(view),
  ];
}
