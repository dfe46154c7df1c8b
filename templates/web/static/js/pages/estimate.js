// The one-page estimate. The browser keeps the figures of each methodology, and one request runs at a time.

import { button, byId, count, fill, h, showErrors, showRendered } from "../dom.js";
import { dismiss, notify } from "../notices.js";
import { hasUnit, readAsTyped } from "../numbers.js";
import { startWith } from "../opening.js";
import { post, saveResponse, withTexts } from "../server.js";
import { keepPage, keptPage } from "../storage.js";

const KEY = "estimate";
const PAUSE_IN_TYPING = 250;
const [choice, form, result] = ["methodology", "form", "result"].map((part) => byId(`estimate-${part}`));
const kept = { methodology: null, figures: {}, ...keptPage(KEY) };
const boxes = () => [...form.querySelectorAll("[name]")];
const figures = () => kept.figures[kept.methodology] ?? {};
const send = (route) =>
  post(`/app/estimate${route}`, withTexts("figures", figures()), { methodology: kept.methodology });
// The methodology whose form is shown.
let drawn = "";
let version = 0;
let isRunning = false;
let timer;

export async function showEstimate(wanted) {
  const offered = [...choice.options].map(({ value }) => value);
  const methodology = [wanted, kept.methodology, offered[0]].find((id) => offered.includes(id));
  kept.methodology = choice.value = methodology;
  if (drawn === methodology) return;
  drawn = "";
  fill(form);
  fill(result).ariaBusy = "true";
  const html = await (await send("/form")).text();
  if (methodology !== kept.methodology) return;
  form.innerHTML = html;
  drawn = methodology;
  for (const box of boxes()) {
    box.value = figures()[box.name] ?? "";
    if (box.value) box.closest("details")?.setAttribute("open", "");
    readAsTyped(box, box.dataset.type, (text) => setFigures({ ...figures(), [box.name]: text }, PAUSE_IN_TYPING));
  }
  setFigures(figures());
}

function setFigures(texts, pause = 0) {
  kept.figures[kept.methodology] = Object.fromEntries(Object.entries(texts).filter(([, text]) => text.trim()));
  version += 1;
  result.ariaBusy = "true";
  clearTimeout(timer);
  timer = setTimeout(catchUp, pause);
  keepPage(KEY, kept);
}

async function catchUp() {
  if (isRunning) return;
  isRunning = true;
  let asked, answer;
  do {
    asked = version;
    answer = await send("")
      .then((response) => response.json())
      .catch((error) => ({ problems: { "": error.message } }));
  } while (asked !== version);
  isRunning = false;
  if (drawn) show(answer);
}

/** A bare share of up to 1 is read as a fraction. */
function percentSign(text) {
  const share = Number(text.replace(",", "."));
  return share > 0 && share <= 1 ? `= ${Number((share * 100).toPrecision(10))} %` : "%";
}

function show({ problems, units = {}, result: html }) {
  for (const box of boxes()) {
    showErrors(box, problems[box.name]);
    const unit = box.nextElementSibling;
    unit.textContent = box.dataset.type === "share" ? percentSign(box.value) : (units[box.name] ?? unit.textContent);
    unit.hidden = hasUnit(box.value);
  }
  const elsewhere = Object.keys(problems).filter((name) => !boxes().some((box) => box.name === name));
  const marked = Object.keys(problems).length - elsewhere.length;
  if (html) showRendered(result, html);
  else {
    showRendered(result, "");
    const texts = [marked && `Mend ${count(marked, "figure")}, marked in red.`, ...elsewhere.map((name) => problems[name])];
    const lines = texts.filter(Boolean).map((text) => h("p.lines", {}, text));
    fill(result, h("section.card", {}, h("h2", {}, "No estimate yet"), lines));
  }
  result.ariaBusy = "false";
  byId("estimate-brief").textContent = result.querySelector("[data-brief]")?.dataset.brief ?? "No estimate yet";
}

function replaceFigures(texts, notice) {
  const [before, { methodology }] = [figures(), kept];
  const put = (own) => {
    kept.figures[methodology] = own;
    drawn = "";
    return showEstimate(methodology);
  };
  if (Object.keys(before).length) notify(notice, button("Undo", () => put(before).then(dismiss), "link"));
  return put(texts);
}

choice.addEventListener("change", () => {
  history.replaceState(null, "", `#/estimate/${choice.value}`);
  return showEstimate(choice.value);
});
byId("estimate-example").addEventListener("click", () => {
  const examples = Object.fromEntries(boxes().map(({ name, dataset }) => [name, dataset.example]));
  return replaceFigures(examples, "The example has replaced your figures.");
});
byId("estimate-clear").addEventListener("click", () => replaceFigures({}, "The figures are cleared."));
byId("estimate-table").addEventListener("click", () => send("/table").then(saveResponse));
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || !event.target.matches("input")) return;
  event.preventDefault();
  boxes()[boxes().indexOf(event.target) + 1]?.focus();
});
result.addEventListener("click", async ({ target }) => {
  if (target.id === "estimate-case") await startWith(await (await send("/case")).json());
  const box = boxes().find(({ name }) => name === target.dataset.figure);
  box?.closest("details")?.setAttribute("open", "");
  box?.focus();
});
