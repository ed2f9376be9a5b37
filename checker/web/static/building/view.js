// The whole design: its marks, how its files were read, its plan and its settings.

import { ask } from "../api.js";
import { catalogue } from "../catalogue.js";
import { button, el, fill } from "../dom.js";
import { addElement } from "../elements.js";
import { showFaults } from "../form/faults.js";
import { helpLine, settingsFields } from "../form/groups.js";
import { withProgress } from "../progress.js";
import { answerPanels } from "../results/answers.js";
import { summaryLine } from "../results/checks.js";
import { store, wholeDesign } from "../store.js";
import { tabs } from "../tabs.js";
import { showAssumptions } from "./assumptions.js";
import { marksTable } from "./marks_table.js";
import { planPane } from "./plan.js";
import { reading } from "./reading.js";

// A whole building is checked only once typing pauses.
const PAUSE_MS = 500;
// The last result and tab, so that coming back from an element that was only looked at costs nothing.
let last = {};
let lastTab = {};

export function buildingView(leaving) {
  const summary = el("div.summary", { role: "status" });
  const marks = marksTable();
  const [assumed, readingArea, settings] = [el("div.assumed"), el("div.read"), el("div.settings")];
  const plan = planPane();
  const panels = {
    Reading: () => el("div.answer", {}, assumed, readingArea),
    Plan: () => plan.pane,
    Settings: () => [settings, help],
  };
  const onchoose = (title) => (lastTab = { design: store.design.id, title });
  const side = tabs({ ...panels, ...answerPanels(() => side.choose("Reading")) }, leaving, onchoose);
  const help = helpLine(settings);
  const list = el("section.list", { "aria-label": "Marks" }, summary, el("div.bar", {}, marks.search, el("span.spacer"), typeChoice()), marks.area);
  const whole = el("div.building", {}, list, el("section.results", { "aria-label": "Details" }, side.parts));
  let [outdated, timer] = [new AbortController(), null];

  /** With null there is no result. The reading then stays, so that the next doubt can be settled. */
  function show(view, rows = view?.marks) {
    marks.show(rows);
    plan.show(view);
    fill(summary, view && summaryLine(view.status, view.tally, view.standards));
    if (view) fill(readingArea, reading(view));
    showFaults(settings, view?.findings ?? []);
    showFaults(assumed, view ? [...view.findings, ...view.marks.flatMap((mark) => mark.verdict ?? [])] : []);
  }

  async function check() {
    const { data, files } = store.design;
    const unwanted = AbortSignal.any([leaving, outdated.signal]);
    whole.ariaBusy = "true";
    try {
      if (last.data !== data || last.files !== files) {
        show(null, earlierMarks(data, files));
        const work = (signal) => ask("building", wholeDesign(), signal);
        last = { data, files, view: await withProgress(summary, "Checking", work, unwanted) };
      }
      show(last.view);
    } catch (error) {
      if (unwanted.aborted) return;
      const words = error.name === "AbortError" ? "Cancelled. Nothing is checked." : error.message;
      show(null);
      fill(summary, el("strong", {}, words), button("Check again", check));
      fill(readingArea);
    }
    whole.ariaBusy = "false";
  }

  function onchange({ detail }) {
    outdated.abort();
    outdated = new AbortController();
    clearTimeout(timer);
    whole.ariaBusy = "true";
    // The form that is being typed in is left alone, and the other one follows it.
    if (!detail.typed || !settings.isConnected) fill(settings, settingsFields());
    if (!detail.typed || !assumed.isConnected) showAssumptions(assumed);
    if (detail.typed) timer = setTimeout(() => leaving.aborted || check(), PAUSE_MS);
    else check();
  }

  store.addEventListener("change", onchange, { signal: leaving });
  side.choose(lastTab.design === store.design.id && lastTab.title in panels ? lastTab.title : "Reading");
  onchange({ detail: {} });
  return whole;
}

/** Where only marks were edited, the others keep their rows, faded, until the new results come. */
function earlierMarks(data, files) {
  const isSame = (key) => key === "elements" || last.data[key] === data[key];
  if (last.files !== files || !Object.keys({ ...last.data, ...data }).every(isSame)) return null;
  if (last.data.elements.length !== data.elements.length) return null;
  return last.view.marks.map(({ index, ...mark }) => (last.data.elements[index] === data.elements[index] ? { index, ...mark } : { index }));
}

function typeChoice() {
  const select = el("select", { "aria-label": "Type to add" }, catalogue.types.map((each) => el("option", {}, each.title)));
  const add = () => {
    const { id, type } = catalogue.types[select.selectedIndex].sample.elements[0];
    addElement({ id, type });
  };
  return [select, button("Add element", add)];
}
