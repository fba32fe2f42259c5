// Selecting.

import { t } from "../../state.js";
import { select } from "../selection.js";
import { shapesIn } from "../shapes.js";
import { idOf } from "../selection.js";

export const selectTool = {
  name: "select",
  label: () => t("Auswählen", "Select"),
  key: "v",
  icon: "M5 3v13l3.5-3.5L11 18l2-1-2.5-5H15Z",
  snaps: false,
  down(_, event) {
    const id = event.target.closest("[data-id]")?.dataset.id;
    select(shapesIn().filter((shape) => idOf(shape) === id));
  },
};
