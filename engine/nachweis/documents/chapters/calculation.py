"""The values of a section: all worked in the full report, each formula once in the submission."""

from collections.abc import Iterator
from functools import cached_property
from operator import eq

from nachweis.audit.load_path import declared
from nachweis.documents.blocks import Block, Paragraph, Table
from nachweis.documents.chapters.bookkeeping import Bookkeeping
from nachweis.documents.chapters.chain import is_internal
from nachweis.documents.chapters.trial_cases import TrialCases
from nachweis.documents.markup import BREAK, aside, plain, prose
from nachweis.documents.selection import FEW, Selection
from nachweis.documents.typesetting.by_member import by_member
from nachweis.documents.typesetting.entries import worked
from nachweis.documents.typesetting.results import by_value, result_text, with_others
from nachweis.documents.typesetting.tables import fitted, members_of, value_tables
from nachweis.documents.typesetting.working import computed_from, margin
from nachweis.evaluation.run import FAIL, NOT_APPLICABLE_VERDICT, PASS
from nachweis.formulas.derivation import step_of
from nachweis.formulas.names import in_case_order
from nachweis.knowledge.model import Rule
from nachweis.language.tree import Key

# What earlier chapters hold is worked and tabled there, even if only members' checks read it.
_AFTER_THE_FORCES = ("checks", "construction")
# An intermediate value with more indices than two gets no column in the submission. A table of
# few rows is worth its head from three columns on.
_MOST_LABELS, _FEWEST_COLUMNS = 2, 3


