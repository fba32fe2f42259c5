"""The office's letterhead, logo, numbers and remarks."""

import io
import zipfile

import jsonschema
import openpyxl
import pypdf
import pytest
import yaml
from PIL import Image

from nachweis.basics.problems import Fault
from nachweis.case.files import open_document
from nachweis.case.reader import read_case
from nachweis.documents.logo import MOST_BYTES, logo_of
from nachweis.knowledge.editions import Library
from nachweis.templates.form import form_of
from nachweis.templates.schema import case_schema
from nachweis.templates.workbook import template_workbook
from support.rendering import rendered, word_part, word_text

SITE = {"standard": "din-4149", "site": {"zone": 0}, "building": {"use": "residential"}}
SECTION = {
    "position": "1.10",
    "revision": "=B",
    "first_page": 41,
    "letterhead": ["3 Meier & Partner <b>", "#strong[Weg] 1"],
    "logo": "logo.png",
    "without": ["appendix", "building"],
    "remarks": {"model": "First <i>line\n$second$"},
}


def picture(size=(60, 20), form="PNG", mode="RGB"):
    written = io.BytesIO()
    Image.new(mode, size).save(written, form)
    return written.getvalue()


@pytest.fixture
def write(cli, tmp_path):
    """The report's bytes, or the words of the refusal."""
    (tmp_path / "logo.png").write_bytes(picture())

    def run(section, form="html", *options):
        case, target = tmp_path / "case.yaml", tmp_path / f"r.{form}"
        case.write_text(yaml.safe_dump({**SITE, "report": section}))
        code, _, err = cli("report", case, "-o", target, "--lang", "en", *options)
        return err if code else target.read_bytes()

    return run


def test_the_pdf_has_the_letterhead_on_every_page(write):
    pages = pypdf.PdfReader(io.BytesIO(write(SECTION, "pdf"))).pages
    texts = [" ".join(page.extract_text().split()) for page in pages]
    for number, words in enumerate(texts, 41):
        assert all(part in words for part in (*SECTION["letterhead"], "Item 1.10 · Rev. =B"))
        assert words.endswith(f"Page {number}")
    assert {len(page.images) for page in pages} == {1}
    assert "Engineer's remark: First <i>line $second$" in texts[1]


def test_word_has_it_in_the_header(write):
    data = write(SECTION, "docx")
    assert all(line in word_text(data, "header1") for line in SECTION["letterhead"])
    assert word_part(data, "header1").find(".//{*}blip") is not None
    assert list(word_part(data).find(".//{*}pgNumType").attrib.values()) == ["41"]
    assert "First <i>line$second$" in word_text(data)


def test_the_page_has_it_and_leaves_chapters_out_unless_full(write):
    page = write(SECTION).decode()
    assert "3 Meier &amp; Partner &lt;b&gt;<br>" in page
    assert 'src="data:image/png;base64,' in page
    assert "img-src data:" in page
    assert "</h2>\n<p><strong>Engineer&#x27;s remark:</strong> First &lt;i&gt;line<br>" in page
    assert "Appendix</h2>" not in page
    assert "Appendix</h2>" in write(SECTION, "html", "--full").decode()


def test_the_workbook_has_it_as_text(write):
    data = write(SECTION, "xlsx")
    sheet = openpyxl.load_workbook(io.BytesIO(data)).active
    assert {"=B", "First <i>line\n$second$"} <= {c.value for c in sheet["B"] if c.data_type == "s"}
    assert sheet.page_setup.firstPageNumber == 41
    raw = zipfile.ZipFile(io.BytesIO(data)).read("xl/worksheets/sheet1.xml")
    assert b'Regular"3 Meier &amp;&amp; Partner' in raw


def test_a_comparison_has_the_letterhead(write):
    assert b"3 Meier &amp; Partner" in write(SECTION, "html", "--compare")


