// What a drafted design assumes. Each value can be changed for all of its marks, and confirmed.

import { catalogue, formOf } from "../catalogue.js";
import { button, el, fill, plural } from "../dom.js";
import { markOf } from "../elements.js";
import { sharedField } from "../form/groups.js";
import { inWords, isGroup, valueAt } from "../paths.js";
import { setValue, store } from "../store.js";

const plain = (name) => String(name).toLowerCase().split(/\s+/).join(" ").trim();
const listed = (key) => [store.design.data[key] ?? []].flat();

/** The names under `assumed`, such as "footing.soil" or "column of BP2", that are not confirmed. */
export function pendingAssumptions() {
  const confirmed = listed("confirmed").map(plain);
  return listed("assumed").filter((name) => typeof name === "string" && !confirmed.includes(plain(name)));
}

export async function showAssumptions(area) {
  const { data } = store.design;
  const types = [...new Set(data.elements.map((each) => each.type))];
  const forms = new Map(listed("assumed").length ? await Promise.all(types.map(async (type) => [type, await formOf(type)])) : []);
  if (store.design?.data !== data) return;
  const rows = pendingAssumptions().flatMap((name, index) => row(name, index, forms) ?? []);
  const advice = "The analysis does not give these. Correct and confirm each. Fix then finds new sizes.";
  fill(area, rows.length > 0 && [el("h3", {}, `Assumed (${rows.length})`), el("p.muted", {}, advice), rows]);
}

function row(name, index, forms) {
  const { data } = store.design;
  const [key, owner] = name.split(" of ").map((each) => each.trim());
  const steps = key.split(".");
  const marks = data.elements.flatMap((each, at) => (!owner || markOf(each) === owner ? { base: ["elements", at], nodes: forms.get(each.type) } : []));
  const holders = [...(owner ? [] : [{ base: [], nodes: catalogue.settings }]), ...marks]
    .map(({ base, nodes }) => ({ path: [...base, ...steps], node: nodeAt(nodes, steps) }))
    .filter(({ path }) => valueAt(data, path) != null);
  if (holders.length === 0) return null;
  const { node, path: first } = holders[0];
  // The row's title already names a single value, so its label explains it.
  const isSingle = node && !isGroup(valueAt(data, first));
  const { fields, differs } = sharedFields(isSingle ? { ...node, label: node.help } : node, holders.map(({ path }) => path));
  const title = owner ? `${inWords(steps)} of ${owner}` : inWords(steps);
  const confirm = () => setValue(["confirmed"], [...listed("confirmed"), name]);
  return el(
    "div.assumption",
    { role: "group", "aria-label": title },
    el("strong", {}, title),
    el(
      "div",
      {},
      el(isSingle ? "div.fields.single" : "div.fields", {}, fields),
      el("div.faults"),
      differs && el("p.muted", {}, `It differs among ${plural(holders.length, "mark")}. Open each to see its own.`),
    ),
    // Named by its place, so that the focus passes to the next one.
    button("Confirm", confirm, { name: `confirm ${index}`, "aria-label": `Confirm ${title}` }),
  );
}

function nodeAt(nodes, steps) {
  return steps.reduce((node, step) => node?.fields?.find((each) => each.key === step), { fields: nodes });
}

/** A field for each value that is the same at all of the paths. */
function sharedFields(node, paths) {
  const values = paths.map((path) => valueAt(store.design.data, path));
  if (node?.fields && values.every(isGroup)) {
    const given = node.fields.filter(({ key }) => values.some((value) => key in value));
    const parts = given.map((inner) => sharedFields(inner, paths.map((path) => [...path, inner.key])));
    return { fields: parts.flatMap((part) => part.fields), differs: parts.some((part) => part.differs) };
  }
  const isShared = node?.value && new Set(values.map((value) => JSON.stringify(value))).size === 1;
  return { fields: isShared ? [sharedField(node, paths)] : [], differs: !isShared };
}
