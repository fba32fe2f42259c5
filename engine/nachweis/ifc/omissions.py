"""The words for what a case lacks of its model. What bears on safety becomes an open point."""

from collections import Counter
from itertools import groupby

from nachweis.basics.text import Text, quoted
from nachweis.ifc.material_names import MASSIVE, UNKNOWN, kind_of
from nachweis.ifc.remarks import Remarks, listed, said
from nachweis.ifc.shapes import Span, joined, rectangle, shadow, span_of, turned
from nachweis.ifc.survey import Skipped, Survey
from nachweis.ifc.walls import Wall

REASONS = {
    "demolished": Text("Abbruch", "to be demolished"),
    "double": Text("steht in einer anderen Wand", "stands within another wall"),
    "facing": Text("Vorsatzschale", "facing leaf"),
    "foundation": Text("unter dem untersten Geschoss", "below the lowest storey"),
    "irregular": Text("gekrümmt oder unregelmäßig", "curved or irregular"),
    "light": Text("Leichtbau", "light construction"),
    "low": Text("ohne geschosshohen Pfeiler", "no pier of storey height"),
    "outside": Text("außerhalb der Decke", "outside the slab"),
    "raised": Text("beginnt über 50 cm über der Decke", "starts over 50 cm above the slab"),
    "roof": Text("über der obersten Decke", "above the top slab"),
    "thin": Text("dünner als 10 cm", "thinner than 10 cm"),
    "unreadable": Text("Geometrie nicht lesbar", "shape cannot be read"),
}
_PARTITIONS = ("light", "thin", "low", "raised", "facing", "outside")
_WEIGHTLESS = ("IfcFooting", "IfcPile")


def describe(skipped: Skipped) -> Text:
    """One line by which the wall is found in the model."""
    return said(
        "{mark} {name} [{guid}]{where}: {why}",
        "{mark} {name} [{guid}]{where}: {why}",
        mark=skipped.mark,
        name=quoted(skipped.element.name, 70),
        guid=skipped.element.guid,
        where=f", {listed(skipped.storeys)}" if skipped.storeys else "",
        why=REASONS[skipped.reason],
    )


def note_omissions(survey: Survey) -> None:
    remarks = survey.remarks
    groups = {key: list(group) for key, group in groupby(survey.skipped, lambda one: one.reason)}
    for reason in ("irregular", "unreadable"):
        for skipped in groups.get(reason, ()):
            _missing_wall(survey, skipped)
    if kinds := [reason for reason in _PARTITIONS if reason in groups]:
        lines = [_counted(reason, groups[reason]) for reason in kinds]
        remarks.demand(
            "other-walls",
            "weitere-Wände",
            "Nicht als tragend übernommen: {kinds}. Erfassen Sie ihr Gewicht (Trennwandzuschlag "
            "oder storeys[].extra_mass), und ergänzen Sie, was doch trägt.",
            "Not taken as load-bearing: {kinds}. Account for their weight (a partition allowance "
            "or storeys[].extra_mass), and add any that do carry load.",
            kinds=Text(*map("; ".join, zip(*lines, strict=True))),
        )
    if "demolished" in groups:
        remarks.note(
            "demolished-walls",
            "walls",
            "{marks}: Wände, die das Modell als Abbruch oder vorübergehend führt, fehlen.",
            "{marks}: walls that the model marks as demolished or temporary are left out.",
            marks=_marks(groups["demolished"]),
        )
    if "double" in groups:
        remarks.note(
            "doubled-walls",
            "walls",
            "{marks}: Wo parallele Wände ineinander stehen, zählt nur die dickere.",
            "{marks}: where parallel walls stand within each other, only the thicker counts.",
            marks=_marks(groups["double"]),
        )
    if "foundation" in groups:
        remarks.note(
            "foundation-walls",
            "walls",
            "{marks}: Wände unter dem untersten Geschoss gelten als Gründung oder Keller und "
            "fehlen.",
            "{marks}: walls below the lowest storey count as foundation or basement and are left "
            "out.",
            marks=_marks(groups["foundation"]),
        )
    if "roof" in groups:
        _roof_walls(survey, groups["roof"])
    _wall_masses(survey, remarks)
    _other_elements(survey, remarks)


def _marks(group: list[Skipped]) -> str:
    return group[0].mark if len(group) == 1 else f"{group[0].mark}–{group[-1].mark}"


def _counted(reason: str, group: list[Skipped]) -> Text:
    template = "{marks} ({why})"
    return said(template, template, marks=_marks(group), why=REASONS[reason])


def _missing_wall(survey: Survey, skipped: Skipped) -> None:
    survey.remarks.demand(
        f"wall-{skipped.mark}",
        f"Wand-{skipped.mark}",
        "{wall}. Die Wand fehlt mit Masse und Steifigkeit. Führen Sie gerade Ersatzwände auf, oder "
        "rechnen Sie mit einem eigenen Modell.",
        "{wall}. The wall is missing, with its mass and stiffness. List straight substitutes, or "
        "use an analysis of your own.",
        wall=describe(skipped),
    )


