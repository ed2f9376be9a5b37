// A row of tabs over one panel. The arrow keys move between them.

import { button, el, fill } from "./dom.js";

/** `panels` maps each title to a function that gives its content, and takes a signal of leaving. */
export function tabs(panels, leaving, onchoose = () => {}) {
  const titles = Object.keys(panels);
  const panel = el("div.panel", { role: "tabpanel" });
  let leavingTab = new AbortController();

  function choose(title) {
    leavingTab.abort();
    leavingTab = new AbortController();
    for (const tab of row.children) {
      tab.ariaSelected = String(tab.textContent === title);
      tab.tabIndex = tab.textContent === title ? 0 : -1;
    }
    panel.ariaLabel = title;
    fill(panel, panels[title](AbortSignal.any([leaving, leavingTab.signal])));
    panel.scrollTop = 0;
    onchoose(title);
  }

  function onkeydown(event) {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const next = (titles.indexOf(event.target.textContent) + step + titles.length) % titles.length;
    row.children[next].focus();
    choose(titles[next]);
  }

  const buttons = titles.map((title) => button(title, () => choose(title), { role: "tab" }));
  const row = el("div.tabs", { role: "tablist", onkeydown }, buttons);
  return { parts: [row, panel], choose };
}
