// Keeping cases in this browser. Their text is written at once, so that a reload cannot outrun it.

// The open case. Each other one is under OTHER_KEY and its id.
export const CASE_KEY = "cdmcheck.case";
export const OTHER_KEY = "cdmcheck.other.";

// A case from version 0.1.0 has no id.
const filesKey = (id) => (id ? `files.${id}` : "files");

export function loadCase(key = CASE_KEY) {
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

export function saveCase(kept, key = CASE_KEY) {
  if (kept) localStorage.setItem(key, JSON.stringify(kept));
  else localStorage.removeItem(key);
}

/** What is typed on a page that has no case. */
export const keptPage = (name) => loadCase(`cdmcheck.page.${name}`);
export const keepPage = (name, kept) => saveCase(kept, `cdmcheck.page.${name}`);

export const otherCases = () =>
  Object.keys(localStorage)
    .filter((key) => key.startsWith(OTHER_KEY))
    .map((key) => loadCase(key))
    .filter((kept) => kept?.data);

export async function loadFiles(id) {
  const stored = (await transact("readonly", (store) => store.get(filesKey(id)))) ?? [];
  return stored.map(({ name, content }) => new File([content], name));
}

export async function saveFiles(id, files) {
  const stored = await Promise.all(files.map(async (file) => ({ name: file.name, content: await file.arrayBuffer() })));
  await transact("readwrite", (store) => (files.length ? store.put(stored, filesKey(id)) : store.delete(filesKey(id))));
}

function transact(mode, act) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("cdmcheck");
    opening.onupgradeneeded = () => opening.result.createObjectStore("case");
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("case", mode);
      const request = act(transaction.objectStore("case"));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}
