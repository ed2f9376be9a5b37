// Builds elements. A string is always set as text, so what a user typed never becomes markup.

/** `tag` may carry classes, as in "p.muted". An attribute named "onclick" adds a listener. */
export function el(tag, attributes, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes);
  for (const [key, value] of Object.entries(attributes ?? {})) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (value === true) element.setAttribute(key, "");
    else if (value || value === "" || value === 0) element.setAttribute(key, value);
  }
  return fill(element, ...children);
}

/** Replaces the children, leaving out empty ones. Focus stays on a control of the same name. */
export function fill(element, ...children) {
  const focused = element.contains(document.activeElement) && document.activeElement.name;
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  if (focused) {
    element.querySelector(`[name="${CSS.escape(focused)}"]`)?.focus({ preventScroll: true });
  }
  return element;
}

/** Markup that the checker itself wrote, with users' text already escaped. */
export function checkersMarkup(html) {
  const template = document.createElement("template");
  // The content security policy refuses a style attribute, but not a style set by a script.
  template.innerHTML = html.replace(/<[^>]*>/g, (tag) => tag.replace(' style="', ' data-style="'));
  for (const styled of template.content.querySelectorAll("[data-style]")) {
    styled.style.cssText = styled.dataset.style;
  }
  return template.content;
}

export function button(label, onclick, attributes = {}) {
  return el("button", { type: "button", onclick, ...attributes }, label);
}

export function table(headings, rows, className = "plain") {
  const head = el("thead", {}, el("tr", {}, headings.map((each) => el("th", {}, each))));
  return el("table", { class: className }, head, el("tbody", {}, rows));
}

export function bullets(lines) {
  return lines.length > 0 && el("ul", {}, lines.map((line) => el("li", {}, line)));
}

export function plural(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
