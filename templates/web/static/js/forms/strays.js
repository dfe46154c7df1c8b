// What an opened file holds that fits no field. It is shown, so that it can be renamed or removed.

import { button, focusFirst, h } from "../dom.js";
import { respell } from "../state.js";
import { BACKING, isWrapped, namesAt, nodeAt, own, renamed, setValue, update, valueAt, withKey } from "../tree.js";
import { undoable } from "../undo.js";
import { RANGE_KEYS } from "./single.js";

const BESIDE = ["value", ...BACKING, ...Object.keys(RANGE_KEYS)];

export function straysIn(path, known, redraw) {
  const strays = namesAt(path).filter((key) => !known.includes(key));
  const edit = (make) => setValue(path, make(valueAt(path)));
  return [strays.map((key) => stray(path, valueAt(path), key, known, edit, redraw)), straysBeside(path, redraw)];
}

export function straysBeside(path, redraw) {
  const node = nodeAt(path);
  const strays = isWrapped(node) ? Object.keys(node).filter((key) => !BESIDE.includes(key)) : [];
  return strays.map((key) => stray(path, node, key, BESIDE, (make) => update(path, make), redraw));
}

export function misfit(path, redraw) {
  const clear = () => {
    undoable("Cleared.", () => setValue(path, undefined));
    focusFirst(redraw());
  };
  return h(
    "div.stray.actions",
    {},
    h("code", {}, JSON.stringify(valueAt(path))),
    button("Clear it and answer afresh", clear),
  );
}

function stray(path, holder, key, known, edit, redraw) {
  const free = known.filter((name) => (own(holder, name) ?? null) === null);
  const choice = h(
    "select",
    { "aria-label": `The key that ${key} stands for` },
    h("option"),
    free.map((name) => h("option", {}, name)),
  );
  const rename = async () => {
    if (!choice.value) return choice.focus();
    edit((node) => renamed(withKey(node, choice.value, undefined), key, choice.value));
    await respell();
    focusFirst(redraw());
  };
  const remove = () => {
    undoable(`${key} is removed.`, () => edit((node) => withKey(node, key, undefined)));
    focusFirst(redraw());
  };
  return h(
    "div.field.stray",
    { "data-path": JSON.stringify([...path, key]) },
    h("code", {}, `${key}: ${JSON.stringify(holder[key])}`),
    h("div.actions", {}, choice, button("Use this key", rename), button("Remove", remove)),
    h("div.errors"),
  );
}
