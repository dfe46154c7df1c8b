// Opening a case, on the page where there is something to do.

import { goToField } from "./problems.js";
import { reviewed } from "./review.js";
import { go } from "./router.js";
import { post } from "./server.js";
import { openCase } from "./state.js";

export async function startWith(data, files = [], unread = []) {
  await openCase(data, files, unread);
  const { problems, questions } = await reviewed();
  if (problems.length) goToField(problems[0].path);
  else go(questions?.length ? "interview" : "decisions");
}

export async function openFiles(files) {
  const body = new FormData();
  for (const file of files) body.append("files", file);
  const opened = await (await post("/app/open", body)).json();
  const others = files.filter(({ name }) => name !== opened.file);
  await startWith(opened.case, others, opened.unread);
}
