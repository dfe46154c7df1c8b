// Members under names: documents, alternatives, fuels, or amounts by year.

import { button, fill, focusFirst, h, removeButton } from "../dom.js";
import { notify } from "../notices.js";
import { hasContent, namesAt, nodeAt, renamed, setValue, valueAt, withKey } from "../tree.js";
import { undoable } from "../undo.js";
import { fieldView, folded, isContainer } from "./field.js";
import { nameForm, nameProblem, noneTick } from "./parts.js";
import { summaryOf } from "./summary.js";

export function mapBody(path, field, redraw) {
  const presets = field.presets ?? [];
  const added = namesAt(path).filter((name) => !presets.some((preset) => preset.name === name));
  const add = (name) => {
    setValue([...path, name], null);
    const member = [...redraw().querySelectorAll("[data-path]")].find(
      (each) => each.dataset.path === JSON.stringify([...path, name]),
    );
    member.dispatchEvent(new Event("unfold"));
    focusFirst(member);
  };
  const maySayNone = !isContainer(field.each) && !added.length;
  return [
    presets.map(({ name, about, under, cite }, index) =>
      h(
        "div.preset",
        { "data-alternative": !hasContent(nodeAt([...path, name])) && name },
        under !== presets[index - 1]?.under && h("h4", {}, under, " ", h("span.cite", {}, cite)),
        foldedMember([...path, name], about, null),
      ),
    ),
    presets.length > 0 && h("h4", {}, "Any that you add"),
    added.map((name) => addedMember(path, name, field, redraw)),
    h(
      "div.actions",
      {},
      nameForm(field, () => [...namesAt(path), ...presets.map(({ name }) => name)], add),
      maySayNone && noneTick(path, {}, redraw),
    ),
  ];
}

function addedMember(path, name, field, redraw) {
  const here = [...path, name];
  const remove = () => {
    undoable(`${name} is removed.`, () => setValue(path, withKey(valueAt(path), name, undefined)));
    focusFirst(redraw().querySelector(":scope > .actions"));
  };
  const rename = button(
    "Rename",
    () => focusFirst(fill(tools, renameForm(path, name, redraw))),
    "link",
    `Rename ${name}`,
  );
  const tools = h("div.tools", {}, rename, removeButton(name, remove));
  if (isContainer(field.each)) return foldedMember(here, "", tools);
  return h("div.member", {}, fieldView(here, { title: name }), tools);
}

function foldedMember(path, about, tools) {
  const status = h("span.status", {}, summaryOf(path));
  const summary = [h("strong", {}, path.at(-1)), h("span", {}, about), status];
  const fold = folded(
    path,
    summary,
    () => fieldView(path, { title: null }),
    Boolean(tools) && !hasContent(nodeAt(path)),
  );
  for (const name of ["input", "click", "change"]) fold.addEventListener(name, () => fill(status, summaryOf(path)));
  return h("div.member", {}, fold, tools);
}

function renameForm(path, name, redraw) {
  const input = h("input", { value: name, "aria-label": `New name for ${name}` });
  const onsubmit = (event) => {
    event.preventDefault();
    const wanted = input.value.trim();
    const problem = nameProblem(
      wanted,
      namesAt(path).filter((other) => other !== name),
    );
    if (problem) return notify(problem);
    setValue(path, renamed(valueAt(path), name, wanted));
    focusFirst(redraw().querySelector(":scope > .actions"));
  };
  return h("form.inline", { onsubmit }, input, h("button", {}, "Rename"));
}
