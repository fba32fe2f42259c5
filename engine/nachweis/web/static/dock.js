// The dock that holds the forms and tables. It can be resized or folded.

import { h } from "./dom.js";
import { forms } from "./forms/forms.js";
import { DRAWN_PARTS } from "./plan/selection.js";
import { render, state, t } from "./state.js";

// In per cent of the centre's height. A table that goes with the plan leaves it more room.
const USUAL = { drawn: 29, other: 52 };
const [LEAST, MOST, KEY_STEP] = [12, 85, 5];

const kindOnShow = () => (DRAWN_PARTS.includes(state.ui.part) ? "drawn" : "other");
const height = () => state.ui.dock.heights[kindOnShow()] ?? USUAL[kindOnShow()];

function resize(element, share) {
  state.ui.dock.heights[kindOnShow()] = Math.round(Math.min(MOST, Math.max(LEAST, share)));
  element.style.height = state.ui.dock.isFolded ? "" : `${height()}%`;
}

function grip() {
  const onpointermove = ({ currentTarget, pointerId, clientY }) => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const centre = currentTarget.closest("main").getBoundingClientRect();
    resize(currentTarget.parentElement, (100 * (centre.bottom - clientY)) / centre.height);
  };
  const onkeydown = (event) => {
    const step = { ArrowUp: KEY_STEP, ArrowDown: -KEY_STEP }[event.key];
    if (!step) return;
    event.preventDefault();
    resize(event.currentTarget.parentElement, height() + step);
    render();
  };
  return h("div.grip", {
    role: "separator",
    tabindex: 0,
    "aria-label": t("Höhe der Eingaben", "Height of the inputs"),
    "aria-valuenow": height(),
    onpointerdown: (event) => event.currentTarget.setPointerCapture(event.pointerId),
    onpointermove,
    onpointerup: render,
    onkeydown,
  });
}

export function foldDock(isFolded) {
  state.ui.dock.isFolded = isFolded;
  render();
}

/** `isAlone` where no stage is above it. */
export function dock(isAlone) {
  const isFolded = state.ui.dock.isFolded && !isAlone;
  const words = isFolded
    ? t("Eingaben aufklappen", "Unfold the inputs")
    : t("Eingaben einklappen", "Fold the inputs");
  const props = { title: words, "aria-label": words, onclick: () => foldDock(!isFolded) };
  const content = forms(!isAlone && h("button.fold", props, isFolded ? "▴" : "▾"));
  return h(
    "div.dock",
    {
      class: isAlone ? "alone" : isFolded ? "folded" : kindOnShow(),
      styled: { height: isAlone || isFolded ? "" : `${height()}%` },
    },
    !isAlone && !isFolded && grip(),
    content,
  );
}
