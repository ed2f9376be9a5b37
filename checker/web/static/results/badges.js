// How a status and a utilisation are shown. Each has a sign or a figure as well as a colour.

import { el } from "../dom.js";

/** Worst first. */
export const STATUSES = ["error", "fail", "unchecked", "warning", "waived", "pass", "not_applicable"];
const SIGNS = { error: "✗", fail: "✗", unchecked: "?", warning: "!", waived: "~", pass: "✓", not_applicable: "–" };
// The utilisation at which a bar is full.
const FULL = 1.25;

export function badge(status) {
  const word = status === "not_applicable" ? "n/a" : status;
  return el(`span.badge.${status}`, {}, `${SIGNS[status]} ${word.toUpperCase()}`);
}

/** A status in little room: its sign, and then the figure if there is one. */
export function brief({ status, printed }) {
  return `${SIGNS[status]} ${printed || (status === "not_applicable" ? "n/a" : status)}`;
}

export function gauge(verdict) {
  if (verdict?.utilisation == null) return el("span.gauge");
  const [filled, limit] = [el(`i.${verdict.status}`), el("b")];
  filled.style.width = `${Math.min(verdict.utilisation / FULL, 1) * 100}%`;
  limit.style.left = `${((verdict.margin ?? 1) / FULL) * 100}%`;
  return el("span.gauge", {}, el("span.track", { "aria-hidden": "true" }, filled, limit), verdict.printed);
}

export const titleOf = ({ title, part }) => (part ? `${title}, ${part}` : title);

/** A verdict in words, where it has no row of its own. */
export function finding(verdict, ...more) {
  const place = verdict.place && el("span.muted", {}, `${verdict.place}: `);
  const help = verdict.help && el("small", {}, verdict.help);
  const title = verdict.has_working && el("strong", {}, `${titleOf(verdict)}. `);
  return el("div.finding", {}, badge(verdict.status), el("div", {}, place, title, verdict.message, help, more));
}
