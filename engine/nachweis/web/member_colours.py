"""Which result colours a member, so that the plan never says otherwise than the verdict."""

from functools import cached_property
from typing import Any

from nachweis.audit.load_path import declared
from nachweis.documents.figures import Scene, pushover
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, OPEN_VERDICT, PASS
from nachweis.language.tree import Key
from nachweis.web.live_selection import LiveSelection

Member = tuple[str, str]
_IN_PLAN = ("wall", "bracing")


class MemberResults:
    """The members' worst checks on the route on show."""

    def __init__(self, selection: LiveSelection) -> None:
        self.selection, self.outcome = selection, selection.outcome

    @cached_property
    def _failed_in_push(self) -> list[tuple[dict[str, str], Key]]:
        """A failed pushover is the building's. It falls to the walls that gave way too early."""
        figure = declared(self.outcome, "pushover")
        scene = Scene(self.selection, figure) if figure else None
        if scene is None or not scene.value("is_proof"):
            return []
        proofs = {rule.name for rule in scene.rules("proof")}
        failed = {
            key[1]: key
            for key in self.selection.listed
            if key[0] in proofs and key[1:] and self.outcome.verdict_of(key) == FAIL
        }
        return [
            ({"storey": storey, "wall": wall}, key)
            for direction, key in failed.items()
            for storey, wall in pushover.failing_early(scene, direction)
        ]

    @cached_property
    def _checks(self) -> list[tuple[dict[str, str], Key]]:
        own = [
            (dict(zip(rule.indices, key[1:], strict=False)), key)
            for key in self.selection.listed
            if (rule := self.selection.rule(key)).role == "requirement"
            and self.outcome.verdict_of(key) != NOT_APPLICABLE_VERDICT
        ]
        return own + self._failed_in_push

    @cached_property
    def _failing(self) -> list[dict[str, str]]:
        return [
            members
            for members, key in self._checks
            if self.outcome.verdict_of(key) == FAIL and any(i in members for i in _IN_PLAN)
        ]

    @cached_property
    def why_grey(self) -> str:
        """Why members that pass are not green, if they are not."""
        outcome, say = self.outcome, self.selection.say
        verdict = outcome.verdict
        if self.selection.is_chosen and outcome.routes[self.selection.route] != PASS:
            verdict = outcome.routes[self.selection.route]
        if verdict == FAIL and (self._failed_in_push or not self._failing):
            return say("Das Gebäude besteht als Ganzes nicht.", "The building fails as a whole.")
        if verdict == OPEN_VERDICT and any(one.objects for one in outcome.testimonies):
            return say("Angaben sind strittig.", "Some entries are contested.")
        return ""

    def failing_storeys(self) -> list[str]:
        return list(dict.fromkeys(one["storey"] for one in self._failing if "storey" in one))

    def worst(self, storey: str = "") -> dict[Member, Key]:
        """For each index and member, its worst requirement; with `storey`, in that storey."""
        worst: dict[Member, Key] = {}
        for members, key in self._checks:
            if not storey or members.get("storey", storey) == storey:
                for member in members.items():
                    rivals = worst.get(member, key), key
                    worst[member] = max(rivals, key=self.selection.run.severity)
        return worst

    def badge(self, key: Key) -> dict[str, Any]:
        badge = self.selection.badge(key)
        return badge | {"grey": True} if badge["verdict"] == PASS and self.why_grey else badge
