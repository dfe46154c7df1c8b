// Cases side by side: their results, then the decisions and answers in which they differ.

import { fill, h } from "../dom.js";
import { Refused, post, withCase } from "../server.js";
import { loadFiles } from "../storage.js";
import { nameOf } from "../tree.js";

const MOST_ROWS = 200;
let latest;

export async function showComparison(holder, cases) {
  latest = cases;
  holder.ariaBusy = String(cases.length > 1);
  if (cases.length < 2) return void fill(holder);
  const columns = await Promise.all(cases.map(columnOf));
  if (latest !== cases) return;
  const names = cases.map(({ data }) => h("th", { scope: "col" }, nameOf(data), h("small", {}, data.methodology)));
  const table = h(
    "table.comparison",
    {},
    h("thead", {}, h("tr", {}, h("td"), names)),
    part(columns, "result"),
    part(columns, "decisions", "Decisions that differ"),
    part(columns, "answers", "Answers that differ"),
  );
  fill(holder, h("section.card", {}, h("h2", {}, "Side by side"), h("div.scroll", {}, table))).ariaBusy = "false";
}

async function columnOf({ id, data, screening }) {
  try {
    const files = await loadFiles(id).catch(() => []);
    return await (await post("/app/column", withCase({ data, files }), { screening })).json();
  } catch (error) {
    const why = error instanceof Refused ? "Open the case and mend its problems." : error.message;
    const verdict = { label: "Verdict", text: "No verdict yet", status: "not_applicable", mark: "!" };
    return { result: [verdict, { label: "Why", text: why }] };
  }
}

/** With a title, only rows that differ are shown. A column that lacks the part has no say in that. */
function part(columns, key, title) {
  const cells = columns.map((column) => column[key] && new Map(column[key].map((cell) => [cell.label, cell])));
  const present = cells.filter(Boolean);
  const texts = (label) => present.map((own) => own.get(label)?.text ?? "");
  const labels = [...new Set(present.flatMap((own) => [...own.keys()]))].filter((label) =>
    title ? new Set(texts(label)).size > 1 : texts(label).some(Boolean),
  );
  const across = (tag, text) => h("tr", {}, h(tag, { colspan: columns.length + 1 }, text));
  const row = (label) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, label),
      cells.map((own) => h("td", {}, shown(own?.get(label)))),
    );
  return h(
    "tbody",
    {},
    title && across("th.part", title),
    labels.slice(0, MOST_ROWS).map(row),
    !labels.length && across("td.muted", "None."),
    labels.length > MOST_ROWS && across("td.muted", `And ${labels.length - MOST_ROWS} more.`),
  );
}

function shown({ text, status, mark } = {}) {
  if (!text) return h("span.muted", {}, "–");
  return status ? h(`span.badge.${status}`, {}, h("span.mark", { "aria-hidden": "true" }, mark), text) : text;
}