def test_the_case_goes_before_the_users_settings(write, tmp_path, monkeypatch):
    (home := tmp_path / "home").mkdir()
    monkeypatch.setenv("NACHWEIS_HOME", str(home))
    (home / "own.jpg").write_bytes(picture(form="JPEG", mode="CMYK"))
    (home / "office.yaml").write_text(
        "letterhead: Ours\nposition: Usual\nlogo: own.jpg\nremarks: {task: Always, model: Mostly}"
    )
    page = write({"position": "Here", "remarks": {"model": "Today"}}).decode()
    assert all(words in page for words in ("Ours", "<dd>Here", "Always", "Today", "<img"))
    assert not any(words in page for words in ("Usual", "Mostly"))
    assert b"<img" not in write(None, "html", "--set", "report.logo=")
    (home / "office.yaml").write_text("letterhead: Ours\npositon: 1")
    assert "office.yaml:2: report.positon: Unknown key" in write(None)


@pytest.mark.parametrize(
    ("section", "words"),
    [
        ("E-01", "report: Fields belong here"),
        ({"first_page": 0}, "report.first_page: Expected a whole number from 1 to 9999"),
        ({"first_page": 10000}, "from 1 to 9999"),
        ({"position": "x" * 25}, "one line of 24 characters"),
        ({"letterhead": list("abcde")}, "4 lines of 100 characters"),
        ({"without": ["load"]}, "There is no chapter 'load'"),
        ({"remarks": {"load": "x"}}, "Did you mean 'loads'?"),
        ({"remarks": "x"}, "report.remarks: Fields belong here"),
        ({"logo": "none.png"}, "report.logo: There is no file 'none.png'"),
        ({"logo": "case.yaml"}, "case.yaml:4: report.logo: The logo 'case.yaml' is not a readable"),
    ],
)
def test_bad_settings_are_refused(write, section, words):
    assert words in write(section)


def test_settings_on_their_limits_are_taken(write):
    section = {"first_page": 9999, "position": "x" * 24, "letterhead": ["y" * 100] * 4}
    assert write(section).count(b"y" * 100) == 4


def test_the_limits_of_a_logo():
    assert logo_of("a", picture((500, 10)).ljust(MOST_BYTES, b"\0"))[1:] == (50, 1)
    assert logo_of("a", picture((4000, 4000), mode="1"))[1:] == pytest.approx((13, 13))
    for content, words in (
        (picture().ljust(MOST_BYTES + 1, b"\0"), "too large"),
        (picture((4001, 4000), mode="1"), "too large"),
        (picture((600, 200))[:100], "not a readable image"),
        (picture(form="GIF"), "PNG or JPEG"),
        (b"", "not a readable image"),
    ):
        with pytest.raises(Fault, match=words):
            logo_of("a", content)


def test_the_section_survives_a_workbook_and_fits_the_schema(tmp_path):
    library, data = Library(), {**SITE, "report": SECTION}
    edition = library.edition("din-4149")
    book = tmp_path / "case.xlsx"
    book.write_bytes(template_workbook(edition, form_of(edition, library, data), data, "de"))
    own, copy = (read_case(open_document(source), library).report for source in (data, book))
    assert {f: one.value for f, one in copy.items()} == {f: one.value for f, one in own.items()}
    assert copy["position"].value == "1.10"
    schema = jsonschema.Draft7Validator(case_schema(library, ["din-4149"], "en"))
    assert schema.is_valid(data)
    assert not schema.is_valid({**SITE, "report": {"remarks": {"load": "x"}}})


def test_a_workbook_prints_the_rows_of_members_once():
    book = openpyxl.load_workbook(io.BytesIO(rendered("ks-apartment-house", "xlsx", "en")))
    values = book["Values"]
    printed = {cell.value for cell in values["A"][: int(values.print_area.rpartition("$")[2])]}
    assert "F_b[x]" in printed
    assert "V_Rd[EG,2]" in {cell.value for cell in values["A"]} - printed
    assert "Printed without" in values.oddFooter.left.text
    assert book["Result"].page_setup.orientation == "portrait"
