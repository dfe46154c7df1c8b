// The panel that stays in view. It never shows a verdict for a case that has problems.

import { button, byId, count, fill, h, showRendered } from "./dom.js";
import { doubtsInBrief } from "./doubts.js";
import { problemList } from "./problems.js";
import { reviewAgain } from "./review.js";
import { state } from "./state.js";

export function showVerdict(review) {
  byId("side").setAttribute("aria-busy", String(Boolean(state.data) && !review));
  if (!review) return;
  showRendered(byId("verdict"), review.panel ?? "");
  showRendered(byId("small-graph"), review.graph ?? "");
  if (review.failure) {
    fill(
      byId("verdict"),
      banner("No verdict", review.failure),
      button("Try again", () => reviewAgain()),
    );
  } else if (review.problems.length) {
    const mend = `Mend ${count(review.problems.length, "problem")} to see the verdict. Nothing you typed is lost.`;
    fill(byId("verdict"), banner("No verdict yet", mend), problemList(review.problems));
  } else fill(byId("brief-doubts"), doubtsInBrief(review.doubts));
  const heading = byId("verdict").querySelector("h2").lastChild.textContent;
  if (byId("announcer").textContent !== heading) byId("announcer").textContent = heading;
}

export function clearVerdict() {
  fill(byId("verdict"));
  fill(byId("small-graph"));
}

function banner(title, text) {
  return h(
    "div.verdict.not_applicable",
    {},
    h("h2", {}, h("span.mark", { "aria-hidden": "true" }, "!"), title),
    h("p", {}, text),
  );
}

byId("side").addEventListener("change", ({ target }) => {
  state.unit = Number(target.value);
  reviewAgain();
});
