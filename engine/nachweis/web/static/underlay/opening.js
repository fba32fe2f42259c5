// Taking a file as the underlay.

import { closeDialog, openDialog } from "../dialog.js";
import { h } from "../dom.js";
import { openDraft, waitFor } from "../files.js";
import { useTool } from "../plan/canvas.js";
import { fit } from "../plan/viewport.js";
import { call } from "../server.js";
import { notify, state, t } from "../state.js";
import { fetchSheet, placed, replace, sheetOf, storeyOf, toPlan, underlays } from "./placements.js";

// As in underlay/limits.py. Checked here too, for a browser may not hear a refusal while it sends.
const MOST_MB = 50;
const [SMALLEST_PLAN, LARGEST_PLAN, USUAL_PLAN] = [4, 250, 15];
export const ENDINGS = ".dxf .dwg .pdf .png .jpg .jpeg .tif .tiff .bmp .gif .webp".split(" ");
export const UNITS = { m: 1, cm: 0.01, mm: 0.001, in: 0.0254, ft: 0.3048 };

export const isDrawing = ({ name }) => ENDINGS.some((end) => name.toLowerCase().endsWith(end));

/** Only to show it at first: the user confirms the scale. */
function likelyScale({ kind, width, height, unit }) {
  const size = Math.max(width, height);
  if (kind === "pdf") return 100 * UNITS.mm;
  const isLikely = (scale) => size * scale >= SMALLEST_PLAN && size * scale <= LARGEST_PLAN;
  const units = kind === "dxf" ? [UNITS[unit], UNITS.m, UNITS.cm, UNITS.mm] : [];
  return units.find(isLikely) ?? USUAL_PLAN / size;
}

/** The storeys of one CAD model share their coordinates, and so their place in the plan. */
function placeBeside(other, sheet) {
  const known = other && sheetOf(other);
  if (!known?.origin || !sheet.origin || known.unit !== sheet.unit) return null;
  const [u, v] = sheet.origin.map((number, axis) => number - known.origin[axis]);
  const isAlike =
    Math.abs(u) < known.width / 2 &&
    Math.abs(v) < known.height / 2 &&
    Math.abs(Math.log2(sheet.width / known.width)) < 1;
  const { scale, angle, is_scaled } = other;
  return isAlike ? { ...toPlan(other)(u, v), scale, angle, is_scaled } : null;
}

async function lay(upload) {
  const draft = state.draft.id;
  await underlays().loaded;
  const query = new URLSearchParams({ draft, name: upload.name });
  const { file } = await call("POST", `underlays?${query}`, upload);
  if (state.draft?.id !== draft) return;
  const sheet = await fetchSheet({ file, page: 1 });
  const old = placed();
  const { storey, storeys } = state.view.plan;
  const hasOthers = underlays().list.some((one) => storeys.length > 1 || one !== old);
  const place = placeBeside(old ?? underlays().list.at(-1), sheet);
  state.ui.stage = "plan";
  fit();
  replace(old && storeyOf(old) ? old : null, {
    file,
    name: upload.name,
    page: 1,
    storey: hasOthers ? (storey ?? "") : "",
    among: storeys,
    is_shown: true,
    hidden: (sheet.layers ?? []).filter((layer) => layer.isOff).map((layer) => layer.name),
    ...(place ?? { x: 0, y: 0, angle: 0, scale: likelyScale(sheet), is_scaled: false }),
  });
  state.ui.plan.options["underlay step"] = "scale";
  useTool("underlay");
  const words = t(
    `${upload.name}: ${sheet.skipped} Elemente werden nicht gezeigt, etwa 3D-Körper, Bilder oder externe Referenzen.`,
    `${upload.name}: ${sheet.skipped} elements are not shown, such as solids, images or external references.`,
  );
  notify(sheet.skipped ? words : "", "warning");
}

/** On the start page a drawing begins a blank case. */
function beginWith(file) {
  let name = state.start.standards[0][0];
  const begin = async () => {
    closeDialog();
    await openDraft("POST", "drafts", { kind: "blank", name });
    if (state.draft) await openUnderlays([file]);
  };
  const props = { autofocus: true, onchange: ({ target }) => (name = target.value) };
  const choices = () =>
    state.start.standards.map(([value, title]) => h("option", { value }, title));
  openDialog(t(`Neuer Fall über ${file.name}`, `A new case over ${file.name}`), () => ({
    body: h("label.stacked", {}, t("Norm", "Standard"), h("select", props, choices())),
    actions: [[t("Weiter", "Continue"), begin]],
  }));
}

function objection([file, second]) {
  if (second) {
    return t(
      "Legen Sie eine Vorlage nach der anderen ab, jede in ihrem Geschoss.",
      "Drop one underlay at a time, each in its storey.",
    );
  }
  if (file.size > MOST_MB * 2 ** 20) {
    return t(
      `${file.name} ist größer als ${MOST_MB} MB. Exportieren Sie nur den Grundriss eines Geschosses.`,
      `${file.name} is larger than ${MOST_MB} MB. Export the plan of one storey alone.`,
    );
  }
  if (file.name.toLowerCase().endsWith(".dwg")) {
    return t(
      `${file.name}: DWG kann Nachweis nicht lesen. Speichern Sie die Zeichnung im CAD-Programm als DXF oder PDF.`,
      `${file.name}: Nachweis cannot read DWG. Save the drawing as DXF or PDF in the CAD program.`,
    );
  }
  const hasNoPlan = state.draft && !state.view?.plan;
  return hasNoPlan && t("Dieser Fall hat keinen Grundriss.", "This case has no plan.");
}

export async function openUnderlays(files) {
  const words = objection(files);
  if (words) notify(words, "problem");
  else if (!state.draft) beginWith(files[0]);
  else
    await waitFor(t("Die Vorlage wird gelesen …", "Reading the underlay …"), () => lay(files[0]));
}
