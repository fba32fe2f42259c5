// Edits, undo, and keeping the server's draft and results in step with them.

import { cancelRun, startRun } from "./runs.js";
import { call } from "./server.js";
import { render, resetChoices, state, withValue } from "./state.js";
import { keep, recovered } from "./unsent.js";

const MOST_STEPS = 300;
const LATE_MS = 400;
const TYPING_MS = 500;
const RETRY_MS = 1500;
const writer = crypto.randomUUID();
const declarations = new Map();
export const steps = { done: [], undone: [], gesture: "" };
let confirmed = null;
let running = null;
let isWanted = false;

export const revision = () => ({ revision: state.draft.revision, writer });

/** Shows a draft as the server has it, with any edits that never reached it. */
export function adopt(draft, { recover = true } = {}) {
  if (draft.id !== state.draft?.id) {
    resetChoices();
    Object.assign(state, { view: null, declared: null, notice: null });
    Object.assign(steps, { done: [], undone: [] });
  }
  const { data, isBehind } = recover ? recovered(draft) : draft;
  confirmed = draft.data;
  steps.gesture = "";
  Object.assign(state, { draft: { ...draft, revision: isBehind ? -1 : draft.revision }, data });
  return refresh();
}

/** Edits with the same `gesture`, such as the keystrokes in one field, are undone together. */
export function edit(data, gesture = "") {
  if (!gesture || gesture !== steps.gesture)
    steps.done = [...steps.done.slice(-MOST_STEPS), state.data];
  Object.assign(steps, { undone: [], gesture });
  changeTo(data);
}

export const setValue = (path, value, gesture) => edit(withValue(state.data, path, value), gesture);

function travel(from, to) {
  if (!from.length) return;
  to.push(state.data);
  steps.gesture = "";
  changeTo(from.pop());
}

export const undo = () => travel(steps.done, steps.undone);
export const redo = () => travel(steps.undone, steps.done);

function changeTo(data) {
  state.data = data;
  refresh();
  state.isPortable = keep(state.draft, writer, confirmed, data);
  render();
}

export function show(choices) {
  Object.assign(state.showing, choices);
  refresh();
  render();
}

/** One request at a time, and always of the latest case. Resolves once the page is up to date. */
export function refresh() {
  isWanted = true;
  running ??= (async () => {
    const late = setTimeout(() => {
      state.isLate = true;
      render();
    }, LATE_MS);
    try {
      do {
        isWanted = false;
        await exchange();
        render();
      } while (isWanted);
    } finally {
      clearTimeout(late);
      state.isLate = false;
      running = null;
    }
  })();
  return running;
}

async function exchange() {
  const { draft, data, lang } = state;
  if (!draft) return;
  const [link = "", link_standard = ""] = state.ui.trail.at(-1) ?? [];
  const showing = { ...state.showing, lang, link, link_standard };
  try {
    const answer = await call("PUT", `drafts/${draft.id}`, { ...revision(), data, showing });
    const declared = await declarationsOf(answer.view.standard, lang);
    if (state.draft?.id !== draft.id) return;
    confirmed = data;
    Object.assign(state.draft, answer.draft);
    // A half-typed number does not rearrange the forms.
    const isBare = answer.view.problems.length || answer.view.isWaiting;
    const { needed, asked, questions } =
      isBare && declared === state.declared ? state.view : answer.view;
    const view = { ...answer.view, needed, asked, questions, link };
    // Where only another storey or derivation is wanted, the results stay until it has come.
    const isSameCase = view.isWaiting && state.viewed === data && declared === state.declared;
    if (!isSameCase) Object.assign(state, { view, viewed: data, declared });
    state.trouble = "";
    if (view.isWaiting && !view.problems.length) awaitView(data, showing, isSameCase);
    else cancelRun("view");
    keep(state.draft, writer, confirmed, state.data);
  } catch (error) {
    state.trouble = error.status === 409 ? "conflict" : error.status ? "failed" : "offline";
    if (state.trouble === "offline") setTimeout(() => state.trouble && refresh(), RETRY_MS);
  }
}

/** The view of a case whose evaluation is a long run. It starts once the typing pauses. */
async function awaitView(data, showing, isAtOnce) {
  const view = await startRun("view", { data, showing }, isAtOnce ? 0 : TYPING_MS);
  if (view && state.viewed === data) state.view = { ...view, link: showing.link };
  render();
}

async function declarationsOf(standard, lang) {
  const name = `${standard} ${lang}`;
  if (!declarations.has(name)) declarations.set(name, await call("GET", `standards/${standard}`));
  return declarations.get(name);
}

/** After another window edited the same draft: go on with its case, or with this one's. */
export async function settleConflict(keepOwn) {
  const draft = await call("GET", `drafts/${state.draft.id}`);
  const own = state.data;
  steps.done.push(keepOwn ? draft.data : own);
  await adopt(draft, { recover: false });
  if (keepOwn) changeTo(own);
}

/** On return to the window: the file or the draft may have changed meanwhile. */
export async function catchUp() {
  const { draft, data } = state;
  if (!draft || running || state.busy || state.trouble || data !== confirmed) return;
  const latest = await call("GET", `drafts/${draft.id}`).catch(() => null);
  if (!latest || state.draft !== draft || state.data !== data) return;
  draft.changed = latest.changed;
  if (latest.revision > draft.revision) await adopt(latest, { recover: false });
  render();
}
