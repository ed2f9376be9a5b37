// Finds the field for a key: to show a fault there, to mark it, or to go to it.

import { el } from "../dom.js";
import { pathName } from "../paths.js";

/** The field at `path`, or else the nearest group that holds it. */
function fieldAt(root, path) {
  for (let length = path?.length ?? 0; length > 0; length -= 1) {
    const found = root.querySelector(`[data-path="${CSS.escape(pathName(path.slice(0, length)))}"]`);
    if (found) return found;
  }
  return null;
}

function unfold(field) {
  for (let fold = field.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
}

export function showFaults(root, verdicts) {
  root.querySelectorAll(".faults").forEach((list) => list.replaceChildren());
  root.querySelectorAll("[aria-invalid]").forEach((control) => {
    control.removeAttribute("aria-invalid");
    control.removeAttribute("aria-errormessage");
  });
  verdicts.forEach((verdict, index) => {
    const field = verdict.bad_input && fieldAt(root, verdict.path);
    if (!field) return;
    const control = field.matches(".field, td") && field.querySelector("input, select");
    const name = control && (control.ariaLabel ?? field.querySelector("label").firstChild.textContent);
    // A message starts with its key, which the field itself now shows.
    const isExact = field.dataset.path === pathName(verdict.path);
    const cause = isExact ? verdict.message.replace(/^[\w.[\]]+: /, "") : verdict.message;
    const list = field.querySelector(".faults") ?? field.closest(".fields, .sheet").nextElementSibling;
    list.append(el("p", { id: `fault-${index}` }, "✗ ", name && el("strong", {}, `${name}: `), `${cause} ${verdict.help ?? ""}`));
    if (control) control.ariaInvalid = "true";
    if (control) control.setAttribute("aria-errormessage", `fault-${index}`);
    unfold(field);
  });
}

export function markFields(root, paths) {
  root.querySelectorAll("[data-path].marked").forEach((field) => field.classList.remove("marked"));
  paths.forEach((path) => fieldAt(root, path)?.classList.add("marked"));
}

export function goToField(root, path, focus = true) {
  const field = fieldAt(root, path);
  if (!field) return;
  unfold(field);
  field.scrollIntoView({ block: "nearest" });
  if (focus) (field.querySelector("input, select") ?? field.querySelector("button"))?.focus();
}
