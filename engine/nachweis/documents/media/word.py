"""A Word file that an office can go on with: styles, equations and fields are Word's own."""

import datetime
import io
from collections.abc import Iterable, Iterator
from itertools import count, groupby
from typing import Any
from xml.sax.saxutils import quoteattr

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, nsmap, qn
from docx.shared import Mm

from nachweis.basics.text import Text
from nachweis.documents import blocks, markup
from nachweis.documents.blocks import Equation, Figure, Heading, Line, Report, Summands, Working
from nachweis.documents.media import word_styles
from nachweis.documents.media.archive import without_times
from nachweis.documents.media.typst_compiler import PIXELS_PER_INCH, pictures
from nachweis.documents.media.word_styles import ACCENT, COLOURS, TEXT_WIDTH, border
from nachweis.documents.media.word_tables import GridRow, cell, grid, row, schedule, shade
from nachweis.documents.media.word_text import (
    FIELD_END,
    TAB,
    Runs,
    field,
    field_start,
    paragraph,
    run,
    widest_term,
)

_GAP = paragraph("TableGap")
# In millimetres: the columns of a calculation, and what their cells keep free.
_LABEL, _MARGIN, _PADDING = 36, 19, 3
_BESIDE = TEXT_WIDTH - _LABEL - _MARGIN
_UNBROKEN_LINES = 4
# In characters.
_LONGEST_PROPERTY, _HEAD_LINE = 255, 100
_EMU_PER_MM = 36_000


def render(report: Report) -> bytes:
    document = docx.Document()
    _describe(document, report)
    _fill(document.styles.element, word_styles.styles(report.lang))
    _fill(document.part.numbering_part.element, word_styles.numbering())
    _fill(document.settings.element, word_styles.settings())
    writer, section = _Writer(report, document.part), document.sections[0]
    _set_up_page(section, report.stamp.office)
    _fill(section.header.part.element, writer.header(section.header.part))
    _fill(section.footer.part.element, writer.footer())
    end = document.element.body.sectPr
    for piece in writer.body():
        for element in _parsed(piece):
            end.addprevious(element)
    draft = io.BytesIO()
    document.save(draft)
    return without_times(draft)


