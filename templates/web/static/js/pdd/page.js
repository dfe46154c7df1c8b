// Auditing a PDD. The browser keeps the last one with its corrections, and sends them with each request.

import { confirmed } from "../dialogs.js";
import { byId, count, fill, h, removeButton, showRendered } from "../dom.js";
import { notify } from "../notices.js";
import { startWith } from "../opening.js";
import { go } from "../router.js";
import { post, saveResponse, withTexts } from "../server.js";
import { copied } from "../state.js";
import { keepPage, keptPage, loadFiles, saveFiles } from "../storage.js";
import { withKey } from "../tree.js";
import { showCorrections, showValues, watchValues } from "./values.js";
import { showPdf, showPlace } from "./viewer.js";

const KEY = "pdd";
const isWorkbook = ({ name }) => /\.(xls[xm]?|ods)$/i.test(name);
const tabs = [...byId("pdd-tabs").children];
// The PDF, its workbook, and what the user has done to its values.
let open = null;
let latest = null;
let restored = null;

function send(route, { pdf, workbook, corrections }, parameters) {
  const body = withTexts("corrections", corrections);
  body.append("pdf", pdf);
  if (workbook) body.append("workbook", workbook);
  return post(`/app/pdd${route}`, body, parameters);
}

async function restore() {
  const [pdf, workbook] = await loadFiles(KEY).catch(() => []);
  if (pdf) await review({ corrections: {}, confirmed: [], ...keptPage(KEY), pdf, workbook });
}

export const showPdd = () => (restored ??= restore());

/** A workbook on its own goes with the PDD that is open. */
export async function openPdd(files) {
  go("pdd");
  await restored;
  const [workbooks, pdfs] = [files.filter(isWorkbook), files.filter((file) => !isWorkbook(file))];
  if (pdfs.length > 1 || workbooks.length > 1)
    return refuse("Choose one PDD, with one workbook at most. For a folder of PDDs, run: cdmcheck audit FOLDER");
  if (!pdfs.length && !open) return refuse("That is a workbook. Choose the PDD's PDF first, or both together.");
  if (pdfs.length && !(await mayClose())) return;
  const next = pdfs.length ? { pdf: pdfs[0], corrections: {}, confirmed: [] } : open;
  await review({ ...next, workbook: workbooks[0] });
}

function mayClose() {
  const amount = Object.keys(open?.corrections ?? {}).length;
  return !amount || confirmed("Close this PDD?", `${open.pdf.name} has ${count(amount, "correction")} of yours.`, "Close it");
}

const refuse = (message) => fill(byId("pdd-status"), h("p.callout.fail.lines", {}, message));

/** Files that are refused leave the open PDD as it is. */
async function review(asked) {
  latest = asked;
  if (asked.pdf !== open?.pdf) fill(byId("pdd-status"), h("p.muted", {}, `Reading ${asked.pdf.name}…`));
  byId("pdd-findings").ariaBusy = "true";
  try {
    const answer = await (await send("", asked)).json();
    if (asked === latest) show(asked, answer);
  } catch (error) {
    if (asked === latest) refuse(error.message);
  } finally {
    if (asked === latest) byId("pdd-findings").ariaBusy = "false";
  }
}

function show(asked, answer) {
  const isNew = asked.pdf !== open?.pdf;
  if (isNew || asked.workbook !== open.workbook) {
    open = asked;
    keep();
    saveFiles(KEY, [open.pdf, open.workbook].filter(Boolean)).catch(() => notify("This browser has no room to keep the PDD."));
    showFiles();
  }
  if (isNew) showValues(answer.values, open);
  showCorrections(answer);
  const problems = Object.keys(answer.problems).length;
  fill(byId("pdd-status"));
  fill(byId("pdd-summary"), answer.summary ?? `Mend ${count(problems, "value")} to see the findings.`);
  showRendered(byId("pdd-findings"), answer.findings ?? "");
  showRendered(byId("pdd-checks"), answer.checks ?? "");
  const findings = byId("pdd-findings").querySelectorAll(".finding").length;
  tabs[0].textContent = problems ? "Findings" : `Findings (${findings})`;
  byId("pdd").hidden = false;
  if (!isNew) return;
  showPdf(open.pdf, answer.pages);
  showTab(tabs[findings ? 0 : 1]);
}

const keep = () => keepPage(KEY, open && { corrections: open.corrections, confirmed: open.confirmed });

function showFiles() {
  const { pdf, workbook } = open;
  const withoutWorkbook = () => review({ ...open, workbook: undefined });
  fill(
    byId("pdd-files"),
    h("h2", {}, pdf.name, removeButton(pdf.name, close)),
    workbook && h("span", {}, `with ${workbook.name}`, removeButton(workbook.name, withoutWorkbook)),
  );
}

async function close() {
  if (!(await mayClose())) return;
  await saveFiles(KEY, []).catch(() => {});
  open = latest = null;
  keep();
  byId("pdd").hidden = true;
  byId("pdd-upload").focus();
}

function showTab(chosen) {
  for (const tab of tabs) {
    tab.ariaPressed = String(tab === chosen);
    byId(tab.getAttribute("aria-controls")).hidden = tab !== chosen;
  }
  const first = byId(chosen.getAttribute("aria-controls")).querySelector("[data-page]");
  if (first) point(first);
  else if (!byId("pdd-viewer").querySelector("img[src]")) showPlace(1);
}

function point(target) {
  const item = target.closest(".placed");
  if (!item) return;
  for (const each of byId("pdd").querySelectorAll(".placed")) each.classList.toggle("current", each === item);
  const { page, box } = target.closest("[data-page]")?.dataset ?? {};
  if (page) showPlace(Number(page), box && JSON.parse(box));
}

async function act(action) {
  if (action === "case") await startWith(await (await send("/case", open)).json());
  else await saveResponse(await send("/findings", open, { format: action }));
}

watchValues({
  oncorrect(name, text) {
    open.corrections = withKey(open.corrections, name, text) ?? {};
    keep();
    review({ ...open });
  },
  onconfirm(names) {
    open.confirmed = names;
    keep();
  },
});
for (const tab of tabs) tab.addEventListener("click", () => showTab(tab));
for (const name of ["click", "focusin"]) byId("pdd").addEventListener(name, ({ target }) => point(target));
byId("pdd-actions").addEventListener("click", ({ target }) => {
  if (!target.dataset.action || target.ariaBusy) return;
  target.ariaBusy = "true";
  act(target.dataset.action).finally(() => (target.ariaBusy = null));
});
byId("pdd-upload").addEventListener("change", async ({ target }) => {
  const files = await copied(target.files);
  target.value = "";
  if (files.length) await openPdd(files);
});
