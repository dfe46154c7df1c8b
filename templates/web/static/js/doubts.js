// Doubts: in brief beside the verdict, in full beside their field, and where they are explained.

import { openDialog } from "./dialogs.js";
import { button, count, fill, focusFirst, h } from "./dom.js";
import { citedAt, evidencePicker } from "./forms/evidence.js";
import { typed } from "./forms/single.js";
import { placeName } from "./places.js";
import { fieldLink } from "./problems.js";
import { lastVerdict, reviewed } from "./review.js";
import { setValue, valueAt } from "./tree.js";

const MOST_BESIDE_VERDICT = 2;
const LOOKS = {
  impossible: ["fail", "Impossible"],
  serious: ["unknown", "Serious doubt"],
  minor: ["not_applicable", "Minor doubt"],
  settled: ["pass", "Explained"],
};

const lookOf = ({ weight, settled }) => LOOKS[settled ? "settled" : weight];
export const isOpen = ({ weight, settled }) => weight !== "minor" && !settled;
export const doubtExplainedAt = (path) =>
  lastVerdict()?.doubts.find((doubt) => String(doubt.explained_at) === String(path));

/** With `withPlace`, it leads to its field. */
export function doubtView(doubt, { withPlace = false, withButton = true } = {}) {
  const [status, word] = lookOf(doubt);
  const { path, message, effect, reference } = doubt;
  return h(
    `div.callout.doubt.${status}`,
    {},
    h("p", {}, h("strong", {}, `${word}. `), message, " ", h("span.cite", {}, reference)),
    doubt.weight !== "minor" && h("p.muted", {}, effect),
    h(
      "div.inline",
      {},
      withButton && explainButton(doubt),
      withPlace && path.length > 0 && fieldLink(path, `Go to ${placeName(path)}`),
    ),
  );
}

const explainButton = (doubt) =>
  doubt.explained_at.length > 0 &&
  button(doubt.settled ? "Change the explanation" : "Explain it", () => explainDialog(doubt), "link");

const brief = (doubt) =>
  h(
    "li",
    {},
    h("p", {}, doubt.message),
    h("div.inline", {}, doubt.path.length > 0 && fieldLink(doubt.path, "Go to the field"), explainButton(doubt)),
  );

export function doubtsInBrief(doubts) {
  if (!doubts.length) return null;
  const open = doubts.filter(isOpen);
  const explained = doubts.filter(({ settled }) => settled).length;
  const minor = doubts.length - open.length - explained;
  const counts = [
    open.length && count(open.length, "open doubt"),
    minor && count(minor, "minor doubt"),
    explained && count(explained, "explained doubt"),
  ];
  return h(
    `div.callout.doubts.${open.length ? lookOf(open[0])[0] : "not_applicable"}`,
    {},
    h("a", { href: "#/doubts" }, h("strong", {}, counts.filter(Boolean).join(", "))),
    h("ul.problems", {}, open.slice(0, MOST_BESIDE_VERDICT).map(brief)),
  );
}

/** `finish` is that of its evidence picker. */
export function explanationForm(path) {
  const reason = [...path, "reason"];
  const oninput = ({ target }) => setValue(reason, typed(target.value), { typing: true });
  const box = h("textarea.prose", { rows: 3, oninput }, String(valueAt(reason) ?? ""));
  const { view, finish } = evidencePicker(citedAt(reason).length ? reason : path);
  return {
    view: [
      h("label.label", {}, "If the case is right as it stands, why?", box),
      h("p.label", {}, "Which evidence shows it?"),
      view,
    ],
    finish,
  };
}

export const NOT_SETTLED = "The doubt stands until there is a reason in full words, with a document cited for it.";

function explainDialog(doubt) {
  const form = explanationForm(doubt.explained_at);
  const note = h("div", { role: "alert" });
  const done = async () => {
    if (!form.finish()) return;
    const { verdict } = await reviewed();
    const now = verdict && doubtExplainedAt(doubt.explained_at);
    if (now && !now.settled && valueAt(doubt.explained_at)) fill(note, h("p.callout.unknown", {}, NOT_SETTLED));
    else dialog.close();
  };
  const dialog = openDialog("Explain a doubt", [
    doubtView(doubt, { withButton: false }),
    form.view,
    note,
    h("div.actions", {}, button("Done", done, "primary")),
  ]);
  focusFirst(dialog.querySelector(".content"));
}
