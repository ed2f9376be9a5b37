// One element: its form, drawings, loads and verdicts. They follow each keystroke.

import { ask } from "./api.js";
import { formOf, typeTitle } from "./catalogue.js";
import { button, el, fill, plural } from "./dom.js";
import { copyElement, markOf, removeElement } from "./elements.js";
import { goToField, markFields, showFaults } from "./form/faults.js";
import { fieldsOf, helpLine, settingsGroup } from "./form/groups.js";
import { loadsTable } from "./form/loads_table.js";
import { answerPanels } from "./results/answers.js";
import { checkList, summaryOf } from "./results/checks.js";
import { drawingPane } from "./results/drawing.js";
import { designInView, showElement, store } from "./store.js";
import { tabs } from "./tabs.js";

const INVITATION = "Fill in the form and give a load. The drawing and the checks follow as you type, and say what is still needed.";
const isBlank = (element) => Object.keys(element).every((key) => ["id", "type"].includes(key));

export function elementView(leaving) {
  const index = store.design.element;
  const base = ["elements", index];
  const current = () => store.design.data.elements[index];
  const [heading, form, loads] = [el("nav.crumbs"), el("div.scroll"), el("section.loads", { "aria-label": "Loads" })];
  const [summary, checks] = [el("div.summary", { role: "status" }), el("div.checks")];
  const drawing = drawingPane((key) => goToField(view, [...base, ...key.split(".")]));
  const answers = tabs({ Checks: () => checks, ...answerPanels(() => answers.choose("Checks")) }, leaving);
  const results = el("section.results", { "aria-label": "Results" }, summary, answers.parts);
  const inputs = el("section.inputs", { "aria-label": "Inputs" }, form);
  const view = el("div.element", {}, heading, inputs, drawing.pane, loads, results);
  const skip = button("Go to the results", () => results.querySelector("[aria-selected=true]").focus(), { class: "skip" });
  inputs.prepend(skip);
  inputs.append(helpLine(view));
  let [shownType, latest, opened, checking, outdated] = [null, null, "", false, false];

  async function showForm() {
    shownType = current().type;
    const nodes = await formOf(shownType);
    if (leaving.aborted) return;
    const loadsNode = nodes.find((node) => node.key === "loads" && node.items);
    fill(form, fieldsOf(nodes, base, loadsNode ? ["loads"] : []), settingsGroup());
    fill(loads, loadsNode && loadsTable(loadsNode, [...base, "loads"]));
    showMarks();
  }

  function showMarks() {
    const verdicts = latest?.verdicts ?? [];
    const verdict = verdicts.find((each) => each.key === opened);
    showFaults(view, verdicts);
    markFields(view, verdict ? fieldsFor(verdict) : []);
    drawing.mark(focusedKey() ?? verdict?.drawn);
  }

  function focusedKey() {
    const name = form.contains(document.activeElement) && document.activeElement.name;
    return name && name.startsWith("elements/") ? name.split("/").slice(2).join(".") : null;
  }

  function showResults() {
    const toggle = (verdict) => {
      opened = verdict.key === opened ? "" : verdict.key;
      latest.working = null;
      showResults();
      if (!opened) return;
      check().then(() => checks.querySelector(".open")?.scrollIntoView({ block: "nearest" }));
      goToField(view, fieldsFor(verdict)[0], false);
      drawing.goTo(verdict.drawn);
    };
    const goTo = (path) => goToField(view, path);
    fill(summary, summaryOf(latest));
    fill(checks, checkList(latest, { opened, toggle, goTo, fieldsFor }));
    drawing.show(latest.views);
    showMarks();
  }

  /** Verdicts on what was there before must not stand beside what is there now. */
  function showNoResults(...instead) {
    latest = null;
    fill(summary, summaryOf({ status: "unchecked", verdicts: [], standards: [] }));
    fill(checks, instead);
    drawing.show(null);
    showMarks();
  }

  /** One request at a time. Whatever is typed meanwhile is checked when it returns. */
  async function check() {
    outdated = true;
    if (checking) return;
    checking = true;
    results.ariaBusy = "true";
    try {
      while (outdated) {
        outdated = false;
        latest = isBlank(current()) ? null : await ask("element", { ...designInView(), name: opened }, leaving);
        if (latest) showResults();
        else showNoResults(el("p", {}, INVITATION));
      }
    } catch (error) {
      if (leaving.aborted) return;
      showNoResults(el("p.box.error", { role: "alert" }, error.message), button("Try again", check));
    } finally {
      checking = false;
      results.ariaBusy = "false";
    }
  }

  function onchange({ detail }) {
    fill(heading, crumbs(index));
    if (!detail.typed || current().type !== shownType) showForm();
    check();
  }

  form.addEventListener("focusin", () => drawing.goTo(focusedKey()));
  store.addEventListener("change", onchange, { signal: leaving });
  answers.choose("Checks");
  onchange({ detail: {} });
  return view;
}

/** The paths of the fields that a verdict lacks, or else of the one that it points to. */
function fieldsFor(verdict) {
  return verdict.lacking.length ? verdict.lacking : verdict.path ? [verdict.path] : [];
}

function crumbs(index) {
  const { elements } = store.design.data;
  const step = (label, to) => button(label, () => showElement(to), { name: label, disabled: !elements[to] });
  return [
    button(`Whole design (${plural(elements.length, "element")})`, () => showElement(null), { class: "link", name: "whole" }),
    el("span.muted", { "aria-hidden": "true" }, "›"),
    el("h2", {}, markOf(elements[index])),
    el("span.muted", {}, typeTitle(elements[index].type)),
    el("span.spacer"),
    elements.length > 1 && [step("Previous", index - 1), step("Next", index + 1)],
    button("Duplicate", () => copyElement(index)),
    elements.length > 1 && button("Remove", () => removeElement(index)),
  ];
}
