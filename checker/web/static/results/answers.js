// The tabs that work something out when they are opened: the editions, the rating and the fix.

import { ask } from "../api.js";
import { button, el, fill } from "../dom.js";
import { withProgress } from "../progress.js";
import { designInView, store } from "../store.js";
import { comparison } from "./editions.js";
import { proposals } from "./fix.js";
import { ratings } from "./rating.js";

/** They are of the element in view, or else of the whole design. */
export function answerPanels(onapplied) {
  return {
    Editions: (leaving) => answer("compare", "Checking under each edition", comparison, leaving),
    Rating: (leaving) => answer("rate", "Finding the greatest load", ratings, leaving),
    Fix: (leaving) => answer("fix", "Finding the least change", (fix) => proposals(fix, onapplied), leaving),
  };
}

function answer(task, label, show, leaving) {
  const area = el("div.answer");
  let outdated;
  const offerAgain = (words) => fill(area, el("p", {}, words), button("Work it out again", run));

  async function run() {
    outdated = new AbortController();
    const unwanted = AbortSignal.any([leaving, outdated.signal]);
    fill(area);
    try {
      fill(area, show(await withProgress(area, label, (signal) => ask(task, designInView(), signal), unwanted)));
    } catch (error) {
      if (!unwanted.aborted) offerAgain(error.name === "AbortError" ? "Cancelled." : error.message);
    }
  }

  const onchange = () => {
    outdated.abort();
    offerAgain("The design has changed.");
  };
  store.addEventListener("change", onchange, { signal: leaving });
  run();
  return area;
}
