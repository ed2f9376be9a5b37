// A key's value as one line of text, and back. Numbers and units stay as they were typed.

import { isGroup } from "../paths.js";

// A comma between digits belongs to a number, as in 1,200.
const BETWEEN_ITEMS = /;|,(?!\d)/;

export function textOf(value) {
  if (isGroup(value)) {
    return Object.entries(value).map(([name, each]) => `${name}: ${textOf(each)}`).join("; ");
  }
  if (!Array.isArray(value)) return String(value ?? "");
  if (value.some(Array.isArray)) return value.map((pair) => `(${textOf(pair)})`).join("; ");
  return value.map(textOf).join(", ");
}

/** `shape` is a node's `value`. Text that fits no shape goes as it is, for the checker to refuse. */
export function valueOf(typed, shape) {
  const text = typed.trim();
  if (text === "") return undefined;
  if (shape.map && /[:=]/.test(text)) return mapOf(text, shape.map);
  if (!shape.list) return text;
  if (shape.list.list && !shape.list.single) {
    const pairs = text.split(/;|(?<=\))\s*,?\s*(?=\()/).filter((pair) => pair.trim());
    return pairs.map((pair) => pair.replace(/[()]/g, "").split(",").map((each) => each.trim()));
  }
  const items = text.split(shape.list.unit ? BETWEEN_ITEMS : /[;,]/).map((each) => each.trim()).filter(Boolean);
  return items.length === 1 && shape.single ? items[0] : items;
}

function mapOf(text, shape) {
  const pairs = text.split(";").filter((each) => each.trim()).map((each) => each.match(/^([^:=]+)[:=](.*\S.*)$/));
  if (pairs.includes(null)) return text;
  const map = Object.fromEntries(pairs.map(([, name, value]) => [name.trim(), valueOf(value, shape)]));
  return Object.keys(map).length === pairs.length ? map : text;
}

export function unitOf(shape) {
  return shape && (shape.unit ?? unitOf(shape.list));
}

/** How to type a value that is not a single one. */
export function hintOf(shape) {
  if (shape.list?.list && !shape.list.single) return "Write pairs as (150, 100); (-150, 100).";
  if (shape.map) return "For several, write name: value; name: value.";
  return shape.list ? "Put a comma and a space between several." : "";
}
