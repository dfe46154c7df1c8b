// The answers so far, the latest first. Each can be changed.

import { button, h } from "../dom.js";
import { citedAt } from "../forms/evidence.js";
import { summaryOf } from "../forms/summary.js";
import { state } from "../state.js";
import { fieldAt, isAssumption, namesAt, nodeAt } from "../tree.js";
import { keyOf } from "./card.js";
import { headline } from "./wording.js";

/** `open` are the cards that the server still asks for. */
export function answerList(open, onchange) {
  const asked = state.asked.filter(isStillThere);
  const fromForms = namesAt(["facts"])
    .map((name) => ({
      path: ["facts", name],
      proof: false,
      questions: [fieldAt(["facts", name])?.question],
      inside: [],
      years: [],
    }))
    .filter((card) => summaryOf(card.path) && !asked.some((other) => keyOf(other) === keyOf(card)));
  const row = (card) => {
    const question = card.proof ? `Evidence for: ${fieldAt(card.path).question}` : headline(card, fieldAt(card.path));
    const answer = card.proof ? citedAt(card.path).join(", ") : summaryOf(card.path);
    const isUnknown = state.unknown.includes(keyOf(card));
    const isPartial = isUnknown && open.some((other) => keyOf(other) === keyOf(card));
    const remark = citedAt(card.path).some(isAssumption) ? " (assumed)" : isPartial && " (still open)";
    const shown = answer
      ? h("strong", {}, answer, remark && h("span.muted", {}, remark))
      : h("span.muted", {}, isUnknown ? "Don't know" : "No answer");
    return h(
      "li",
      {},
      h("span", {}, question),
      shown,
      button("Change", () => onchange(card), "link", `Change: ${question}`),
    );
  };
  const rows = [...asked, ...fromForms].map(row);
  return rows.length > 0 && h("section.card", {}, h("h2", {}, "Your answers"), h("ul.answers", {}, rows));
}

/** Whether the rows that it is about have not been removed since. */
export function isStillThere({ path }) {
  return (
    path.every((step, index) => typeof step !== "number" || nodeAt(path.slice(0, index + 1)) !== undefined) &&
    fieldAt(path)
  );
}
