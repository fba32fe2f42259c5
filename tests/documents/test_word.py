"""A Word report is made of Word's own parts, and says what the report says."""

import io
import re
import shutil
import subprocess
from dataclasses import replace

import docx
import pypdf
import pytest

from nachweis.documents import markup
from nachweis.documents.blocks import Entry, Equation, Figure, Heading, Paragraph, Working
from support.rendering import rendered, report, set_in, word_part, word_text

SMALL = "ks-row-house"
W = "{http://schemas.openxmlformats.org/wordprocessingml/2006/main}"


def holding(*blocks):
    return set_in(replace(report(SMALL, "de"), chapters=lambda: list(blocks)), "docx")


def equations(*parts):
    body = word_part(holding(Working("", [Entry([Equation(parts)])])))
    return list(body.iterfind(".//{*}oMath"))


def test_headings_figures_and_contents_are_words_own():
    data, blocks = rendered(SMALL, "docx", "de"), report(SMALL, "de").blocks
    document = docx.Document(io.BytesIO(data))
    chapters = [markup.plain(b.text) for b in blocks if isinstance(b, Heading) and b.level == 1]
    assert [p.text for p in document.paragraphs if p.style.name == "Heading 1"] == chapters
    listed = [p.text.split("\t")[1] for p in document.paragraphs if p.style.name == "toc 1"]
    assert listed == chapters
    figures = [block for block in blocks if isinstance(block, Figure)]
    # The drawing's own width keeps its scale.
    assert [round(shape.width.mm) for shape in document.inline_shapes] == [170] * len(figures) != []
    schedules = [table for table in document.tables if table.style.name == "Schedule"]
    assert {table._tbl.find(f"{W}tr/{W}trPr/{W}tblHeader") is None for table in schedules} == {
        False
    }
    assert word_text(data, "footer1").endswith("Seite 1 von 1")
    codes = [code.text.strip() for code in word_part(data, "footer1").iter(f"{W}instrText")]
    assert codes == ["PAGE", "NUMPAGES"]


def test_every_style_and_every_target_exists():
    data = rendered(SMALL, "docx", "de")
    body = word_part(data)
    used = {e.get(f"{W}val") for kind in ("p", "r", "tbl") for e in body.iter(f"{W}{kind}Style")}
    assert used <= {style.get(f"{W}styleId") for style in word_part(data, "styles")}
    targets = set(re.findall(r"_Ref\d+", " ".join(e.text for e in body.iter(f"{W}instrText"))))
    assert set() < targets <= {mark.get(f"{W}name") for mark in body.iter(f"{W}bookmarkStart")}


def test_an_equation_is_built_up():
    root = markup.mark("root", markup.mark("power", "2,5", "3"))
    (line,) = equations(markup.symbol("T_1"), markup.mark("fraction", root, "4"), "0,9882 s")
    assert "".join(line.find("{*}sSub/{*}sub").itertext()) == "1"
    assert "".join(line.find("{*}f/{*}num//{*}rad/{*}e/{*}sSup/{*}sup").itertext()) == "3"
    assert "".join(line.find("{*}f/{*}den").itertext()) == "4"


def test_a_long_equation_is_broken_and_loses_nothing():
    terms = " + ".join(f"{number},25\u00a0kN" for number in range(40))
    lines = [
        "".join(e.itertext()) for e in equations("F", markup.mark("fraction", terms, "2"), "395")
    ]
    assert max(map(len, lines)) < 100
    assert "".join("".join(lines).split()) == "".join(f"F=({terms})/(2)=395".split())


def test_xml_and_field_codes_stay_text():
    words = '</w:t><w:fldSimple w:instr="DATE"/> { PAGE } &amp; \x0b\ufffe'
    data = holding(Paragraph(markup.text(words)))
    assert words[:-2] in word_text(data)
    assert word_part(data).find(".//{*}fldSimple") is None


def test_the_same_report_gives_the_same_bytes():
    assert set_in(report(SMALL, "de"), "docx") == rendered(SMALL, "docx", "de")


def test_a_file_that_was_worked_on_is_not_replaced(cli, tmp_path):
    target = tmp_path / "r.docx"
    target.write_bytes(rendered(SMALL, "docx", "de"))
    assert cli("report", "bafu-partition", "-o", target)[0] == 0
    document = docx.Document(target)
    document.core_properties.last_modified_by = "Statik"
    document.save(target)
    edited = target.read_bytes()
    code, _, err = cli("report", "bafu-partition", "-o", target)
    assert (code, target.read_bytes(), "--force" in err) == (2, edited, True)


@pytest.mark.thorough
@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_reads_every_equation(tmp_path):
    (tmp_path / "r.docx").write_bytes(rendered("detached-house", "docx", "de"))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "r.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    words = "".join(page.extract_text() for page in pypdf.PdfReader(tmp_path / "r.pdf").pages)
    assert "Der Nachweis ist erfüllt" in words
    # Its sign for a formula that it cannot parse.
    assert "¿" not in words


def test_a_long_title_in_an_equation_breaks_between_its_words():
    title = "Antwort des Gebäudemodells auf die Ersatzkräfte aller Geschosse"
    lines = ["".join(line.itertext()) for line in equations("V", title, "1 kN")]
    assert not any(title in line for line in lines)
    assert all(any(word in line for line in lines) for word in title.split())
