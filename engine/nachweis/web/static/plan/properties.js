// The selection's sizes, material and storeys, above the plan.

import { h } from "../dom.js";
import { edit } from "../editing.js";
import { namesIn, partNamed, rowsOf, state, t, withValue } from "../state.js";
import { changeShapes, keepsJoints, removeSelection, setAngle, setLength } from "./commands.js";
import { checkField, choiceField, numberField, setOption } from "./fields.js";
import { degrees, minus } from "./geometry.js";
import { lengthOf, ofPart, selectedShapes, standsIn, storeyOnShow, wallOf } from "./shapes.js";
import { detach, setStanding } from "./storeys.js";

const MOST_STOREYS = 5;
const shared = (values) => (values.every((one) => one === values[0]) ? values[0] : undefined);

const sizeField = (shapes, field, label, unit, least) =>
  numberField(
    label,
    shared(shapes.map((one) => one[field])),
    unit,
    (value) => changeShapes(shapes, { [field]: value }),
    least,
  );

function lineFields(shape) {
  const angle = degrees(minus(shape.points[1], shape.points[0]));
  return [
    numberField(t("Länge", "Length"), lengthOf(shape), "m", (value) => setLength(shape, value)),
    numberField("∠", Number(angle.toFixed(2)), "°", (value) => setAngle(shape, value), -360),
  ];
}

function pointFields(shape) {
  const [at] = shape.points;
  const set = (axis) => (value) => changeShapes([shape], { points: [{ ...at, [axis]: value }] });
  return ["x", "y"].map((axis) => numberField(axis, at[axis], "m", set(axis), -Infinity));
}

function wallFields(walls) {
  const material = shared(walls.map(({ row }) => rowsOf("walls")[row]?.material));
  const set = (name) =>
    edit(
      walls.reduce(
        (data, { row }) => withValue(data, ["walls", row, "material"], name || undefined),
        state.data,
      ),
    );
  const choices = ["", ...namesIn("materials")].map((name) => [name, name]);
  return [
    sizeField(walls, "thickness", t("Dicke", "Thickness"), "mm"),
    partNamed("materials") && choiceField(t("Baustoff", "Material"), material, choices, set),
  ];
}

const openingFields = (openings) => [
  openings.length === 1 && sizeField(openings, "offset", t("Abstand", "Offset"), "m", 0),
  sizeField(openings, "width", t("Breite", "Width"), "m"),
  sizeField(openings, "height", t("Höhe", "Height"), "m"),
  sizeField(openings, "sill", t("Brüstung", "Sill"), "m", 0),
];

function storeyFields(shapes) {
  const { storeys } = state.view.plan;
  if (storeys.length < 2 || !shapes.length) return null;
  const chip = (storey) => {
    const hasWalls = shapes.every(
      (one) => one.part !== "openings" || standsIn(wallOf(one), storey),
    );
    const stands = hasWalls && shapes.every((one) => standsIn(one, storey));
    const props = {
      key: storey,
      "aria-pressed": stands,
      disabled: !hasWalls,
      title: t(`Steht in ${storey}`, `Stands in ${storey}`),
    };
    return h("button", { ...props, onclick: () => setStanding(shapes, storey, !stands) }, storey);
  };
  const title = t(
    `In ${storeyOnShow()} unabhängig von den anderen Geschossen ändern`,
    `Change it in ${storeyOnShow()} apart from the other storeys`,
  );
  return [
    storeys.length <= MOST_STOREYS &&
      h(
        "span.segments",
        { role: "group", "aria-label": t("Steht in", "Stands in") },
        storeys.map(chip),
      ),
    shapes.some((one) => one.storeys?.length !== 1) &&
      h("button", { title, onclick: () => detach(shapes) }, t("Lösen", "Detach")),
  ];
}

export function properties() {
  const shapes = selectedShapes();
  if (!shapes.length) {
    return checkField(t("Anschlüsse mitziehen", "Keep joints"), keepsJoints(), setOption("joints"));
  }
  const [walls, openings] = ["walls", "openings"].map((part) => ofPart(shapes, part));
  const only = shapes.length === 1 && !openings.length && shapes[0];
  const words = t("Löschen (Entf)", "Delete (Del)");
  return [
    shapes.length > 1 && h("b", {}, t(`${shapes.length} gewählt`, `${shapes.length} selected`)),
    only && (only.points.length > 1 ? lineFields(only) : pointFields(only)),
    walls.length > 0 ? wallFields(walls) : openings.length > 0 && openingFields(openings),
    storeyFields(
      shapes.filter((one) => one.part !== "outline" && !(walls.length && one.part === "openings")),
    ),
    h("button", { title: words, "aria-label": words, onclick: removeSelection }, "✕"),
  ];
}
