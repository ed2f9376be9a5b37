// The buttons that settle a doubt, and the request for a file that a design lacks.

import { ask } from "../api.js";
import { button, el } from "../dom.js";
import { addFiles, chooseFiles } from "../files.js";
import { clearNotice, noticeArea, notify } from "../notices.js";
import { valueAt, withValue } from "../paths.js";
import { withProgress } from "../progress.js";
import { edit, store, undo, wholeDesign } from "../store.js";

export function answerButtons({ answers }) {
  return answers.length > 0 && el("div.answers", {}, answers.map((answer) => button(answer.label, () => settle(answer))));
}

async function settle({ label, stated, settings }) {
  const words = `Settled: ${label}.`;
  if (Object.keys(stated).length > 0) return readAgain("stated", stated, words);
  let { data } = store.design;
  for (const { path, value } of settings) {
    const added = Array.isArray(value) && [...new Set([valueAt(data, path) ?? [], value].flat())];
    data = withValue(data, path, added || (value ?? undefined));
  }
  edit({ data });
  notify("info", words, { Undo: undo });
}

/** Reads the schedule again, with more answers of one `kind`: "stated" or "headings". */
export async function readAgain(kind, more, words) {
  const asked = store.design;
  const answers = { ...asked.answers, [kind]: { ...asked.answers[kind], ...more } };
  const work = (signal) => ask("reread", { ...wholeDesign(), answers }, signal);
  const { data, origins, replaced } = await withProgress(noticeArea(), "Reading the schedule again", work).finally(clearNotice);
  if (store.design?.data !== asked.data) return notify("warning", "The design changed meanwhile. Give that answer again.");
  const { element } = store.design;
  edit({ data, origins, answers, element: element < data.elements.length ? element : null });
  const lost = replaced.length > 0 ? ` That replaced what you had typed in: ${replaced.join(", ")}.` : "";
  notify(lost ? "warning" : "info", words + lost, { Undo: undo });
}

export function wantedFiles(names) {
  return names.map((name) =>
    el(
      "p.box.warning",
      {},
      `The design names ${name}. The page reads only the files that you give it. `,
      button(`Choose ${name}…`, () => chooseFiles(addFiles)),
    ),
  );
}
