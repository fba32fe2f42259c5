// Which drawing lies under which storey, and where. The server keeps this beside the draft.
//
// A placement is described in underlay/routes.py. It is replaced, never changed. A sheet is one
// page of a file, in its own unit and with its lower left corner at 0;0.

import { heading, leftOf, plus } from "../plan/geometry.js";
import { call } from "../server.js";
import { notify, render, state } from "../state.js";

const sheets = new Map();
let writing = Promise.resolve();

const route = () => `drafts/${state.draft.id}/underlays`;
const complain = (error) => notify(error.message, "problem");
export const sheetRoute = ({ file, page }) => `${route()}/${file}/${page}`;
export const sheetOf = (placement) => sheets.get(sheetRoute(placement));

export async function fetchSheet(placement) {
  const name = sheetRoute(placement);
  if (!sheets.has(name)) sheets.set(name, await call("GET", `${name}/json`));
  return sheets.get(name);
}

/** The first look at a draft's underlays asks the server for them. */
export function underlays() {
  if (!state.ui.underlays) {
    const own = { list: [] };
    state.ui.underlays = own;
    own.loaded = call("GET", route())
      .then(async (list) => {
        await Promise.all(list.map((one) => fetchSheet(one).catch(complain)));
        own.list = list;
        if (list.length) render();
      })
      .catch(complain);
  }
  return state.ui.underlays;
}

export function storeyOf({ storey, among }) {
  const { storeys } = state.view.plan;
  if (!storey || storeys.includes(storey)) return storey;
  const renamed = storeys.length === among.length && storeys[among.indexOf(storey)];
  return renamed && !among.includes(renamed) ? renamed : storey;
}

/** That of the storey on show. */
export function placed() {
  const list = underlays().list.filter(sheetOf);
  const under = (storey) => list.find((one) => storeyOf(one) === storey);
  return under(state.view.plan.storey) ?? under("");
}

export const shown = () => (placed()?.is_shown ? placed() : undefined);

/** `next` takes the place of `old`, and of any other for its storey. Either may be absent. */
export function replace(old, next) {
  const own = underlays();
  const others = own.list.filter(
    (one) => one !== old && !(next && storeyOf(one) === storeyOf(next)),
  );
  const named = (one) => ({ ...one, storey: storeyOf(one), among: state.view.plan.storeys });
  own.list = next ? [...others, named(next)] : others;
  const [path, list] = [route(), own.list];
  writing = writing.then(() => call("PUT", path, list)).catch(complain);
  render();
}

export const amend = (changes) => replace(placed(), { ...placed(), ...changes });

/** The function from a sheet's coordinates to the plan's metres. */
export function toPlan({ x, y, scale, angle }) {
  const way = heading(angle);
  return (u, v) => plus(plus({ x, y }, way, u * scale), leftOf(way), v * scale);
}

/** The changes that stretch a placement and turn it by `angle` degrees about a point of the plan. */
export function about(placement, point, factor, angle = 0) {
  const { x, y } = toPlan({ x: point.x, y: point.y, scale: factor, angle })(
    placement.x - point.x,
    placement.y - point.y,
  );
  return { x, y, scale: placement.scale * factor, angle: placement.angle + angle };
}
