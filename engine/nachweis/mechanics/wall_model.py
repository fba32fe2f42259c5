"""Rigid floors on walls that bend and shear in their own plane. Import this module late.

A floor moves in x and y at its centre of mass and, in a spatial model, twists about it. It
does not bend, so it restrains no wall. A pier is one wall or bracing element in one storey.
"""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import splu

from nachweis.mechanics.piers import AXES, Pier, refuse_mechanisms, stiffness_shares, supports
from nachweis.mechanics.procedure import NoResult

Array = NDArray[np.float64]
TWIST = 2
# Relative sizes that are only rounding.
_SAME, _NOISE = 1e-9, 1e-13


def times(left: Array, right: Array) -> Array:
    """`left @ right` on one thread: at this size, more threads only wait for each other."""
    product: Array = np.einsum("...j,jk->...k", left, right)
    return product


class Floor(NamedTuple):
    """The slab above a storey. `radius` is its radius of gyration.

    `rocking_x` and `rocking_y` are the rotations of the foundation beneath under a unit moment.
    """

    name: str
    height: float
    mass: float
    x: float
    y: float
    radius: float
    rocking_x: float = 0.0
    rocking_y: float = 0.0


class Modes(NamedTuple):
    """Longest period first. Each column of `shapes` has a generalised mass of 1."""

    omega: Array
    shapes: Array
    participation: Array  # by mode and axis


class FloorModel(ABC):
    """What a modal analysis needs of a model. Its motions are columns."""

    floors: Sequence[Floor]
    piers: Sequence[Pier]
    freedoms: int

    @cached_property
    @abstractmethod
    def modes(self) -> Modes: ...

    @abstractmethod
    def by_floor(self, columns: Array) -> Array:
        """Indexed by x, y or twist, then by floor and column."""

    @abstractmethod
    def floor_loads(self, accelerations: Array) -> Array:
        """The forces of inertia, indexed in the same way."""

    @abstractmethod
    def twisted(self, torques: Sequence[float]) -> Array:
        """The motion under a static moment about the vertical at each floor."""

    @abstractmethod
    def pier_forces(self, motions: Array) -> dict[str, Array]: ...

    @abstractmethod
    def storey_sums(self, motions: Array, axis: int) -> dict[str, Array]: ...

    def drifts(self, motions: Array) -> Array:
        """By axis, storey and column, on the vertical through the upper centre of mass."""
        x, y, twist = self.by_floor(motions)
        steps = np.diff([(floor.x, floor.y) for floor in self.floors], axis=0)
        drifts = np.array([x, y])
        drifts[0, 1:] -= x[:-1] - twist[:-1] * steps[:, 1:]
        drifts[1, 1:] -= y[:-1] + twist[:-1] * steps[:, :1]
        return drifts

    def storey_torques(self, loads: Array) -> Array:
        """By storey and column: that of the floor loads above, about its centre of mass."""
        in_x, in_y, turning = loads
        x, y = np.array([(floor.x, floor.y) for floor in self.floors]).T[:, :, None]

        def above(values: Array) -> Array:
            return values[::-1].cumsum(axis=0)[::-1]

        torques: Array = above(turning + x * in_y - y * in_x) - x * above(in_y) + y * above(in_x)
        return torques * (self.freedoms > TWIST)


