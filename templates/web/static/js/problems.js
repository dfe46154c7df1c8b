// Showing each problem and doubt beside its field, and going to it.

import { fill, focusFirst, h } from "./dom.js";
import { doubtView, isOpen } from "./doubts.js";
import { placeName, routeOf } from "./places.js";
import { currentReview, lastVerdict } from "./review.js";
import { go } from "./router.js";

/** While a review is awaited, the last one's marks stay, so that the page does not jump. */
export function markProblems() {
  hideIdle();
  if (!currentReview()) return;
  const texts = new Map([...document.querySelectorAll(".errors")].map((slot) => [slot, []]));
  for (const control of document.querySelectorAll("[aria-invalid]")) control.removeAttribute("aria-invalid");
  const holders = drawn();
  for (const { path, text } of currentReview().problems) {
    const { holder, depth } = nearest(holders, path);
    if (!holder) continue;
    const isBeside = depth === path.length && holder.matches(".field");
    const advice = holder.matches(".tools") ? " The button ⋯ opens the whole row." : "";
    texts
      .get(holder.closest(".field").querySelector(":scope > .errors"))
      .push(isBeside ? text : `${placeName(path)}: ${text}${advice}`);
    holder.closest(".more")?.setAttribute("open", "");
    if (holder.matches(".single, td")) holder.querySelector("input, select")?.setAttribute("aria-invalid", "true");
  }
  markDoubts(holders);
  for (const [slot, own] of texts) {
    if (slot.textContent !== own.join(""))
      fill(
        slot,
        own.map((text) => h("p", {}, text)),
      );
  }
}

const marked = new WeakMap();

/** A doubt about a cell, or about a field that is folded away, stands under the nearest thing around it. */
function markDoubts(holders) {
  const doubts = new Map([...document.querySelectorAll(".field > .errors")].map((slot) => [slot, []]));
  for (const cell of document.querySelectorAll(".doubted")) cell.classList.remove("doubted");
  for (const doubt of lastVerdict()?.doubts ?? []) {
    const { holder, depth } = doubt.path.length ? nearest(holders, doubt.path) : {};
    if (!holder) continue;
    const withPlace = depth < doubt.path.length || !holder.matches(".field");
    doubts.get(holder.closest(".field").querySelector(":scope > .errors"))?.push([doubt, { withPlace }]);
    if (!isOpen(doubt)) continue;
    holder.closest(".more")?.setAttribute("open", "");
    if (holder.matches(".single, td")) holder.classList.add("doubted");
  }
  for (const [slot, own] of doubts) {
    if ((marked.get(slot) ?? "[]") === JSON.stringify(own)) continue;
    marked.set(slot, JSON.stringify(own));
    while (slot.nextElementSibling?.matches(".doubt")) slot.nextElementSibling.remove();
    slot.after(...own.map((each) => doubtView(...each)));
  }
}

/** An alternative for a part that the project does not have is not offered. */
function hideIdle() {
  const idle = lastVerdict()?.idle_alternatives ?? [];
  for (const offer of document.querySelectorAll("[data-alternative]"))
    offer.hidden = idle.includes(offer.dataset.alternative);
}

export const fieldLink = (path, text) =>
  h("a", { href: `#/${routeOf(path)}`, onclick: (event) => follow(event, path) }, text);

export function problemList(problems) {
  return h(
    "ul.problems",
    {},
    problems.map(({ path, text }) => h("li", {}, fieldLink(path, placeName(path)), h("p", {}, text))),
  );
}

function follow(event, path) {
  event.preventDefault();
  goToField(path);
}

export function goToField(path) {
  go(routeOf(path));
  const holder = unfoldTo(path);
  holder?.scrollIntoView({ block: "center" });
  focusFirst(holder);
}

/** Opens whatever hides the field, and returns it, or the nearest thing around it. */
export function unfoldTo(path) {
  for (let depth = 1; depth <= path.length; depth += 1) {
    const { holder } = nearest(drawn(), path.slice(0, depth));
    for (let fold = holder?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
    holder?.dispatchEvent(new Event("unfold"));
  }
  return nearest(drawn(), path).holder;
}

/** A dialog comes last in the document, so its fields win over those behind it. */
function drawn() {
  return new Map([...document.querySelectorAll("[data-path]")].map((holder) => [holder.dataset.path, holder]));
}

function nearest(holders, path) {
  for (let depth = path.length; depth >= Math.min(1, path.length); depth -= 1) {
    const holder = holders.get(JSON.stringify(path.slice(0, depth)));
    if (holder) return { holder, depth };
  }
  return {};
}
