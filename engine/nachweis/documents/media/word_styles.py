"""The look of a Word report. It lies in named styles, so that an office can put in its own."""

ACCENT, MUTED = "1F3A5F", "555555"
COLOURS = {"pass": ("1B6B3A", "EDF6F0"), "fail": ("B3261E", "FBEFEE"), "open": ("8A5A00", "FAF3E6")}
# In millimetres, between the margins.
TEXT_WIDTH = 172
_FONT = "Times New Roman"
_KEEP = "<w:keepNext/>"


def twips(millimetres: float) -> int:
    return round(millimetres * 1440 / 25.4)


def border(side: str, eighths: int, colour: str = "000000", space: int = 0) -> str:
    return f'<w:{side} w:val="single" w:sz="{eighths}" w:space="{space}" w:color="{colour}"/>'


def _type(size: float = 0, colour: str = "", bold: bool = False) -> str:
    return (
        ("<w:b/>" if bold else "")
        + (f'<w:color w:val="{colour}"/>' if colour else "")
        + (f'<w:sz w:val="{round(2 * size)}"/>' if size else "")
    )


def _space(before: float, after: float) -> str:
    return f'<w:spacing w:before="{round(20 * before)}" w:after="{round(20 * after)}"/>'


def _heading(level: int, size: float, before: float) -> tuple[str, str]:
    number = f'<w:numPr><w:ilvl w:val="{level - 1}"/><w:numId w:val="1"/></w:numPr>'
    outline = f'<w:outlineLvl w:val="{level - 1}"/>'
    layout = _KEEP + (number if level < 3 else "") + _space(before, 3) + outline
    return layout, _type(size, ACCENT, True)


def _tabs(leader: str = "none", first: float = 0) -> str:
    left = f'<w:tab w:val="left" w:pos="{twips(first)}"/>' if first else ""
    right = f'<w:tab w:val="right" w:leader="{leader}" w:pos="{twips(TEXT_WIDTH)}"/>'
    return f"<w:tabs>{left}{right}</w:tabs>"


_RIGHT = '<w:jc w:val="right"/>'
# By name: the paragraph's layout and its type. Word knows the names in lower case as its own.
_PARAGRAPHS = {
    "Body Text": (_space(4, 4), ""),
    "Title": (_space(6, 8), _type(24, ACCENT, True)),
    "heading 1": _heading(1, 13, 12),
    "heading 2": _heading(2, 11, 9),
    "heading 3": _heading(3, 10, 7),
    "TOC Heading": (f"{_KEEP}<w:pageBreakBefore/>{_space(0, 4)}", _type(13, ACCENT, True)),
    "toc 1": (_tabs("dot", 8) + _space(1, 0), ""),
    "toc 2": (f'{_tabs("dot", 18)}<w:ind w:left="{twips(8)}"/>', _type(9)),
    "caption": (_space(6, 3), _type(9)),
    "header": (f"<w:pBdr>{border('bottom', 4, ACCENT, 2)}</w:pBdr>{_tabs()}", _type(8)),
    "footer": (_tabs(), _type(9)),
    "Letterhead": ("", _type(8, ACCENT)),
    "Figure": (f'{_KEEP}{_space(6, 0)}<w:jc w:val="center"/>', ""),
    "Fact": (_space(1.5, 1.5), ""),
    "Fact Label": (_space(1.5, 1.5), _type(0, MUTED)),
    "Verdict": (_space(8, 3), _type(15, bold=True)),
    "Verdict Text": (_space(0, 8), _type(11)),
    "Signature": (_KEEP + _space(24, 36), ""),
    "Table Text": ("", _type(8)),
    "Table Number": (_RIGHT, _type(8)),
    "Table Head": (_KEEP, _type(8)),
    "Table Text Small": ("", _type(6)),
    "Table Number Small": (_RIGHT, _type(6)),
    "Table Head Small": (_KEEP, _type(6)),
    "Table Band": (_KEEP, _type(8, bold=True)),
    "Note": (_space(2, 4), _type(8, MUTED)),
    "Calculation": (_space(1, 1), _type(9.5)),
    "Calculation Label": (_space(1, 1), _type(8.5)),
    "Clause": (_space(1, 1), _type(7, MUTED)),
    "Table Gap": ('<w:spacing w:line="100" w:lineRule="exact"/>', _type(2)),
}
_CHARACTERS = {
    "Strong": _type(bold=True),
    "Aside": _type(7.5, MUTED),
    "Code": f'<w:rFonts w:ascii="Courier New" w:hAnsi="Courier New"/>{_type(7.5)}',
    "Mark": _type(6.5, MUTED) + border("bdr", 2, "969696"),
    **{kind.title(): _type(0, ink, kind != "pass") for kind, (ink, _) in COLOURS.items()},
}
_HAIRLINE = border("insideH", 2, "BEBEBE")
_TABLES = {
    "Layout Table": "",
    "Schedule": border("top", 6) + border("bottom", 6) + _HAIRLINE,
    "Calculation Table": border("top", 2, "BEBEBE") + _HAIRLINE,
}


