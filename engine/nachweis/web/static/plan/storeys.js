// The storeys: choosing one, copying one, and which of them a shape stands in.

import { closeDialog, openDialog } from "../dialog.js";
import { h } from "../dom.js";
import { edit, show } from "../editing.js";
import { openPart } from "../forms/forms.js";
import { namesIn, render, rowsOf, state, t } from "../state.js";
import { commit, wallNamed } from "./changes.js";
import { asCopies } from "./commands.js";
import { checkField, choiceField } from "./fields.js";
import { select } from "./selection.js";
import { allShapes, openingsOf, standsIn, storeyOnShow } from "./shapes.js";

const MOST_BUTTONS = 5;
const all = () => state.view.plan.storeys;
const storeysOf = (shape) => shape.storeys ?? all();
const without = (shape, storey) => storeysOf(shape).filter((one) => one !== storey);

/** Rows for a wall in one storey, such as its forces, go to another wall, or with null they go. */
function handOver(data, walls, storey) {
  const parts = state.declared.parts.filter(
    (p) => p.key?.includes("wall") && p.key.includes("storey"),
  );
  const changed = { ...data };
  for (const { name } of parts) {
    const isOwn = (row) => row.storey === storey && walls.has(wallNamed(row.wall));
    if (!rowsOf(name, data).some(isOwn)) continue;
    changed[name] = rowsOf(name, data).flatMap((row) => {
      if (!isOwn(row)) return row;
      const [{ from_table: _, ...own }, old] = [row, wallNamed(row.wall)];
      return walls.get(old) ? { ...own, wall: walls.get(old) + row.wall.slice(old.length) } : [];
    });
  }
  return changed;
}

/** The changes that take shapes out of a storey. What then stands nowhere is removed. */
function leaving(shapes, storey) {
  const walls = shapes.filter((shape) => shape.part === "walls");
  const openings = walls
    .flatMap((wall) => openingsOf(wall))
    .filter((one) => one.storeys?.includes(storey));
  const left = [...shapes, ...openings].map((shape) => ({
    ...shape,
    storeys: without(shape, storey),
  }));
  return {
    change: left.filter((shape) => shape.storeys.length),
    remove: left.filter((shape) => !shape.storeys.length),
    data: handOver(state.data, new Map(walls.map((wall) => [wall.name, null])), storey),
  };
}

const joining = (shapes, storey, order = all()) =>
  shapes.map((shape) => ({
    ...shape,
    storeys: order.filter((one) => one === storey || standsIn(shape, one)),
  }));

export function setStanding(shapes, storey, stands) {
  const others = shapes.filter((shape) => standsIn(shape, storey) !== stands);
  commit(stands ? { change: joining(others, storey) } : leaving(others, storey));
}

/** Gives the storey on show its own copy of shapes that it shares with others. */
export function detach(shapes) {
  const storey = storeyOnShow();
  const shared = shapes.filter((shape) => storeysOf(shape).length > 1);
  const walls = shared.filter((shape) => shape.part === "walls");
  const own = shared.filter((one) => !walls.some((wall) => wall.name === one.wall));
  const openings = walls.flatMap((wall) => openingsOf(wall)).filter((one) => standsIn(one, storey));
  const add = asCopies([...own, ...openings].map((shape) => ({ ...shape, storeys: [storey] })));
  const heirs = add.filter((one) => one.part === "walls").map((one) => [one.like.name, one.name]);
  const data = handOver(state.data, new Map(heirs), storey);
  select(commit({ ...leaving(own, storey), add, data }).slice(0, own.length));
}

