// A list of suggestions under a text field, narrowed by what is typed. Any other text is allowed.

import { squeezed } from "../catalogue.js";
import { el, fill } from "../dom.js";

const MOST_SHOWN = 60;

/** `options` gives pairs of a value and a remark. Returns the list, to be put beside the input. */
export function suggest(input, options) {
  const list = el("ul.suggestions", { role: "listbox", id: `${input.id}-list`, hidden: true, tabindex: -1 });
  let [shown, active] = [[], -1];
  Object.assign(input, { role: "combobox", ariaExpanded: "false", ariaAutoComplete: "list" });
  input.setAttribute("aria-controls", list.id);

  function open(typed) {
    const words = typed.split(/\s+/).map(squeezed);
    shown = options().filter(([value]) => words.every((word) => squeezed(value).includes(word)));
    const starts = ([value]) => squeezed(value).startsWith(squeezed(typed));
    shown = shown.toSorted((a, b) => starts(b) - starts(a)).slice(0, typed ? MOST_SHOWN : undefined);
    const option = ([value, remark], index) =>
      el("li", { role: "option", id: `${list.id}-${index}`, onclick: () => choose(value) }, value, el("small", {}, remark));
    fill(list, shown.map(option));
    setOpen(shown.some(([value]) => value !== typed));
  }

  function setOpen(isOpen) {
    active = -1;
    list.hidden = !isOpen;
    input.ariaExpanded = String(isOpen);
    input.removeAttribute("aria-activedescendant");
  }

  function choose(value) {
    input.value = value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    setOpen(false);
  }

  function move(step) {
    if (list.hidden) open("");
    active = Math.max(0, Math.min(active + step, shown.length - 1));
    [...list.children].forEach((item, index) => (item.ariaSelected = String(index === active)));
    list.children[active]?.scrollIntoView({ block: "nearest" });
    input.setAttribute("aria-activedescendant", `${list.id}-${active}`);
  }

  input.addEventListener("input", () => open(input.value));
  input.addEventListener("click", () => open(""));
  input.addEventListener("blur", () => setOpen(false));
  input.addEventListener("keydown", (event) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") move(event.key === "ArrowDown" ? 1 : -1);
    else if (event.key === "Enter" && active >= 0) choose(shown[active][0]);
    else if (event.key === "Escape" || event.key === "Enter") setOpen(false);
    else return;
    event.preventDefault();
  });
  // The input keeps the focus while an option is clicked.
  list.addEventListener("mousedown", (event) => event.preventDefault());
  return list;
}
