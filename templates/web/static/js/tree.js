// Reading and changing the case by path. An answer is bare, or wrapped as {value, evidence, ...}.
// The case is never changed in place, so an earlier version can be kept for Undo.

import { change, state } from "./state.js";

// What may stand beside any answer.
export const BACKING = ["evidence", "justification"];

export const isObject = (node) => node !== null && typeof node === "object" && !Array.isArray(node);
export const isWrapped = (node) => isObject(node) && Object.hasOwn(node, "value") && node !== state.data;
export const isWithin = (path, outer) => outer.every((step, index) => path[index] === step);
export const own = (node, key) =>
  node && typeof node === "object" && Object.hasOwn(node, key) ? node[key] : undefined;

const bare = (node) => (isWrapped(node) ? node.value : node);
const inner = (field, step) => field?.each ?? own(field?.fields, step);

export const nodeAt = (path) => path.reduce((node, step) => own(bare(node), step), state.data);
export const valueAt = (path) => bare(nodeAt(path)) ?? undefined;
export const fieldAt = (path) => path.reduce(inner, state.form.root);
export const rowsAt = (path) => (Array.isArray(valueAt(path)) ? valueAt(path) : []);
export const namesAt = (path) =>
  Object.keys(isObject(valueAt(path)) ? valueAt(path) : {}).filter((key) => !BACKING.includes(key));
export const nameOf = (data) => String(bare(own(bare(data.project), "name")) ?? "Unnamed project");
export const projectName = () => nameOf(state.data);
export const withName = (data, name) => ({ ...data, project: withKey(data.project, "name", name) });

export function hasContent(node) {
  if (node === undefined || node === null) return false;
  return typeof node !== "object" || !Object.keys(node).length || Object.values(node).some(hasContent);
}

/** Replace the node at the path by `make(node)`. Undefined leaves it unanswered. */
export function update(path, make, options) {
  change({ data: edited(state.data, state.form.root, path, make) }, options);
}

export function setValue(path, value, options) {
  const isSingle = !fieldAt(path)?.fields && !fieldAt(path)?.each;
  update(path, (node) => withValue(isSingle ? unassumed(node) : node, value), options);
}

export const isAssumption = (id) => valueAt(["evidence", id, "kind"]) === "assumption";

/** An answer that the user has given or confirmed no longer rests on an assumption. */
export function confirmAnswer(path) {
  if (unassumed(nodeAt(path)) === nodeAt(path)) return;
  update(path, (node) => (isWrapped(node) ? withValue(unassumed(node), node.value) : unassumed(node)));
}

function unassumed(node) {
  const cited = [own(node, "evidence") ?? []].flat();
  const rest = cited.filter((id) => !isAssumption(id));
  return rest.length === cited.length ? node : withKey(node, "evidence", rest.length ? rest : undefined);
}

/** Set `evidence`, `justification` or a key of a range, beside the value. */
export function setBeside(path, key, value, options) {
  const isGroup = fieldAt(path)?.type === "group";
  const make = (node) => {
    const holdsKeys = isObject(node) ? isGroup || Object.keys(node).length : isGroup;
    const next = withKey(holdsKeys ? node : { value: node ?? null }, key, value);
    return withValue(next, bare(next));
  };
  update(path, make, options);
}

/** A copy with the key set, or without it for undefined. A mapping with no keys left is no answer. */
export function withKey(node, key, value) {
  const entries = new Map(Object.entries(isObject(node) ? node : {}));
  if (value === undefined) entries.delete(key);
  else entries.set(key, value);
  return entries.size ? Object.fromEntries(entries) : undefined;
}

export function renamed(node, from, to) {
  return Object.fromEntries(Object.entries(node).map(([key, value]) => [key === from ? to : key, value]));
}

function withValue(node, value) {
  return isWrapped(node) && Object.keys(node).length > 1 ? { ...node, value: value ?? null } : value;
}

function edited(node, field, [step, ...rest], make) {
  if (step === undefined) return make(node);
  const content = bare(node);
  const before = own(content, step);
  const child = edited(before, inner(field, step), rest, make);
  if (child === undefined && before === undefined) return node;
  if (typeof step === "number") {
    const rows = Object.assign(Array.isArray(content) ? [...content] : [], { [step]: child });
    return withValue(
      node,
      Array.from(rows, (row) => row ?? null),
    );
  }
  // A name that the user added stays when its figure is cleared: that quantity is missing, not zero.
  const stays = field?.type === "map" && !field.presets?.some(({ name }) => name === step);
  return withValue(node, withKey(content, step, stays ? (child ?? null) : child));
}
