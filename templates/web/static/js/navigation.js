// The list of a case's pages, with how many problems or open doubts each has.

import { byId, count, fill, h } from "./dom.js";
import { isOpen } from "./doubts.js";
import { OTHER, isSection, routeOf } from "./places.js";
import { RESULTS } from "./pages/results.js";
import { route } from "./router.js";
import { state } from "./state.js";
import { projectName } from "./tree.js";

export function drawNavigation() {
  const sections = Object.entries(state.form.root.fields).filter(([, field]) => isSection(field));
  const link = (to, text) =>
    h("a", { href: `#/${to}`, "aria-current": to === route() && "page" }, text, h("span.count"));
  fill(
    byId("sections"),
    h(
      "p.case-name",
      {},
      h("strong", { id: "case-name" }, projectName()),
      h("span", { title: state.form.title }, state.form.id),
    ),
    link("interview", "Interview"),
    link("doubts", "Doubts"),
    link("downloads", "Downloads"),
    h("h2", {}, "Results"),
    Object.entries(RESULTS).map(([name, { title }]) => link(name, title)),
    link("risk", "Risk"),
    h("h2", {}, "The case"),
    sections.map(([key, field]) => link(`edit/${key}`, field.label)),
    link(`edit/${OTHER}`, "Other settings"),
    link("files", "Data files"),
  );
}

export function markNavigation({ problems, doubts = [] }) {
  byId("case-name").textContent = projectName();
  for (const link of byId("sections").querySelectorAll("a")) {
    const isHere = ({ path }) => link.hash === `#/${routeOf(path)}`;
    const doubted = doubts.filter((doubt) => isOpen(doubt) && (link.hash === "#/doubts" || (doubt.path.length && isHere(doubt))));
    const [amount, mark, noun] = problems.length
      ? [problems.filter(isHere).length, "!", "problem"]
      : [doubted.length, "?", "open doubt"];
    link.lastChild.classList.toggle("unknown", !problems.length);
    fill(
      link.lastChild,
      amount && [h("span", { "aria-hidden": "true" }, `${mark} ${amount}`), h("span.unseen", {}, count(amount, noun))],
    );
  }
}
