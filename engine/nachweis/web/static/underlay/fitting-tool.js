// The tool that loads an underlay, and scales, moves and turns it by two points each.

import { h } from "../dom.js";
import { editDimension } from "../plan/entry.js";
import { checkField, option, refuseNumber, setOption } from "../plan/fields.js";
import * as g from "../plan/geometry.js";
import { decimal, measure } from "../plan/marks.js";
import { fit } from "../plan/viewport.js";
import { render, t } from "../state.js";
import { fileButton, layerChoice, pageField, storeyField, unitField } from "./controls.js";
import { about, amend, placed, replace, sheetOf } from "./placements.js";

const step = () => option("underlay step", "scale");
let first = null;

const steps = () => ({
  scale: {
    label: t("Maßstab", "Scale"),
    hint: t(
      "Zwei weit entfernte Punkte klicken und ihren wahren Abstand tippen.",
      "Click two points far apart, and type their true distance.",
    ),
    finish(from, to) {
      const placement = placed();
      const set = (length) => {
        if (!(length > 0)) return refuseNumber(decimal(length));
        fit();
        const changes = about(placement, from, length / g.distance(from, to));
        return replace(placement, { ...placement, ...changes, is_scaled: true });
      };
      editDimension(g.between(from, to), g.distance(from, to), set, { isConfirmed: true });
    },
  },
  move: {
    label: t("Schieben", "Move"),
    hint: t(
      "Einen Punkt der Vorlage klicken, dann sein Ziel klicken oder x;y tippen.",
      "Click a point of the underlay, then click its place or type x;y.",
    ),
    finish: (from, to) => amend(g.plus(placed(), g.minus(to, from))),
  },
  turn: {
    label: t("Drehen", "Turn"),
    hint: t(
      "Zwei Punkte einer Linie klicken, die in x-Richtung laufen soll.",
      "Click two points of a line that is to run along x.",
    ),
    finish: (from, to) => amend(about(placed(), from, 1, -g.degrees(g.minus(to, from)))),
  },
});

/** A picture has nothing to snap to, and the grid would falsify what is measured on it. */
function pointOf(at) {
  const isTarget = step() === "move" && first;
  const isOnLine = sheetOf(placed()).layers && at.kind;
  const { x, y } = isTarget || isOnLine ? at : at.raw;
  return { x, y };
}

function place(at) {
  if (!placed()) return;
  const [from, to] = [first, pointOf(at)];
  first = from ? null : to;
  if (from && !g.isSame(from, to)) steps()[step()].finish(from, to);
  render();
}

function cancel() {
  const wasBegun = Boolean(first);
  first = null;
  return wasBegun;
}

function stepButton([name, { label }]) {
  const onclick = () => {
    cancel();
    setOption("underlay step")(name);
  };
  return h("button", { "aria-pressed": name === step(), onclick }, label);
}

export const underlayTool = {
  name: "underlay",
  label: () => t("Vorlage", "Underlay"),
  key: "g",
  icon: "M4 2h8l4 4v12H4ZM12 2v4h4M7 9h6v6H7Z",
  part: "walls",
  hint() {
    if (!placed()) {
      return t(
        "Den Plan als DXF, PDF oder Bild wählen oder auf die Seite ziehen, bis 50 MB.",
        "Choose the plan as DXF, PDF or image, or drop it on the page, up to 50 MB.",
      );
    }
    const { name, scale, is_scaled } = placed();
    const { width, height } = sheetOf(placed());
    const size = `${decimal(width * scale, 2)} × ${decimal(height * scale, 2)} m`;
    const known = is_scaled ? size : t("Maßstab noch offen", "scale not yet set");
    const onward = sheetOf(placed()).layers
      ? t("Weiter mit „Abgreifen“ (E).", 'Go on with "Trace" (E).')
      : t("Weiter mit „Wand“ (W).", 'Go on with "Wall" (W).');
    const isDone = is_scaled && step() === "scale" && !first;
    return `${name}, ${known}. ${isDone ? onward : steps()[step()].hint}`;
  },
  options() {
    const placement = placed();
    if (!placement) return fileButton(t("Plan wählen …", "Choose a plan …"));
    const remove = t("Vorlage entfernen", "Remove the underlay");
    const onclick = () => replace(placement, null);
    return [
      h("span.segments", {}, Object.entries(steps()).map(stepButton)),
      unitField(placement),
      pageField(placement),
      layerChoice(placement),
      storeyField(placement),
      checkField(t("zeigen", "show"), placement.is_shown, (is_shown) => amend({ is_shown })),
      fileButton(t("Datei …", "File …")),
      h("button.quiet", { title: remove, "aria-label": remove, onclick }, "×"),
    ];
  },
  place,
  // On release, or the click would take the focus from the field for the distance.
  up: place,
  cancel,
  preview: ({ at, pixel }) =>
    first &&
    placed() && [
      h("circle.draft", { cx: first.x, cy: first.y, r: 3 * pixel }),
      at && measure(first, pointOf(at), pixel),
    ],
};
