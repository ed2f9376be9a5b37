// The control for one value: a list of choices, or a line of text with its unit.

import { catalogue, sectionTable, squeezed } from "../catalogue.js";
import { el } from "../dom.js";
import { pathName, valueAt } from "../paths.js";
import { store, typeValue } from "../store.js";
import { suggest } from "./suggestions.js";
import { hintOf, textOf, unitOf, valueOf } from "./text.js";

const FLAG = { choices: ["true", "false"], titles: { true: "Yes", false: "No" } };
const BARE_NUMBERS = /^[-+−±\d.,;()\s]*$/;
let serial = 0;

/** The control's `name` is its path. What is typed also goes to the paths `others`. */
export function control(node, path, label = null, others = []) {
  const shape = node.value ?? { single: true };
  const text = textOf(valueAt(store.design.data, path));
  const help = [node.help && `${node.help}.`, hintOf(shape)].filter(Boolean).join(" ");
  const attributes = {
    id: `control-${++serial}`,
    name: pathName(path),
    "aria-label": label,
    "aria-required": node.required && "true",
    "aria-description": help,
    oninput: (event) => typeValue([path, ...others], valueOf(event.target.value, shape)),
  };
  const isChoice = (shape.flag || shape.choices) && !shape.list;
  return isChoice ? choice(node, shape.flag ? FLAG : shape, text, attributes) : line(node, shape, text, attributes);
}

function choice(node, { choices, titles = {} }, text, attributes) {
  const title = (value) => titles[value] ?? String(value).replaceAll("_", " ");
  const spelt = choices === FLAG.choices ? ({ yes: "true", y: "true", no: "false", n: "false" }[squeezed(text)] ?? text) : text;
  const matches = choices.filter((each) => squeezed(each) === squeezed(spelt));
  // +X and -X differ only by a sign, which `squeezed` drops.
  const chosen = choices.includes(spelt) || matches.length !== 1 ? spelt : matches[0];
  const options = [...new Set([...choices, chosen])].filter(Boolean);
  return el(
    "span.control",
    {},
    el(
      "select",
      attributes,
      el("option", { value: "" }, node.default == null ? "" : `(${title(node.default)})`),
      options.map((each) => el("option", { value: each, selected: each === chosen }, title(each))),
    ),
  );
}

function line(node, shape, text, attributes) {
  const placeholder = node.default && typeof node.default !== "object" ? `(${node.default})` : null;
  const input = el("input", { ...attributes, type: "text", value: text, placeholder, autocomplete: "off", spellcheck: "false" });
  const unit = el("span.unit", { "aria-hidden": "true" });
  const showUnit = () => (unit.textContent = BARE_NUMBERS.test(input.value) ? (unitOf(shape) ?? "") : "");
  input.addEventListener("input", showUnit);
  showUnit();
  const options = optionsFor(node, shape);
  return el("span.control", {}, input, unit, options && suggest(input, options));
}

function optionsFor(node, shape) {
  if (node.key === "section") return () => catalogue.sections[squeezed(sectionTable(store.design.data))] ?? [];
  const examples = shape.examples ?? shape.choices;
  return examples && (() => examples.map((each) => [each]));
}
