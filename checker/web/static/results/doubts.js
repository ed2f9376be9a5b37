// The buttons that settle a doubt, and the request for a file that a design lacks.

import { button, el } from "../dom.js";
import { addFiles, chooseFiles } from "../files.js";
import { notify } from "../notices.js";
import { valueAt, withValue } from "../paths.js";
import { edit, store, undo } from "../store.js";

export function answerButtons({ doubt }) {
  const answers = doubt?.answers.map((answer) => button(answer.label, () => settle(answer)));
  return answers && el("div.answers", {}, answers);
}

function settle({ label, settings }) {
  let { data } = store.design;
  for (const { path, value } of settings) {
    const added = Array.isArray(value) && [...new Set([valueAt(data, path) ?? [], value].flat())];
    data = withValue(data, path, added || (value ?? undefined));
  }
  edit({ data });
  notify("info", `The design now states: ${label}`, { Undo: undo });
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
