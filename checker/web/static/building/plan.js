// The plan of the supports. A click on one opens its mark.

import { button, checkersMarkup, el, fill } from "../dom.js";
import { markOf } from "../elements.js";
import { showElement, store } from "../store.js";

const NO_PLAN = "A plan is drawn when the analysis file gives the coordinates of the supports.";

export function planPane() {
  const pane = el("div.plan", { onclick });

  function onclick(event) {
    const mark = event.target.closest("[data-mark]")?.dataset.mark;
    const index = store.design.data.elements.findIndex((each) => markOf(each).trim() === mark);
    if (index >= 0) showElement(index);
  }

  function zoom({ target }) {
    target.textContent = pane.classList.toggle("enlarged") ? "Show it whole" : "Enlarge";
  }

  /** With null, nothing is checked yet. */
  function show(view) {
    pane.classList.remove("enlarged");
    if (!view?.plan) return fill(pane, view && el("p.muted", {}, NO_PLAN));
    const words = "Each support has the result of its mark. Click one to open it. ";
    return fill(pane, el("p.muted", {}, words, button("Enlarge", zoom, { class: "link" })), checkersMarkup(view.plan));
  }

  return { pane, show };
}
