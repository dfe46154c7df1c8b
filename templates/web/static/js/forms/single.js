// The control for one value.

import { button, h, newId } from "../dom.js";
import { hasUnit, readAsTyped } from "../numbers.js";
import { addFiles, state } from "../state.js";
import { fieldAt, namesAt, nodeAt, own, setBeside, setValue, valueAt } from "../tree.js";

export const RANGE_KEYS = { low: "Low", high: "High", sd: "Standard deviation", distribution: "Distribution" };
const TYPING = { typing: true };
const YES_OR_NO = [
  [true, "Yes"],
  [false, "No"],
];

export const typed = (text) => (text.trim() ? text : undefined);

export function control(path, field, attributes, onanswer) {
  if (field.type === "boolean") return yesOrNo(path, field, attributes, onanswer);
  if (field.among) return ticks(path, field, attributes);
  if (field.file) return fileControl(path, attributes);
  if (field.open) return openChoice(path, field, attributes);
  const [input, list] = plainControl(path, field, attributes);
  return [input, list, field.unit && field.unit !== "any" && unitBeside(input, field.unit)];
}

function unitBeside(input, unit) {
  const label = h("span.unit", {}, unit);
  const mark = () => (label.hidden = hasUnit(input.value));
  input.addEventListener("input", mark);
  mark();
  return label;
}

/** The form that a control takes in a table's cell. */
export function plainControl(path, field, attributes) {
  if (field.type === "boolean") return select(path, YES_OR_NO, attributes);
  if (field.choices && !field.open) return [select(path, field.choices, attributes)];
  const list =
    field.choices &&
    h(
      "datalist",
      { id: newId() },
      field.choices.map(([value, text]) => h("option", { value }, text)),
    );
  const parse =
    field.type === "names"
      ? (text) =>
          typed(text)
            ?.split(/[,;]/)
            .map((name) => name.trim())
      : typed;
  const input = h(`input.${field.type}`, {
    ...attributes,
    value: [valueAt(path) ?? ""].flat().join(", "),
    list: list?.id,
    placeholder: { date: "YYYY-MM-DD", names: "first, second" }[field.type],
    autocomplete: "off",
  });
  return [readAsTyped(input, field.type, (text) => setValue(path, parse(text), TYPING)), list];
}

function select(path, choices, attributes) {
  const value = valueAt(path);
  const isListed = value === undefined || choices.some(([choice]) => choice === value);
  const options = [[undefined, ""], ...choices, ...(isListed ? [] : [[value, String(value)]])];
  return h(
    "select",
    { ...attributes, onchange: ({ target }) => setValue(path, options[target.selectedIndex][0]) },
    options.map(([choice, text]) => h("option", { value: String(choice ?? ""), selected: choice === value }, text)),
  );
}

/** A list to choose from, with a box for any other answer. */
function openChoice(path, field, attributes) {
  const isOther = valueAt(path) !== undefined && !field.choices.some(([choice]) => choice === valueAt(path));
  const [other] = plainControl(path, { type: "text" }, { "aria-label": "Something else", hidden: !isOther });
  const onchange = () => {
    other.hidden = list.selectedIndex <= field.choices.length;
    other.value = "";
    setValue(path, typed(list.value));
  };
  const options = field.choices.map(([value, text]) => h("option", { value, selected: value === valueAt(path) }, text));
  const list = h(
    "select",
    { ...attributes, onchange },
    h("option"),
    options,
    h("option", { value: "", selected: isOther }, "Something else…"),
  );
  return [list, other];
}

function yesOrNo(path, field, attributes, onanswer) {
  const choices = [...YES_OR_NO, [undefined, "default" in field ? "Not stated" : "Don't know"]];
  const mark = (isAnswered) => {
    for (const [index, [value]] of choices.entries()) {
      buttons[index].setAttribute(
        "aria-pressed",
        String(value === valueAt(path) && (isAnswered || value !== undefined)),
      );
    }
  };
  const answer = (value) => (event) => {
    // The second click of a double click would land on the interview's next question.
    if (event.detail > 1 && onanswer) return;
    setValue(path, value);
    mark(true);
    onanswer?.(value);
  };
  const buttons = choices.map(([value, text]) => button(text, answer(value)));
  mark(false);
  return h("div.choices", { ...attributes, role: "group" }, buttons);
}

/** Names chosen among the members of another section, the unit's own included. */
function ticks(path, field, attributes) {
  const presets = fieldAt([field.among]).presets ?? [];
  const chosen = () => valueAt(path) ?? [];
  const listed = [
    ...presets.map(({ name }) => name),
    ...namesAt([field.among]),
    ...namesAt([...path.slice(0, 2), field.among]),
  ];
  const tick = (name) => {
    const onchange = ({ target }) => {
      const names = target.checked ? [...chosen(), name] : chosen().filter((other) => other !== name);
      setValue(path, names.length ? names : undefined);
    };
    const about = presets.find((preset) => preset.name === name)?.about;
    const box = h("input", { type: "checkbox", checked: chosen().includes(name), onchange });
    const words = h("span", {}, h("strong", {}, name), about && ` ${about}`);
    return h("label.check", { "data-alternative": !chosen().includes(name) && name }, box, words);
  };
  return h("div.ticks", { ...attributes, role: "group" }, [...new Set([...listed, ...chosen()])].map(tick));
}

function fileControl(path, attributes) {
  const choices = state.files.map(({ name }) => [name, name]);
  const [input, list] = plainControl(path, { type: "text", open: true, choices }, attributes);
  const attach = attachButton("Attach a file…", (name) => {
    input.value = name;
    setValue(path, name);
  });
  return [input, list, attach];
}

export function attachButton(text, onattached) {
  const onchange = async () => {
    const [file] = chooser.files;
    if (!file) return;
    await addFiles([file]);
    chooser.value = "";
    onattached(file.name);
  };
  const chooser = h("input", { type: "file", hidden: true, onchange });
  return [button(text, () => chooser.click()), chooser];
}

/** Only the risk analysis reads a range, so it is added on that page, and shown here only where the case has one. */
export function rangeControls(path) {
  const given = (key) => own(nodeAt(path), key);
  if (!Object.keys(RANGE_KEYS).some(given)) return null;
  const input = (key) =>
    readAsTyped(h("input", { value: given(key) ?? "" }), fieldAt(path).type, (text) =>
      setBeside(path, key, typed(text), TYPING),
    );
  return h(
    "div.inline",
    {},
    Object.entries(RANGE_KEYS).map(([key, text]) => h("label", {}, text, input(key))),
  );
}
