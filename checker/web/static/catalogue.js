// What the server offers: types, forms, editions, sections and examples.

import { ask } from "./api.js";

export const catalogue = {};
const forms = new Map();

export async function loadCatalogue() {
  Object.assign(catalogue, await ask("catalogue"));
}

/** The fields of a type's form. An unknown type has only an id and a type. */
export async function formOf(type) {
  if (!forms.has(type)) {
    const fields = await ask("form", { name: String(type) }).catch((error) => {
      if (error.status !== 400) throw error;
      return ["id", "type"].map((key) => ({ key, label: key, usual: true, value: { single: true } }));
    });
    fields.find((node) => node.key === "type").value = {
      single: true,
      choices: catalogue.types.map((each) => each.name),
      titles: Object.fromEntries(catalogue.types.map((each) => [each.name, each.title])),
    };
    forms.set(type, fields);
  }
  return forms.get(type);
}

export function typeTitle(type) {
  return catalogue.types.find((each) => each.name === type)?.title ?? String(type ?? "");
}

/** The same for the spellings that the checker takes for one word. */
export const squeezed = (text) => String(text ?? "").toLowerCase().replace(/[^\p{L}\d.]/gu, "");

export function editionOf(code) {
  return catalogue.editions.find((each) => squeezed(each.code) === squeezed(code));
}

/** The table of rolled sections that a design's names are looked up in. */
export function sectionTable(data) {
  return data.sections ?? editionOf(data.code)?.table ?? catalogue.default_table;
}
