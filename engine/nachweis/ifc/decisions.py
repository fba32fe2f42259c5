"""The words for what the import decided about the parts that it took."""

from collections import Counter
from itertools import pairwise

from nachweis.basics.text import Text
from nachweis.ifc.remarks import Remarks, listed
from nachweis.ifc.stacks import unsupported
from nachweis.ifc.survey import Survey

_COUNTED = {
    "corners": Text(
        "Ecken zählen einmal, und zwar zur Wand in x-Richtung ({n}).",
        "Corners count once, and belong to the wall along x ({n}).",
    ),
    "tees": Text(
        "Wände, die in eine Querwand hineinragen, enden an deren Seite ({n}).",
        "Walls that reach into a cross wall end at its side ({n}).",
    ),
    "crossings": Text(
        "Sich kreuzende Wände laufen beide durch; die Kreuzung zählt zweimal ({n}).",
        "Walls that cross both run through, so the crossing counts twice ({n}).",
    ),
    "joined": Text(
        "Wände aus mehreren gleichen Wänden des Modells ({n}). Teilen Sie sie an einer Fuge.",
        "Walls joined from several like walls of the model ({n}). Split them where there is a "
        "joint.",
    ),
    "small-openings": Text(
        "Aussparungen bis 625 cm² teilen keine Wand ({n}).",
        "Holes of up to 625 cm² split no wall ({n}).",
    ),
    "slivers": Text(
        "Wandreste unter 10 cm Länge entfallen ({n}).",
        "Remnants of less than 10 cm in length are dropped ({n}).",
    ),
}
_NOTED = {
    "layered": Text(
        "Von mehrschichtigen Wänden zählt nur die tragende Schicht, erkannt an Kennzeichen, "
        "Name, Dicke und Lage; Putz und Dämmung wiegen im Fall nichts: {names}.",
        "Of a layered wall only the load-bearing layer counts, told by its flag, name, thickness "
        "and position; plaster and insulation weigh nothing in the case: {names}.",
    ),
    "two-leaves": Text(
        "Jede Schale einer zweischaligen Wand ist eine eigene Wand: {names}. Trennt die Fuge auch "
        "die Decken, so weisen Sie jedes Haus für sich nach.",
        "Each leaf of a double wall is a wall of its own: {names}. If the joint divides the slabs "
        "as well, prove each house by itself.",
    ),
    "side-unknown": Text(
        "Das Modell sagt nicht, auf welcher Seite die tragende Schicht liegt. Sie steht mittig: "
        "{names}.",
        "The model does not say on which side the load-bearing layer lies. It is centred: {names}.",
    ),
}
# By what was noted of a wall: the open point's name in English and German, and its words.
_DOUBTS = {
    "head-gap": (
        "gap-under-slab",
        "Spalt-unter-Decke",
        "Diese Wände enden bis zu 30 cm unter der Decke: {names}. Streichen Sie sie, wenn kein "
        "Ringbalken oder Unterzug den Spalt schließt.",
        "These walls end up to 30 cm below the slab: {names}. Delete them unless a ring beam or a "
        "downstand closes the gap.",
    ),
    "foot-gap": (
        "gap-at-foot",
        "Spalt-am-Fuß",
        "Diese Wände beginnen 20 bis 50 cm über der Rohdecke, wohl auf dem Fertigfußboden: "
        "{names}. Streichen Sie sie, wenn sie nicht bis auf die Rohdecke reichen.",
        "These walls start 20 to 50 cm above the structural slab, probably on the finished floor: "
        "{names}. Delete them unless they reach down to the slab.",
    ),
    "under-roof": (
        "walls-under-roof",
        "Wände-unter-Dach",
        "Diese Wände enden nicht an der Geschossdecke, sondern unter einem geneigten oder tieferen "
        "Dach: {names}. Der Fall gibt ihnen die Geschosshöhe. Streichen Sie sie, wenn kein "
        "Ringbalken und keine Dachscheibe sie mit dem Geschoss verbindet.",
        "These walls end under a pitched or lower roof, and not at the storey's slab: {names}. The "
        "case gives them the storey's height. Delete them unless a ring beam or a braced roof ties "
        "them to the storey.",
    ),
    "layer-unclear": (
        "bearing-layer",
        "tragende-Schicht",
        "Welche Schicht trägt, ist hier nicht eindeutig: {names}. Prüfen Sie Baustoff, Dicke und "
        "Lage.",
        "It is not clear which layer bears in {names}. Check the material, thickness and position.",
    ),
    "uncut": (
        "openings-added",
        "Öffnungen-ergänzt",
        "In oder dicht vor diesen Wänden stehen Türen oder Fenster, für die das Modell sie nicht "
        "öffnet: {names}. Der Fall hat dort Öffnungen; prüfen Sie deren Maße.",
        "Doors or windows stand in or close before these walls, and the model leaves the walls "
        "whole: {names}. The case has openings there; check their sizes.",
    ),
}
_ROOFS = {
    "shaped": Text(
        "Form und Höhen des Dachs sind gemessen. Giebel, Kniestock und Attika folgen daraus und "
        "gehören nicht in roof.g_k.",
        "The roof's shape and heights are measured. Gables, knee walls and parapets follow from "
        "them, and are no part of roof.g_k.",
    ),
    "built": Text(
        "Das geneigte Dach ist kein einfaches Pult-, Sattel- oder Walmdach über dem ganzen "
        "Geschoss. Geben Sie seine Lasten samt Giebeln an, oder die nächstliegende roof.shape.",
        "The pitched roof is no plain shed, gable or hip roof over the whole storey. State its "
        "loads with the gables, or the nearest roof.shape.",
    ),
    "none": Text(
        "Die oberste Decke ist das Flachdach. Sein Aufbau gehört in ihr g_k, Schnee in roof.snow.",
        "The top slab is the flat roof. Its build-up belongs in its g_k, and snow in roof.snow.",
    ),
    None: Text(
        "Das Modell zeigt kein Dach. Geben Sie seine Lasten an, oder 'roof: none' beim Flachdach.",
        "The model shows no roof. State its loads, or 'roof: none' for a flat one.",
    ),
}


