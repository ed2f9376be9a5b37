// The form of a model: its fields in groups, with the usual ones first and the rest folded away.

import { catalogue } from "../catalogue.js";
import { button, el } from "../dom.js";
import { addFiles, chooseFiles } from "../files.js";
import { isGroup, pathName, valueAt } from "../paths.js";
import { setValue, store } from "../store.js";
import { control } from "./control.js";
import { textOf } from "./text.js";

// The toolbar sets the edition, and the others are not a user's to change.
const NOT_IN_SETTINGS = ["elements", "format", "code", "$schema"];
const WIDE = ["section", "remarks", "project", "file"];
// What the user has folded or unfolded, and where keys were chosen over one value, by path.
const unfolded = new Map();
const byParts = new Map();

const given = (path) => valueAt(store.design.data, path);

/** The fields at `path`, but for the keys in `elsewhere`. */
export function fieldsOf(nodes, path, elsewhere = []) {
  const own = nodes.filter((node) => !elsewhere.includes(node.key));
  const at = (node) => [...path, node.key];
  const isUsual = (node) => node.usual || given(at(node)) !== undefined;
  const groups = own.filter((node) => isShownAsGroup(node, at(node)));
  const lines = own.filter((node) => !groups.includes(node));
  const rare = own.filter((node) => !isUsual(node));
  const known = [...elsewhere, ...nodes.map((node) => node.key)];
  const strays = Object.keys(isGroup(given(path)) ? given(path) : {}).filter((key) => !known.includes(key));
  const part = (wanted, more) => [
    el("div.fields", {}, lines.filter(wanted).map((node) => field(node, at(node))), more),
    el("div.faults"),
    groups.filter(wanted).map((node) => group(node, at(node))),
  ];
  const [fields, faults, inner] = part(isUsual, strays.map((key) => strayField([...path, key])));
  const names = rare.map((node) => node.label.toLowerCase()).join(", ");
  const more = () => [el("summary", { title: names }, `More: ${names}`), part((node) => !isUsual(node))];
  return [fields, faults, inner, rare.length > 0 && fold("more", `${pathName(path)}+`, false, more())];
}

export function settingsFields() {
  return fieldsOf(catalogue.settings, [], NOT_IN_SETTINGS);
}

export function settingsGroup() {
  return fold("group", "settings", false, [el("summary", {}, "Design settings"), settingsFields()]);
}

/** A line that explains whichever field of `root` has the focus. */
export function helpLine(root) {
  const usual = "A bare number is in the unit shown. You can type another, such as 4.2 m or 290 t.";
  const line = el("p.help", { "aria-hidden": "true" }, usual);
  root.addEventListener("focusin", (event) => {
    line.textContent = event.target.getAttribute("aria-description") || usual;
  });
  return line;
}

function isShownAsGroup(node, path) {
  const value = given(path);
  if (value == null) return Boolean(node.items || (node.fields && (!node.value || (byParts.get(pathName(path)) ?? node.as_group))));
  return Boolean(node.items ? Array.isArray(value) : node.fields && isGroup(value));
}

function fold(kind, name, usuallyOpen, children) {
  const details = el(`details.${kind}`, { open: unfolded.get(name) ?? usuallyOpen }, children);
  const isOpenAtFirst = details.open;
  details.addEventListener("toggle", () => {
    if (unfolded.has(name) || details.open !== isOpenAtFirst) unfolded.set(name, details.open);
  });
  return details;
}

/** One field that stands for the same key of several elements. */
export function sharedField(node, [path, ...others]) {
  const box = control(node, path, null, others);
  const label = el("label", { for: box.firstChild.id, title: node.help }, node.label);
  return el("div.field", { "data-path": pathName(path) }, el("div.label", {}, label), box);
}

function field(node, path) {
  const box = control(node, path);
  const label = el("label", { for: box.firstChild.id, title: node.help }, node.label, node.required && el("span", { "aria-hidden": "true" }, " *"));
  const isWide = WIDE.includes(node.key) || textOf(given(path)).length > 15;
  const action =
    (node.fields && node.value && switchButton("In parts", node, path, true)) ||
    (node.key === "file" && small("Choose…", node, path, () => chooseFiles((files) => addFiles(files, path))));
  return el(isWide ? "div.field.wide" : "div.field", { "data-path": pathName(path) }, el("div.label", {}, label, action), box);
}

/** A key that the model lacks. It may be a notation that the checker reads, or else a slip. */
function strayField(path) {
  const key = path.at(-1);
  const stray = field({ key, label: key }, path);
  stray.firstChild.append(small("Remove", { label: key }, path, () => setValue(path, undefined)));
  return stray;
}

function group(node, path) {
  const value = given(path);
  const summary = el("summary", { title: node.help }, node.label);
  const actions = el(
    "div.actions",
    {},
    node.value && switchButton("As one value", node, path, false),
    value !== undefined && !node.required && small("Clear", node, path, () => setValue(path, undefined)),
  );
  const body = node.items ? itemsOf(node, path) : fieldsOf(node.fields, path);
  const details = fold("group", pathName(path), node.required || value !== undefined, [summary, actions, body]);
  details.dataset.path = pathName(path);
  return details;
}

function itemsOf(node, path) {
  const items = given(path) ?? [];
  const noun = node.label.replace(/s$/, "");
  const item = (_, index) => {
    const [at, label] = [[...path, index], `${noun} ${index + 1}`];
    const remove = small("Remove", { label }, at, () => setValue(at, undefined));
    return el("div.item", { "data-path": pathName(at), role: "group", "aria-label": label }, el("h3", {}, label, remove), fieldsOf(node.items, at));
  };
  const add = button(`Add ${noun.toLowerCase()}`, () => setValue([...path, items.length], {}), { name: `${pathName(path)} add` });
  return [el("div.faults"), items.map(item), add];
}

function switchButton(label, node, path, inParts) {
  return small(label, node, path, () => {
    byParts.set(pathName(path), inParts);
    unfolded.set(pathName(path), true);
    setValue(path, undefined);
  });
}

function small(label, node, path, act) {
  return button(label, act, { class: "link small", name: `${pathName(path)} action`, "aria-label": `${label}: ${node.label}` });
}
