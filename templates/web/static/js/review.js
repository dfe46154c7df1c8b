// Having the case judged after each change. One request runs at a time, and a stale answer is dropped.

import { post, withCase } from "./server.js";
import { emit, on, state } from "./state.js";

const PAUSE_IN_TYPING = 500;
let version = 0;
let current = null;
let judged = null;
let running = null;
let timer;

/** The review of the case as it is now, or null while one is awaited. */
export const currentReview = () => current;

/** The latest review of the open case that came to a verdict. */
export const lastVerdict = () => judged;

/** The current review, as soon as there is one. A review that could not be had has `failure`. */
export function reviewed() {
  clearTimeout(timer);
  if (current && !current.failure) return Promise.resolve(current);
  running ??= catchUp().finally(() => (running = null));
  return running;
}

export function reviewAgain({ typing = false } = {}) {
  version += 1;
  current = null;
  clearTimeout(timer);
  emit("review", null);
  if (state.data) timer = setTimeout(reviewed, typing ? PAUSE_IN_TYPING : 0);
}

async function catchUp() {
  let asked, answer;
  do {
    asked = version;
    answer = await post("/app/review", withCase(state), { screening: state.screening, unit: state.unit })
      .then((response) => response.json())
      .catch((error) => ({ failure: error.message, problems: [] }));
  } while (asked !== version);
  current = answer;
  if (answer.verdict) judged = answer;
  if (state.data) emit("review", answer);
  return answer;
}

on("change", reviewAgain);
on("open", () => {
  judged = null;
  reviewAgain();
});
