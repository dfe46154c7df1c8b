// The open case, and the others that are kept. Events: "open" (another case, or one changed from outside), "change" and "review".

import { notify } from "./notices.js";
import { post, withCase } from "./server.js";
import * as storage from "./storage.js";

const fresh = () => ({
  id: 0,
  data: null,
  // When it was opened or last changed.
  changed: 0,
  // The interview: the cards that were answered, the keys of those answered with "Don't know", and the one being typed in.
  asked: [],
  unknown: [],
  card: null,
  screening: false,
  // Whether it has changed since it was opened or last downloaded.
  unsaved: false,
  // What the opened workbook holds that could not be read.
  unread: [],
  fileStamp: 0,
});

export const state = { ...fresh(), files: [], form: null, unit: 0 };
const events = new EventTarget();

export const on = (name, listener) => events.addEventListener(name, (event) => listener(event.detail));
export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

const asKept = () => Object.fromEntries(Object.keys(fresh()).map((key) => [key, state[key]]));
const otherKey = (id) => storage.OTHER_KEY + id;

/** Keep a change that does not affect the verdict. */
export function remember(changes) {
  Object.assign(state, changes);
  try {
    storage.saveCase(state.data && asKept());
  } catch {
    warnNotKept();
  }
}

export function change(changes, { typing = false } = {}) {
  remember({ ...changes, unsaved: true, changed: Date.now() });
  emit("change", { typing });
}

const newCase = (data) => ({ ...fresh(), data, id: Date.now(), changed: Date.now(), fileStamp: Date.now() });

/** The case that was open stays among the others. */
export async function openCase(data, files = [], unread = []) {
  const [form, made] = [await formOf(data), newCase(data)];
  await storage.saveFiles(made.id, files).catch(() => files.length && warnNotKept());
  setAside();
  const isSame = (other) => !other.unsaved && JSON.stringify(other.data) === JSON.stringify(data);
  remember({ ...made, files, form, unread, unit: 0 });
  for (const other of storage.otherCases().filter(isSame)) removeCase(other.id);
  emit("open");
}

function setAside() {
  // The stored case may be one that could not be taken up, for want of its ruleset.
  const kept = state.data ? asKept() : { ...fresh(), ...storage.loadCase() };
  const isBlank = Object.keys(kept.data ?? {}).every((key) => ["format", "methodology"].includes(key));
  if (!isBlank || state.files.length) keep(kept);
}

function keep(kept) {
  try {
    storage.saveCase(kept, otherKey(kept.id));
  } catch {
    throw new Error("This browser has no room for another case. Download one, and remove it under Cases.");
  }
}

/** The latest first. */
export function keptCases() {
  const others = storage.otherCases().filter(({ id }) => !state.data || id !== state.id);
  return [...(state.data ? [asKept()] : []), ...others].toSorted((a, b) => b.changed - a.changed);
}

export async function switchTo(id) {
  const kept = storage.loadCase(otherKey(id));
  if (!kept) return;
  // Fails before anything is moved, if the server cannot open it.
  await formOf(kept.data);
  setAside();
  storage.saveCase(kept);
  storage.saveCase(null, otherKey(id));
  state.unit = 0;
  await restore();
}

export async function copyCase(original, data) {
  const { asked, unknown, screening } = original;
  const copy = { ...newCase(data), asked, unknown, screening, unsaved: true };
  await storage.saveFiles(copy.id, await storage.loadFiles(original.id));
  keep(copy);
}

export async function removeCase(id) {
  storage.saveCase(null, otherKey(id));
  if (state.data && id === state.id) {
    remember({ ...fresh(), files: [], form: null });
    emit("open");
  }
  await storage.saveFiles(id, []).catch(() => {});
}

export async function setFiles(files) {
  await storage.saveFiles(state.id, files).catch(warnNotKept);
  change({ files, fileStamp: Date.now() });
}

/** A chosen file is copied, since the browser cannot read it again once it changes on disk. */
export const copied = (files) =>
  Promise.all([...files].map(async (file) => new File([await file.arrayBuffer()], file.name)));

export async function addFiles(chosen) {
  const added = await copied(chosen);
  await setFiles([...state.files.filter((file) => !added.some(({ name }) => name === file.name)), ...added]);
}

/** Have the server spell the case as the forms expect it, as it does on opening a file. */
export async function respell() {
  const before = state.data;
  const body = new FormData();
  body.append("files", new Blob([JSON.stringify(before)]), "case.json");
  const opened = await (await post("/app/open", body)).json();
  if (state.data === before) change({ data: opened.case });
}

let restorations = 0;

/** Take up what the browser has kept: after a reload, or after another tab has changed it. */
export async function restore() {
  const turn = ++restorations;
  const kept = { ...fresh(), ...storage.loadCase() };
  const form = kept.data && (kept.data.methodology === state.form?.id ? state.form : await formOf(kept.data));
  const files = kept.fileStamp === state.fileStamp ? state.files : await storage.loadFiles(kept.id).catch(() => []);
  if (turn !== restorations) return;
  Object.assign(state, kept, { form, files });
  emit("open");
}

async function formOf(data) {
  return (await post("/app/form", withCase({ data: { methodology: data.methodology }, files: [] }))).json();
}

function warnNotKept() {
  notify("This browser has no room to keep the case. Download it before you leave this page.", null, "fail");
}
