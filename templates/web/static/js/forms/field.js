// Any field of the case as a form. Typing never redraws it; adding or removing redraws only that part.

import { fill, h, newId } from "../dom.js";
import { markProblems } from "../problems.js";
import { fieldAt, isObject, valueAt } from "../tree.js";
import { citations } from "./evidence.js";
import { groupBody } from "./group.js";
import { listBody } from "./list.js";
import { mapBody } from "./map.js";
import { control, rangeControls } from "./single.js";
import { misfit, straysBeside } from "./strays.js";

const BODIES = { group: groupBody, list: listBody, yearly: listBody, map: mapBody, amounts: mapBody };

export const isContainer = (field) => Object.hasOwn(BODIES, field.type);

/** `title` replaces the label, or with null leaves it out. `onanswer` is told of a click on Yes, No or Don't know. */
export function fieldView(path, { title, onanswer } = {}) {
  const field = fieldAt(path);
  const view = h(`div.field.${isContainer(field) ? "container" : "single"}`, { "data-path": JSON.stringify(path) });
  const redraw = () => {
    const ids = { label: newId(), control: newId(), errors: newId() };
    const errors = h("div.errors", { id: ids.errors, "aria-live": "polite" });
    if (!fits(field, valueAt(path))) fill(view, h("p.label", {}, field.question), misfit(path, redraw), errors);
    else if (isContainer(field)) fill(view, container(path, field, { title, errors, redraw }));
    else fill(view, single(path, field, { ids, title, onanswer, errors, redraw }));
    if (view.isConnected) markProblems();
    return view;
  };
  return redraw();
}

function fits(field, value) {
  if (value === undefined) return true;
  if (field.type === "yearly" && isObject(value)) return "file" in value;
  if (["list", "yearly", "names"].includes(field.type)) return Array.isArray(value);
  return isContainer(field) ? isObject(value) : typeof value !== "object";
}

function container(path, field, { title, errors, redraw }) {
  // Each body ends with its buttons, and the errors belong above those.
  const parts = BODIES[field.type](path, field, redraw);
  const body = field.type === "group" ? [parts, errors] : [parts.slice(0, -1), errors, parts.at(-1)];
  const quiet = !(field.evidenced || field.type === "yearly" || (title === null && field.type === "group"));
  if (title === null) {
    const cited = citations(path, field, { quiet, text: "Cite or justify all of this" });
    return [body, cited && h("div.foot", {}, cited)];
  }
  const words = h("div", {}, h("h3", {}, title ?? field.label), h("p.hint", {}, field.question, cite(field)));
  return [h("div.head", {}, words, citations(path, field, { quiet })), body];
}

function single(path, field, { ids, title, onanswer, errors, redraw }) {
  const hint = [field.required && "Required", field.hint].filter(Boolean).join(". ");
  return [
    h("label.label", { id: ids.label, for: ids.control }, title ?? field.question),
    h(
      "div.answer",
      {},
      control(path, field, { id: ids.control, "aria-labelledby": ids.label, "aria-describedby": ids.errors }, onanswer),
      citations(path, field, { quiet: !field.evidenced }),
    ),
    errors,
    rangeControls(path),
    straysBeside(path, redraw),
    (hint || field.cite) && h("p.hint", {}, hint && `${hint}.`, cite(field)),
    field.proofs?.map((proof) => h("p.hint.proof", {}, h("strong", {}, "Accepted proof: "), proof)),
  ];
}

const cite = (field) => field.cite && [" ", h("span.cite", {}, field.cite)];

/** A member or a row that is drawn when first opened, since a programme's forms are large. */
export function folded(path, summary, content, open) {
  const body = h("div.body");
  const fold = h("details.fold", { open }, h("summary", {}, summary), body);
  const holder = h("div.field", { "data-path": JSON.stringify(path) }, fold, h("div.errors"));
  const unfold = () => {
    fold.open = true;
    if (body.firstChild) return;
    fill(body, content());
    if (holder.isConnected) markProblems();
  };
  holder.addEventListener("unfold", unfold);
  fold.addEventListener("toggle", () => fold.open && unfold());
  if (open) unfold();
  return holder;
}
