"""What the shell model is made of, as the rules describe it."""

from typing import Any, NamedTuple

from nachweis.mechanics.piers import PLACE, Pier
from nachweis.mechanics.procedure import Shape

FLOORS: Shape = [{
    "name": "text", "height": "m", "mass": "t", "x": "m", "y": "m", "radius": "m",
    "rocking_x": "1/kNm", "rocking_y": "1/kNm",
}]  # fmt: skip
ORDINATES: Shape = [{"mode": "text", "acceleration": "m/s^2"}]
SHELL: Shape = {
    "slabs": [{
        "name": "text", "height": "m", "thickness": "m", "E": "kN/m^2", "nu": "", "cracked": "",
        "reach": "m", "corners": [{"x": "m", "y": "m", "opening": "text"}],
    }],
    "piers": [PLACE | {"E": "kN/m^2", "G": "kN/m^2", "nu": "", "braces": "yes-no"}],
    "posts": [{"storey": "text", "name": "text", "x": "m", "y": "m", "EA": "kN"}],
    "girders": [{
        "storey": "text", "name": "text", "x_1": "m", "y_1": "m", "x_2": "m", "y_2": "m",
        "EI": "kN*m^2",
    }],
    "size": "m", "most_nodes": "", "least_modes": "", "most_modes": "", "mass_share": "",
}  # fmt: skip
# Whole weights, in the order of the model's lists. Under them, the joint at a pier's head may open
# by the angle `opening`.
LOADS: Shape = {
    "slabs": ["kN"],
    "posts": ["kN"],
    "girders": ["kN"],
    "piers": [{"own": "kN", "head": "kN", "foot": "kN", "opening": ""}],
}
# Of the two earthquakes, the lesser effect counts with `share`, unless they add `by_squares`.
ACTION: Shape = {
    "quakes": [{
        "direction": "text", "ordinates": ORDINATES, "correlated": "yes-no", "factor": "",
        "torques": ["kN*m"],
    }],
    "damping": "", "share": "", "by_squares": "yes-no",
}  # fmt: skip


class Slab(NamedTuple):
    """The slab above a storey. `cracked` is the share of its bending stiffness that counts.

    A wall's end, which may punch through it, is `reach` long.
    """

    name: str
    height: float
    thickness: float
    E: float
    nu: float
    cracked: float
    reach: float
    corners: tuple[tuple[float, float, str], ...]


class Panel(NamedTuple):
    pier: Pier
    E: float
    G: float
    nu: float
    braces: bool


class Post(NamedTuple):
    storey: str
    name: str
    x: float
    y: float
    EA: float


class Girder(NamedTuple):
    storey: str
    name: str
    x_1: float
    y_1: float
    x_2: float
    y_2: float
    EI: float


class Parts(NamedTuple):
    slabs: tuple[Slab, ...]
    panels: tuple[Panel, ...]
    posts: tuple[Post, ...]
    girders: tuple[Girder, ...]
    size: float
    most_nodes: float

    @property
    def names(self) -> tuple[list[tuple[str, str]], list[tuple[str, str]]]:
        """Storey and name of the panels, and of the posts."""
        piers = [(panel.pier.storey, panel.pier.wall) for panel in self.panels]
        return piers, [(post.storey, post.name) for post in self.posts]


def parts_of(shell: dict[str, Any]) -> Parts:
    def slab(row: dict[str, Any]) -> Slab:
        corners = tuple((c["x"], c["y"], c["opening"]) for c in row["corners"])
        return Slab(**row)._replace(corners=corners)

    def panel(row: dict[str, Any]) -> Panel:
        pier = Pier(**{key: value for key, value in row.items() if key in Pier._fields})
        return Panel(pier, row["E"], row["G"], row["nu"], row["braces"])

    return Parts(
        tuple(map(slab, shell["slabs"])),
        tuple(map(panel, shell["piers"])),
        tuple(Post(**row) for row in shell["posts"]),
        tuple(Girder(**row) for row in shell["girders"]),
        shell["size"],
        shell["most_nodes"],
    )