def note_decisions(survey: Survey) -> None:
    remarks = survey.remarks
    remarks.demand(
        "plan-checked",
        "Plan-geprüft",
        "Jede massive, geschosshohe Wand ab 10 cm gilt als tragend. Vergleichen Sie den Plan mit "
        "dem Tragwerk, und streichen Sie nicht tragende Wände.",
        "Every massive wall of storey height and at least 10 cm counts as load-bearing. Compare "
        "the plan with the structure, and delete the walls that carry no load.",
    )
    _axes(survey, remarks)
    _storeys(survey, remarks)
    _walls(survey, remarks)
    _flags(survey, remarks)
    if survey.roof.shape:
        remarks.note("roof-shape", "roof", *_ROOFS["shaped"])
    if survey.roof.shape in (None, "flat"):
        remarks.note("roof", "roof", *_ROOFS[survey.roof.kind])


def _axes(survey: Survey, remarks: Remarks) -> None:
    if survey.angle:
        remarks.note(
            "axes-turned",
            "building",
            "Das Gebäude steht gedreht. Die Achsen des Falls sind um {angle}° gegen den "
            "Uhrzeigersinn aus denen des Modells gedreht.",
            "The building is rotated. The case's axes are turned by {angle}° anticlockwise from "
            "the model's.",
            angle=survey.angle,
        )
    remarks.note(
        "origin",
        "building",
        "Der Nullpunkt ist die linke untere Ecke des Grundrisses, im Modell bei ({x}; {y}) m.",
        "The origin is the plan's lower left corner, at ({x}; {y}) m in the model.",
        **dict(zip("xy", survey.origin_in_model, strict=True)),
    )


