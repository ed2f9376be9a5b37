// The greatest factor on its loads that each element can carry, weakest first.

import { bullets, el } from "../dom.js";
import { finding, titleOf } from "./badges.js";

export function ratings({ findings, elements }) {
  return [findings.map((each) => finding(each)), elements.map(rating)];
}

const settledElsewhere = (verdict) => finding(verdict.doubt ? { ...verdict, help: "Settle it under Reading, in the whole design." } : verdict);

function rating(rated) {
  const { limit } = rated;
  const listed = (title, verdicts) => verdicts.length > 0 && [el("h4", {}, title), verdicts.map(settledElsewhere)];
  return el(
    "article",
    {},
    el("h3", {}, `${rated.element} ${rated.headline}.`),
    limit && el("p", {}, "Stopped by: ", el("strong", {}, titleOf(limit)), limit.load && `, under ${limit.load}`, el("small", {}, limit.clause)),
    rated.at_least && el("p", {}, `Lighter loads fail too: the factor must be at least ${rated.at_least}.`),
    rated.loads.length > 0 && [el("h4", {}, "The loads at that factor"), bullets(rated.loads)],
    listed("No load would cure these", rated.incurable),
    listed("Unchecked", rated.unchecked),
    listed("The factor may not hold for every load", rated.warnings),
  );
}
