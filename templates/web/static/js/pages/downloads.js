// Every report, and the case itself. Any button with `data-download` posts the case to that route.

import { h } from "../dom.js";
import { notify } from "../notices.js";
import { reviewed } from "../review.js";
import { post, saveResponse, withCase } from "../server.js";
import { remember, state } from "../state.js";
import { projectName } from "../tree.js";
import { pageHeading } from "./heading.js";

export const WORD_REPORT = "/api/report?format=docx";
const GROUPS = [
  [
    "Summary for a decision maker",
    "Two pages: the verdict, the IRR against the benchmark, the credits, what it hinges on and what to obtain next.",
    {
      "Summary as Word": "/api/report?format=docx&section=summary",
      "Summary as a web page": "/api/report?format=html&section=summary",
    },
  ],
  [
    "Report",
    "The PDD's sections on applicability, baseline, additionality and reductions, with every justification.",
    {
      "Word report": WORD_REPORT,
      "Web page": "/api/report?format=html",
      Markdown: "/api/report?format=md",
    },
  ],
  [
    "Calculation",
    "The emission reductions and cash flows, with live formulas.",
    {
      "Excel calculation": "/api/report?format=xlsx",
    },
  ],
  [
    "Audit findings",
    "Corrective action and clarification requests on what the PDD claims.",
    {
      "Findings as Word": "/api/audit?format=docx",
      "Findings as Excel": "/api/audit?format=xlsx",
    },
  ],
  [
    "The case",
    "All your answers, to keep, to send on, or to open here again. It need not be complete.",
    {
      "Case as Excel": "/app/case?format=xlsx",
      "Case as YAML": "/app/case?format=yaml",
      "Case as JSON": "/app/case?format=json",
    },
  ],
];

export function downloadButton(text, route) {
  return h(route === WORD_REPORT ? "button.primary" : "button", { type: "button", "data-download": route }, text);
}

export function downloadsPage() {
  const card = ([title, about, routes]) =>
    h(
      "section.card",
      {},
      h("h2", {}, title),
      h("p", {}, about),
      h(
        "div.actions",
        {},
        Object.entries(routes).map((each) => downloadButton(...each)),
      ),
    );
  const files =
    state.files.length > 0 &&
    h(
      "p.callout",
      {},
      "Keep the case's ",
      h("a", { href: "#/files" }, "data files"),
      " in the same folder as the case.",
    );
  return [pageHeading("Downloads"), GROUPS.map(card), files];
}

async function download(route) {
  const isCase = route.startsWith("/app/case");
  const needsVerdict = route.startsWith("/api/report");
  if (needsVerdict && (await reviewed()).problems.length)
    return notify("Mend the problems listed under the verdict first.");
  const { data } = state;
  await saveResponse(
    await post(route, withCase(state), isCase ? { title: projectName() } : { screening: state.screening }),
  );
  if (isCase && data === state.data) remember({ unsaved: false });
}

document.addEventListener("click", ({ target }) => {
  const source = target.closest("[data-download]");
  if (!source || source.ariaBusy) return;
  source.ariaBusy = "true";
  download(source.dataset.download).finally(() => (source.ariaBusy = null));
});
