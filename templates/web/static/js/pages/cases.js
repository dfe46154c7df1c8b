// The cases that this browser keeps, and those that are ticked side by side.

import { confirmed } from "../dialogs.js";
import { button, byId, fill, h, removeButton } from "../dom.js";
import { go } from "../router.js";
import { copyCase, keptCases, removeCase, state, switchTo } from "../state.js";
import { nameOf, withName } from "../tree.js";
import { showComparison } from "./comparison.js";

const TICKED_AT_FIRST = 3;
const ticks = new Map();

export function showCases() {
  const cases = keptCases();
  const isTicked = (kept) => ticks.get(kept.id) ?? cases.indexOf(kept) < TICKED_AT_FIRST;
  const compare = () => showComparison(byId("comparison"), cases.filter(isTicked));
  const row = (kept) => {
    const onchange = ({ target }) => {
      ticks.set(kept.id, target.checked);
      compare();
    };
    return caseRow(kept, h("input", { type: "checkbox", checked: isTicked(kept), onchange }));
  };
  const none = h("p", {}, "There are none yet. ", h("a", { href: "#/start" }, "Start one"), ".");
  fill(byId("kept"), h("section.card", {}, cases.length ? h("ul.offers.kept", {}, cases.map(row)) : none));
  compare();
}

function caseRow(kept, tick) {
  const name = nameOf(kept.data);
  const open = async () => {
    await switchTo(kept.id);
    go("interview");
  };
  const copy = async () => {
    await copyCase(kept, withName(kept.data, `${name} (copy)`));
    showCases();
  };
  const remove = async () => {
    const warning = `“${name}” has changes that you have not downloaded.`;
    if (kept.unsaved && !(await confirmed("Remove this case?", warning, "Remove it"))) return;
    await removeCase(kept.id);
    showCases();
  };
  const about = [
    kept.data.methodology,
    kept.changed && new Date(kept.changed).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" }),
    state.data && kept.id === state.id && "open now",
  ];
  const words = h("span", {}, h("strong", {}, name), h("p.hint", {}, about.filter(Boolean).join(" · ")));
  return h(
    "li",
    {},
    h("div", {}, h("label.check", {}, tick, words)),
    button("Open", open, "", `Open ${name}`),
    button("Copy", copy, "", `Copy ${name}`),
    removeButton(name, remove),
  );
}
