// The guided interview. The server says what is open; this page shows one card at a time, and the answers so far.

import { button, fill, focusFirst, h } from "../dom.js";
import { forgetColumns, wantColumn } from "../forms/columns.js";
import { fieldView } from "../forms/field.js";
import { markProblems, unfoldTo } from "../problems.js";
import { currentReview, reviewed } from "../review.js";
import { remember, state } from "../state.js";
import { answerList, isStillThere } from "./answers.js";
import { cardView, keyOf } from "./card.js";
import { WORD_REPORT, downloadButton } from "./downloads.js";
import { pageHeading } from "./heading.js";
import { mendFirst } from "./results.js";
import { screeningTick } from "./section.js";

/** With `forCredits`, it asks for what the emission calculation lacks. */
export function interviewPage(forCredits) {
  const stage = h("div", { id: "question", "aria-busy": "true" });
  const answers = h("div");
  const openIn = (review) => (forCredits ? review.credit_questions : review.questions) ?? [];
  const postponed = [];
  // What a cited document lacks comes first, since it may complete a proof.
  const turn = (card) => 1 + postponed.lastIndexOf(keyOf(card)) || (card.path[0] === "evidence" ? -1 : 0);
  const toAsk = (review) =>
    openIn(review)
      .filter((card) => !state.unknown.includes(keyOf(card)))
      .sort((a, b) => turn(a) - turn(b));

  function show(view, card, takesFocus) {
    fill(stage, view).setAttribute("aria-busy", "false");
    fill(
      answers,
      answerList(openIn(currentReview() ?? {}), (earlier) => ask(earlier, "An earlier answer", true)),
    );
    card?.inside.forEach(unfoldTo);
    markProblems();
    if (!takesFocus) return;
    remember({ card: null });
    window.scrollTo(0, 0);
    if (card) focusFirst((card.inside[0] && unfoldTo(card.inside[0])) ?? stage.querySelector(".reply"));
    else stage.querySelector("h2")?.focus();
  }

  function ask(card, progress, takesFocus) {
    forgetColumns();
    for (const path of card.inside) wantColumn(card.path, path.slice(card.path.length + 1));
    const onlater = () => {
      postponed.push(keyOf(card));
      next(true);
    };
    show(cardView(card, { progress, openIn, onlater, ondone: () => next(true) }), card, takesFocus);
  }

  async function next(takesFocus) {
    const review = await reviewed();
    if (!stage.isConnected) return;
    const waiting = toAsk(review);
    const unfinished = !takesFocus && state.card && isStillThere(state.card) && state.card;
    if (unfinished) ask(unfinished, "Where you left off", takesFocus);
    else if (review.problems.length) show(mendFirst(review.problems), null, takesFocus);
    else if (review.failure)
      show(
        button("Try again", () => next(true)),
        null,
        takesFocus,
      );
    else if (waiting.length) ask(waiting[0], "", takesFocus);
    else
      show(
        ending(review, openIn(review), forCredits, () => next(true)),
        null,
        takesFocus,
      );
  }

  const screening = screeningTick();
  screening.addEventListener("change", () => {
    remember({ card: null });
    next(false);
  });
  next(false);
  const lead = forCredits
    ? "What the calculation of the credits still lacks."
    : "Beyond the country and the currency, only what can still change the verdict is asked.";
  return [pageHeading(forCredits ? "Data for the credits" : "Interview", lead), stage, answers, screening];
}

function ending(review, skipped, forCredits, resume) {
  const askAgain = () => {
    remember({ unknown: state.unknown.filter((key) => !skipped.map(keyOf).includes(key)) });
    resume();
  };
  const settled = forCredits
    ? "Nothing more is needed for the credits"
    : `The verdict is settled: ${review.verdict.replace("_", " ")}`;
  const isOpen = skipped.length > 0 && (forCredits || review.verdict === "undetermined");
  const lacking = !forCredits && review.credit_questions.length > 0;
  return h(
    "section.card.question",
    {},
    h("h2", { tabindex: "-1" }, isOpen ? "That is all you can answer for now" : settled),
    h(
      "p",
      {},
      isOpen
        ? "What you answered with “Don't know” stays open. The report lists what to find out."
        : review.summary,
    ),
    fieldView(["project", "name"], { title: "The project's name, for the report" }),
    h(
      "div.actions",
      {},
      downloadButton("Download the Word report", WORD_REPORT),
      h(
        "a.button",
        { href: forCredits ? "#/emissions" : "#/decisions" },
        forCredits ? "See the reductions" : "See why",
      ),
      lacking && h("a.button", { href: "#/credits" }, "Go on to the credits"),
      forCredits && review.questions.length > 0 && h("a.button", { href: "#/interview" }, "Back to the interview"),
      skipped.length > 0 && button("Ask those again", askAgain),
    ),
  );
}