class WallModel(FloorModel):
    """Motions are columns: all floors in x, then all in y, then all twists if it is spatial."""

    def __init__(self, floors: Sequence[Floor], piers: Sequence[Pier], spatial: bool) -> None:
        refuse_mechanisms([floor.name for floor in floors], piers, spatial)
        self.floors, self.piers = floors, piers
        self.freedoms = 3 if spatial else 2
        masses = [[f.mass, f.mass, f.mass * f.radius**2][: self.freedoms] for f in floors]
        self.mass: Array = np.array(masses).T.ravel()
        self._level = {floor.name: at for at, floor in enumerate(floors)}
        self._levels = np.array([self._level[pier.storey] for pier in piers])
        self._heights = np.array([floor.height for floor in floors])[self._levels]
        # No load turns a pier's end, so those rotations follow from the floors' motion.
        rigidity, turns, chords = self._rigidity(), self._rotations(), self._chords()
        held = (turns.T @ rigidity @ turns).tocsc()
        bending = turns @ splu(held).solve(turns.T @ (rigidity @ chords)) - chords
        self._end_moments: Array = rigidity @ bending
        self.stiffness: Array = times(bending.T, self._end_moments)
        if floors[0].rocking_x or floors[0].rocking_y:
            self._rock_on_ground()

    def _rock_on_ground(self) -> None:
        """The foundation tilts as one massless body. Only the rest of a motion strains walls."""
        levels = np.cumsum([floor.height for floor in self.floors])
        tilts = np.kron(np.eye(self.freedoms, 2), levels[:, None])
        springs = np.diag([self.floors[0].rocking_x, self.floors[0].rocking_y])
        turned = springs @ tilts.T @ self.stiffness
        straining = np.eye(len(tilts)) - tilts @ np.linalg.solve(np.eye(2) + turned @ tilts, turned)
        self._end_moments = times(self._end_moments, straining)
        self.stiffness = times(self.stiffness, straining)

    def _rigidity(self) -> sparse.csr_array:
        """Timoshenko beams: the moments at all feet, then all heads, from their rotations."""
        bending, shear = np.array([(pier.EI, pier.GA) for pier in self.piers]).T
        softening = 12 * bending / (shear * self._heights**2)
        scale = bending / (self._heights * (1 + softening))
        near, far, count = scale * (4 + softening), scale * (2 - softening), len(self.piers)
        # A spring at the foot acts in series with the beam.
        rocking = np.array([pier.rocking for pier in self.piers])
        kept = 1 / (1 + rocking * near)
        ends, far = np.concatenate([near * kept, near - rocking * far**2 * kept]), far * kept
        return sparse.csr_array(sparse.diags([ends, far, far], [0, count, -count]))

    def _chords(self) -> Array:
        """How each pier leans when the floors move, once for its foot and once for its head."""
        count, rows = len(self.floors), np.arange(len(self.piers))
        towards = np.array([pier.towards for pier in self.piers])
        places = np.array([pier.centre for pier in self.piers])
        centres = np.array([(floor.x, floor.y) for floor in self.floors])
        chords = np.zeros((len(rows), len(self.mass)))
        for sign, levels in ((1, self._levels), (-1, self._levels - 1)):
            weight = np.where(levels >= 0, sign / self._heights, 0)
            levels = np.maximum(levels, 0)
            for axis in range(len(AXES)):
                chords[rows, axis * count + levels] += weight * towards[:, axis]
            if self.freedoms > TWIST:
                x, y = (places - centres[levels]).T
                levers = x * towards[:, 1] - y * towards[:, 0]
                chords[rows, TWIST * count + levels] += weight * levers
        return np.vstack([chords, chords])

    def _as_cantilevers(self) -> Sequence[Pier]:
        """Beside bracing elements EI alone says little, since some deform in shear only."""
        if not any(pier.is_bracing for pier in self.piers):
            return self.piers
        height = sum(floor.height for floor in self.floors)
        return [p._replace(EI=1 / (1 / p.EI + 3.64 / (p.GA * height**2))) for p in self.piers]

    @cached_property
    def _handed_down(self) -> Array:
        """The share of each pier's shear (column) that goes straight into another (row)."""
        shares = np.zeros((len(self.piers), len(self.piers)))
        for at, carriers in enumerate(supports([f.name for f in self.floors], self.piers)):
            upper, lower = self.piers[at], [self.piers[n] for n in carriers]
            lengths = np.array([upper.contact(one) or 1.0 for one in lower])
            senses = [np.sign(np.dot(upper.towards, one.towards)) for one in lower]
            shares[carriers, at] = senses * lengths / lengths.sum()
        return shares

    def displaced(self, loads: Array) -> Array:
        """The modes refuse a model too near a mechanism, and being complete they invert it."""
        omega, shapes, _ = self.modes
        motions: Array = shapes @ (shapes.T @ loads / omega[:, None] ** 2)
        return motions

    def _rotations(self) -> sparse.csr_array:
        """The rotations of all feet and heads, from those of the joints between piers."""
        count = len(self.piers)
        below = supports([floor.name for floor in self.floors], self.piers)
        joint, sharing = list(range(count)), self._as_cantilevers()
        for carriers in below:
            if len(merged := {joint[at] for at in carriers}) > 1:
                joint = [min(merged) if own in merged else own for own in joint]
        entries = [(count + at, joint[at], 1.0) for at in range(count)]
        for at, carriers in enumerate(below):
            if carriers:
                sense = np.dot(self.piers[at].towards, self.piers[carriers[0]].towards)
                entries.append((at, joint[carriers[0]], float(np.sign(sense))))
            elif self._levels[at]:
                # On a slab, it turns with the walls beneath, and so hands its moment to them.
                beneath = np.flatnonzero(self._levels == self._levels[at] - 1).tolist()
                shares = stiffness_shares([sharing[n] for n in beneath], self.piers[at].towards)
                entries += [(at, joint[n], s) for n, s in zip(beneath, shares, strict=True) if s]
        rows, joints, weights = zip(*entries, strict=True)
        return sparse.csr_array((weights, (rows, np.unique(joints, return_inverse=True)[1])))

    @cached_property
    def modes(self) -> Modes:
        root = np.sqrt(self.mass)
        squares, vectors = np.linalg.eigh(self.stiffness / np.outer(root, root))
        if not squares[0] > 10 * _NOISE * squares[-1]:
            raise NoResult(
                "Das Modell ist nahezu beweglich. Prüfen Sie Lage und Steifigkeit der Wände.",
                "The model is nearly a mechanism. Check the walls' positions and stiffnesses.",
            )
        ground = np.repeat(np.eye(self.freedoms, 2), len(self.floors), axis=0) * root[:, None]
        faint = _SAME * np.linalg.norm(ground[:, 0])
        apart = np.diff(squares) > _SAME * squares[1:] + _NOISE * squares[-1]
        # Any blend of modes with one period is a mode. Take that which parts x from y.
        for equal in np.split(np.arange(len(squares)), np.flatnonzero(apart) + 1):
            shares = vectors[:, equal].T @ ground
            shares = shares[:, np.linalg.norm(shares, axis=0) > faint]
            if len(equal) > 1 and shares.size:
                vectors[:, equal] = vectors[:, equal] @ np.linalg.qr(shares, "complete")[0]
            squares[equal] = squares[equal].mean()
        participation = vectors.T @ ground
        participation[np.abs(participation) < 1e3 * faint] = 0
        return Modes(np.sqrt(squares), vectors / root[:, None], participation)

    def by_floor(self, columns: Array) -> Array:
        """Indexed by x, y or twist, then by floor and column. A planar model has no twist."""
        split = np.zeros((3, len(self.floors), columns.shape[1]))
        split[: self.freedoms] = columns.reshape(self.freedoms, len(self.floors), -1)
        return split

    def floor_loads(self, accelerations: Array) -> Array:
        return self.by_floor(self.mass[:, None] * accelerations)

    def twisted(self, torques: Sequence[float]) -> Array:
        # The modes refuse a model too near a mechanism. Being complete, they invert its stiffness.
        omega, shapes, _ = self.modes
        loads = np.concatenate([np.zeros(2 * len(self.floors)), torques])
        motion: Array = shapes @ (shapes.T @ loads / omega**2)
        return motion[:, None]

    def pier_forces(self, motions: Array) -> dict[str, Array]:
        """By pier and column. Moments are positive where a positive force bends a cantilever."""
        moments = times(self._end_moments, motions)
        # A free head must have no moment at all, for it may carry no load either.
        moments[np.abs(moments) < _SAME * np.abs(moments).max(axis=0)] = 0
        foot, head = -moments[: len(self.piers)], moments[len(self.piers) :]
        shear = (foot - head) / self._heights[:, None]
        bending = {"foot": foot, "middle": (foot + head) / 2, "head": head}
        found = {"normal": np.zeros_like(shear), "shear": shear} | bending
        if any(pier.is_bracing for pier in self.piers):
            found["put_in"] = shear - self._handed_down @ shear
        return found

    def storey_sums(self, motions: Array, axis: int) -> dict[str, Array]:
        """By storey and column: the piers' shear and foot moment along the axis, and torque."""
        forces = self.pier_forces(motions)
        centres = [(floor.x, floor.y) for floor in self.floors]
        along = np.array([pier.towards[axis] for pier in self.piers])
        levers = [p.lever(centres[at]) for p, at in zip(self.piers, self._levels, strict=True)]
        within = np.equal.outer(np.arange(len(self.floors)), self._levels)
        return {
            "V_walls": times(within * along, forces["shear"]),
            "M_walls": times(within * along, forces["foot"]),
            "T_walls": times(within * levers * (self.freedoms > TWIST), forces["shear"]),
        }


@lru_cache(maxsize=2)
def wall_model(floors: tuple[Floor, ...], piers: tuple[Pier, ...], spatial: bool) -> WallModel:
    """The procedures of one run all ask for the same model."""
    return WallModel(floors, piers, spatial)
