// Placing columns.

import { h } from "../../dom.js";
import { partNamed, t } from "../../state.js";
import { commit } from "../changes.js";
import { storeyScope } from "../fields.js";
import { isSame } from "../geometry.js";
import { postCorners } from "../layers/building.js";
import { ring } from "../marks.js";
import { ofPart, shapesIn } from "../shapes.js";

const scope = storeyScope("only here");

function place({ x, y }) {
  if (ofPart(shapesIn(), "posts").some((post) => isSame(post.points[0], { x, y }))) return;
  commit({ add: [{ part: "posts", points: [{ x, y }], storeys: scope.storeys() }] });
}

export const postTool = {
  name: "posts",
  part: "posts",
  label: () => t("Stütze", "Column"),
  key: "s",
  icon: "M6 6h8v8H6ZM10 2v16M2 10h16",
  isAvailable: () => Boolean(partNamed("posts")),
  hint: () => t("Ort klicken, oder x;y tippen.", "Click the place, or type x;y."),
  options: scope.field,
  place,
  down: place,
  preview: ({ at, pixel }) =>
    at && h("path.draft", { d: ring(postCorners({ points: [at] }, pixel)) }),
};