def _style(kind: str, name: str, inner: str, is_default: bool = False) -> str:
    key = "".join(word[0].upper() + word[1:] for word in name.replace("toc", "TOC").split())
    default = ' w:default="1"' if is_default else ""
    head = f'<w:style w:type="{kind}"{default} w:styleId="{key}">'
    return f'{head}<w:name w:val="{name}"/>{inner}</w:style>'


def styles(lang: str) -> str:
    fonts = f'<w:rFonts w:ascii="{_FONT}" w:hAnsi="{_FONT}" w:cs="{_FONT}"/>'
    language = f'<w:lang w:val="{"de-DE" if lang == "de" else "en-GB"}"/>'
    base = f"<w:rPrDefault><w:rPr>{fonts}{_type(10)}{language}</w:rPr></w:rPrDefault>"
    written = [
        f"<w:docDefaults>{base}<w:pPrDefault/></w:docDefaults>",
        _style("paragraph", "Normal", "<w:qFormat/>", is_default=True),
    ]
    for name, (layout, look) in _PARAGRAPHS.items():
        inner = f"<w:qFormat/><w:pPr>{layout}</w:pPr><w:rPr>{look}</w:rPr>"
        written.append(_style("paragraph", name, f'<w:basedOn w:val="Normal"/>{inner}'))
    written += [_style("character", n, f"<w:rPr>{look}</w:rPr>") for n, look in _CHARACTERS.items()]
    padding = "".join(
        f'<w:{side} w:w="{size}" w:type="dxa"/>'
        for side, size in (("top", 15), ("left", 45), ("bottom", 15), ("right", 45))
    )
    for name, lines in _TABLES.items():
        inner = f"<w:tblBorders>{lines}</w:tblBorders><w:tblCellMar>{padding}</w:tblCellMar>"
        written.append(_style("table", name, f"<w:tblPr>{inner}</w:tblPr>"))
    return "".join(written)


def numbering() -> str:
    """Word numbers the headings, so they count on within a larger document."""
    levels = "".join(
        f'<w:lvl w:ilvl="{at}"><w:start w:val="1"/><w:numFmt w:val="decimal"/>'
        f'<w:pStyle w:val="Heading{at + 1}"/><w:lvlText w:val="{form}"/>'
        '<w:pPr><w:ind w:left="680" w:hanging="680"/></w:pPr></w:lvl>'
        for at, form in enumerate(("%1", "%1.%2"))
    )
    kind = '<w:multiLevelType w:val="multilevel"/>'
    return (
        f'<w:abstractNum w:abstractNumId="0">{kind}{levels}</w:abstractNum>'
        '<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>'
    )


def settings() -> str:
    """Only Word knows the pages, so it fills in the contents on opening."""
    mode = 'w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"'
    return (
        '<w:autoHyphenation/><w:updateFields w:val="true"/>'
        f"<w:compat><w:compatSetting {mode}/></w:compat>"
        '<m:mathPr><m:mathFont m:val="Cambria Math"/><m:dispDef/><m:defJc m:val="left"/></m:mathPr>'
    )