/** The target gets the plan of the source. A new one goes on top, with the source's entries. */
export function copyStorey(source, target) {
  const isNew = !all().includes(target);
  const isCorner = (shape) => shape.part === "outline";
  const listed = allShapes().filter((shape) => shape.storeys);
  const [from, to] = [source, target].map((storey) =>
    listed.filter((one) => standsIn(one, storey)),
  );
  const { change, remove, data } = leaving(
    to.filter((one) => isCorner(one) || !from.includes(one)),
    target,
  );
  const order = isNew ? [...all(), target] : all();
  change.push(
    ...joining(
      from.filter((one) => !isCorner(one) && !to.includes(one)),
      target,
      order,
    ),
  );
  const add = from.filter(isCorner).map((corner) => ({ ...corner, storeys: [target] }));
  if (isNew) {
    // A stated mass holds what rests on that very storey, such as the roof.
    const {
      from_table: _,
      mass: __,
      ...row
    } = rowsOf("storeys").find((one) => one.name === source);
    data.storeys = rowsOf("storeys").toSpliced(all().length, 0, { ...row, name: target });
  }
  commit({ change, remove, add, data });
  show({ storey: target });
}

function freeStoreyName() {
  const usual = t(["EG", "OG"], ["GF", "1F"]);
  const higher = Array.from({ length: all().length + 2 }, (_, at) =>
    `${at + 2}${t(". OG", "F")}`.replace(". ", ""),
  );
  return [...usual.slice(Math.min(all().length, 2)), ...higher].find(
    (name) => !namesIn("storeys").includes(name),
  );
}

function copyDialog() {
  const source = storeyOnShow();
  const form = { target: "", name: freeStoreyName() };
  const set = (field) => (value) => {
    form[field] = value;
    render();
  };
  openDialog(t(`${source} kopieren`, `Copy ${source}`), () => {
    const name = form.name.trim();
    const isUnfit = !form.target && (!name || namesIn("storeys").includes(name));
    const others = all()
      .filter((one) => one !== source)
      .map((one) => [one, t(`${one} ersetzen`, `Replace ${one}`)]);
    const targets = [["", t("Neues Geschoss obenauf", "A new storey on top")], ...others];
    const entry = h("input", {
      value: form.name,
      oninput: ({ target }) => set("name")(target.value),
    });
    const run = () => {
      if (isUnfit) return;
      closeDialog();
      copyStorey(source, form.target || name);
    };
    const help = t(
      "Beide Geschosse teilen dann ihre Wände. „Lösen“ gibt einem Geschoss seine eigene Wand.",
      "Both storeys then share their walls. “Detach” gives a storey a wall of its own.",
    );
    const body = [
      h(
        "div.options",
        {},
        choiceField(t("Ziel", "Target"), form.target, targets, set("target")),
        !form.target && h("label", {}, "Name", entry),
      ),
      isUnfit &&
        h(
          "p.problem",
          {},
          t("Wählen Sie einen Namen, der noch frei ist.", "Choose a name that is not yet taken."),
        ),
      h("p.help", {}, help),
    ];
    return { body, actions: [[t("Kopieren", "Copy"), run]] };
  });
}

function firstStorey() {
  if (!rowsOf("storeys").length) edit({ ...state.data, storeys: [{ name: freeStoreyName() }] });
  openPart("storeys", ["storeys", 0, "height"]);
}

export function stepStorey(step) {
  const storey = all()[all().indexOf(storeyOnShow()) + step];
  if (storey) show({ storey });
}

export function storeyBar() {
  const [storey, label] = [storeyOnShow(), t("Geschoss", "Storey")];
  if (!storey) return h("button", { onclick: firstStorey }, `+ ${label}`);
  const level = (name) =>
    h(
      "button",
      { key: name, "aria-pressed": name === storey, onclick: () => show({ storey: name }) },
      name,
    );
  const words = t("Dieses Geschoss kopieren", "Copy this storey");
  const showBelow = (isShown) => {
    state.ui.plan.hidesBelow = !isShown;
    render();
  };
  return h(
    "span.storeys",
    {},
    storey !== all()[0] && checkField(t("darunter", "below"), !state.ui.plan.hidesBelow, showBelow),
    all().length > MOST_BUTTONS
      ? choiceField(
          label,
          storey,
          all().map((name) => [name, name]),
          (name) => show({ storey: name }),
        )
      : h("span.segments", { role: "group", "aria-label": label }, all().map(level)),
    h("button", { title: words, onclick: copyDialog }, `+ ${label}`),
  );
}
