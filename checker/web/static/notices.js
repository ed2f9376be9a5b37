// The message in the corner of the page. A new message replaces the last.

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
  // An offer to undo must not outlive the step that it is about.
  const lasts = kind === "warning" && !("Undo" in actions);
  fill(area, el(`div.notice.${kind}`, { role, "data-passing": !lasts }, sign, el("span.words", {}, text), buttons, close));
}

export function clearNotice() {
  fill(area);
}

/** For when the user has moved on. Warnings and work in progress stay. */
export function clearPassingNotice() {
  area.querySelector("[data-passing]")?.remove();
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
