// The keyboard, while the plan or one of its buttons has the focus.

import { render, state } from "../state.js";
import { availableTools, currentTool, stepBack, useTool } from "./canvas.js";
import { heading } from "./geometry.js";
import { select } from "./selection.js";
import { shapesIn } from "./shapes.js";
import { stepStorey } from "./storeys.js";
import { ARROWS } from "./tools/select.js";
import { fit, pan, zoom } from "./viewport.js";

export const ZOOM = 1.4;
const PAN_PIXELS = 60;

function commandFor({ key }, isOnPlan) {
  const tool = availableTools().find((one) => one.key === key.toLowerCase());
  if (tool) return () => useTool(tool.name);
  if (key in ARROWS && isOnPlan) {
    const { x, y } = heading(ARROWS[key]);
    return () => pan(-x * PAN_PIXELS, y * PAN_PIXELS);
  }
  return {
    Escape: !state.ui.trail.length && stepBack,
    Home: fit,
    "+": () => zoom(ZOOM),
    "-": () => zoom(1 / ZOOM),
    PageUp: () => stepStorey(1),
    PageDown: () => stepStorey(-1),
  }[key];
}

export function onPlanKey(event) {
  if (event.target.closest("input:not([type=checkbox]), select, textarea")) return;
  const isOnPlan = event.target.matches(".canvas");
  const typing = event.currentTarget.querySelector(".typing input");
  // The character then lands in the field. AltGr, which gives @, counts as Ctrl on Windows.
  const isCommand = (event.ctrlKey && !event.altKey) || event.metaKey;
  if (typing && !isCommand && /^[\d.,@-]$/.test(event.key)) return typing.focus();
  if (isCommand) {
    if (event.key.toLowerCase() !== "a") return;
    useTool("select");
    select(shapesIn());
  } else if (!((isOnPlan || event.key === "Delete") && currentTool().onKey?.(event))) {
    const command = commandFor(event, isOnPlan);
    if (!command) return;
    command();
  }
  event.preventDefault();
  render();
}
