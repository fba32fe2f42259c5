// The rows that are selected, in the plan and in the tables alike.

import { render, rowsOf, state } from "../state.js";

export const DRAWN_PARTS = ["walls", "openings", "bracings", "girders", "posts", "outline"];

export const idOf = ({ part, row }) => `${part}/${row}`;

let counted = "";
const rowCounts = () => DRAWN_PARTS.map((part) => rowsOf(part).length).join();

/** A selection goes by row numbers, so it ends when rows come or go. */
export function selectedIds() {
  if (counted !== rowCounts()) state.ui.plan.selected.clear();
  counted = rowCounts();
  return state.ui.plan.selected;
}

export const isSelected = (shape) =>
  state.ui.plan.selected.has(idOf(shape)) && selectedIds().has(idOf(shape));

/** From the plan: the dock follows, if it shows a table of the plan. */
export function select(shapes) {
  counted = rowCounts();
  state.ui.plan.selected = new Set(shapes.map(idOf));
  const { part } = state.ui;
  if (shapes.length && DRAWN_PARTS.includes(part) && !shapes.some((one) => one.part === part)) {
    state.ui.part = shapes[0].part;
  }
  render();
  const row = document.querySelector(".dock tr.selected");
  const grid = row?.closest(".grid");
  const top = row && row.offsetTop - grid.querySelector("thead").offsetHeight;
  const bottom = row && row.offsetTop + row.offsetHeight - grid.clientHeight;
  if (row) grid.scrollTop = Math.min(top, Math.max(bottom, grid.scrollTop));
}

export function selectRow(part, row) {
  if (DRAWN_PARTS.includes(part) && !isSelected({ part, row })) select([{ part, row }]);
}
