// Starting the app, and showing the page that the address names.

import { byId, fill } from "./dom.js";
import "./explain.js";
import { drawNavigation, markNavigation } from "./navigation.js";
import { notifyFailure } from "./notices.js";
import { showCases } from "./pages/cases.js";
import { doubtsPage } from "./pages/doubts.js";
import { downloadsPage } from "./pages/downloads.js";
import { showEstimate } from "./pages/estimate.js";
import { filesPage } from "./pages/files.js";
import { interviewPage } from "./pages/interview.js";
import { RESULTS, resultPage } from "./pages/results.js";
import { riskPage } from "./pages/risk.js";
import { sectionPage } from "./pages/section.js";
import { showResume, unreadWarning } from "./pages/start.js";
import "./pages/tools.js";
import { showPdd } from "./pdd/page.js";
import { markProblems } from "./problems.js";
import { currentReview } from "./review.js";
import { route } from "./router.js";
import { on, restore, state } from "./state.js";
import { CASE_KEY, OTHER_KEY } from "./storage.js";
import { clearVerdict, showVerdict } from "./verdict.js";

function casePage(name, key) {
  if (name === "doubts") return doubtsPage();
  if (name === "risk") return riskPage();
  if (Object.hasOwn(RESULTS, name)) return resultPage(name);
  if (name === "edit") return sectionPage(key);
  if (name === "files") return filesPage();
  if (name === "downloads") return downloadsPage();
  return interviewPage(name === "credits");
}

function draw() {
  const [name, key] = route().split("/");
  const screens = [...document.querySelectorAll("[data-screen]")];
  const screen = name !== "case" && screens.some((each) => each.dataset.screen === name) ? name : state.data && name ? "case" : "start";
  for (const each of screens) each.hidden = each.dataset.screen !== screen;
  for (const link of document.querySelectorAll("[data-tool]"))
    link.ariaCurrent = link.dataset.tool === screen ? "page" : null;
  for (const dialog of document.querySelectorAll("dialog")) dialog.close();
  document.querySelector("[data-tool=case]").hidden = !state.data;
  showResume();
  fill(byId("page"));
  if (screen === "cases") showCases();
  if (screen === "estimate") showEstimate(key);
  if (screen === "pdd") showPdd();
  if (screen === "case") {
    drawNavigation();
    fill(byId("page"), unreadWarning(), casePage(name, key));
    showReview(currentReview());
  }
  document.title = `${heading().textContent} – cdmcheck`;
}

const heading = () => document.querySelector("[data-screen]:not([hidden]) h1");

function showReview(review) {
  showVerdict(review);
  if (review && byId("case-name")) markNavigation(review);
  markProblems();
}

on("review", showReview);
on("open", () => {
  clearVerdict();
  draw();
});
on("route", () => {
  draw();
  window.scrollTo(0, 0);
  heading().focus({ preventScroll: true });
});
byId("skip").addEventListener("click", () => heading().focus());
window.addEventListener("storage", ({ key }) => {
  if (key === CASE_KEY) restore();
  else if (key?.startsWith(OTHER_KEY) && route() === "cases") showCases();
});
window.addEventListener("unhandledrejection", ({ reason }) => notifyFailure(reason));
// A file dropped beside its target would otherwise replace the page.
for (const name of ["dragover", "drop"]) {
  window.addEventListener(name, (event) => {
    if (event.dataTransfer.types.includes("Files") && event.target.type !== "file") event.preventDefault();
  });
}
restore().catch((error) => {
  draw();
  notifyFailure(error);
});
