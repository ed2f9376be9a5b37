// The open design, its undo history, and who is told of a change.

import { notify } from "./notices.js";
import { pathName, withValue } from "./paths.js";
import { keepDesign } from "./storage.js";

const MOST_UNDO = 200;

/**
 * `design` has the keys of the server's PageDesign; `element` is null in the building view.
 *
 * The events are "open" when the view must be built afresh, and "change" for any edit. A change is
 * `typed` where the form already shows it.
 */
export const store = Object.assign(new EventTarget(), { design: null, past: [], future: [] });

// Keystrokes in one field are undone together.
let typingAt = null;

// Two tabs on one design follow each other, so that neither overwrites the other's typing.
const otherTabs = new BroadcastChannel("design");
otherTabs.onmessage = ({ data: design }) => {
  if (design.id !== store.design?.id) return;
  const own = store.design.element;
  const element = own < design.data.elements.length ? own : null;
  Object.assign(store, { design: { ...design, element }, past: [], future: [] });
  announce("open");
};

function announce(name, detail = {}) {
  store.dispatchEvent(new CustomEvent(name, { detail }));
}

function replace(changes, typed = false) {
  const moved = "element" in changes && changes.element !== store.design.element;
  store.design = { ...store.design, ...changes, updated: Date.now() };
  keep();
  otherTabs.postMessage(store.design);
  announce(moved ? "open" : "change", { typed });
}

function keep() {
  keepDesign(store.design).catch(() => {
    notify("warning", "This browser cannot keep your work. Download the design before you leave.");
  });
}

/** Null shows the start. */
export function openDesign(design) {
  Object.assign(store, { design: design && { ...design, updated: Date.now() }, past: [], future: [] });
  typingAt = null;
  sessionStorage.setItem("design", design?.id ?? "");
  if (design) keep();
  announce("open");
}

export function newDesign(given) {
  const { elements, reactions } = given.data;
  const alone = elements.length === 1 && !reactions && !given.schedule;
  const origins = elements.map((_, index) => index);
  const answers = { stated: {}, headings: {} };
  const blank = { source: null, files: {}, answers, served: null, schedule: false, changed: false };
  openDesign({ id: crypto.randomUUID(), ...blank, origins, element: alone ? 0 : null, ...given });
}

export function showElement(element) {
  store.design = { ...store.design, element };
  keep();
  announce("open");
}

function snapshot() {
  const { data, origins, files, answers, element } = store.design;
  return { data, origins, files, answers, element };
}

/** One step that can be undone. `changes` replace keys of the design. */
export function edit(changes, typedAt = null) {
  if (typedAt === null || typedAt !== typingAt) store.past = [...store.past.slice(-MOST_UNDO), snapshot()];
  typingAt = typedAt;
  store.future = [];
  replace({ ...changes, changed: true }, typedAt !== null);
}

export function setValue(path, value) {
  edit({ data: withValue(store.design.data, path, value) });
}

export function typeValue(paths, value) {
  edit({ data: paths.reduce((data, path) => withValue(data, path, value), store.design.data) }, pathName(paths[0]));
}

function travel(from, to) {
  if (from.length === 0) return;
  to.push(snapshot());
  typingAt = null;
  replace({ ...from.pop(), changed: true });
}

export const undo = () => travel(store.past, store.future);
export const redo = () => travel(store.future, store.past);

/** `data` is what was written; more may have been typed since. */
export function markSaved(source, data) {
  replace({ source, changed: store.design.data !== data }, true);
}

/** The body of a request about the whole design, or about the element in view. */
export const wholeDesign = () => ({ design: { ...store.design, element: null } });
export const designInView = () => ({ design: store.design });