def _parsed(content: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm', 'r', 'wp', 'a', 'pic')}>{content}</w:body>"))


def _fill(element: Any, content: str) -> None:
    element[:] = _parsed(content)


def _describe(document: Any, report: Report) -> None:
    stamp, about = report.stamp, document.core_properties
    about.title = ": ".join(filter(None, (report.title, stamp.project)))[:_LONGEST_PROPERTY]
    about.author, about.comments = stamp.author[:_LONGEST_PROPERTY], stamp.fingerprints
    about.last_modified_by, about.language = stamp.program, report.lang
    about.created = about.modified = datetime.datetime.combine(stamp.day, datetime.time())
    # What python-docx's template brings along describes another document.
    for relations in (document.part.package.rels, document.part.rels):
        for key, relation in list(relations.items()):
            if relation.reltype.endswith(("thumbnail", "stylesWithEffects", "customXml")):
                del relations[key]


def _set_up_page(section: Any, office: blocks.Office) -> None:
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin = Mm(24), Mm(210 - 24 - TEXT_WIDTH)
    section.top_margin, section.bottom_margin = Mm(20), Mm(18)
    section.header_distance = section.footer_distance = Mm(10)
    if office.first_page > 1:
        start = _parsed(f'<w:pgNumType w:start="{office.first_page}"/>')[0]
        section._sectPr.find(qn("w:pgMar")).addnext(start)


class _Writer:
    def __init__(self, report: Report, part: Any) -> None:
        self.report, self.part, self.runs = report, part, Runs(report)
        self.rich = self.runs.rich
        figures = [block for block in report.blocks if isinstance(block, Figure)]
        self.pictures = dict(zip(map(id, figures), pictures([f.svg for f in figures]), strict=True))
        self.shapes = count(1)

    def picture(self, part: Any, png: bytes, about: str, width: float | None = None) -> str:
        """`width` is in millimetres. A figure has that of its drawing, and so keeps its scale."""
        relation, image = part.get_or_add_image(io.BytesIO(png))
        across = round((width or image.px_width * 25.4 / PIXELS_PER_INCH) * _EMU_PER_MM)
        size = f'cx="{across}" cy="{across * image.px_height // image.px_width}"'
        number = next(self.shapes)
        named = f'id="{number}" name="{number}.png" descr={quoteattr(about)}'
        return (
            f"<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {named}/><a:graphic>"
            f'<a:graphicData uri="{nsmap["pic"]}"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {named}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{relation}"/>'
            "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"/></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )

    def header(self, part: Any) -> str:
        stamp, title = self.report.stamp, self.report.running_title
        room = max(20, _HEAD_LINE - len(title))
        project = stamp.project[:room] + "…" * (len(stamp.project) > room)
        line = paragraph("Header", run(project, "Strong") + TAB + run(title)) + _GAP
        names, logo = stamp.office.letterhead, stamp.office.logo
        if not names and not logo:
            return line
        words = self.rich(markup.lines((*map(markup.strong, names[:1]), *names[1:])))
        picture = self.picture(part, logo.png, "Logo", logo.width) if logo else ""
        sides = (
            paragraph("Letterhead", words),
            paragraph("Letterhead", picture, '<w:jc w:val="right"/>'),
        )
        cells = (cell(side, '<w:vAlign w:val="bottom"/>') for side in sides)
        return grid("LayoutTable", (TEXT_WIDTH - 52, 52), [row(cells)]) + _GAP + line

    def footer(self) -> str:
        stamp, lang = self.report.stamp, self.report.lang
        page = run(Text("Seite ", "Page ")(lang)) + field("PAGE", str(stamp.office.first_page))
        if stamp.office.first_page == 1:
            page += run(Text(" von ", " of ")(lang)) + field("NUMPAGES", "1")
        origin = f"{stamp.program} · {stamp.fingerprints} · {stamp.date[:24]}"
        return paragraph("Footer", run(origin, "Aside") + TAB + page)

    def body(self) -> Iterator[str]:
        yield paragraph("Title", run(self.report.title))
        for is_working, alike in groupby(self.report.blocks, lambda b: isinstance(b, Working)):
            if is_working:
                rows = (r for b in alike if isinstance(b, Working) for r in self.working(b))
                yield grid("CalculationTable", (_LABEL, _BESIDE, _MARGIN), rows) + _GAP
            else:
                yield from map(self.block, alike)

    def block(self, block: blocks.Block) -> str:
        rich = self.rich
        match block:
            case Heading(words, level):
                return paragraph(f"Heading{min(level, 3)}", self.runs.marked(block, rich(words)))
            case blocks.Paragraph(words):
                return paragraph("BodyText", rich(words))
            case blocks.Facts(rows) if rows:
                pairs = (
                    (paragraph("FactLabel", rich(a)), paragraph("Fact", rich(b))) for a, b in rows
                )
                lines = (row(map(cell, pair), may_break=True) for pair in pairs)
                return grid("LayoutTable", (32, TEXT_WIDTH - 32), lines) + _GAP
            case blocks.Banner():
                return self.banner(block)
            case blocks.Signatures():
                return self.signatures(block)
            case blocks.Contents(title, depth):
                return self.contents(title, depth)
            case Figure(caption, _, table):
                picture = self.picture(self.part, self.pictures[id(block)], markup.plain(caption))
                below = self.table(table) if table else ""
                return paragraph("Figure", picture) + self.caption(block) + below
            case blocks.Table():
                return self.table(block)
        return ""

    def banner(self, banner: blocks.Banner) -> str:
        ink, paper = COLOURS.get(banner.verdict, (ACCENT, "F0F0F0"))
        inset = '<w:ind w:left="200" w:right="200"/>'
        title = self.rich(banner.title, extra=f'<w:color w:val="{ink}"/>')
        content = paragraph("Verdict", title, inset)
        content += paragraph("VerdictText", self.rich(banner.text), inset)
        look = f"<w:tcBorders>{border('left', 24, ink)}</w:tcBorders>{shade(paper)}"
        return _GAP + grid("LayoutTable", [TEXT_WIDTH], [row([cell(content, look)])]) + _GAP * 2

    def signatures(self, block: blocks.Signatures) -> str:
        inset = '<w:ind w:right="500"/>'
        ruled = f"<w:pBdr>{border('top', 4, space=2)}</w:pBdr>{inset}"
        names = (
            markup.strong(role) + (f": {name}" if name else "") for role, name in block.signers
        )
        signers = [cell(paragraph("Signature", self.rich(name), inset)) for name in names]
        prompts = [cell(paragraph("Note", self.rich(block.prompt), ruled))] * len(signers)
        widths = [TEXT_WIDTH / len(signers)] * len(signers)
        return grid("LayoutTable", widths, map(row, (signers, prompts))) + _GAP

    def contents(self, title: str, depth: int) -> str:
        listed = [b for b in self.report.blocks if isinstance(b, Heading) and b.level <= depth]
        written = [paragraph("TOCHeading", self.rich(title))]
        for heading in listed:
            target = self.runs.bookmark(heading)
            entry = run(self.report.numbers[id(heading)]) + TAB + self.rich(heading.text)
            entry += TAB + field(f"PAGEREF {target} \\h", "")
            entry = f'<w:hyperlink w:anchor="{target}">{entry}</w:hyperlink>'
            start = field_start(f'TOC \\o "1-{depth}" \\h \\z') if heading is listed[0] else ""
            end = FIELD_END if heading is listed[-1] else ""
            written.append(paragraph(f"TOC{heading.level}", start + entry + end))
        return "".join(written)

    def caption(self, block: Figure | blocks.Table) -> str:
        word, number = self.report.numbers[id(block)].split()
        label = run(f"{word}\u00a0", "Strong") + field(f"SEQ {word} \\* ARABIC", number, "Strong")
        content = self.runs.marked(block, label) + self.rich(f"  {block.caption}")
        return paragraph("Caption", content, "" if isinstance(block, Figure) else "<w:keepNext/>")

    def table(self, table: blocks.Table) -> str:
        caption = self.caption(table) if id(table) in self.report.numbers else ""
        note = paragraph("Note", self.rich(table.note)) if table.note else _GAP
        return caption + schedule(table, self.runs) + note

    def working(self, working: Working) -> list[GridRow]:
        """A row for each clause, so that it stands beside its lines."""
        groups: list[tuple[list[Line], str]] = []
        for lines, margin in working.entries:
            if margin or not groups:
                groups.append(([], margin))
            groups[-1][0].extend(lines)
        rows: list[GridRow] = []
        for lines, margin in groups:
            words = "" if rows else self.rich(working.label)
            clause = cell(paragraph("Clause", self.rich(margin)))
            is_long = len(lines) > _UNBROKEN_LINES
            if any(isinstance(e, Equation) and widest_term(e) > _BESIDE - _PADDING for e in lines):
                # It takes the whole width, under its label.
                label = cell(paragraph("CalculationLabel", words, "<w:keepNext/>"), span=2)
                unruled = '<w:tcBorders><w:top w:val="nil"/></w:tcBorders>'
                below = cell(self.lines(lines, TEXT_WIDTH), unruled, span=3)
                rows += [row([label, clause]), row([below], may_break=is_long)]
            else:
                label = cell(paragraph("CalculationLabel", words))
                beside = cell(self.lines(lines, _BESIDE))
                rows.append(row([label, beside, clause], may_break=is_long))
        return rows

    def lines(self, lines: Iterable[Line], width: float) -> str:
        written = []
        for line in lines:
            if isinstance(line, Equation):
                written.append(self.runs.equation(line, width - _PADDING))
                continue
            if isinstance(line, Summands):
                terms = (f"{markup.aside(name + ':')}\u00a0{term}" for name, term in line.terms)
                line = markup.lines((markup.aside(f"{line.caption}:"), ";  ".join(terms)))
            written.append(paragraph("Calculation", self.rich(line)))
        return "".join(written) or paragraph("Calculation")
