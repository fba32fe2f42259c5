"""From a case file to its verified remedies, and from a remedy to a case file."""

import json
import math
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from nachweis.basics.files import write_file
from nachweis.basics.problems import Fault, Place, refuse
from nachweis.basics.progress import progress
from nachweis.basics.text import Text, printable, quoted, suggestion
from nachweis.case.files import files_in, parse_document, read_limited
from nachweis.case.origin import CaseOrigin, origin_of
from nachweis.case.reader import EVERY_ROW, read_case
from nachweis.case.rewriting import rewritten
from nachweis.case.writer import case_text
from nachweis.evaluation.run import FAIL, OPEN_VERDICT, PASS
from nachweis.knowledge.addresses import split_address
from nachweis.knowledge.editions import Library
from nachweis.remedies import describing, options, wall_options
from nachweis.remedies.advice import Advice, Lead, Proposal
from nachweis.remedies.checker import Checker, State
from nachweis.remedies.edits import plain_entry, read_sheet, with_settings
from nachweis.remedies.options import Lock, Offer, Option
from nachweis.remedies.search import Search
from nachweis.remedies.trials import Bench, Design, Judged, Subject

MOST_REMEDIES = 5
# Where the rules state none.
_BUDGET = 300
_MOST_OBSTACLES = 3
_KINDS = {
    "setting": options.settings,
    "size": options.sizes,
    "material": options.materials,
    "row": options.rows,
    "longer-wall": wall_options.longer_walls,
    "further-wall": wall_options.further_walls,
    "narrower-opening": wall_options.narrower_openings,
    "closed-opening": wall_options.closed_openings,
}


class Source(NamedTuple):
    """A case's bytes, and the way to its tables. `folder` is set where those lie on disk."""

    name: str
    content: bytes
    read_file: Callable[[str], bytes]
    folder: Path | None = None


def source_of(case: Path | Mapping[str, Any]) -> Source:
    if isinstance(case, Mapping):
        plain = json.loads(json.dumps(case, default=_jsonable))
        return Source("case", case_text(plain).encode(), files_in(Path()))
    path = case / "case.yaml" if case.is_dir() else case
    try:
        return Source(str(path), read_limited(path), files_in(path.parent), path.parent)
    except Fault as fault:
        raise refuse(Place(str(path)), "", fault.message) from None


def _jsonable(raw: Any) -> Any:
    return dict(raw) if isinstance(raw, Mapping) else plain_entry(raw)


