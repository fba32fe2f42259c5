"""What is read from an IFC file, as plain data in metres and the model's world coordinates."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
# A mesh is an array of triangles: (triangle, corner, coordinate).
Mesh = Array


class Layer(NamedTuple):
    material: str
    share: float | None  # of the whole thickness
    is_flagged: bool = False  # as the load-bearing one


@dataclass
class Element:
    """A wall, a slab, a roof or a column. It has no `mesh` if its shape cannot be built."""

    name: str
    guid: str
    mesh: Mesh | None
    layers: list[Layer] = field(default_factory=list)
    layers_thickness: float | None = None
    layers_towards: Array | None = None  # from the first layer to the last
    layers_start: Array | None = None  # a point on the first layer's outer side
    openings: list[Mesh] = field(default_factory=list)  # not yet cut from the mesh
    flagged_bearing: bool | None = None
    flagged_external: bool | None = None
    is_roof: bool = False
    is_demolished: bool = False


@dataclass
class Filling:
    """The place of a door or a window: its opening where that has a shape, else its own body."""

    mesh: Mesh
    host: Element | None


class Level(NamedTuple):
    name: str
    z: float


@dataclass
class Model:
    project: str
    schema: str
    buildings: int
    levels: list[Level]
    walls: list[Element]
    slabs: list[Element]
    columns: list[Element]
    fillings: list[Filling]
    others: dict[str, int]  # by IFC class
    loose_fillings: int  # doors, windows and openings whose place is unknown
    faults: list[str]  # what the parser could not read
