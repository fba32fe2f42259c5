"""What the user chooses about a report's contents."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field

from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text, quoted
from nachweis.knowledge.chapters import CHAPTERS
from nachweis.knowledge.model import Edition


@dataclass(frozen=True)
class ReportOptions:
    """By default the submission: the route that carries the verdict, with every chapter."""

    route: str = ""
    full: bool = False
    without: tuple[str, ...] = ()
    # Fetches the logo that the case names. Without it, the user's settings are not read either.
    read_file: Callable[[str], bytes] | None = field(default=None, compare=False)

    def check(self, edition: Edition) -> None:
        """Raises `InputError` for a route or a chapter that there is not."""
        if self.route:
            _demand(self.route, edition.routes, "route")
        for chapter in self.without:
            _demand(chapter, CHAPTERS, "without")


SUBMISSION = ReportOptions()


def _demand(word: str, known: Collection[str], option: str) -> None:
    if word not in known:
        name, listed = quoted(word), ", ".join(known)
        message = Text(
            f"{name} gibt es nicht. Zur Wahl stehen: {listed}.",
            f"There is no {name}. Choose from: {listed}.",
        )
        raise refuse(Place(), option, message)
