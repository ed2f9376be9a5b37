// Opens files that are dropped, chosen, served or given as examples.

import { ask, fileFrom, upload } from "./api.js";
import { catalogue } from "./catalogue.js";
import { el } from "./dom.js";
import { clearNotice, noticeArea, notify } from "./notices.js";
import { withValue } from "./paths.js";
import { withProgress } from "./progress.js";
import { edit, newDesign, store } from "./store.js";

const baseName = (path) => String(path ?? "").split(/[\\/]/).pop().toLowerCase();

async function uploadAll(files, signal) {
  const pairs = [];
  for (const file of files) pairs.push([file.name, await upload(file, signal)]);
  return Object.fromEntries(pairs);
}

function reading(work) {
  return withProgress(noticeArea(), "Opening", work).finally(clearNotice);
}

export async function openFiles(files, served = null) {
  const opened = await reading(async (signal) => {
    const open = async (given) => ask("open", { files: await uploadAll(given, signal) }, signal);
    const first = await open(files);
    return first.draft ? { ...(await open([fileFrom(first.draft), ...files])), drafted: true } : first;
  });
  newDesign({ ...opened, served });
  if (opened.drafted) notify("info", `This design was drafted from ${files[0].name}. Its sizes are a first proposal: check what was assumed.`);
}

export async function openExample(name) {
  await openFiles((await ask("example", { name })).map(fileFrom));
}

export async function openServed() {
  await openFiles((await ask("served")).map(fileFrom), catalogue.served.identity);
}

/** Gives the open design more files. With `path`, the key there is set to the first one's name. */
export async function addFiles(files, path = null) {
  const added = await reading((signal) => uploadAll(files, signal));
  const { data, files: given } = store.design;
  const others = Object.entries(given).filter(([name]) => !files.some((file) => baseName(file.name) === baseName(name)));
  edit({
    files: { ...Object.fromEntries(others), ...added },
    data: path ? withValue(data, path, files[0].name) : data,
  });
  notify("info", `The design now uses the ${Object.keys(added).join(", ")} that you gave.`);
}

/** A file that the open design names goes to it. Any other is opened by itself. */
export function takeFiles(files) {
  const named = baseName(store.design?.data.reactions?.file);
  return files.length === 1 && baseName(files[0].name) === named ? addFiles(files) : openFiles(files);
}

export function chooseFiles(take) {
  const input = el("input", { type: "file", multiple: true, onchange: () => take([...input.files]) });
  input.click();
}

export function acceptDrops() {
  const hasFiles = (event) => event.dataTransfer.types.includes("Files");
  const highlight = (on) => document.body.classList.toggle("dropping", on);
  addEventListener("dragover", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    highlight(true);
  });
  addEventListener("dragleave", (event) => event.relatedTarget || highlight(false));
  addEventListener("drop", (event) => {
    if (!hasFiles(event)) return;
    event.preventDefault();
    highlight(false);
    takeFiles([...event.dataTransfer.files]);
  });
}
