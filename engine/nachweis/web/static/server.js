// Calls to the server.

import { state, t } from "./state.js";

/** `status` is 0 where the server did not answer. */
export class Refusal extends Error {
  constructor(status, errors = []) {
    const lines = errors.slice(0, 12).map((error) => {
      const line = error.cell ? `${t("Zelle", "cell")} ${error.cell}` : error.file && error.line;
      return [[error.file, line].filter(Boolean).join(", "), error.message]
        .filter(Boolean)
        .join(": ");
    });
    const silent = status
      ? t("Nachweis konnte das nicht verarbeiten.", "Nachweis could not process this.")
      : t("Nachweis antwortet nicht. Läuft es noch?", "Nachweis does not answer. Is it running?");
    super(lines.join("\n") || silent);
    this.status = status;
  }
}

export async function send(method, path, body) {
  const url = new URL(`/page/${path}`, location.origin);
  if (state.start) url.searchParams.set("lang", state.lang);
  const isJson = body !== undefined && !(body instanceof Blob);
  const request = isJson
    ? { method, body: JSON.stringify(body), headers: { "Content-Type": "application/json" } }
    : { method, body };
  const response = await fetch(url, request).catch(() => Promise.reject(new Refusal(0)));
  if (response.ok) return response;
  throw new Refusal(response.status, (await response.json().catch(() => ({}))).errors);
}

export const call = async (method, path, body) => (await send(method, path, body)).json();
