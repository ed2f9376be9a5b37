// A check's working, as the report sets it. A shadow root keeps the report's styles to itself.

import { ask } from "../api.js";
import { checkersMarkup, el } from "../dom.js";

const styles = new CSSStyleSheet();
let isLoaded = false;

async function loadStyles() {
  // The row above already has the check's title and result.
  await styles.replace(`${(await ask("style")).replaceAll(":root", ":host")} .check > h4 { display: none; }`);
  isLoaded = true;
}

export function working(html) {
  if (!isLoaded) loadStyles();
  const host = el("div.excerpt");
  const root = host.attachShadow({ mode: "open" });
  root.adoptedStyleSheets = [styles];
  root.append(checkersMarkup(html));
  return host;
}
