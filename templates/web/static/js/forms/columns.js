// A table's columns. Groups are flattened, and each name of a map, or year of an amount, gets a column.

import { hasContent, namesAt, nodeAt, rowsAt, setValue, valueAt, withKey } from "../tree.js";
import { isContainer } from "./field.js";
import { isAside } from "./group.js";

export const NONE = "none";
const isNone = (text) => String(text).trim().toLowerCase() === NONE;

// Columns that the user has added, by table. They are not part of the case until something is typed in them.
const wanted = new Map();
const wantedIn = (path) => wanted.get(JSON.stringify(path)) ?? [];

export const wantColumn = (path, steps) => wanted.set(JSON.stringify(path), [...wantedIn(path), steps]);
export const forgetColumns = () => wanted.clear();

/** `shown` have `steps` from the row, a `field`, and for a name its `map`. `offered` can be added. */
export function columnsOf(path, field) {
  const rows = rowsAt(path).map((_, index) => [...path, index]);
  const asked = (steps) => wantedIn(path).filter((each) => steps.every((step, index) => each[index] === step));
  const shown = [];
  const offered = [];
  for (const leaf of leaves(field.each, [], [], false)) {
    const { steps, label, aside } = leaf;
    const isShown = !aside || asked(steps).length || rows.some((row) => hasContent(nodeAt([...row, ...steps])));
    if (!leaf.field.each) {
      (isShown ? shown : offered).push(leaf);
      continue;
    }
    offered.push(leaf);
    const used = rows.flatMap((row) => namesAt([...row, ...steps]));
    const names = [...new Set([...used, ...asked(steps).flatMap((each) => each.slice(steps.length))])];
    const isAmounts = leaf.field.type === "amounts";
    if (isAmounts) names.sort((a, b) => parseInt(a) - parseInt(b) || a.localeCompare(b));
    for (const name of names) {
      shown.push({
        steps: [...steps, name],
        label: isAmounts && !aside ? name : `${label}: ${name}`,
        field: leaf.field.each,
        map: leaf.field,
      });
    }
    if (isShown && !names.length && !isAmounts) shown.push(leaf);
  }
  return { shown, offered };
}

function* leaves(group, steps, labels, aside) {
  for (const [key, field] of Object.entries(group.fields)) {
    const here = [...steps, key];
    const own = key === group.shorthand ? labels : [...labels, field.label];
    // An optional choice classifies the row, and is easily overlooked if it is hidden.
    const isHidden = aside || (isAside(group, key) && !(field.choices && !steps.length));
    if (field.type === "group") yield* leaves(field, here, own, isHidden);
    else if (!field.each || !isContainer(field.each))
      yield { steps: here, label: own.join(": "), field, aside: isHidden };
  }
}

/** Only a column for a name or a year can be removed. */
export function removeColumn(path, { steps }) {
  wanted.set(
    JSON.stringify(path),
    wantedIn(path).filter((other) => String(other) !== String(steps)),
  );
  for (const index of rowsAt(path).keys()) {
    const map = [...path, index, ...steps.slice(0, -1)];
    if (namesAt(map).includes(steps.at(-1))) setValue(map, withKey(valueAt(map), steps.at(-1), undefined));
  }
}

/** Under a name, an empty cell is a missing figure, and "none" says that there is no such quantity. */
export function setCell(row, column, text, options) {
  const path = [...row, ...column.steps];
  if (column.map?.type === "map" && isNone(text)) {
    setValue(path.slice(0, -1), withKey(valueAt(path.slice(0, -1)), path.at(-1), undefined) ?? {}, options);
  } else if (column.field.each) {
    setValue(path, isNone(text) ? {} : text, options);
  } else {
    setValue(path, text ?? (column.map?.type === "map" ? null : undefined), options);
  }
}

export function cellText(row, column) {
  const path = [...row, ...column.steps];
  const isAbsent = column.map?.type === "map" && valueAt(path.slice(0, -1)) && nodeAt(path) === undefined;
  return isAbsent ? NONE : String(valueAt(path) ?? "");
}

/** A new row lacks every named quantity of the others. Left out, they would count as none. */
export function addRow(path, field, first = null) {
  const row = [...path, rowsAt(path).length];
  setValue(row, first);
  for (const column of columnsOf(path, field).shown) {
    if (column.map?.type === "map" && nodeAt([...row, ...column.steps]) === undefined) setCell(row, column, undefined);
  }
  return row;
}
