// Typing in the plan: the next point of a tool, and a dimension's new value.

import { h } from "../dom.js";
import { notify, render, state, t } from "../state.js";
import { currentTool, focusPlan, pointAt, pointer } from "./canvas.js";
import { refuseNumber } from "./fields.js";
import { heading, isSame, towards } from "./geometry.js";
import { decimal } from "./marks.js";
import { lengthIn, pointIn } from "./numbers.js";
import { ARROWS } from "./tools/select.js";
import { holdFrame, reveal, toPixels } from "./viewport.js";

/** A bare length runs towards the pointer, or along the arrow that ends it. */
function placeTyped(text, key) {
  const tool = currentTool();
  const anchor = tool.anchor?.();
  const isAimed = anchor && pointer() && !isSame(anchor, pointer());
  const aim = isAimed ? towards(anchor, pointer()) : tool.direction?.() || heading(0);
  const point = pointIn(text, anchor, key in ARROWS ? heading(ARROWS[key]) : aim);
  if (!point) {
    notify(
      t(
        "Tippen Sie x;y. Ab dem zweiten Punkt gehen auch 4,5 oder 4,5<30 oder @2;1.",
        "Type x;y. From the second point on, 4.5 or 4.5<30 or @2;1 will also do.",
      ),
      "warning",
    );
    return false;
  }
  holdFrame();
  reveal(point);
  pointAt(null);
  tool.place({ ...point, raw: point, isTyped: true });
  return true;
}

export function pointField() {
  const onkeydown = (event) => {
    const { key, target } = event;
    const isLength = currentTool().anchor?.() && !Number.isNaN(lengthIn(target.value));
    if (key !== "Escape" && key !== "Enter" && !(key in ARROWS && isLength)) return;
    event.preventDefault();
    if (key !== "Escape" && target.value.trim() && !placeTyped(target.value, key)) return;
    target.value = "";
    if (!state.ui.plan.editing) focusPlan();
  };
  const label = currentTool().anchor?.() ? t("Länge", "Length") : t("Punkt", "Point");
  const placeholder = currentTool().anchor?.() ? t("4,5<30", "4.5<30") : "x;y";
  return h(
    "label.typing",
    {},
    label,
    h("input", { "aria-label": label, placeholder, autocomplete: "off", onkeydown }),
  );
}

/** With `isConfirmed`, a value that stays as it is counts too. */
export function editDimension(at, value, set, { isConfirmed = false } = {}) {
  holdFrame();
  state.ui.plan.editing = { at, value, set, isConfirmed };
  render();
}

export function dimensionField() {
  const { editing } = state.ui.plan;
  if (!editing) return null;
  const close = () => {
    state.ui.plan.editing = null;
    render();
  };
  const onkeydown = ({ key, target }) => {
    if (key !== "Enter" && key !== "Escape") return;
    const length = lengthIn(target.value);
    if (key === "Enter" && !(length >= 0)) return refuseNumber(target.value);
    focusPlan();
    const isMeant = editing.isConfirmed || target.value !== decimal(editing.value);
    if (key === "Enter" && isMeant) editing.set(length);
  };
  const { x, y } = toPixels(editing.at);
  return h("input.number.in-place", {
    "aria-label": t("Maß in m", "Dimension in m"),
    value: decimal(editing.value),
    styled: { left: `${x}px`, top: `${y}px` },
    mounted(input) {
      input.focus();
      input.select();
    },
    onkeydown,
    onblur: close,
  });
}
