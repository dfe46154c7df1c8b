// Cells copied from a spreadsheet. With headers they find their columns; without, they land where they are pasted.

import { openDialog } from "../dialogs.js";
import { button, count, fill, focusFirst, h } from "../dom.js";
import { notifyFailure } from "../notices.js";
import { DECIMAL_MARK } from "../numbers.js";
import { Refused, post, withCase } from "../server.js";
import { state } from "../state.js";
import { hasContent, isObject, isWrapped, rowsAt, setValue, valueAt } from "../tree.js";
import { undoable } from "../undo.js";
import { addRow, setCell } from "./columns.js";
import { typed } from "./single.js";

export async function pasteInto(table, text, row, column) {
  try {
    await paste(table, text, row, column);
    focusFirst(table.redraw().querySelectorAll("tbody tr")[row]?.cells[column]);
  } catch (error) {
    notifyFailure(error);
  }
}

export function pasteDialog(table) {
  const box = h("textarea", { rows: 9, wrap: "off", "aria-label": "Copied cells" });
  const errors = h("p.failure", { role: "alert" });
  const add = async () => {
    try {
      await paste(table, box.value, rowsAt(table.path).findLastIndex(hasContent) + 1, 0);
      dialog.close();
    } catch (error) {
      fill(errors, error.message);
    }
  };
  const hasYears = Object.values(table.field.each.fields).some(({ type }) => type === "amounts");
  const headers = table.columns.map(({ label, field }) => (field.type === "map" ? `${label}: NAME (one for each)` : label));
  const order = headers.join(", ") + (hasYears ? ", and years such as 2020" : "");
  const content = [
    h("p", {}, "Copy the cells in Excel and paste them here. With a row of headers, the columns can be in any order."),
    h("p.hint", {}, `The columns are: ${order}.`),
    box,
    errors,
    h("div.actions", {}, button("Add the rows", add, "primary")),
  ];
  const onclose = () => table.redraw().querySelector(":scope > .actions button").focus();
  const dialog = openDialog(`Paste into ${table.field.label}`, content, { onclose, kind: "wide" });
  box.focus();
}

async function paste(table, text, row, column) {
  const body = withCase({ data: state.data, files: [] });
  body.append("text", new Blob([text]));
  const path = table.path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  const { rows, cells } = await (await post("/app/paste", body, { path, decimal_mark: DECIMAL_MARK })).json();
  if (cells && column + (cells[0]?.length ?? 0) > table.columns.length) {
    throw new Refused(
      `${count(cells[0].length, "column")} were pasted, and only ${table.columns.length - column} fit here. Copy the headers too, or add columns first.`,
    );
  }
  undoable(`${count((rows ?? cells).length, "row")} pasted.`, () =>
    rows ? merge(table, rows) : layOver(table, cells, row, column),
  );
}

function layOver({ path, field, columns }, cells, top, left) {
  for (const [down, texts] of cells.entries()) {
    const row = top + down < rowsAt(path).length ? [...path, top + down] : addRow(path, field);
    texts.forEach((text, across) =>
      setCell(row, columns[left + across], asChoice(columns[left + across].field, typed(text))),
    );
  }
}

function asChoice(field, text) {
  const choices =
    field.type === "boolean"
      ? [
          [true, "yes"],
          [false, "no"],
        ]
      : (field.choices ?? []);
  const found = choices.find((spellings) =>
    spellings.some((each) => String(each).toLowerCase() === text?.toLowerCase()),
  );
  return found ? found[0] : text;
}

/** A row for a period that the table has already is completed. Any other is added. */
function merge({ path, field }, rows) {
  const period = (row) => JSON.stringify(["year", "month", "from", "to"].map((key) => row?.[key]));
  const earlier = rowsAt(path).filter(hasContent);
  const untouched = new Map(field.type === "yearly" ? earlier.map((row, index) => [period(row), index]) : []);
  setValue(path, earlier.length ? earlier : undefined);
  for (const row of rows) {
    const index = untouched.get(period(row));
    untouched.delete(period(row));
    if (index === undefined) addRow(path, field, row);
    else setValue([...path, index], merged(valueAt([...path, index]), row));
  }
}

function merged(old, added) {
  if (isWrapped(old) && !isWrapped(added)) return { ...old, value: merged(old.value, added) };
  if (!isObject(old) || !isObject(added)) return added;
  return { ...old, ...Object.fromEntries(Object.entries(added).map(([key, value]) => [key, merged(old[key], value)])) };
}
