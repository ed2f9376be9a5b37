// Saves the served file, and downloads the design or its reports.

import { ask, fileFrom, upload } from "./api.js";
import { catalogue } from "./catalogue.js";
import { el } from "./dom.js";
import { openServed } from "./files.js";
import { clearNotice, noticeArea, notify } from "./notices.js";
import { withProgress } from "./progress.js";
import { markSaved, store, wholeDesign } from "./store.js";

const CONFLICT = 409;

async function download(task, ending, more = {}) {
  const name = store.design.name.replace(/\.[^.]*$/, "") + ending;
  const work = (signal) => ask(task, { ...wholeDesign(), ...more }, signal);
  const blob = await withProgress(noticeArea(), `Writing ${name}`, work).finally(clearNotice);
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export const downloadDesign = () => download("design", /\.json$/i.test(store.design.name) ? ".json" : ".yaml");
export const downloadSchedule = () => download("schedule", "-schedule.xlsx");

export function downloadReport(format, options) {
  return download("report", `-${format === "xlsx" ? "results" : "report"}.${format}`, { format, ...options });
}

/** Whether the design is the file that the command was given, and can be written back. */
export function canSave() {
  const { served, schedule, drafted } = store.design;
  return Boolean(served) && served === catalogue.served?.identity && !schedule && !drafted;
}

export function offerConflictChoices(text) {
  notify("warning", text, { "Download my version": downloadDesign, "Open the file as it is now": openServed });
}

export async function save() {
  const { data, name, id } = store.design;
  try {
    const source = await upload(fileFrom(await ask("save", wholeDesign())));
    if (store.design?.id === id) markSaved(source, data);
    notify("info", `Saved ${name}.`);
  } catch (error) {
    if (error.status !== CONFLICT) throw error;
    offerConflictChoices(error.message);
  }
}
