// Small controls that lists, tables and maps share.

import { h, newId } from "../dom.js";
import { BACKING, setValue, valueAt } from "../tree.js";

const folded = (name) =>
  name
    .trim()
    .toLowerCase()
    .replace(/[\s_–-]+/g, "_");

export function nameProblem(name, taken) {
  if (!name) return "Type a name first.";
  if (["value", ...BACKING].includes(folded(name)))
    return `“${name}” has a meaning of its own in a case. Choose another name.`;
  return taken.some((other) => folded(other) === folded(name)) ? `“${name}” is there already.` : "";
}

/** Asks for the name of a new member of `field`. */
export function nameForm(field, taken, onadd, action = "Add") {
  const prompt = field.type === "amounts" ? "Year, or 2020-2026" : "New name";
  const list =
    field.keys &&
    h(
      "datalist",
      { id: newId() },
      field.keys.map((value) => h("option", { value })),
    );
  const oninput = () => input.setCustomValidity("");
  const input = h("input", { placeholder: prompt, "aria-label": `${field.label}: ${prompt}`, list: list?.id, oninput });
  const onsubmit = (event) => {
    event.preventDefault();
    input.setCustomValidity(nameProblem(input.value.trim(), taken()));
    if (input.reportValidity()) onadd(input.value.trim());
  };
  return h("form.inline", { onsubmit }, input, list, h("button", {}, action));
}

/** Having no rows is not the same as knowing that there are none. `empty` is the answer that says so. */
export function noneTick(path, empty, redraw) {
  const onchange = ({ target }) => {
    setValue(path, target.checked ? empty : undefined);
    redraw().querySelector(":scope > .actions .none input").focus();
  };
  const value = valueAt(path);
  const checked = value !== undefined && Object.keys(value).length === 0;
  return h("label.check.none", {}, h("input", { type: "checkbox", checked, onchange }), "None");
}
