// What the page knows. `data` is the case; it is replaced, never changed, so undo is a list of them.

export const state = {
  lang: "de",
  start: null,
  draft: null,
  data: null,
  declared: null,
  view: null,
  // The case that `view` was computed from.
  viewed: null,
  isLate: false,
  // Whether unconfirmed edits would reach a server on another port.
  isPortable: true,
  // "", "offline", "conflict" or "failed"
  trouble: "",
  notice: null,
  dialog: null,
  busy: "",
  showing: {},
  ui: {},
};

export function resetChoices() {
  state.showing = { route: "", storey: "", only_pending: false, expanded: [], compare: false };
  state.ui = { part: "", tab: "", trail: [], opened: new Set(), seen: new Set(), stage: "" };
  state.ui.runs = {};
  state.ui.outcomes = { group: "", figure: 0, steps: {}, previewed: null, limit: {} };
  state.ui.dock = { isFolded: false, heights: {} };
  state.ui.plan = { tool: "select", frame: null, selected: new Set(), options: {} };
}

export const t = (de, en) => (state.lang === "de" ? de : en);

let paint = () => {};
let isPainting = false;
let isStale = false;

export function onRender(painter) {
  paint = painter;
}

/** Removing a focused field fires its handlers, which may ask for another rendering. */
export function render() {
  isStale = true;
  if (isPainting) return;
  isPainting = true;
  try {
    while (isStale) {
      isStale = false;
      paint();
    }
  } finally {
    isPainting = false;
  }
}

export function choose(choices) {
  Object.assign(state.ui, choices);
  render();
}

export const isOpened = (name) => state.ui.opened.has(name);

export function toggle(name) {
  if (!state.ui.opened.delete(name)) state.ui.opened.add(name);
  render();
}

export function notify(text, kind = "info") {
  state.notice = text ? { text, kind } : null;
  render();
}

export const valueAt = (path, data = state.data) =>
  path.reduce(
    (owner, step) => (owner && typeof owner === "object" ? owner[step] : undefined),
    data,
  );

/** A copy of `data` with another value at `path`; `undefined` removes the entry. */
export function withValue(data, [step, ...rest], value) {
  // A row that is edited no longer says what its table says.
  if (data?.from_table && step !== "from_table") data = withValue(data, ["from_table"], undefined);
  const isList = typeof step === "number";
  const owner = data && typeof data === "object" && Array.isArray(data) === isList ? data : null;
  const copy = isList ? [...(owner ?? [])] : { ...owner };
  const entry = rest.length ? withValue(copy[step], rest, value) : value;
  if (entry !== undefined) copy[step] = entry;
  else if (isList) copy.splice(step, 1);
  else delete copy[step];
  return copy;
}

export const pathName = (path) => path.join("/");
export const partNamed = (name) => state.declared.parts.find((part) => part.name === name);

export function rowsOf(name, data = state.data) {
  return Array.isArray(data[name]) ? data[name].map((row) => row ?? {}) : [];
}

export const namesIn = (name, data) =>
  rowsOf(name, data)
    .map((row) => row.name)
    .filter(Boolean);

export function isStated(entry) {
  return entry && typeof entry === "object" ? Object.values(entry).some(isStated) : entry != null;
}

/** Results count only while the server answers and every entry is sound. */
export const results = () => (!state.trouble && state.view?.summary ? state.view : null);
