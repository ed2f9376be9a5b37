// Values at paths into a design. Nothing is changed in place, so old versions serve for undo.

export const isGroup = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

/** A path as one string, for an attribute or a key. */
export const pathName = (path) => path.join("/");

/** A key of an element as the form labels it, such as "tier 2 section". */
export function inWords(steps) {
  const word = (step, index) =>
    typeof step === "number" ? step + 1 : typeof steps[index + 1] === "number" ? step.replace(/s$/, "") : step;
  return steps.map(word).join(" ").replaceAll("_", " ");
}

export function valueAt(data, path) {
  return path.reduce((holder, step) => (holds(holder, step) ? holder[step] : undefined), data);
}

function holds(holder, step) {
  return holder !== null && typeof holder === "object" && Object.hasOwn(holder, step);
}

/** A copy with the value set. `undefined` removes the key, and any group that it leaves empty. */
export function withValue(data, path, value) {
  if (path.length === 0) return value;
  const [step, ...rest] = path;
  const inner = withValue(valueAt(data, [step]), rest, value);
  if (typeof step === "number") {
    const list = Array.isArray(data) ? [...data] : [];
    if (inner === undefined && rest.length === 0) list.splice(step, 1);
    else list[step] = inner ?? {};
    return list.length ? list : undefined;
  }
  const group = { ...(isGroup(data) ? data : {}), [step]: inner };
  if (inner === undefined) delete group[step];
  return Object.keys(group).length ? group : undefined;
}
