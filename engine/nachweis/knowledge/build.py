"""Compose, check, lint and compile one edition."""

from collections.abc import Sequence
from pathlib import Path

from nachweis.basics.cache import digest
from nachweis.basics.problems import InputError
from nachweis.knowledge.alternatives import resolve_alternatives
from nachweis.knowledge.causes import resolve_mechanisms
from nachweis.knowledge.changes import resolve_remedies
from nachweis.knowledge.claim_lint import claim_remarks
from nachweis.knowledge.compose import compose
from nachweis.knowledge.composition import Composition
from nachweis.knowledge.figures import resolve_figures
from nachweis.knowledge.lint import lint
from nachweis.knowledge.model import Edition, Rule
from nachweis.knowledge.outline import resolve_outline
from nachweis.knowledge.program import compile_rules
from nachweis.knowledge.resolve import Resolver
from nachweis.knowledge.snapshot import rule_bytes


def build_edition(standard: str, overlays: Sequence[Path], root: Path) -> Edition:
    composition = compose(standard, overlays, root)
    resolver = Resolver(composition)
    edition = _assemble(composition, resolver.resolve_all(), root)
    problems = composition.problems
    if not problems:
        edition.figures = resolve_figures(resolver, edition.overlaid)
        edition.remedies = resolve_remedies(resolver, edition.overlaid)
        resolve_mechanisms(resolver, edition.overlaid)
        edition.outline = resolve_outline(resolver, root, edition.overlaid)
        resolve_alternatives(resolver, edition.overlaid)
    if not problems:
        _adopt_overlay_checks(edition, composition)
        problems = lint(edition, composition.manifest_place)
    if problems:
        raise InputError(sorted(problems, key=lambda p: (p.place.file, p.place.line)))
    layers = {name: raw.layer for name, raw in composition.rules.items()}
    answered_for = (
        rule
        for name, rule in edition.rules.items()
        if not edition.overlaid or layers.get(name) == "overlay"
    )
    edition.remarks = tuple(claim_remarks(answered_for, edition))
    edition.code = compile_rules(edition)
    return edition


def _assemble(composition: Composition, rules: dict[str, Rule], root: Path) -> Edition:
    layers = composition.manifests
    own = layers[-1]
    routed = next((manifest for manifest in reversed(layers) if manifest.routes), own)
    overlaid = any(
        not path.is_relative_to(root / "rules") and not path.is_relative_to(root / "standards")
        for path in composition.files
    )
    # An overlay's author answers for the overlay, not for shipped rules that it leaves idle.
    own_layer = "overlay" if overlaid else own.id
    own_names = {name for name, raw in composition.rules.items() if raw.layer == own_layer}
    waiver_notes = tuple(note.text() for note in own.waiver_notes or routed.waiver_notes)
    edition = Edition(
        own.id,
        own.title.text(),
        own.document,
        rules,
        tuple(routed.routes),
        routed.decisive,
        tuple(dict.fromkeys(name for manifest in layers for name in manifest.also)),
        tuple(own.headline or routed.headline),
        own.compare_with,
        (*(note.text() for note in own.notes or routed.notes), *waiver_notes),
        composition.readings,
        composition.index,
        compare_values=tuple(
            name
            for manifest in [layer for layer in layers if layer.compare_values][-1:]
            for name in manifest.compare_values
        ),
        own_rules=frozenset(name for name in rules if {name, name.partition(".")[0]} & own_names),
        waiver_notes=waiver_notes,
        overlaid=overlaid,
        sources=tuple(composition.sources.values()),
        reviews=composition.reviews,
        files=tuple(composition.files),
        fingerprint=digest(rule_bytes(path).replace(b"\r\n", b"\n") for path in composition.files),
    )
    for rule in rules.values():
        if rule.members:
            edition.collections[rule.members.index] = rule
        if rule.kind == "part" or (rule.members and rule.members.key):
            edition.fields.setdefault(rule.name, {})
        if rule.kind == "input" and not rule.derived:
            owner, _, field = rule.name.partition(".")
            edition.fields.setdefault(owner, {})[field] = rule
    return edition


def _adopt_overlay_checks(edition: Edition, composition: Composition) -> None:
    """An overlay's check that names no group is mandatory on every route."""
    used = {name for rule in edition.rules.values() for name in rule.references()}
    used |= {name for rule in edition.rules.values() for name in rule.evidence}
    for name, raw in composition.rules.items():
        rule = edition.rules.get(name)
        placed = name in (*used, *edition.routes, *edition.also)
        if rule is None or raw.layer != "overlay" or not rule.is_verdict or placed:
            continue
        if rule.role != "requirement":
            edition.also += (name,)
            continue
        for route in filter(None, map(edition.rules.get, edition.routes)):
            if route.kind == "group" and route.quantifier == "all":
                route.children += (name,)
