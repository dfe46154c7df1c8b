// The start page: a methodology, an example or an uploaded case.

import { button, byId, count, fill, h } from "../dom.js";
import { openFiles } from "../opening.js";
import { openPdd } from "../pdd/page.js";
import { go } from "../router.js";
import { Refused, exampleFile } from "../server.js";
import { copied, keptCases, openCase, remember, state } from "../state.js";
import { projectName } from "../tree.js";

const isCaseText = ({ name }) => /\.(ya?ml|json)$/i.test(name);

async function upload(files, wasMended = false) {
  try {
    await openFiles(files);
    if (wasMended) remember({ unsaved: true });
    fill(byId("opening"));
  } catch (error) {
    const texts = files.filter(isCaseText);
    const editor = error instanceof Refused && texts.length === 1 && (await textEditor(texts[0], files, error.message));
    fill(
      byId("opening"),
      h(
        "div.callout.fail",
        {},
        h("strong", {}, "The case cannot be opened as it is."),
        h("p.lines", {}, error.message),
      ),
      editor,
    );
    byId("opening").scrollIntoView({ block: "nearest" });
  }
}

/** For a file whose syntax is at fault, which no form can hold. */
async function textEditor(file, files, message) {
  const box = h(
    "textarea",
    { rows: 16, wrap: "off", spellcheck: "false", "aria-label": `The text of ${file.name}` },
    await file.text(),
  );
  const line = Number(message.match(/:(\d+):/)?.[1] ?? 1);
  const showLine = () => {
    const lines = box.value.split("\n");
    const end = lines.slice(0, line).join("\n").length;
    box.focus();
    box.setSelectionRange(end - (lines[line - 1] ?? "").length, end);
    box.scrollTop = (box.scrollHeight / lines.length) * (line - 5);
  };
  const again = () =>
    upload(
      files.map((each) => (each === file ? new File([box.value], file.name) : each)),
      true,
    );
  return [
    box,
    h("div.actions", {}, button("Open the mended text", again, "primary"), button(`Show line ${line}`, showLine)),
  ];
}

export function showResume() {
  const kept = keptCases().length;
  byId("resume").hidden = !kept;
  const words = state.data
    ? ["You are working on ", h("strong", {}, projectName()), ` (${state.form.id}). It is kept if you start another.`]
    : `This browser keeps ${count(kept, "case")}.`;
  fill(
    byId("resume"),
    h("span", {}, words),
    state.data && h("a.button.primary", { href: "#/interview" }, "Continue"),
    h("a.button", { href: "#/cases" }, kept > 1 ? `Compare your ${kept} cases` : "Your cases"),
  );
}

export function unreadWarning() {
  if (!state.unread.length) return null;
  const seen = () => {
    remember({ unread: [] });
    warning.remove();
  };
  const title = h(
    "strong",
    {},
    "Parts of the file could not be read. The verdict leaves them out until you enter them here.",
  );
  const warning = h("div.callout.fail", {}, title, h("p.lines", {}, state.unread.join("\n")), button("Dismiss", seen));
  return warning;
}

document.querySelector("[data-screen=start]").addEventListener("click", async ({ target }) => {
  const { methodology, example } = target.closest("button")?.dataset ?? {};
  if (example) await openFiles(await Promise.all(example.split("/").map(exampleFile)));
  if (methodology) {
    await openCase({ format: 1, methodology });
    go("interview");
  }
});

byId("upload").addEventListener("change", async ({ target }) => {
  const files = await copied(target.files);
  target.value = "";
  const isPdd = files.some(({ name }) => /\.pdf$/i.test(name)) && !files.some(isCaseText);
  if (isPdd) await openPdd(files);
  else if (files.length) await upload(files);
});
