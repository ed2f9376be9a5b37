// Runs long work under a progress bar, with a button that cancels it.

import { askProgress } from "./api.js";
import { button, el } from "./dom.js";

const POLL_MS = 300;

/** `work` is given an AbortSignal. Cancelling rejects with an AbortError, as does `outer`. */
export async function withProgress(area, label, work, outer = undefined) {
  const cancel = new AbortController();
  const bar = el("progress", { "aria-label": label });
  const count = el("span.muted");
  const line = el("div.progress", {}, `${label}…`, bar, count, button("Cancel", () => cancel.abort()));
  area.prepend(line);
  const timer = setInterval(async () => {
    const [done, total] = await askProgress().catch(() => [0, 0]);
    // What follows the last element, such as typesetting, has no count.
    if (done < total) Object.assign(bar, { max: total, value: done });
    else bar.removeAttribute("value");
    count.textContent = done < total ? `${done} of ${total}` : "";
  }, POLL_MS);
  try {
    return await work(outer ? AbortSignal.any([cancel.signal, outer]) : cancel.signal);
  } finally {
    clearInterval(timer);
    line.remove();
  }
}