def _storeys(survey: Survey, remarks: Remarks) -> None:
    storeys = [layout.storey for layout in survey.layouts]
    remarks.note(
        "storey-heights",
        "storeys",
        "Höhen gelten von Oberkante zu Oberkante der Rohdecke, ab {z} m im Modell. Die Lasten "
        "eines Geschosses sind die der Decke darüber.",
        "Heights run from top to top of the structural slabs, from {z} m in the model. A storey's "
        "loads are those of the slab above it.",
        z=storeys[0].floor,
    )
    names = {storey.name for storey in storeys}
    if unused := [level.name for level in survey.model.levels if level.name not in names]:
        remarks.note(
            "levels-without-storey",
            "storeys",
            "Diese Ebenen beginnen kein Geschoss des Falls (Gründung, Dach, Hilfsebene): {names}.",
            "These levels start no storey of the case (foundation, roof, auxiliary): {names}.",
            names=listed(unused),
        )
    if bare := [storey.name for storey in storeys if not storey.above.slabs]:
        remarks.demand(
            "no-slab",
            "Decke-fehlt",
            "Über {names} zeigt das Modell keine Decke. Höhe und Umriss stammen von Ebenen und "
            "Wänden. Prüfen Sie, was die Wände dort hält.",
            "The model shows no slab above {names}. Height and outline come from levels and walls. "
            "Check what holds the walls there.",
            names=listed(bare),
        )
    if empty := [layout.storey.name for layout in survey.layouts if not layout.runs]:
        remarks.demand(
            "storey-without-walls",
            "Geschoss-ohne-Wände",
            "In {names} steht keine Wand des Falls. Ergänzen Sie, was dort aussteift. Ist es die "
            "Gründung, so importieren Sie mit --lowest-storey.",
            "No wall of the case stands in {names}. Add what braces the building there. If it is "
            "the foundation, import with --lowest-storey.",
            names=listed(empty),
        )
    if framed := [s.name for s in storeys if any(slab.is_framed for slab in s.above.slabs)]:
        remarks.note(
            "framed-slabs",
            "storeys",
            "Die Decke über {names} ist aus Holz oder Stahl, also nicht ohne Weiteres eine steife "
            "Scheibe (attest.rigid_diaphragms).",
            "The slab above {names} is of timber or steel, so it need not be a stiff diaphragm "
            "(attest.rigid_diaphragms).",
            names=listed(framed),
        )
    if vague := [s.name for s in storeys if s.above.slabs and s.slab_thickness is None]:
        remarks.note(
            "slab-thickness-unknown",
            "storeys",
            "Über {names} ist die Dicke der Rohdecke nicht eindeutig und bleibt offen.",
            "Above {names} the structural slab has no one thickness that is known; it stays open.",
            names=listed(vague),
        )
    remarks.note(
        "outline",
        "outline",
        "Der Umriss ist die Decke über dem Geschoss samt Balkonen und den Wänden an ihrem Rand. "
        "Löcher bis 0,25 m² sind geschlossen.",
        "The outline is the slab above the storey, with its balconies and the walls at its edge. "
        "Holes of up to 0.25 m² are closed.",
    )


def _walls(survey: Survey, remarks: Remarks) -> None:
    layouts = survey.layouts
    remarks.note(
        "piers",
        "walls",
        "Wände stehen mit den Enden ihrer tragenden Schicht im Fall; Nischen und nicht "
        "geschosshohe Teile sind Öffnungen. Was auf 2 cm gleich übereinander steht, ist eine Wand.",
        "Walls are given by the ends of their load-bearing layer; niches and stretches of less "
        "than storey height are openings. Like walls that stand on each other within 2 cm are one.",
    )
    counts = sum((layout.counts for layout in layouts), Counter[str]())
    for code, words in _COUNTED.items():
        if counts[code]:
            remarks.note(code, "walls", *words, n=counts[code])
    for code, words in _NOTED.items():
        if names := _walls_noted(survey, code):
            remarks.note(code, "walls", *words, names=names)
    for code, point in _DOUBTS.items():
        if names := _walls_noted(survey, code):
            remarks.demand(*point, names=names)
    if vague := [stack.name for stack in survey.stacks if not stack.runs[0].is_measured]:
        remarks.note(
            "thickness-unknown",
            "walls",
            "Die Schichtdicken fehlen oder passen nicht zur Geometrie, die Dicke bleibt offen: "
            "{names}.",
            "The layers' sizes are missing or do not fit the shape, so the thickness is open: "
            "{names}.",
            names=listed(vague),
        )
    if loose := [run.name for pair in pairwise(layouts) for run in unsupported(*pair)]:
        remarks.note(
            "unsupported-walls",
            "walls",
            "Diese Wände stehen überwiegend nicht auf einer Wand: {names}.",
            "These walls mostly do not stand on a wall: {names}.",
            names=listed(loose),
        )


def _walls_noted(survey: Survey, code: str) -> str:
    noted = {
        run.name
        for layout in survey.layouts
        if (walls := set(layout.noted[code]))
        for run in layout.runs
        if not walls.isdisjoint(run.walls)
    }
    return listed(stack.name for stack in survey.stacks if stack.name in noted)


def _flags(survey: Survey, remarks: Remarks) -> None:
    denied = [
        stack.name
        for stack in survey.stacks
        if any(w.element.flagged_bearing is False for run in stack.runs for w in run.walls)
    ]
    if denied:
        remarks.note(
            "flagged-non-bearing",
            "walls",
            "Im Modell als nicht tragend markiert, nach der Geometrie dennoch übernommen: {names}.",
            "Flagged as non-bearing in the model, but taken by their geometry: {names}.",
            names=listed(denied),
        )
    claimed = [
        one.mark
        for one in survey.skipped
        if one.element.flagged_bearing
        and one.reason not in ("foundation", "roof", "double", "demolished")
    ]
    if claimed:
        remarks.note(
            "flagged-bearing",
            "walls",
            "Im Modell als tragend markiert, aber nicht übernommen: {names}.",
            "Flagged as load-bearing in the model, but not taken: {names}.",
            names=listed(claimed),
        )
