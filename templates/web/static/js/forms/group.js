// A fixed set of fields. Those that most cases leave out are folded away until used.

import { count, h } from "../dom.js";
import { fieldAt, hasContent, nodeAt } from "../tree.js";
import { fieldView, folded, isContainer } from "./field.js";
import { straysIn } from "./strays.js";

export const isAside = (group, key) =>
  Boolean(group.fields[key].optional || (group.shorthand && key !== group.shorthand));

export function groupBody(path, field, redraw) {
  const keys = Object.keys(field.fields);
  const isUsed = (key) => hasContent(nodeAt([...path, key]));
  const aside = keys.filter((key) => isAside(field, key) && !isUsed(key));
  const isUnit = path.length > 0 && "facts" in field.fields;
  const view = (key) => {
    const here = [...path, key];
    if (!isUnit || !isContainer(fieldAt(here))) return fieldView(here);
    const summary = [h("strong", {}, fieldAt(here).label), !isUsed(key) && h("span.muted", {}, "nothing of its own")];
    return folded(here, summary, () => fieldView(here, { title: null }), false);
  };
  const shown = aside.length === keys.length ? keys : keys.filter((key) => !aside.includes(key));
  const more = shown !== keys && aside.length > 0;
  const names = h("span.muted", {}, ` ${aside.map((key) => field.fields[key].label).join(" · ")}`);
  const offer = h("summary", {}, `${count(aside.length, "optional question")}:`, names);
  return [
    straysIn(path, keys, redraw),
    shown.map(view),
    more && h("details.more", {}, offer, aside.map(view)),
  ];
}
