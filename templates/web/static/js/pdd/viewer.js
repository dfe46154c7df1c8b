// The picture of a PDF's page, with one place on it marked.

import { byId } from "../dom.js";
import { notifyFailure } from "../notices.js";
import { post } from "../server.js";

// Of the page, so that the frame does not touch the letters.
const MARGIN = 0.005;
const viewer = byId("pdd-viewer");
const [paper, picture, mark, number] = [".paper", "img", ".marked", "input"].map((part) => viewer.querySelector(part));
const pictures = new Map();
let pdf = null;
let wanted = null;

export function showPdf(file, pages) {
  for (const url of pictures.values()) url.then((each) => URL.revokeObjectURL(each)).catch(() => {});
  pictures.clear();
  picture.removeAttribute("src");
  pdf = file;
  number.max = pages;
  byId("pdd-pages").textContent = `of ${pages}`;
}

/** `box` is left, top, right and bottom, as fractions of the page. */
export async function showPlace(page, box = null) {
  const place = (wanted = { page, box });
  number.value = page;
  viewer.ariaBusy = "true";
  try {
    const url = await pictureOf(page);
    if (place !== wanted) return;
    picture.src = url;
    picture.alt = `Page ${page} of ${pdf.name}`;
    await picture.decode();
    if (place === wanted) markPlace();
  } catch (error) {
    pictures.delete(page);
    if (place === wanted) notifyFailure(error);
  } finally {
    if (place === wanted) viewer.ariaBusy = "false";
  }
}

function pictureOf(page) {
  if (!pictures.has(page)) {
    const body = new FormData();
    body.append("pdf", pdf);
    const drawn = post("/app/pdd/page", body, { number: page });
    pictures.set(page, drawn.then(async (response) => URL.createObjectURL(await response.blob())));
  }
  return pictures.get(page);
}

function markPlace() {
  mark.hidden = !wanted.box;
  if (!wanted.box) return paper.scrollTo(0, 0);
  const [left, top, right, bottom] = wanted.box;
  mark.style.inset = [top, 1 - right, 1 - bottom, left].map((gap) => `${(gap - MARGIN) * 100}%`).join(" ");
  paper.scrollTo(
    mark.offsetLeft - Math.max(0, paper.clientWidth - mark.offsetWidth) / 2,
    mark.offsetTop - Math.max(0, paper.clientHeight - mark.offsetHeight) / 2,
  );
}

const turnTo = (page) => showPlace(Math.min(Math.max(Math.round(page) || 1, 1), Number(number.max)));

number.addEventListener("change", () => turnTo(number.valueAsNumber));
for (const turner of viewer.querySelectorAll("[data-turn]"))
  turner.addEventListener("click", () => turnTo(wanted.page + Number(turner.dataset.turn)));
byId("pdd-zoom").addEventListener("click", ({ target }) => {
  target.ariaPressed = String(paper.classList.toggle("zoomed"));
  markPlace();
});