class Calculation:
    """Sorts the values into those of the building and those that serve one member's checks."""

    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        bookkeeping = Bookkeeping(selection)
        self.chain, printed = bookkeeping.chain, bookkeeping.printed()
        self.by_rule = {
            name: in_case_order(selection.outcome, keys) for name, keys in printed.items()
        }
        self.trial_cases = TrialCases(selection, self.by_rule)
        many: dict[str, list[Key]] = {}
        for key in dict.fromkeys(selection.checks):
            if selection.is_many(key) and key not in selection.balances:
                many.setdefault(key[0], []).append(key)
        self.member_checks = {
            name: keys
            for name, keys in many.items()
            if any(selection.outcome.verdict_of(key) in (PASS, FAIL) for key in keys)
        }
        families = {
            (selection.family(keys[0]), selection.placement.of_rule(name).chapter)
            for name, keys in self.member_checks.items()
        }
        overall = [
            k
            for k in selection.nodes
            if not selection.is_many(k) and not selection.rule(k).is_function
        ]
        overall = [k for k in overall if selection.rule(k).kind != "group"] + selection.headline
        shared = {
            k[0] for k in selection.behind(overall, lambda k: selection.rule(k).kind != "group")
        }
        self.of_members = {
            name
            for name, keys in self.by_rule.items()
            if name not in shared
            and selection.placement.of_rule(name).chapter in _AFTER_THE_FORCES
            and selection.is_many(keys[0])
            and (selection.family(keys[0]), selection.placement.of_rule(name).chapter) in families
        }

    @cached_property
    def _focus(self) -> list[dict[str, str]]:
        """The members that govern something, the most important first."""
        selection, outcome = self.selection, self.selection.outcome
        worst = [selection.worst(keys) for keys in self.member_checks.values()]
        keys = sorted(worst, key=selection.run.severity, reverse=True)
        for key in selection.nodes:
            if (
                key[0] in self.by_rule
                and not selection.is_many(key)
                and len(selection.parts(key)) > FEW
                and _picks_one(selection.rule(key))
            ):
                formula = step_of(outcome, key).formula
                extremes = [t for t in formula.walk() if t.pattern] if formula else []
                picked = [t.args[t.pick] for t in extremes if t.pick is not None]
                keys += [part.key for term in picked for part in term.walk() if part.key]
        return [self._members(selection.governing(key)) for key in keys]

    @cached_property
    def _balanced(self) -> set[str]:
        """What only serves the table of equilibrium is worked once, and gets no other table."""
        selection = self.selection
        sections = {
            selection.rule(b.check).section.id for b in selection.balances.values() if b.axis
        }
        rules = (selection.edition.rules[name] for name in self.by_rule)
        return {rule.name for rule in rules if rule.private and rule.section.id in sections}

    def _members(self, key: Key) -> dict[str, str]:
        """With the plan of a storey, which is named like the first storey that has it."""
        edition = self.selection.edition
        found = dict(zip(self.selection.rule(key).indices, key[1:], strict=False))
        for index in edition.collections:
            whole = edition.rules.get(edition.members_of(index).of)
            if whole and whole.members and whole.members.index in found:
                found.setdefault(index, found[whole.members.index])
        return found

    def samples(self, name: str) -> list[Key]:
        """The instances to be worked: all of a few; of many, one for each case that is taken."""
        selection, keys = self.selection, self.by_rule[name]
        if not selection.is_many(keys[0]) and name not in self._balanced and not self.chain:
            return keys

        indices = selection.rule(keys[0]).indices
        wanted = list(dict.fromkeys(tuple(map(focus.get, indices)) for focus in self._focus))

        def agreement(key: Key) -> list[int]:
            return [sum(map(eq, key[1:], members)) for members in wanted]

        cases: dict[object, Key] = {}
        for key in sorted(keys, key=agreement, reverse=True):
            cases.setdefault(self.case_of(key), key)
        if self.chain and not selection.is_many(keys[0]):
            # A yes or no, a word or a look-up has no formula that another instance could follow.
            if not all(isinstance(selection.run[key], float | dict) for key in keys):
                return keys
            return [key for key in keys if key in cases.values()]
        return list(cases.values())

    def case_of(self, key: Key) -> tuple[object, ...]:
        """A value that only calls a function takes that function's case."""
        selection = self.selection
        case: list[object] = [key[0], key in selection.outcome.given]
        step: Key | None = key
        while step:
            case.append(selection.run.branches.get(step))
            branch = selection.outcome.branch(step)
            called = branch.then.name if branch and branch.then.op == "ref" else ""
            calls = (k for k in selection.parts(step) if k[0] == called)
            step = next((k for k in calls if selection.rule(k).is_function), None)
        return tuple(case)

    def readings(self) -> set[str]:
        """Those of the printed chain, and any on which the verdict turns."""
        selection = self.selection
        if self.chain is None:
            return set(selection.basis.readings)
        found = set(selection.decisive_readings)
        for key in filter(selection.has_result, self.chain.nodes):
            if self.chain.is_switch(key) and selection.run[key] is False:
                continue
            branch = selection.outcome.branch(key)
            found.update(selection.rule(key).readings, branch.readings if branch else ())
        return found.intersection(selection.basis.readings)

    def section(self, names: list[str], title: str) -> Iterator[Block]:
        """Each value after those of the section that it needs."""
        names = self._in_order(names)
        keys = [key for name in names for key in self.by_rule[name]]
        if self.chain is None:
            for name in names:
                yield from worked(self.selection, self.samples(name))
            yield from self.tables(keys, title)
            return
        names = [name for name in names if not self._is_entered(name)]
        bare = [name for name in names if self._is_bare(name)]
        last = [name for name in bare if self._needs[name].intersection(names).difference(bare)]
        records = [name for name in names if self._is_record(name)]
        tabled = self._tabled([name for name in names if name not in bare])
        unworked = [name for name in names if name not in bare and self._only_repeats(name)]
        yield from self._run_in([name for name in bare if name not in last])
        if records:
            yield Paragraph(" ".join(map(self._procedure, records)))
        for name in names:
            if name not in (*bare, *records, *unworked):
                yield from self._worked_once(name, name in tabled)
        yield from self._run_in(last)
        tables = list(self.tables([key for key in keys if key[0] in tabled], title))
        # A column that was not worked has had no title yet.
        rules = (self.selection.edition.rules[name] for name in unworked if name in tabled)
        if tables and isinstance(tables[0], Table):
            name_of = self.selection.notation.name
            tables[0].note = "; ".join(
                f"{name_of(r)}: {self.selection.title((r.name,))}" for r in rules
            )
        yield from tables

    def _is_record(self, name: str) -> bool:
        """A procedure with several results, which other values pick up."""
        value = self.selection.run[self.by_rule[name][0]]
        rows = value if isinstance(value, tuple) else (value,)
        is_procedure = self.selection.edition.rules[name].procedure
        return bool(is_procedure) and all(isinstance(row, dict) for row in rows)

    def _procedure(self, name: str) -> str:
        selection, key = self.selection, self.by_rule[name][0]
        step, rule = step_of(selection.outcome, key), selection.rule(key)
        about = [
            computed_from(selection, step) + ".",
            prose(rule.help(selection.lang)) if rule.help else "",
            self._cited(key),
        ]
        return f"{selection.title(key)}: {aside(' '.join(filter(None, about)))}"

    def _is_entered(self, name: str) -> bool:
        """An entry of the case under a second name."""
        keys = self.by_rule[name]
        return not self.selection.is_many(keys[0]) and all(map(self._is_entry, keys))

    def _is_entry(self, key: Key) -> bool:
        branch, case = self.selection.outcome.branch(key), self.selection.outcome.case
        return bool(
            branch
            and branch.then.op == "ref"
            and any(
                k[0] == branch.then.name and k in case.values for k in self.selection.parts(key)
            )
        )

    def _is_bare(self, name: str) -> bool:
        """A constant, or a result that needs no working. Many of them fill a column instead."""
        assert self.chain is not None
        selection, keys = self.selection, self.by_rule[name]
        if selection.rule(keys[0]).type.kind != "number" or by_value(selection, keys)[FEW:]:
            return False
        if any(key in selection.outcome.given for key in keys):
            return False
        if selection.is_many(keys[0]) and by_value(selection, keys)[1:]:
            return False
        rule = selection.rule(keys[0])
        is_constant = not rule.branches[1:] and not rule.references() and not rule.help
        return name in self.chain.results or is_constant

    def _only_repeats(self, name: str) -> bool:
        """Many values that are entries of the case, or parts of a procedure's result."""
        selection, keys = self.selection, self.by_rule[name]
        if name in self._balanced:
            return any(selection.rule(part).procedure for part in selection.parts(keys[0]))
        is_result = bool(self.chain and name in self.chain.results)
        return selection.is_many(keys[0]) and (
            is_result or all(map(self._is_entry, self.samples(name)))
        )

    def _tabled(self, names: list[str]) -> set[str]:
        selection = self.selection
        few: dict[tuple[str, ...], list[str]] = {}
        found = set()
        walls, modes = (declared(selection.outcome, k) for k in ("shear-walls", "mode-shapes"))
        # These figures bring tables of their own, and mere steps get none.
        shown = {walls.slots["braces"][0].name} if walls else set()
        shown.update(name for topic in selection.edition.outline.topics for name in topic.steps)
        shown.update(modes.references() if modes else ())
        for name in names:
            if name in shown and selection.is_many(self.by_rule[name][0]):
                continue
            keys = self.by_rule[name]
            if selection.is_many(keys[0]):
                if (
                    len(members_of(selection, keys[0])) <= _MOST_LABELS
                    or not selection.rule(keys[0]).private
                ):
                    found.add(name)
            elif isinstance(selection.run[keys[0]], float) and by_value(selection, keys)[2:]:
                few.setdefault(selection.rule(keys[0]).indices, []).append(name)
        return found.union(*(own for own in few.values() if len(own) >= _FEWEST_COLUMNS))

    def _run_in(self, names: list[str]) -> Iterator[Paragraph]:
        selection = self.selection
        keys = [self.by_rule[name] for name in names]
        written = [result_text(selection, own, self._cited(own[0])) for own in keys]
        if written:
            yield Paragraph("; ".join(written) + ".")

    def _cited(self, key: Key) -> str:
        """Geometry and mechanics need no clause, but a reading is named."""
        rule = self.selection.rule(key)
        cited = margin(self.selection, step_of(self.selection.outcome, key))
        return "" if is_internal(rule) and not rule.readings else cited.replace(BREAK, ", ")

    def _worked_once(self, name: str, is_tabled: bool) -> Iterator[Block]:
        selection, keys = self.selection, self.by_rule[name]
        samples = self.samples(name)
        if selection.is_many(keys[0]):
            samples = [key for key in samples if not self.is_trivial(key)] or samples[:1]
        is_uniform = len(by_value(selection, keys)) == 1 and len(samples) == 1
        # Of many members, the numbers in the line are one member's.
        named = not (is_uniform and keys[1:]) or selection.is_many(keys[0])
        *calls, last = worked(selection, samples, named)
        rest = [key for key in keys if key not in samples]
        if (
            rest
            and named
            and not (is_tabled or selection.is_many(keys[0]) or name in self._balanced)
        ):
            last = with_others(selection, last, rest, keys)
        yield from (*calls, last)

    def is_trivial(self, key: Key) -> bool:
        """A case that only says that there is nothing to add."""
        branch = self.selection.outcome.branch(key)
        is_literal = branch and not any(node.op == "ref" for node in branch.then.walk())
        return bool(is_literal) and self.selection.run[key] == 0

    def _in_order(self, names: list[str]) -> list[str]:
        waiting = [name for name in self.selection.edition.rules if name in names]

        def take(name: str) -> Iterator[str]:
            if name in waiting:
                waiting.remove(name)
                for other in [other for other in waiting if other in self._needs[name]]:
                    yield from take(other)
                yield name

        return [taken for name in list(waiting) for taken in take(name)]

    @cached_property
    def _needs(self) -> dict[str, set[str]]:
        reads: dict[str, set[str]] = {}
        for key in self.selection.nodes:
            reads.setdefault(key[0], set()).update(part[0] for part in self.selection.parts(key))
        return {name: _reached(reads, name) for name in self.by_rule}

    @cached_property
    def _governing(self) -> dict[tuple[str, ...], set[tuple[str, ...]]]:
        """By their indices, the members and combinations that govern some check."""
        found: dict[tuple[str, ...], set[tuple[str, ...]]] = {}
        for check in (key for keys in self.member_checks.values() for key in keys):
            applies = self.selection.outcome.verdict_of(check) != NOT_APPLICABLE_VERDICT
            if applies and (chosen := self.selection.governing(check)) != check:
                found.setdefault(self.selection.rule(chosen).indices, set()).add(chosen[1:])
        return found

    def _governs_nothing(self, key: Key) -> bool:
        governing = self._governing.get(self.selection.rule(key).indices)
        if governing is None or key[1:] in governing:
            return False
        return len(members_of(self.selection, key)) > _MOST_LABELS

    def tables(self, keys: list[Key], title: str) -> Iterator[Table | Paragraph]:
        """A column that would repeat one value is a sentence instead."""
        selection, by_rule = self.selection, dict[str, list[Key]]()
        for key in keys:
            if key[0] in self._balanced or (self.chain and self._governs_nothing(key)):
                continue
            if (self.chain or selection.is_many(key)) and not isinstance(selection.run[key], dict):
                by_rule.setdefault(key[0], []).append(key)
        varying: list[Key] = []
        constant = []
        for own in by_rule.values():
            first = plain(selection.value(own[0]))
            if any(plain(selection.value(key)) != first for key in own[1:]):
                varying += own
            elif own[1:]:
                name, glue = (
                    selection.notation.name(selection.rule(own[0])),
                    " = " if isinstance(selection.run[own[0]], float) else ": ",
                )
                about = "" if self.chain else f" ({selection.subjects(own)})"
                if not isinstance(selection.run[own[0]], tuple) or not self.chain:
                    constant.append(f"{name}{glue}{selection.value(own[0])}{about}")
            elif own[0] not in self.samples(own[0][0]):
                varying += own
        tables = list(value_tables(selection, varying))
        for table in sorted(
            by_member(selection, varying, tables) if self.chain else tables,
            key=lambda table: table.labels,
        ):
            *others, last = [c.head for c in table.columns[: table.labels]] or [""]
            joined = selection.say(" und ", " and ").join(filter(None, (", ".join(others), last)))
            table.caption = (
                f"{title}, {selection.say(f'Werte je {joined}', f'values by {joined.lower()}')}"
            )
            yield from fitted(selection, table)
        if constant:
            lead = selection.say("Für alle gleich", "The same for all")
            yield Paragraph(aside(f"{lead}: {'; '.join(constant)}"))


def _picks_one(rule: Rule) -> bool:
    nodes = (node for expr in rule.expressions() for node in expr.walk())
    return any({node.op, node.name} & {"min", "max", "argmin", "argmax"} for node in nodes)


def _reached(reads: dict[str, set[str]], name: str) -> set[str]:
    found: set[str] = set()
    stack = [name]
    while stack:
        new = reads.get(stack.pop(), set()) - found
        found |= new
        stack += new
    return found
