// The values that were read, each to be confirmed or corrected.

import { byId, showErrors } from "../dom.js";

const list = byId("pdd-values");
const rows = () => [...list.querySelectorAll("[data-name]")];
const boxOf = (row) => row.querySelector("[name]");
const tickOf = (row) => row.querySelector("[type=checkbox]");
const isCorrected = (row) => boxOf(row).value.trim() !== row.dataset.read.trim();

/** Takes up what was done before a reload. */
export function showValues(html, { corrections, confirmed }) {
  list.innerHTML = html;
  for (const row of rows()) {
    boxOf(row).value = corrections[row.dataset.name] ?? row.dataset.read;
    if (tickOf(row)) tickOf(row).checked = confirmed.includes(row.dataset.name);
    if (isCorrected(row)) row.closest("details")?.setAttribute("open", "");
  }
  markRows();
}

/** Each correction's problem, or else how it was read. */
export function showCorrections({ problems, corrected = {} }) {
  for (const row of rows()) {
    const [box, { name }] = [boxOf(row), row.dataset];
    showErrors(box, problems[name]);
    if (problems[name] && tickOf(row)) tickOf(row).checked = false;
    if (name in corrected && box !== document.activeElement) box.value = corrected[name];
  }
  markRows();
}

function markRows() {
  for (const row of rows()) row.querySelector(".correction").hidden = !isCorrected(row);
  const ticks = rows().map(tickOf).filter(Boolean);
  byId("pdd-progress").textContent = `${ticks.filter(({ checked }) => checked).length} of ${ticks.length} confirmed`;
}

export function watchValues({ oncorrect, onconfirm }) {
  function changed(row, isTick) {
    if (!isTick && tickOf(row)) tickOf(row).checked = isCorrected(row);
    markRows();
    onconfirm(rows().flatMap((each) => (tickOf(each)?.checked ? [each.dataset.name] : [])));
    if (!isTick) oncorrect(row.dataset.name, isCorrected(row) ? boxOf(row).value : undefined);
  }

  list.addEventListener("change", ({ target }) => changed(target.closest("li"), target.type === "checkbox"));
  list.addEventListener("click", ({ target }) => {
    if (target.dataset.use === undefined) return;
    const row = target.closest("li");
    boxOf(row).value = target.dataset.use;
    boxOf(row).focus();
    changed(row, false);
  });
  list.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing || !event.target.matches("[name]")) return;
    event.preventDefault();
    const row = event.target.closest("li");
    // Leaving the box is what reports its change.
    (row.nextElementSibling ? boxOf(row.nextElementSibling) : (tickOf(row) ?? byId("pdd-actions").firstElementChild)).focus();
    if (tickOf(row)) tickOf(row).checked = true;
    changed(row, true);
  });
}
