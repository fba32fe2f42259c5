// Long runs on the server, one of each kind. A run keeps the `data` that it was made for.

import { call } from "./server.js";
import { render, state } from "./state.js";

const active = new Set();
const pause = (ms) => new Promise((done) => setTimeout(done, ms));

export const runOf = (kind) => state.ui.runs[kind];

export function cancelRun(kind) {
  const run = runOf(kind);
  if (run?.state === "running") run.state = "cancelled";
  if (kind === "view" && !state.view?.isWaiting) delete state.ui.runs.view;
}

/** Replaces the run of that kind. Resolves to its result, or to nothing if it has none. */
export async function startRun(kind, asked = {}, delay = 0, mark = "") {
  const showing = { ...state.showing, lang: state.lang };
  const request = { kind, draft: state.draft.id, data: state.data, showing, ...asked };
  const run = { state: "running", step: "", data: request.data, began: Date.now(), mark };
  state.ui.runs[kind] = run;
  const isWanted = () => state.draft && runOf(kind) === run && run.state === "running";
  await pause(delay);
  if (!isWanted()) return;
  render();
  try {
    const path = `runs/${(await call("POST", "runs", request)).id}`;
    active.add(path);
    try {
      while (isWanted()) {
        const status = await call("GET", path);
        if (isWanted()) Object.assign(run, status);
        render();
      }
    } finally {
      active.delete(path);
      if (run.state !== "done") await call("DELETE", path);
    }
  } catch (error) {
    if (isWanted()) Object.assign(run, { state: "failed", message: error.message });
    render();
  }
  return run.result;
}

const TYPING_MS = 400;

/** For what is on show: runs again whenever the case, the language or `more` has changed. */
export function keptCurrent(kind, more = "") {
  const run = runOf(kind);
  const mark = `${state.lang} ${more}`;
  if (run?.data !== state.data || run.mark !== mark) {
    startRun(kind, {}, run ? TYPING_MS : 0, mark);
  }
  return runOf(kind);
}

addEventListener("pagehide", () => {
  for (const path of active) fetch(`/page/${path}`, { method: "DELETE", keepalive: true });
});
