// Rows as a grid that takes a paste from a spreadsheet.

import { openDialog } from "../dialogs.js";
import { button, fill, focusFirst, h, removeButton } from "../dom.js";
import { readAsTyped } from "../numbers.js";
import { rowName } from "../places.js";
import { markProblems } from "../problems.js";
import { isObject, nodeAt, rowsAt, setValue, valueAt } from "../tree.js";
import { undoable } from "../undo.js";
import { NONE, addRow, cellText, columnsOf, removeColumn, setCell } from "./columns.js";
import { columnDialog } from "./column-dialog.js";
import { citations } from "./evidence.js";
import { fieldView } from "./field.js";
import { removeRow } from "./list.js";
import { noneTick } from "./parts.js";
import { pasteDialog, pasteInto } from "./paste.js";
import { attachButton, plainControl, typed } from "./single.js";

const ADD_NAME = "add a name…";

export function tableBody(path, field, redraw) {
  const { shown, offered } = columnsOf(path, field);
  const rows = rowsAt(path).map((_, index) => [...path, index]);
  const guide = h("p.hint.guide");
  const add = () => {
    addRow(path, field);
    focusFirst(redraw().querySelector("tbody tr:last-child"));
  };
  const useFile = (file) => {
    setValue(path, { file });
    redraw();
  };
  const holdsFigures = [...shown, ...offered].some((column) => !["text", "choice"].includes(column.field.type));
  const table = { path, field, columns: shown, redraw, guide };
  return [
    rows.length > 0 && [grid(table, rows), guide],
    h(
      "div.actions",
      {},
      button("Add a row", add),
      rows.length > 0 && offered.length > 0 && button("Add a column", () => columnDialog(table, offered)),
      holdsFigures && button("Paste from Excel", () => pasteDialog(table)),
      !rows.length &&
        (field.type === "yearly" ? attachButton("Read from a file…", useFile) : noneTick(path, [], redraw)),
    ),
  ];
}

function grid(table, rows) {
  const { field, columns } = table;
  const head = h(
    "tr",
    {},
    columns.map((column) => heading(table, column)),
    field.evidenced && h("th", {}, "Evidence"),
    h("td"),
  );
  const body = h(
    "tbody",
    { onkeydown: moveByKey },
    rows.map((row) => rowView(table, row)),
  );
  return h("div.scroll", {}, h("table.grid", { "aria-label": field.label }, h("thead", {}, head), body));
}

function heading({ path, redraw }, column) {
  const { unit, question } = column.field;
  const remove = () => {
    undoable(`The column ${column.label} is removed.`, () => removeColumn(path, column));
    redraw().querySelector(":scope > .actions button").focus();
  };
  const words = h("span", {}, column.label, unit && unit !== "any" && h("small", {}, unit));
  return h(
    "th",
    { scope: "col", title: question },
    h("div", {}, words, column.map && removeButton(column.label, remove)),
  );
}

function rowView(table, row) {
  const { field, columns, redraw } = table;
  const name = `row ${row.at(-1) + 1}`;
  const edit = () => {
    const onclose = () => redraw().querySelectorAll("tbody .tools")[row.at(-1)]?.firstChild.focus();
    openDialog(`${field.label}: ${rowName(row)}`, fieldView(row, { title: null }), { onclose, kind: "wide" });
    markProblems();
  };
  return h(
    "tr",
    {},
    columns.map((column, index) => cell(table, row, column, index)),
    field.evidenced && h("td.cited", {}, citations(row, field)),
    h(
      "td.tools",
      { "data-path": JSON.stringify(row) },
      button("⋯", edit, "icon", `All of ${name}`),
      removeButton(name, () => removeRow(row, redraw)),
    ),
  );
}

function cell(table, row, column, index) {
  const path = [...row, ...column.steps];
  const attributes = { "aria-label": `${column.label}, row ${row.at(-1) + 1}` };
  const onfocusin = () => fill(table.guide, guidance(column));
  const onpaste = (event) => {
    const text = event.clipboardData.getData("text/plain");
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    pasteInto(table, text, row.at(-1), index);
  };
  return h(
    `td.${column.field.type}`,
    { "data-path": JSON.stringify(path), onfocusin, onpaste },
    cellControl(table, row, column, attributes),
  );
}

function cellControl(table, row, column, attributes) {
  const path = [...row, ...column.steps];
  const set = (text) => setCell(row, column, typed(text), { typing: true });
  if (column.field.each) {
    const choose = (event) => {
      if (event.target.value !== ADD_NAME) return set(event.target.value);
      event.target.value = isObject(valueAt(path)) ? NONE : "";
      columnDialog(table, [column]);
    };
    const option = (value) => h("option", { value, selected: value === NONE && isObject(valueAt(path)) }, value);
    return h("select", { ...attributes, oninput: choose }, ["", NONE, ADD_NAME].map(option));
  }
  if (!column.map) return plainControl(path, column.field, attributes);
  const placeholder = column.map.type === "amounts" && nodeAt(path) === null && "missing";
  const input = h("input", { ...attributes, value: cellText(row, column), placeholder, autocomplete: "off" });
  return readAsTyped(input, column.field.type, set);
}

function guidance({ field, map }) {
  const named = map?.type === "map" && `Type ${NONE} if there is none.`;
  const unnamed = field.each && "Add each by name, or choose none.";
  return [(map ?? field).question, field.hint && `${field.hint}.`, named, unnamed, field.cite]
    .filter(Boolean)
    .join(" ");
}

/** Enter and the arrow keys move down and up a column, as in a spreadsheet. */
function moveByKey(event) {
  const way = { Enter: "nextElementSibling", ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling" }[
    event.key
  ];
  if (!way || !event.target.matches("input:not([list])") || event.isComposing) return;
  event.preventDefault();
  const from = event.target.closest("td");
  focusFirst(from.parentElement[way]?.cells[from.cellIndex]);
}
