// Adds, copies and removes the elements of the open design.

import { edit, store } from "./store.js";

/** `origin` is the row of the schedule that it was copied from, whose doubts it then shares. */
export function addElement(element, origin = null) {
  const { data, origins } = store.design;
  const elements = [...data.elements, { ...element, id: unusedId(element.id, data.elements) }];
  edit({ data: { ...data, elements }, origins: [...origins, origin], element: elements.length - 1 });
}

export function copyElement(index) {
  addElement(store.design.data.elements[index], store.design.origins[index]);
}

export function removeElement(index) {
  const { data, origins } = store.design;
  const elements = data.elements.toSpliced(index, 1);
  edit({ data: { ...data, elements }, origins: origins.toSpliced(index, 1), element: null });
}

function unusedId(id, elements) {
  const used = new Set(elements.map((each) => each.id));
  const stem = String(id ?? "").replace(/\d+$/, "");
  let number = 1;
  while (used.has(stem + number)) number += 1;
  return stem + number;
}

export const markOf = (element) => (typeof element.id === "string" && element.id) || "(no id)";
