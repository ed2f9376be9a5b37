// An element's drawings. A label can be marked, and a click on one leads to its field.

import { checkersMarkup, el, fill } from "../dom.js";

const SVG = "http://www.w3.org/2000/svg";

export function drawingPane(onchoose) {
  const figures = el("div.figures");
  const note = el("p.muted");
  const onclick = (event) => {
    const keys = event.target.closest("[data-keys]")?.dataset.keys;
    if (keys) onchoose(keys.split(" ")[0]);
  };
  const pane = el("section.drawing", { "aria-label": "Drawing", onclick }, figures, note);

  /** With no views the last ones stay, faded, so that the pane does not flash while typing. */
  function show(views) {
    pane.classList.toggle("outdated", !views);
    if (views) fill(figures, views.map(({ title, svg }) => el("figure", {}, checkersMarkup(svg), el("figcaption", {}, title))));
    const drawn = views?.length ? "Drawn to scale, in mm." : "This type has no drawing.";
    note.textContent = views ? drawn : "The drawing follows once the element can be checked.";
  }

  /** Frames the labels of a key such as `tiers.1.section`, or else of the part that holds it. */
  function mark(key) {
    figures.querySelectorAll("rect.marked").forEach((frame) => frame.remove());
    const labels = [...figures.querySelectorAll("[data-keys]")];
    for (let steps = key ? key.split(".") : []; steps.length > 0; steps.pop()) {
      const part = `${steps.join(".")}.`;
      const own = labels.filter((label) => label.dataset.keys.split(" ").some((each) => `${each}.`.startsWith(part)));
      own.forEach(frame);
      if (own.length) return own;
    }
    return [];
  }

  /** Marks a key, and scrolls to it unless one of its labels is in sight. */
  function goTo(key) {
    const labels = mark(key);
    const { top, bottom } = figures.getBoundingClientRect();
    const isInSight = (label) => label.getBoundingClientRect().top >= top && label.getBoundingClientRect().bottom <= bottom;
    if (!labels.some(isInSight)) labels[0]?.closest("figure").scrollIntoView({ block: "nearest" });
  }

  return { pane, show, mark, goTo };
}

function frame(label) {
  const { x, y, width, height } = label.getBBox();
  const rectangle = document.createElementNS(SVG, "rect");
  const box = { x: x - 3, y: y - 1, width: width + 6, height: height + 2, rx: 2 };
  const attributes = { ...box, class: "marked", transform: label.getAttribute("transform") ?? "" };
  for (const [name, value] of Object.entries(attributes)) rectangle.setAttribute(name, value);
  label.before(rectangle);
}
