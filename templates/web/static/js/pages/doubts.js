// Every doubt that the case raises.

import { byId, fill, h } from "../dom.js";
import { doubtView } from "../doubts.js";
import { currentReview } from "../review.js";
import { on } from "../state.js";
import { pageHeading } from "./heading.js";
import { mendFirst } from "./results.js";

export function doubtsPage() {
  const lead =
    "What looks wrong in the case. A serious doubt holds up a decision or credits until the figure is corrected, or " +
    "explained with evidence. What is impossible can only be corrected.";
  const list = h("div", { id: "all-doubts" });
  show(currentReview(), list);
  return [pageHeading("Doubts", lead), list];
}

function show(review, list = byId("all-doubts")) {
  if (!list || !review || review.failure) return;
  if (review.problems.length) fill(list, mendFirst(review.problems));
  else if (!review.doubts.length) fill(list, h("section.card", {}, "The case raises no doubt."));
  else
    fill(
      list,
      review.doubts.map((doubt) => doubtView(doubt, { withPlace: true })),
    );
}

on("review", show);
