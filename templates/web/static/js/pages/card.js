// One card of the interview. It stays until the user moves on, whatever the server says meanwhile.

import { button, fill, focusFirst, h } from "../dom.js";
import { NOT_SETTLED, doubtExplainedAt, doubtView, explanationForm } from "../doubts.js";
import { addRow } from "../forms/columns.js";
import { citedAt, evidencePicker } from "../forms/evidence.js";
import { fieldView, isContainer } from "../forms/field.js";
import { placeName, routeOf } from "../places.js";
import { markProblems, problemList, unfoldTo } from "../problems.js";
import { reviewed } from "../review.js";
import { remember, state } from "../state.js";
import { confirmAnswer, fieldAt, isObject, isWithin, rowsAt, setValue, valueAt } from "../tree.js";
import { containerWording, proofWording, questionList } from "./wording.js";

export const keyOf = ({ path, proof }) => JSON.stringify([path, proof]);

/** `openIn(review)` gives the cards that are open. `ondone` moves on, and `onlater` does so with this card put last. */
export function cardView(card, { progress, openIn, ondone, onlater }) {
  const field = fieldAt(card.path);
  const isYesOrNo = field.type === "boolean" && !card.proof;
  const doubt = doubtExplainedAt(card.path);
  const picker = doubt ? explanationForm(card.path) : card.proof && evidencePicker(card.path);
  const note = h("div", { role: "alert" });
  let isWaiting = false;

  async function finish(isKnown) {
    if (isWaiting || (isKnown && picker && !picker.finish())) return;
    if (isKnown && card.assumed) [card.path, ...card.inside].forEach(confirmAnswer);
    if (!isKnown && !card.proof && !card.assumed && !isContainer(field)) setValue(card.path, undefined);
    isWaiting = true;
    view.parentElement.setAttribute("aria-busy", "true");
    const review = await reviewed();
    isWaiting = false;
    if (!view.isConnected) return;
    const open = openIn(review).find((other) => keyOf(other) === keyOf(card));
    // A cited document may lack only its date or its years, and those are asked for next.
    const awaitsDocument =
      card.proof && openIn(review).some(({ path }) => path[0] === "evidence" && citedAt(card.path).includes(path[1]));
    if (review.failure || review.problems.length || (isKnown && open && !awaitsDocument)) return holdBack(review, open);
    record(card, isKnown);
    if (isKnown && open) onlater();
    else ondone();
  }

  function holdBack({ failure, problems }, open) {
    view.parentElement.setAttribute("aria-busy", "false");
    const elsewhere = problems.filter(({ path }) => !isWithin(path, card.path));
    if (failure) fill(note, h("p.callout.fail", {}, failure));
    else if (open) fill(note, stillOpen(open, onlater));
    else
      fill(
        note,
        elsewhere.length > 0 && h("div.callout.fail", {}, h("strong", {}, "Mend this first."), problemList(elsewhere)),
      );
    open?.inside.forEach(unfoldTo);
    view.querySelector("[aria-invalid]")?.focus();
  }

  const onkeydown = (event) => {
    if (event.key === "Enter" && !event.isComposing && !isContainer(field) && !picker && event.target.matches("input"))
      finish(true);
  };
  // A card that is being typed in comes back after a reload.
  const touch = () => view.isConnected && remember({ card });
  const reply = h("div.reply", { onkeydown, oninput: touch });
  const onanswer = (value) => finish(value !== undefined);
  const title = card.assumed ? field.question : card.questions[0];
  const drawReply = () =>
    fill(
      reply,
      picker ? picker.view : fieldView(card.path, { title: isContainer(field) ? null : title, onanswer }),
    );
  const view = h(
    "section.card.question",
    { "data-card": card.path.join("."), "data-proof": card.proof },
    h(
      "p.progress",
      {},
      doubt
        ? h("a", { href: "#/doubts" }, "Doubts")
        : h("a", { href: `#/${routeOf(card.path)}`, title: "Open the whole form" }, placeName(card.path)),
      h("span", {}, progress),
    ),
    doubt ? doubtWording(doubt) : picker ? proofWording(card, field) : isContainer(field) && containerWording(card, field),
    card.because && h("p.callout.unknown", {}, card.because),
    card.assumed && !isContainer(field) && h("p.callout.unknown", {}, "This answer is only assumed. Confirm or correct it."),
    drawReply(),
    missingRows(card, field, drawReply),
    note,
    !isYesOrNo &&
      h(
        "div.actions.forward",
        {},
        button(card.assumed ? "Confirm" : "Next", () => finish(true), "primary"),
        button("Don't know", () => finish(false)),
      ),
  );
  return view;
}

const doubtWording = (doubt) => [
  h("h2", {}, "Is this right? Correct it, or explain it."),
  doubtView(doubt, { withPlace: true, withButton: false }),
];

function stillOpen({ path, proof, questions }, onlater) {
  const why = doubtExplainedAt(path)
    ? h("p", {}, NOT_SETTLED)
    : proof && citedAt(path).length
      ? h("p", {}, "What is cited is not an accepted proof, or not yet: it may turn on a date that is asked for later.")
      : questionList(questions);
  const title = h("p", {}, h("strong", {}, "Still open. Answer it, or choose “Don't know”."));
  return h("div.callout.unknown", {}, title, why, button("Come back to it later", onlater, "link"));
}

function missingRows({ path, years }, field, drawReply) {
  const lacking = years.filter((year) => !rowsAt(path).some((row) => row?.year === year));
  if (!lacking.length || isObject(valueAt(path))) return null;
  const add = () => {
    for (const year of lacking) addRow(path, field, { year });
    offer.remove();
    focusFirst(drawReply().querySelector("tbody"));
    markProblems();
  };
  const offer = button(`Add rows for ${lacking.join(", ")}`, add, "link");
  return offer;
}

function record(card, isKnown) {
  const key = keyOf(card);
  const asked = [card, ...state.asked.filter((other) => keyOf(other) !== key)];
  remember({
    asked,
    card: null,
    unknown: [...state.unknown.filter((other) => other !== key), ...(isKnown ? [] : [key])],
  });
}
