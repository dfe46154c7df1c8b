// Citing documents for an answer, listing a new one on the way, and justifying the answer in one's own words.

import { openDialog } from "../dialogs.js";
import { button, fill, h } from "../dom.js";
import { on } from "../state.js";
import { BACKING, fieldAt, isAssumption, namesAt, nodeAt, own, setBeside, setValue, valueAt } from "../tree.js";
import { typed } from "./single.js";

const REGISTER = ["evidence"];

export const citedAt = (path) => [own(nodeAt(path), "evidence") ?? []].flat().map(String);
const cite = (path, ids) => setBeside(path, "evidence", ids.length ? ids : undefined);
const titleOf = (id) => String(valueAt([...REGISTER, id, "title"]) ?? id);

const justificationAt = (path) => String(own(nodeAt(path), "justification") ?? "");

/** With `quiet` and nothing cited, it shows only while its field is pointed at or typed in. */
export function citations(path, field, { quiet = false, text = "Cite or justify" } = {}) {
  if (path[0] === REGISTER[0]) return null;
  const chips = h("span.chips");
  const show = () =>
    fill(
      chips,
      citedAt(path).map((id) =>
        h(isAssumption(id) ? "span.chip.unknown" : "span.chip", { title: titleOf(id) }, isAssumption(id) ? "assumed" : id),
      ),
      justificationAt(path) && h("span.chip.own", { title: justificationAt(path) }, `“${justificationAt(path)}”`),
    );
  const choose = () => {
    const done = h(
      "div.actions",
      {},
      button("Done", () => picker.finish() && dialog.close(), "primary"),
    );
    const picker = evidencePicker(path);
    const proofs = field.proofs?.map((proof) => h("p.hint.proof", {}, h("strong", {}, "Accepted proof: "), proof));
    const content = [h("p", {}, field.question), proofs, picker.view, justificationBox(path), done];
    const dialog = openDialog("Evidence and justification", content, { onclose: show });
  };
  show();
  const view = h(quiet ? "span.citations.quiet" : "span.citations", {}, chips, button(text, choose, "link"));
  view.addEventListener("refresh", show);
  return view;
}

function justificationBox(path) {
  const oninput = ({ target }) => setBeside(path, "justification", typed(target.value), { typing: true });
  const box = h("textarea.prose", { rows: 3, oninput }, justificationAt(path));
  return h("label.label.justification", {}, "Your own justification, which the report then uses", box);
}

// An answer stops citing an assumption as soon as it is changed.
on("change", () => {
  for (const chip of document.querySelectorAll(".chip.unknown"))
    chip.dispatchEvent(new Event("refresh", { bubbles: true }));
});

/** `finish` adds a document that is typed but not yet added, and says whether all is well. */
export function evidencePicker(path) {
  const listed = h("div.ticks");
  const tick = (id) => {
    const onchange = ({ target }) =>
      cite(path, target.checked ? [...citedAt(path), id] : citedAt(path).filter((other) => other !== id));
    const kind = namesAt(REGISTER).includes(id) ? String(valueAt([...REGISTER, id, "kind"]) ?? "") : "not listed";
    const box = h("input", { type: "checkbox", checked: citedAt(path).includes(id), onchange });
    return h("label.check", {}, box, h("span", {}, titleOf(id), " ", h("span.muted", {}, kind.replaceAll("_", " "))));
  };
  const show = () => fill(listed, [...new Set([...namesAt(REGISTER), ...citedAt(path)])].map(tick));
  const form = documentForm((id) => {
    cite(path, [...citedAt(path), id]);
    show();
  });
  const finish = () => {
    if (!form.elements.title.value && !form.elements.kind.value) return true;
    const isValid = form.reportValidity();
    if (isValid) form.requestSubmit();
    return isValid;
  };
  show();
  return { view: h("div.picker", {}, listed, form), finish };
}

function documentForm(onadded) {
  const kinds = fieldAt([...REGISTER, "", "kind"]).choices.map(([value, text]) => h("option", { value }, text));
  const onsubmit = (event) => {
    event.preventDefault();
    const answers = Object.fromEntries([...new FormData(form)].filter(([, text]) => typed(text)));
    const id = freeId(answers.title ?? "");
    setValue([...REGISTER, id], answers);
    form.reset();
    onadded(id);
  };
  const form = h(
    "form.document",
    { onsubmit },
    h("h4", {}, "A new document"),
    h("label", {}, "Title", h("input", { name: "title", required: true, autocomplete: "off" })),
    h("label", {}, "Kind", h("select", { name: "kind", required: true }, h("option"), kinds)),
    h("label", {}, "Date, if known", h("input", { name: "date", type: "date" })),
    h(
      "label",
      {},
      "Years it covers before the project",
      h("input", { name: "years", type: "number", min: 0, step: "any" }),
    ),
    h("button", {}, "Add and cite"),
  );
  return form;
}

function freeId(title) {
  const stem = (title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["document"]).slice(0, 3).join("-");
  const taken = ["value", ...BACKING, ...namesAt(REGISTER).map((id) => id.toLowerCase().replace(/[\s_]+/g, "-"))];
  let id = stem;
  for (let number = 2; taken.includes(id); number += 1) id = `${stem}-${number}`;
  return id;
}
