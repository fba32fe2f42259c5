"""The rule book, and the marks of review."""

import html
import json
import re

import pytest

from nachweis.basics.problems import InputError
from nachweis.documents import markup
from nachweis.documents.blocks import Facts, Heading, Table
from nachweis.documents.book.arrangement import Arrangement
from nachweis.documents.book.rule_book import rule_book
from nachweis.documents.media import html as html_medium
from nachweis.documents.options import ReportOptions
from nachweis.documents.render import report_of
from nachweis.formulas.notation import Notation
from nachweis.formulas.wording import Wording
from nachweis.knowledge.editions import Library
from nachweis.knowledge.lookup import rules_by_name
from nachweis.knowledge.reviews import standing
from support import case_file, outcome
from support.fiction import FICTION


def book_of(library, standard="shelving", only=None, lang="en"):
    return rule_book(library, Arrangement(library.edition(standard), only), lang, "2026-01-01")


def words_of(book):
    body = html_medium.render(book).decode().partition("<main>")[2].partition("</main>")[0]
    return " ".join(html.unescape(re.sub(r"</?(var|su[bp]|a|strong)\b[^>]*>", "", body)).split())


def marked(folder, by="Office A", date="2026-03-01", **rules):
    folder.mkdir(exist_ok=True)
    mark = [{"by": by, "date": date, "rules": rules}]
    (folder / "review-marks.yaml").write_text(json.dumps(mark), encoding="utf-8")
    return folder


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("eta - (eta - 1)", "η − (η − 1)"),
        ("1 / (eta * 2) / eta", "1 / (η · 2) / η"),
        ("(-eta)^2 * (1 + eta)", "(−η)² · (1 + η)"),
        ("count(b for b in boards if b.span > 1[m])", "count(b in “Boards” with l[b] > 1 m)"),
        (
            '1 if not (room.kind == "home" or eta > 1) else 2',
            "1 if not (“Kind of room” = home or η > 1); otherwise 2",
        ),
    ],
)
def test_a_formula_keeps_its_brackets_ranges_and_filters(overlay, formula, words):
    edition = overlay(f"x: {{T, output: yes, value: '{formula}'}}").edition("shelving")
    rule = edition.rules["x"]
    written = Wording(Notation(edition, "en")).of(rule, rule.branches[0].then)
    assert written.replace("\xa0", " ") == words


def test_the_book_follows_the_standard_and_keeps_helpers_apart(overlay):
    library = overlay("aid: {T, private: yes, output: yes, value: 2 * eta}")
    book = book_of(library)
    clauses = [
        b.number for b in book.blocks if isinstance(b, Heading) and b.level == 3 and b.number
    ]
    assert clauses == ["1 (1)", "2 (1)", "2 (2)", "3 (1)", "3 (2)", "4 (1)"]
    edition = library.edition("shelving")
    arrangement = Arrangement(edition)
    assert arrangement.places.keys() == rules_by_name(edition).keys()
    assert arrangement.places["aid"] in arrangement.helpers
    table = next(block for block in book.blocks if isinstance(block, Table))
    assert list(table.rows[0]) == ["home, attic", "0.5", "0.7", "not included"]
    assert "Long means over one metre." in words_of(book)


def test_a_section_of_din_4149_needs_no_identifier():
    words = words_of(book_of(Library(), "din-4149", "11.6", "de"))
    assert "Erfüllt, wenn Anzahl(„Schubwände ab 1,99 m Länge“) ≥ 2" in words
    assert "Beispiel" in words and "Lesart D16" in words
    clauses = words.rpartition("Anlage A")[0]
    assert re.findall(r"\b[a-z]{3,}_[a-z]{2,}\w*", clauses) == []


