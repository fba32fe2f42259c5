"""Stack an edition's layers (its base, its own rules, overlays) into one set of raw rules."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from nachweis.basics.problems import InputError, Place, Problem, refuse
from nachweis.basics.text import Text, quoted, same, suggestion
from nachweis.basics.yamlfile import Entries, decode, parse_yaml
from nachweis.knowledge import layout
from nachweis.knowledge.composition import Composition, RawRule, citation
from nachweis.knowledge.declared_lists import take_lists
from nachweis.knowledge.doubt_rules import add_doubt_rules
from nachweis.knowledge.model import IndexEntry, Reading, Section, Source
from nachweis.knowledge.private_names import free_name, free_reading, is_private
from nachweis.knowledge.review_marks import read_marks
from nachweis.knowledge.snapshot import rule_bytes
from nachweis.knowledge.spec import (
    IndexSpec,
    ManifestSpec,
    ReadingSpec,
    SectionSpec,
    SourceSpec,
    validate,
)
from nachweis.language.parser import NAME

COMMON = "common"
_KEPT_WHEN_REPLACED = ("part_of", "refuted_by", "doubted_by", "refutes", "doubts")
_RULE_NAME = re.compile(rf"{NAME}(\.{NAME})?")


def compose(standard: str, overlays: Sequence[Path], root: Path) -> Composition:
    return _Composer(root, overlays).compose(standard)


def known_standards(overlays: Sequence[Path], root: Path) -> list[str]:
    return list(_Composer(root, overlays).folders)


@cache
def _listed_names(path: Path) -> frozenset[str]:
    return frozenset(path.read_text("utf-8").split())


def _copy(entries: Entries) -> Entries:
    copy = Entries(entries.place)
    copy.update(entries)
    copy.places.update(entries.places)
    return copy


class _Composer:
    def __init__(self, root: Path, overlays: Sequence[Path]) -> None:
        self.root = root
        self.result = Composition()
        self.problems = self.result.problems
        self.folders = layout.standard_folders(root)
        self.shipped = frozenset(self.folders)
        self.copies: set[str] = set()
        self.overlays = []
        self.amendments: list[tuple[str, RawRule, dict[str, Any]]] = []
        # The document and source that each file gives to its rules.
        self.origins: dict[str, dict[str, Any]] = {}
        for folder in overlays:
            if (folder / layout.MANIFEST).is_file():
                self.folders[self.manifest(folder).id] = folder
            else:
                self.overlays.append(folder)

    def compose(self, standard: str) -> Composition:
        self.read_sources(self.root / "rules" / layout.SOURCES)
        if (outline := self.root / "rules" / layout.OUTLINE).is_file():
            self.result.files.append(outline)
            take_lists(self.read(outline), COMMON, self.result)
        self.add_standard(standard, ())
        for folder in self.overlays:
            self.add_folder(folder, self.result.manifests[-1].document, "overlay")
        self.settle_foreign_cases()
        add_doubt_rules(self.result)
        return self.result

    def shown(self, path: Path) -> str:
        shipped = any(path.is_relative_to(self.root / part) for part in ("rules", "standards"))
        return path.relative_to(self.root).as_posix() if shipped else str(path)

    def read(self, path: Path) -> Entries:
        place = Place(self.shown(path))
        raw = parse_yaml(decode(rule_bytes(path)), place.file, self.problems)
        if raw is not None and not isinstance(raw, Entries):
            raise refuse(place, "", Text("Erwartet: 'name: …'.", "Expected 'name: …'."))
        return raw or Entries(place)

    def manifest(self, folder: Path) -> ManifestSpec:
        raw = self.read(folder / layout.MANIFEST)
        manifest = validate(ManifestSpec, raw, raw.place, "", self.problems)
        if manifest is None:
            raise InputError(self.problems)
        former = self.root / "rules" / layout.FORMER_PATHS
        if folder.parent != self.root / "standards" and former.is_file():
            moved = self.read(former)
            # A copy of a shipped standard's folder extends it, and so gains what that has gained.
            if copied := [name for name in manifest.rules if name in self.shipped]:
                manifest.extends, manifest.rules = copied[-1], []
                self.copies.add(manifest.id)
            manifest.rules = [new for old in manifest.rules for new in moved.get(old, [old])]
            cites = manifest.cites.items()
            manifest.cites = {new: at for old, at in cites for new in moved.get(old, [old])}
        return manifest

    def is_later_name(self, name: str) -> bool:
        """Whether the name came after format 1, so that an overlay may have taken it first."""
        listing = self.root / "rules" / layout.FORMAT_1_NAMES
        return listing.is_file() and name not in _listed_names(listing)

    def is_in_copy(self) -> bool:
        return self.result.manifests[-1].id in self.copies

    def add_standard(self, standard: str, extending: tuple[str, ...]) -> None:
        if standard not in self.folders or standard in extending:
            name = quoted(standard)
            message = Text(f"Die Norm {name} ist unbekannt.", f"The standard {name} is unknown.")
            raise refuse(Place(), "standard", message.then(suggestion(standard, self.folders)))
        folder = self.folders[standard]
        manifest = self.manifest(folder)
        if manifest.extends:
            self.add_standard(manifest.extends, (*extending, standard))
        self.result.manifests.append(manifest)
        self.result.manifest_place = Place(self.shown(folder / layout.MANIFEST), 1)
        self.result.files.append(folder / layout.MANIFEST)
        shipped = folder.parent == self.root / "standards"
        common = self.root / "rules" / COMMON
        for file in self.listed_files(manifest):
            shared = file.is_relative_to(common)
            if shared and (register := common / layout.READINGS) not in self.result.files:
                self.read_readings(register)
            self.add_rules(file, manifest.document, COMMON if shared else standard)
        self.add_folder(folder, manifest.document, standard if shipped else "overlay")
        self.apply_citations(manifest)

    def listed_files(self, manifest: ManifestSpec) -> list[Path]:
        """A file that two entries cover stands at the later one."""

        def contents_of(path: Path) -> list[str]:
            return list(parse_yaml(decode(rule_bytes(path)), self.shown(path), self.problems))

        files: dict[Path, None] = {}
        for entry in manifest.rules:
            for file in layout.shipped_rule_files(self.root / "rules" / entry, contents_of):
                files.pop(file, None)
                files[file] = None
        return list(files)

    def add_folder(self, folder: Path, document: str, layer: str) -> None:
        self.read_sources(folder / layout.SOURCES)
        for path in layout.yaml_files(folder):
            if path.name.endswith(layout.READINGS):
                self.read_readings(path)
            elif path.name.endswith(layout.CLAUSES):
                self.read_index(path, document)
            elif path.name.endswith(layout.REVIEWS):
                self.read_reviews(path)
            elif layout.is_rule_file(path):
                self.add_rules(path, document, layer)
        # Amendments wait for the end of their layer, so the order of files does not matter.
        for name, rule, defaults in self.amendments:
            if name in self.result.rules:
                self.amend(self.result.rules[name].entries, rule, defaults)
            else:
                self.nothing_to_change(name, rule)
        self.amendments.clear()

    def nothing_to_change(self, name: str, rule: RawRule) -> None:
        message = Text("Es gibt keine solche Regel zu ändern.", "There is no such rule to change.")
        mend = suggestion(name, self.result.rules)
        self.problems.append(Problem(rule.place, name, message.then(mend), "unknown-name"))

    def entries(self, path: Path, spec: Any) -> Iterator[tuple[str, Any, Place]]:
        self.result.files.append(path)
        raw = self.read(path)
        for name, entry in raw.items():
            if valid := validate(spec, entry or {}, raw.places[name], name, self.problems):
                yield name, valid, raw.places[name]

    def read_sources(self, path: Path) -> None:
        for name, spec, _ in self.entries(path, SourceSpec) if path.is_file() else ():
            self.result.sources[name] = Source(spec.kind, spec.name.text(), spec.cited_as)

    def read_readings(self, path: Path) -> None:
        for name, spec, place in self.entries(path, ReadingSpec):
            is_own = not place.file.startswith(("rules/", "standards/"))
            if is_own and name in self.result.readings and self.is_later_name(name):
                free_reading(self.result, name)
            if name in self.result.readings and not self.is_in_copy():
                message = Text("Die Kennung ist schon vergeben.", "This id is already taken.")
                self.problems.append(Problem(place, name, message, "duplicate-key"))
            self.result.readings[name] = Reading(spec.place, spec.text.text(), spec.doubtful)
            self.result.alternatives.pop(name, None)
            if spec.alternative:
                self.result.alternatives[name] = (spec.alternative, place)

    def read_reviews(self, path: Path) -> None:
        """Marks change no rule, so their file is not among the edition's."""
        for name, mark in read_marks(decode(rule_bytes(path)), str(path), self.problems):
            self.result.reviews[name] = (*self.result.reviews.get(name, ()), mark)

    def read_index(self, path: Path, document: str) -> None:
        for clause, spec, place in self.entries(path, IndexSpec):
            title, reason = (words and words.text() for words in (spec.title, spec.reason))
            entry = IndexEntry(title, spec.status, reason, place)
            self.result.index[citation(clause, document)] = entry

    def add_rules(self, path: Path, document: str, layer: str) -> None:
        raw = self.read(path)
        name = self.shown(path).removeprefix("rules/").removesuffix(".yaml")
        head = raw.pop("section", {"title": same(path.stem)._asdict()})
        place = raw.places.get("section", raw.place)
        spec = validate(SectionSpec, head, place, "section", self.problems)
        ids = {manifest.id for manifest in self.result.manifests}
        if spec is None or (spec.standards and ids.isdisjoint(spec.standards)):
            return
        self.result.files.append(path)
        take_lists(raw, layer, self.result)
        section = Section(name, spec.title.text())
        if spec.applies:
            self.result.conditions[name] = (spec.applies, place)
        defaults = {
            "document": document if spec.document is None else spec.document,
            "source": spec.source or ("overlay" if layer == "overlay" else "standard"),
            "clause": spec.clause,
        }
        self.origins[name] = {key: defaults[key] for key in ("document", "source")}
        for rule_name, entries, rule_place in self.flatten(raw):
            entries = _copy(entries)
            if spec.private and {"input", "fields", "amends"}.isdisjoint(entries):
                entries.setdefault("private", "yes")
            self.add_rule(rule_name, RawRule(entries, rule_place, section, layer), defaults)

    def flatten(self, raw: Entries, prefix: str = "") -> Iterator[tuple[str, Entries, Place]]:
        for key, entries in raw.items():
            name, place = prefix + key, raw.places[key]
            if not isinstance(entries, Entries) or not _RULE_NAME.fullmatch(name):
                message = Text(
                    "Eine Regel ist ein Name aus Buchstaben, Ziffern und _, darunter ihre Angaben.",
                    "A rule is a name of letters, digits and _, with its keys below it.",
                )
                self.problems.append(Problem(place, name, message, "form"))
                continue
            yield name, entries, place
            if isinstance(fields := entries.get("fields"), Entries):
                yield from self.flatten(fields, f"{name}.")

    def add_rule(self, name: str, rule: RawRule, defaults: dict[str, Any]) -> None:
        entries, older = rule.entries, self.result.rules.get(name)
        replaces, amends, removes = (
            entries.pop(key, "") in ("yes", "true") for key in ("replaces", "amends", "removes")
        )
        is_new = rule.layer == "overlay" and not (replaces or amends or removes)
        if is_new and older and older.layer != "overlay":
            is_later = is_private(older.entries) or self.is_later_name(name)
            if is_later and {"input", "fields"}.isdisjoint(older.entries):
                free_name(self.result, name)
                older = None
            else:
                replaces = is_later or self.is_in_copy()
        if amends:
            self.amendments.append((name, rule, defaults))
        elif removes:
            if self.result.rules.pop(name, None) is None:
                self.nothing_to_change(name, rule)
            self.result.removed.add(name)
        elif older and not replaces:
            first = older.place.describe("en")
            message = Text(
                f"Die Regel steht schon in {first}. Umbenennen, oder 'replaces: yes' setzen.",
                f"The rule is already in {first}. Rename it, or set 'replaces: yes'.",
            )
            self.problems.append(Problem(rule.place, name, message, "duplicate-rule"))
        elif replaces and not older:
            self.nothing_to_change(name, rule)
        else:
            for key, value in defaults.items():
                entries.setdefault(key, value)
            for key in _KEPT_WHEN_REPLACED:
                if older and key in older.entries:
                    entries.setdefault(key, older.entries[key])
            self.result.rules[name] = rule

    def amend(self, target: Entries, rule: RawRule, defaults: dict[str, Any]) -> None:
        entries = rule.entries
        origin = {key: defaults[key] for key in ("document", "source")}
        cases = entries.pop("cases_first", None)
        key = "require" if "require" in target else "cases"
        # A case that cites a clause keeps its document when the rule moves to another.
        for case in target[key] if isinstance(target.get(key), list) else ():
            if isinstance(case, Entries) and "clause" in case and "belongs_to" not in case:
                case.setdefault("document", target["document"])
        if entries and ("clause" in entries or rule.layer == "overlay"):
            target.update(origin if "clause" in entries else {"source": origin["source"]})
        if "cases" in entries:
            target.pop("value", None)
        if key == "require" and (cases or key in entries):
            # The wording was written for the requirement as it stood.
            target.pop("fails_because", None)
        target.update(entries)
        target.places.update(entries.places)
        if isinstance(cases, list):
            for case in cases:
                for name, value in origin.items() if isinstance(case, Entries) else ():
                    case.setdefault(name, value)
            rest = target.pop("value", None) or target.get(key)
            target[key] = cases + (rest if isinstance(rest, list) else [{"then": rest}])

    def settle_foreign_cases(self) -> None:
        """A case that `belongs_to` another file exists with that file, and is cited like it."""
        for name, rule in self.result.rules.items():
            for key in ("cases", "require"):
                if isinstance(cases := rule.entries.get(key), list):
                    rule.entries[key] = [case for case in cases if self.settle_case(name, case)]

    def settle_case(self, name: str, case: Any) -> bool:
        if not isinstance(case, Entries) or "belongs_to" not in case:
            return True
        file = str(case.pop("belongs_to"))
        if file not in self.origins:
            if not (self.root / "rules" / f"{file}.yaml").is_file():
                message = Text("Keine solche Regeldatei.", "No such rule file.")
                mend = suggestion(file, self.origins)
                self.problems.append(Problem(case.place, name, message.then(mend), "unknown-name"))
            return False
        for manifest in reversed(self.result.manifests):
            if file in manifest.cites and "clause" not in case:
                case.update(clause=manifest.cites[file], document=manifest.document)
        for key, value in self.origins[file].items():
            case.setdefault(key, value)
        return True

    def apply_citations(self, manifest: ManifestSpec) -> None:
        """Common rules belong to no edition; the manifest says which clause each one serves."""
        unused = set(manifest.cites) - set(self.origins)
        for name, rule in self.result.rules.items():
            key = name if name in manifest.cites else rule.section.id
            unused -= {name, rule.section.id}
            by_section = rule.layer == COMMON and "input" not in rule.entries
            if key in manifest.cites and (key == name or by_section):
                rule.entries.update(clause=manifest.cites[key], document=manifest.document)
        for key in sorted(unused):
            message = Text("Keine solche Regel oder Datei.", "No such rule or file.")
            problem = Problem(self.result.manifest_place, f"cites.{key}", message, "unknown-name")
            self.problems.append(problem)
