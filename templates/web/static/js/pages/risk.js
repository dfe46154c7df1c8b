// The risk analysis, under the ranges that it draws from. It follows each change to them.

import { button, byId, fill, focusFirst, h, removeButton, showRendered } from "../dom.js";
import { RANGE_KEYS, control, typed } from "../forms/single.js";
import { summaryOf } from "../forms/summary.js";
import { isFigure, readAsTyped } from "../numbers.js";
import { placeName, rowName } from "../places.js";
import { currentReview } from "../review.js";
import { post, withCase } from "../server.js";
import { on, state } from "../state.js";
import { fieldAt, hasContent, namesAt, nodeAt, own, rowsAt, setBeside, setValue, valueAt } from "../tree.js";
import { undoable } from "../undo.js";
import { pageHeading } from "./heading.js";
import { mendFirst } from "./results.js";

// A cash-flow line is varied as a whole, by a group of this name.
const WHOLE = "uncertainty";
const NOT_DRAWN = new Set(["format", "evidence", "claims"]);
const DISTRIBUTIONS = ["triangular", "uniform", "normal", "lognormal"];
const TYPING = { typing: true };

const isLine = (path) => path.at(-1) === WHOLE;
const nameOf = (path) => (isLine(path) ? `${rowName(path.slice(0, -1))} (${rowName(path.slice(0, -3))})` : placeName(path));
const hasRange = (path) =>
  isLine(path) ? hasContent(nodeAt(path)) : Object.keys(RANGE_KEYS).some((key) => own(nodeAt(path), key));

export function riskPage() {
  const card = h("section.card");
  const added = new Set();
  const redraw = () => fill(card, h("h2", {}, "Uncertain inputs"), rangeForm(added, redraw));
  const lead = "How likely the project is to stay eligible, and how far its return and credits may move.";
  queueMicrotask(() => analyse(currentReview()));
  return [pageHeading("Risk", lead), redraw(), h("div", { id: "risk", "aria-busy": "true" })];
}

/** Every figure that the case gives, and every cash-flow line. */
function uncertain(path) {
  const field = fieldAt(path);
  if (!field || NOT_DRAWN.has(path[0]) || !hasContent(valueAt(path))) return [];
  if (field.fields?.[WHOLE]) return [[...path, WHOLE]];
  if (isFigure(field.type)) return [path];
  const keys = Array.isArray(valueAt(path)) ? [...rowsAt(path).keys()] : namesAt(path);
  return keys.flatMap((key) => uncertain([...path, key]));
}

function rangeForm(added, redraw) {
  const all = uncertain([]);
  const shown = all.filter((path) => hasRange(path) || added.has(String(path)));
  const others = all.filter((path) => !shown.includes(path));
  const onchange = ({ target }) => {
    const path = others[target.selectedIndex - 1];
    added.add(String(path));
    focusFirst([...redraw().querySelectorAll("tbody tr")].find((row) => row.dataset.input === String(path)));
  };
  const remove = (path) => {
    added.delete(String(path));
    undoable("The range is removed.", () => {
      if (isLine(path)) setValue(path, undefined);
      else for (const key of Object.keys(RANGE_KEYS)) setBeside(path, key, undefined);
    });
    redraw();
  };
  const varyLines = () => {
    undoable("Each line may now be 10 % lower or higher.", () => {
      for (const path of others.filter(isLine)) setValue([...path, "either_way"], "10 %");
    });
    redraw();
  };
  const headers = ["Input", "Either way", ...Object.values(RANGE_KEYS)].map((text) => h("th", {}, text));
  const rows = shown.map((path) => rangeRow(path, () => remove(path)));
  const options = ["Add a figure or a line…", ...others.map(nameOf)].map((text) => h("option", {}, text));
  return [
    shown.length > 0 &&
      h(
        "div.scroll",
        {},
        h("table.grid.ranges", {}, h("thead", {}, h("tr", {}, headers, h("td"))), h("tbody", {}, rows)),
      ),
    h(
      "p.hint",
      {},
      "Give a low and a high, or a standard deviation. For a line or a quantity, -10 % and +25 % are changes from its " +
        "value. For a share, they are the share itself.",
    ),
    h(
      "div.actions",
      {},
      h("select.adder", { "aria-label": "Add an uncertain input", onchange }, options),
      !shown.length && others.some(isLine) && button("Let each cash-flow line vary by 10 %", varyLines),
    ),
  ];
}

function rangeRow(path, remove) {
  const cell = (key, title) => {
    const attributes = { "aria-label": `${title}: ${nameOf(path)}` };
    if (isLine(path)) return control([...path, key], fieldAt([...path, key]), attributes);
    const value = own(nodeAt(path), key) ?? "";
    const set = (text) => setBeside(path, key, typed(text), TYPING);
    if (key !== "distribution") return readAsTyped(h("input", { ...attributes, value }), fieldAt(path).type, set);
    const options = ["", ...DISTRIBUTIONS].map((name) => h("option", { selected: name === value }, name));
    return h("select", { ...attributes, onchange: ({ target }) => set(target.value) }, options);
  };
  return h(
    "tr",
    { "data-input": String(path) },
    h("th", { scope: "row" }, nameOf(path), !isLine(path) && h("small", {}, summaryOf(path))),
    h("td", {}, isLine(path) && cell("either_way", "Either way")),
    Object.entries(RANGE_KEYS).map(([key, title]) => h("td", {}, cell(key, title))),
    h("td.tools", {}, removeButton(`the range of ${nameOf(path)}`, remove)),
  );
}

async function analyse(review) {
  const result = byId("risk");
  if (!result) return;
  result.ariaBusy = "true";
  if (!review) return;
  if (review.problems.length) fill(result, mendFirst(review.problems));
  else if (uncertain([]).some(hasRange)) {
    if (!result.firstChild) fill(result, h("p.muted", {}, "Drawing…"));
    const show = await post("/app/risk", withCase(state), { screening: state.screening })
      .then((response) => response.text())
      .then(
        (html) => () => showRendered(fill(result), html),
        (error) => () => fill(result, h("p.callout.fail.lines", {}, error.message)),
      );
    if (review !== currentReview()) return;
    show();
  } else fill(result, h("p.callout", {}, "Nothing is uncertain yet. Give at least one input a range."));
  result.ariaBusy = "false";
}

on("review", analyse);