class Finder:
    """Bad input raises `InputError`. With `both`, the partner edition must pass too."""

    def __init__(
        self,
        source: Source,
        library: Library,
        standards: Sequence[str] = (),
        settings: Mapping[str, Any] | None = None,
        locks: Iterable[str] = (),
        both: bool = False,
    ) -> None:
        self.source, self.library = source, library
        document = parse_document(source.content, source.name, source.read_file)
        named: list[str | None] = [*standards] or [None]
        cases = [read_case(document, library, standard, settings) for standard in named]
        if both and len(cases) == 1:
            if not (partner := cases[0].edition.compare_with):
                message = Text("Nennen Sie eine zweite Norm.", "Name a second standard.")
                raise refuse(Place(), "standard", message)
            cases.append(read_case(document, library, partner, settings))
        ids = tuple(dict.fromkeys(case.edition.id for case in cases))
        self.origin = origin_of("file", source.name, source.content, source.read_file, library)
        data, mark = self.origin.data, self.origin.mark
        if str(data.get("standard")).strip().lower() not in ids:
            data = data | {"standard": ids[0]}
        if settings:
            data = with_settings(
                read_sheet(data, mark, library, ids[0]), cases[0], settings, library
            )
        self.bench = Bench(Subject(data, mark, library, ids))
        self.locks = frozenset(lock for text in locks for lock in self.locked(text))
        self.designs: list[list[Option]] = []

    def locked(self, text: str) -> list[Lock]:
        """A wall's name, or `walls[NAME]`, `openings[NUMBER]`, `openings[*]`."""
        case = self.bench.sheets[0].case
        part, name = (
            case.edition.collections["wall"].name if "wall" in case.edition.collections else "",
            text,
        )
        if text not in case.rows(part) and text.endswith("]"):
            try:
                part, (name, *_) = split_address(text)
            except (Fault, ValueError):
                part = ""
        rows = case.rows(part)
        if name == EVERY_ROW and name not in rows and part in case.edition.fields:
            return [(part, row) for row in rows]
        name = case.values.get((f"{part}.part_of", name), name)
        if name not in rows:
            message = Text(
                f"{quoted(text)} ist weder eine Wand noch eine Öffnung wie openings[1].",
                f"{quoted(text)} is neither a wall nor an opening such as openings[1].",
            )
            raise refuse(Place(), "lock", message.then(suggestion(name, map(str, rows))))
        return [(part, name)]

    def options(self) -> list[Option]:
        """All that the editions offer under which the case does not pass."""
        found: dict[tuple[str, Text], Option] = {}
        for sheet, baseline in zip(self.bench.sheets, self.bench.baselines, strict=True):
            offer = Offer(sheet, baseline.outcome.run, self.locks)
            for change in sheet.case.edition.remedies.changes if baseline.may_be_mended else ():
                for option in _KINDS[change.kind](offer, change):
                    found.setdefault((option.change, option.text), option)
        return list(found.values())

    def budget(self) -> int:
        stated = (
            budget.checks
            for one in self.bench.baselines
            for budget in one.outcome.edition.remedies.budgets
            if not budget.when or one.outcome.run.evaluate(budget.when, {}) is True
        )
        return min(stated, default=_BUDGET)

    def advice(
        self, lang: str, budget: int | None = None, workers: int = 1, most: int = MOST_REMEDIES
    ) -> Advice:
        for name, number in (("budget", budget), ("workers", workers), ("most", most)):
            if number is not None and number < 1:
                raise refuse(Place(), name, Text("Mindestens 1.", "At least 1."))
        baselines = self.bench.baselines
        verdicts = {one.outcome.verdict for one in baselines}
        advice = Advice(
            next(verdict for verdict in (FAIL, OPEN_VERDICT, PASS) if verdict in verdicts),
            tuple(describing.verdict_of(one.outcome, one.outcome.route, lang) for one in baselines),
        )
        if not any(one.may_be_mended for one in baselines):
            return advice
        checker = Checker(self.bench, self.options(), budget or self.budget(), workers)
        search = Search(checker, most, lambda state: self.announce(checker.design(state), lang))
        try:
            states = search.run()
        finally:
            checker.close()
        self.designs = list(map(checker.design, states))
        remedies = tuple(self.proposal(design, lang) for design in self.designs)
        is_stuck = not remedies and advice.verdict == FAIL
        return replace(
            advice,
            remedies=remedies,
            leads=tuple(self.leads(checker, lang)) if advice.verdict == FAIL else (),
            best=self.best(checker, lang) if is_stuck else None,
            obstacles=tuple(self.obstacles(checker, lang)) if is_stuck else (),
            checks=len(checker.trials),
            budget=checker.budget,
            is_cut_short=search.was_cut_short,
        )

    def announce(self, design: list[Option], lang: str) -> None:
        """Called for each remedy as soon as it is found."""
        if design:
            de, en = ("; ".join(option.text(one) for option in design) for one in ("de", "en"))
            progress(f"Gefunden: {printable(de)}", f"Found: {printable(en)}")

    def verified(
        self, chosen: list[Option], origin: CaseOrigin, read_file: Callable[[str], bytes]
    ) -> tuple[bytes, Design, list[Judged]]:
        """The changed case as a file, checked in full as anyone would read it."""
        design = self.bench.design(chosen)
        content = rewritten(origin, design.data, origin.name, read_file, self.library, []).raw
        judged = self.bench.judged(parse_document(content, origin.name, read_file), chosen)
        if not all(one.standing.is_mended for one in judged):
            raise RuntimeError("The written case does not pass as its design did.")
        return content, design, judged

    def proposal(self, chosen: list[Option], lang: str) -> Proposal:
        _, design, judged = self.verified(chosen, self.origin, self.source.read_file)
        return describing.proposal(self.bench, chosen, design, judged, lang)

    def best(self, checker: Checker, lang: str) -> Proposal | None:
        def rank(state: State) -> tuple[float, float]:
            cost = sum(option.cost for option in checker.design(state))
            return round(checker.trials[state].distance, 2), cost

        if not (chosen := checker.design(min(checker.trials, key=rank))):
            return None
        judged, design = self.bench.judged_design(chosen), self.bench.design(chosen)
        found = describing.proposal(self.bench, chosen, design, judged, lang)
        doubts = (
            one.outcome.rule(doubt).title(lang) if isinstance(doubt, tuple) else doubt
            for one in judged
            for doubt in one.standing.doubts
        )
        frame = Text("Neuer Zweifel: ", "New doubt: ")(lang)
        return replace(found, notes=(*found.notes, *dict.fromkeys(frame + d for d in doubts)))

    def leads(self, checker: Checker, lang: str) -> Iterator[Lead]:
        outcomes = [one.outcome for one in self.bench.baselines if one.fails]
        editions = [sheet.case.edition for sheet in self.bench.sheets]
        for outcome in outcomes:
            for route in (name for name, v in outcome.routes.items() if v == OPEN_VERDICT):
                needs = describing.needs_of(outcome, route, lang)
                asked = dict(checker.trials[()].answers)
                if not all(need.address in asked for need in needs):
                    edition = f" ({outcome.edition.id})" if editions[1:] else ""
                    yield Lead(outcome.rule((route,)).title(lang) + edition, needs)
        singles = [state[0] for state, t in checker.trials.items() if t.is_lead and len(state) == 1]
        work = [at for at in singles if checker.options[at].builds]
        cheapest = min(work, key=lambda at: checker.options[at].cost, default=None)
        for at in (at for at in singles if at == cheapest or at not in work):
            lacks = ((address, None) for address in checker.trials[at,].lacks)
            yield Lead(checker.options[at].text(lang), describing.questions(editions, lacks, lang))

    def obstacles(self, checker: Checker, lang: str) -> Iterator[str]:
        """Why designs could not be judged, the commonest reason first."""
        reasons: Counter[str] = Counter()
        frame = Text("Nach einer Änderung fehlt: {}", "After a change, this is lacking: {}")(lang)
        for state, trial in checker.trials.items():
            if trial.refusal:
                reasons[trial.refusal(lang)] += 1
            elif math.isinf(trial.distance) and any(o.builds for o in checker.design(state)):
                names = sorted({split_address(address)[0] for address in trial.lacks})
                reasons.update([frame.format(", ".join(names))] if names else [])
        return (reason for reason, _ in reasons.most_common(_MOST_OBSTACLES))

    def chosen(self, number: int) -> list[Option]:
        if all(one.outcome.verdict == PASS for one in self.bench.baselines):
            message = Text(
                "Der Fall ist schon erfüllt. Es gibt keine Abhilfe einzuarbeiten.",
                "The case passes already. There is no remedy to apply.",
            )
            raise refuse(Place(), "apply", message)
        if not 1 <= number <= len(self.designs):
            count = len(self.designs)
            message = Text(
                f"Abhilfe {number} gibt es nicht; gefunden wurden {count}.",
                f"There is no remedy {number}; the search found {count}.",
            )
            raise refuse(Place(), "apply", message)
        return self.designs[number - 1]

    def text(self, number: int) -> bytes:
        """The case with a remedy applied and all its tables written into it."""
        origin = replace(self.origin, kind="upload")
        return self.verified(self.chosen(number), origin, self.source.read_file)[0]

    def require_writable(self, path: Path) -> None:
        is_json = self.source.name.lower().endswith(".json")
        if path.suffix.lower() not in (".yaml", ".yml", *[".json"] * is_json):
            message = Text(
                "Der geänderte Fall wird als YAML geschrieben. Wählen Sie die Endung .yaml.",
                "The changed case is written as YAML. Choose the ending .yaml.",
            )
            raise refuse(Place(str(path)), "", message)

    def write(self, number: int, path: Path, overwrite: bool) -> None:
        """Beside the original, the file goes on naming the tables that stay as they are."""
        self.require_writable(path)
        folder = self.source.folder
        if folder is not None and folder.resolve() == path.parent.resolve():
            content = self.verified(self.chosen(number), self.origin, self.source.read_file)[0]
        else:
            content = self.text(number)
        write_file(path, content, overwrite=overwrite)
