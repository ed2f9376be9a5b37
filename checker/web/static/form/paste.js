// Reads cells copied from a spreadsheet into the rows of a table. No cell is ever dropped.

import { squeezed } from "../catalogue.js";
import { withValue } from "../paths.js";
import { valueOf } from "./text.js";

const UNIT_IN_HEADING = /^(.*?)\s*[([](.+)[)\]]$/;
const BARE_NUMBER = /^[-+−]?[\d.,]+(e[-+]?\d+)?$/i;

export function cellsOf(text) {
  const lines = text.split(/\r\n|\r|\n/).filter((line) => line.trim());
  return lines.map((line) => line.split("\t").map((cell) => cell.trim()));
}

/**
 * The rows with the cells put in, from row `top` down. Throws where a cell would have no place.
 *
 * A first line of headings names the columns, among all `nodes`. Otherwise they are `inOrder`.
 */
export function pasted(rows, top, cells, nodes, inOrder) {
  const headings = cells[0].map((cell) => headingOf(cell, nodes));
  const isHeaded = cells.length > 1 && headings.some(Boolean);
  const columns = isHeaded ? headings : inOrder.map((node) => ({ node }));
  const body = isHeaded ? cells.slice(1) : cells;
  const keys = columns.filter(Boolean).map(({ node }) => node.key);
  if (new Set(keys).size < keys.length) throw new Error("Nothing was pasted: two columns have the same heading.");
  let result = rows;
  body.forEach((line, down) =>
    line.forEach((cell, across) => {
      const column = columns[across];
      if (!column && cell) throw new Error(`Nothing was pasted: ${misfit(isHeaded && cells[0][across], nodes)}`);
      if (!column) return;
      const text = column.unit && BARE_NUMBER.test(cell) ? `${cell} ${column.unit}` : cell;
      result = withValue(result, [top + down, column.node.key], valueOf(text, column.node.value));
    }),
  );
  return result;
}

function headingOf(cell, nodes) {
  const [, words, unit] = cell.match(UNIT_IN_HEADING) ?? [cell, cell];
  const node = nodes.find((each) => squeezed(each.key) === squeezed(words));
  return node && { node, unit };
}

function misfit(heading, nodes) {
  if (!heading) return "the cells run past the last column. Copy them with their headings, or show more columns.";
  return `the heading “${heading}” is not one of ${nodes.map((node) => node.label).join(", ")}.`;
}
