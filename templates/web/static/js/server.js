// Requests to the server, which is sent the whole case each time.

import { h } from "./dom.js";

/** The input is at fault, and the message says how. */
export class Refused extends Error {}

export function withCase({ data, files }) {
  const body = new FormData();
  body.append("case", new Blob([JSON.stringify(data)]), "case.json");
  for (const file of files) body.append("files", file);
  return body;
}

/** What was typed into a form, by the name of each box. */
export function withTexts(part, texts, body = new FormData()) {
  body.append(part, JSON.stringify(texts));
  return body;
}

export async function post(route, body, parameters = {}) {
  const url = new URL(route, location.origin);
  for (const [name, value] of Object.entries(parameters)) if (value !== undefined) url.searchParams.set(name, value);
  const response = await fetch(url, { method: "POST", body }).catch(() => {
    throw new Error("cdmcheck does not answer. Is it still running? Your case is safe in this browser.");
  });
  if (response.ok) return response;
  const { detail } = await response.json().catch(() => ({ detail: `The request failed (${response.status}).` }));
  throw response.status === 422 ? new Refused(detail) : new Error(detail);
}

export async function exampleFile(name) {
  const response = await fetch(`/app/examples/${encodeURIComponent(name)}`);
  if (!response.ok) throw new Error(`The example ${name} is not found.`);
  return new File([await response.blob()], name);
}

export async function saveResponse(response) {
  const name = response.headers.get("Content-Disposition").split("''")[1];
  saveFile(new File([await response.blob()], decodeURIComponent(name)));
}

export function saveFile(file) {
  const href = URL.createObjectURL(file);
  h("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
