// The pages that take a table and need no case: an IRR workbook, a list of sites, and a grid's plants.

import { button, byId, fill, h, showRendered } from "../dom.js";
import { notifyFailure } from "../notices.js";
import { readAsTyped } from "../numbers.js";
import { openFiles, startWith } from "../opening.js";
import { exampleFile, post, saveResponse, withCase, withTexts } from "../server.js";
import { copied, on, state } from "../state.js";

/** The form's files go as parts and its other controls as parameters. `handle` takes what a result's button fetches. */
function tool(name, handle) {
  const form = byId(`${name}-form`);
  const result = byId(`${name}-result`);
  const files = new Map();
  // For each header that the user has settled, what its column gives.
  let mapping = {};
  let latest = null;

  function requester(mapped) {
    const body = form.elements.base?.checked && state.data ? withCase(state) : new FormData();
    for (const [part, file] of files) body.append(part, file);
    withTexts("mapping", mapped, body);
    const parameters = Object.fromEntries([...new FormData(form)].filter(([, value]) => typeof value === "string"));
    return (more) => post(`/app/${name}`, body, { ...parameters, ...more });
  }

  async function run() {
    if (!files.has("table")) return form.elements.table.click();
    const request = (latest = requester(mapping));
    fill(result, h("p.muted", {}, `Reading ${files.get("table").name}…`));
    try {
      const html = await (await request()).text();
      if (latest === request) showRendered(fill(result), html);
    } catch (error) {
      if (latest !== request) return;
      const unmap = () => {
        mapping = {};
        run();
      };
      const offer = Object.keys(mapping).length > 0 && button("Try without your mapping", unmap);
      fill(result, h("p.callout.fail.lines", {}, error.message), offer);
    }
  }

  /** A choice that is refused is taken back, so that the list of columns stays. */
  async function map(choice) {
    const [before, earlier] = [mapping, latest];
    mapping = { ...mapping, [choice.dataset.header]: choice.value };
    const request = (latest = requester(mapping));
    result.ariaBusy = "true";
    try {
      const html = await (await request()).text();
      if (latest === request) showRendered(result, html);
    } catch (error) {
      if (latest === request) [mapping, latest] = [before, earlier];
      choice.querySelector("[selected]").selected = true;
      notifyFailure(error);
    } finally {
      result.ariaBusy = "false";
    }
  }

  for (const input of form.querySelectorAll("[data-type]")) readAsTyped(input, input.dataset.type);
  form.addEventListener("change", async ({ target }) => {
    if (target.type === "file") {
      const [file] = await copied(target.files);
      if (file) files.set(target.name, file);
      else files.delete(target.name);
      // So that the same file can be chosen again once it is mended.
      if (target.name === "table") target.value = "";
    }
    if (["table", "sheet"].includes(target.name)) mapping = {};
    if (files.has("table")) run();
  });
  form.addEventListener("click", async ({ target }) => {
    if (!target.dataset.exampleTable) return;
    files.set("table", await exampleFile(target.dataset.exampleTable));
    mapping = {};
    run();
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    run();
  });
  result.addEventListener("change", ({ target }) => map(target));
  result.addEventListener("click", async ({ target }) => {
    const { format, site } = target.dataset;
    if (format) await handle(await latest({ format, site }), format);
  });
}

tool("workbook", async (response) => openFiles([new File([await response.text()], "case.yaml")]));
tool("sites", async (response, format) => {
  if (format !== "case") return saveResponse(response);
  return startWith(await response.json(), byId("sites-form").elements.base.checked ? state.files : []);
});
tool("grid");

on("open", () => (byId("sites-form").elements.base.disabled = !state.data));
