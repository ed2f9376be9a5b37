// The line of messages under the toolbar. A new message replaces the last.

import { button, el, fill } from "./dom.js";

const SIGNS = { error: "✗", warning: "!", info: "i" };
const area = document.getElementById("notices");

/** `actions` maps the label of each button to what it does. */
export function notify(kind, text, actions = {}) {
  const buttons = Object.entries(actions).map(([label, act]) =>
    button(label, () => {
      clearNotice();
      act();
    }),
  );
  const close = button("×", clearNotice, { class: "icon", "aria-label": "Dismiss" });
  const sign = el("span.sign", { "aria-hidden": "true" }, SIGNS[kind]);
  const role = kind === "error" ? "alert" : null;
  fill(area, el(`div.notice.${kind}`, { role }, sign, el("span.words", {}, text), buttons, close));
}

export function clearNotice() {
  fill(area);
}

/** A place for the progress of work that belongs to no panel. */
export function noticeArea() {
  const notice = el("div.notice.info");
  fill(area, notice);
  return notice;
}

export function reportFailure(error) {
  if (error.name !== "AbortError") notify("error", error.message);
}