@pytest.mark.parametrize(
    ("amendment", "holds"),
    [
        ('{amends: yes, require: "hook.load   <=  (200[N])", title: {de: x, en: y}}', True),
        ('{amends: yes, require: "hook.load <= 0.201[kN]"}', False),
        ('{amends: yes, require: "hook.load < 0.2[kN]"}', False),
        ("{amends: yes, applies: eta > 1}", False),
        ("{amends: yes, role: advice}", False),
    ],
)
def test_a_mark_holds_while_the_meaning_does(overlay, tmp_path, amendment, holds):
    before = standing(overlay().edition("shelving"), "hook_load").fingerprint
    marks = marked(tmp_path / "marks", "<b>Office A</b>", hook_load=before)
    library = Library((*overlay(f"hook_load: {amendment}").overlays, marks), FICTION)
    found = standing(library.edition("shelving"), "hook_load")
    assert (len(found.marks), len(found.lapsed)) == (holds, not holds)
    page = html_medium.render(book_of(library)).decode()
    assert ("changed since the review" not in page) == holds
    assert "&lt;b&gt;Office A&lt;/b&gt;, 2026-03-01" in page


@pytest.mark.parametrize(
    ("mark", "field"),
    [({"date": "March"}, "date"), ({"by": " "}, "by"), ({"eta": "yes"}, "eta")],
)
def test_a_faulty_mark_is_refused_with_its_place(tmp_path, mark, field):
    with pytest.raises(InputError, match=rf"review-marks\.yaml.*{field}"):
        Library((marked(tmp_path / "marks", **mark),), FICTION).edition("shelving")


def test_marks_alone_are_no_change_of_the_rules(overlay, tmp_path):
    plain = overlay().edition("shelving")
    edition = Library((marked(tmp_path / "m", eta="0" * 10),), FICTION).edition("shelving")
    assert (edition.fingerprint, edition.overlaid) == (plain.fingerprint, False)


FULL = ReportOptions(full=True)


def reviews_line(result):
    facts = (b for b in report_of([result], "en", None, FULL).blocks if isinstance(b, Facts))
    return next(markup.plain(row[1]) for b in facts for row in b.rows if row[0] == "Reviews")


def test_a_report_counts_the_marked_rules_that_it_uses(overlay, tmp_path):
    edition = overlay().edition("shelving")
    prints = {name: standing(edition, name).fingerprint for name in ("eta", "M_Rd", "hooks.load")}
    library = Library((marked(tmp_path / "m", bending="0" * 10, **prints),), FICTION)
    case = {"standard": "shelving", "room": {"kind": "archive"}, "attest": {"anchored": True}}
    case["boards"] = [{"name": "a", "span": "0.8 m", "depth": "20 mm"}]
    assert reviews_line(outcome(case, library=library)).startswith("2 of the ")
    given = outcome(case, settings={"eta": "1"}, library=library)
    assert reviews_line(given).startswith("1 of the ")


def test_review_appends_to_the_marks(cli, tmp_path):
    common = ("--standard", "din-4149", "--by", 'A: "B"', "--date", "1.3.2026", "-o", tmp_path)
    table = standing(Library().edition("din-4149"), "table_15").fingerprint
    assert [cli("rules", "review", name, *common)[0] for name in ("11.6 (8)", table, "99")] == [
        0,
        0,
        2,
    ]
    written = (tmp_path / "review-marks.yaml").read_text("utf-8")
    assert re.findall(r"^    (\w+):", written, re.M) == [
        "long_walls",
        "long_shear_walls",
        "table_15",
    ]


def test_bad_input_writes_no_book(cli, tmp_path):
    own = tmp_path / "own.html"
    own.write_text("mine")
    tries = [("-o", own), ("-o", tmp_path / "a.txt"), ("-o", tmp_path / "a.pdf", "--only", "99")]
    assert [cli("rules", "book", "--standard", "din-4149", *one)[0] for one in tries] == [2] * 3
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_nachweis_ships_no_marks():
    assert reviews_line(outcome(case_file("bafu-partition"))).startswith("0 of the ")
    assert list(Library().root.glob("[rs]*/**/*review-marks.yaml")) == []


@pytest.mark.thorough
@pytest.mark.parametrize("standard", Library().standards())
@pytest.mark.parametrize(("form", "lang"), [("pdf", "de"), ("html", "en")])
def test_every_book_is_written_with_every_rule(cli, tmp_path, standard, form, lang):
    options = ("--standard", standard, "--lang", lang, "--format", "json")
    code, out, _ = cli("rules", "book", *options, "-o", tmp_path / f"book.{form}")
    assert code == 0 and json.loads(out)["rules"] == len(rules_by_name(Library().edition(standard)))