def _massive_volume(wall: Wall, above: float) -> float:
    own = turned(wall.mesh, wall.angle)
    holes = joined(shadow(turned(one, wall.angle), (0, 2)) for one in wall.element.openings)
    band = rectangle(span_of(own[:, :, 0]), Span(above, wall.heights.high))
    layers = wall.element.layers
    share = sum(x.share or 1.0 for x in layers if kind_of(x.material) in (MASSIVE, UNKNOWN))
    thickness = wall.thickness * (min(share, 1.0) if layers else 1.0)
    return float(((shadow(own, (0, 2)) - holes) & band).area * thickness)


def _roof_walls(survey: Survey, group: list[Skipped]) -> None:
    top = survey.layouts[-1].storey.above.z
    walls = [one.wall for one in group if one.wall]
    survey.remarks.demand(
        "roof-walls",
        "Dachwände",
        "{marks}: Wände über der obersten Decke, die keine Dachform erfasst, bis {height} m hoch, "
        "mit "
        "{volume} m³ massivem Baustoff. Sie bilden kein Geschoss. Erfassen Sie ihr Gewicht "
        "(roof.g_k oder storeys[].extra_mass) und ihre Sicherung quer zur Ebene.",
        "{marks}: walls above the top slab that no roof shape covers, up to {height} m high, with "
        "{volume} m³ of massive material. They form no storey. Account for their weight (roof.g_k "
        "or storeys[].extra_mass) and for their restraint out of plane.",
        marks=_marks(group),
        height=max(wall.heights.high for wall in walls) - top,
        volume=sum((_massive_volume(wall, top) for wall in walls), 0.0),
    )


def _volumes(by_storey: dict[str, float]) -> Text:
    parts = [said("{s} {v} m³", "{s} {v} m³", s=name, v=v) for name, v in by_storey.items() if v]
    return Text(listed(part.de for part in parts), listed(part.en for part in parts))


def _wall_masses(survey: Survey, remarks: Remarks) -> None:
    layouts = survey.layouts
    if materials := [name for one in layouts for name in one.facings]:
        remarks.demand(
            "facing-leaves",
            "Vormauerschalen",
            "Schwere Schichten neben der tragenden fehlen ({materials}): {volumes}. Erfassen Sie "
            "ihr Gewicht in storeys[].extra_mass.",
            "Heavy layers beside the load-bearing one are missing ({materials}): {volumes}. Add "
            "their weight to storeys[].extra_mass.",
            materials=listed(map(quoted, materials)),
            volumes=_volumes({one.storey.name: sum(one.facings.values()) for one in layouts}),
        )


def _other_elements(survey: Survey, remarks: Remarks) -> None:
    model = survey.model
    counts = Counter(model.others)
    if others := [f"{n} × {name}" for name, n in counts.items() if name not in _WEIGHTLESS]:
        remarks.demand(
            "other-members",
            "weitere-Bauteile",
            "Nicht übernommen: {counts}. Erfassen Sie ihr Gewicht, und führen Sie Unterzüge, die "
            "die Decke tragen, unter girders auf.",
            "Not imported: {counts}. Account for their weight, and list the beams that carry the "
            "slab under girders.",
            counts=listed(others),
        )
    if footings := [f"{counts[name]} × {name}" for name in _WEIGHTLESS if counts[name]]:
        remarks.note(
            "footings",
            "storeys",
            "Die Gründung ist nicht übernommen: {counts}.",
            "The foundations are not imported: {counts}.",
            counts=listed(footings),
        )
    if model.loose_fillings:
        remarks.demand(
            "loose-windows",
            "lose-Fenster",
            "Türen, Fenster oder Öffnungen ohne Form im Modell: {n}. Ergänzen Sie sie unter "
            "openings.",
            "Doors, windows or openings with no shape in the model: {n}. Add them to openings.",
            n=model.loose_fillings,
        )
    if model.buildings > 1:
        remarks.demand(
            "several-buildings",
            "mehrere-Gebäude",
            "Das Modell enthält {n} Gebäude, der Fall behandelt sie als eines. Exportieren Sie "
            "getrennte Gebäude einzeln.",
            "The model holds {n} buildings, and the case treats them as one. Export separate "
            "buildings one by one.",
            n=model.buildings,
        )
    if model.faults:
        remarks.demand(
            "damaged-file",
            "Datei-beschädigt",
            "Die Datei hat {n} Fehler, zuerst: {first}. Wände oder Öffnungen können fehlen.",
            "The file has {n} faults, the first: {first}. Walls or openings may be missing.",
            n=len(model.faults),
            first=model.faults[0],
        )
