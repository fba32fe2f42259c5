"""Rich text as Word's runs, fields and equations. All text is escaped here, in `_text`."""

import re
from collections.abc import Iterator
from xml.sax.saxutils import escape

from nachweis.documents import markup
from nachweis.documents.blocks import Equation, Heading, Report, Table
from nachweis.documents.markup import Mark

Parts = list[Mark | str]

_STYLES = {"strong": "Strong", "aside": "Aside", "code": "Code", "flag": "Mark"}
_VERDICTS = {"pass": "Pass", "fail": "Fail", "open": "Open"}
_FENCES = {"bracket": ("(", ")"), "magnitude": ("|", "|")}
# A line may end before a plus or a minus and after the end of an argument; failing that, a factor,
# a divisor or a word.
_BREAKS = re.compile(
    r"(?<= )(?=[+−·][ \u00a0])|(?<=; )|(?<=, )|(?<=[+−·] )|(?<= / )|(?<=[a-zß]{3} )(?=[^\W\d]{3})"
)
# In millimetres: the widest fraction within text, and what a continued line loses.
_INLINE, _SET_IN = 80, 20
# Those of DejaVu Serif, the wide font that stands in where Times is missing.
_WIDTHS = {
    **dict.fromkeys(" \u00a0\u202f,.;/·il", 1.4), **dict.fromkeys("²³⁴tf()[]", 1.7),
    **dict.fromkeys("=+−", 3.55), **dict.fromkeys("mMW", 4.2),
}  # fmt: skip
_INDENT = "\u00a0" * 4


def _text(tag: str, words: str) -> str:
    return f'<{tag} xml:space="preserve">{escape(markup.text(words))}</{tag}>'


def _properties(style: str, extra: str = "") -> str:
    named = f'<w:rStyle w:val="{style}"/>' if style else ""
    return f"<w:rPr>{named}{extra}</w:rPr>" if named or extra else ""


def run(words: str, style: str = "", extra: str = "") -> str:
    return f"<w:r>{_properties(style, extra)}{_text('w:t', words)}</w:r>" if words else ""


def field_start(code: str, style: str = "") -> str:
    steps = (
        '<w:fldChar w:fldCharType="begin"/>',
        _text("w:instrText", f" {code} "),
        '<w:fldChar w:fldCharType="separate"/>',
    )
    return "".join(f"<w:r>{_properties(style)}{step}</w:r>" for step in steps)


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'
TAB = "<w:r><w:tab/></w:r>"


def field(code: str, shown: str, style: str = "") -> str:
    return field_start(code, style) + run(shown, style) + FIELD_END


def paragraph(style: str, content: str = "", extra: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{extra}</w:pPr>{content}</w:p>'


class Runs:
    def __init__(self, report: Report) -> None:
        self.report = report
        self.positions = {id(block): at for at, block in enumerate(report.blocks, 1)}

    def bookmark(self, block: object) -> str:
        return f"_Ref{900_000_000 + self.positions[id(block)]}"

    def marked(self, block: object, content: str) -> str:
        own = f'w:id="{self.positions[id(block)]}"'
        start = f'<w:bookmarkStart {own} w:name="{self.bookmark(block)}"/>'
        return f"{start}{content}<w:bookmarkEnd {own}/>"

    def rich(self, rich: str | Parts, style: str = "", extra: str = "") -> str:
        parts = markup.parse(markup.unlinked(rich)) if isinstance(rich, str) else rich
        return "".join(
            run(part, style, extra) if isinstance(part, str) else self._mark(part, style, extra)
            for part in parts
        )

    def _mark(self, part: Mark, style: str, extra: str) -> str:
        tag, args = part
        match tag:
            case "break":
                return "<w:r><w:br/></w:r>"
            case "link":
                return self.rich(args[1], style, extra)
            case "verdict":
                return self.rich(args[1], _VERDICTS.get(markup.plain(args[0]), style), extra)
            case "reference":
                return self._reference(self.report.targets[markup.plain(args[0])], style)
            case "flag":
                return run("\u00a0", style) + self.rich(args[0], _STYLES[tag])
            case "symbol":
                slant = "<w:i/>" if _is_letter(markup.plain(args[0])) else ""
                index = self.rich(args[1], style, extra or '<w:vertAlign w:val="subscript"/>')
                return self.rich(args[0], style, slant + extra) + index
            case "power":
                raised = self.rich(args[1], style, '<w:vertAlign w:val="superscript"/>')
                return self.rich(args[0], style, extra) + raised
            case "fraction" | "root":
                if _size([part]) > _INLINE or not _is_safe(markup.plain([part])):
                    return self.rich(_linear(part), style, extra)
                return f"<m:oMath>{self.maths([part])}</m:oMath>"
            case "bracket" | "magnitude":
                return self.rich(_linear(part), style, extra)
        return self.rich(args[0], _STYLES[tag], extra)

    def _reference(self, target: Heading | Table, style: str) -> str:
        switch = " \\r" if isinstance(target, Heading) else ""
        code = f"REF {self.bookmark(target)}{switch} \\h \\* MERGEFORMAT"
        return field(code, self.report.numbers[id(target)], style)

    def equation(self, equation: Equation, room: float) -> str:
        """A paragraph for each line, since LibreOffice never breaks an equation."""
        whole = " = ".join(equation.parts)
        if not _is_safe(markup.plain(whole)):
            return paragraph("Calculation", self.rich(whole))
        *sides, last = (markup.parse(markup.unlinked(part)) for part in equation.parts)
        at = next((at for at, part in enumerate(last) if _is_remark(part)), len(last))
        *lines, final = _broken([*sides, last[:at]], room)
        written = [self._display(line) for line in lines]
        remark = self.rich(last[at:])
        # Beside text Word shrinks a fraction, so a remark then takes its own line.
        if remark and not markup.is_tall(final):
            written.append(f"<m:oMath>{self.maths(final)}</m:oMath>{remark}")
        else:
            written += filter(None, (self._display(final), remark))
        return "".join(paragraph("Calculation", line) for line in written)

    def _display(self, line: Parts) -> str:
        left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
        return f"<m:oMathPara>{left}<m:oMath>{self.maths(line)}</m:oMath></m:oMathPara>"

    def maths(self, parts: Parts, style: str = "") -> str:
        return "".join(
            _upright(part, style) if isinstance(part, str) else self._built(part, style)
            for part in parts
        )

    def _built(self, part: Mark, style: str) -> str:
        tag, args = part

        def inner(name: str, at: int) -> str:
            return f"<m:{name}>{self.maths(args[at], style)}</m:{name}>"

        match tag:
            case "symbol":
                base = markup.plain(args[0])
                letter = _upright(base, style, "<w:i/>" if _is_letter(base) else "")
                if len(base) == 1 and base.isalpha():
                    letter = f"<m:r>{_MATHS_FONT}{_text('m:t', base)}</m:r>"
                if not args[1]:
                    return letter
                nucleus = letter if base else _upright("", style)
                return f"<m:sSub><m:e>{nucleus}</m:e>{inner('sub', 1)}</m:sSub>"
            case "power":
                return f"<m:sSup>{inner('e', 0)}{inner('sup', 1)}</m:sSup>"
            case "fraction":
                # Without unseen brackets, LibreOffice sets a side that starts with text flush left.
                above, below = (_fenced(self.maths(side, style), "", "") for side in args)
                return f"<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>"
            case "root":
                hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
                return f"<m:rad>{hidden}{inner('e', 0)}</m:rad>"
            case "bracket" | "magnitude":
                return _fenced(self.maths(args[0], style), *_FENCES[tag])
            case "link" | "verdict":
                return self.maths(args[1], style)
            case "reference":
                target = self.report.targets[markup.plain(args[0])]
                return _upright(self.report.numbers[id(target)], style)
            case "strong" | "aside":
                return self.maths(args[0], _STYLES[tag])
        return _upright(markup.plain([part]), style)


_MATHS_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def _upright(words: str, style: str, extra: str = "") -> str:
    """As normal text, which keeps decimal commas, units and names as they are."""
    return f"<m:r><m:rPr><m:nor/></m:rPr>{_properties(style, extra)}{_text('m:t', words)}</m:r>"


def _fenced(content: str, opens: str, closes: str) -> str:
    signs = f'<m:dPr><m:begChr m:val="{opens}"/><m:endChr m:val="{closes}"/></m:dPr>'
    return f"<m:d>{signs}<m:e>{content}</m:e></m:d>"


def _is_letter(base: str) -> bool:
    return len(base) <= 2 or base.startswith("Σ")


def _is_safe(words: str) -> bool:
    """LibreOffice would read these signs of a user's name as its own formula language."""
    return not set(words) & set('"\\{}')


def _is_remark(part: Mark | str) -> bool:
    return isinstance(part, Mark) and part.tag in ("aside", "break")


def _linear(part: Mark) -> Parts:
    tag, args = part
    if tag == "fraction":
        return ["(", *args[0], ") / (", *args[1], ")"]
    opens, closes = _FENCES.get(tag) or ("√(", ")")
    return [opens, *args[0], closes]


def _size(parts: Parts) -> float:
    """In millimetres at 12 pt: LibreOffice sets equations so, and cuts off what overflows."""
    total = 0.0
    for part in parts:
        if isinstance(part, str):
            total += 0.8 + sum(_WIDTHS.get(c, 3.4 if c.isupper() else 2.7) for c in part)
        elif part.tag in ("symbol", "power"):
            total += _size(part.args[0]) + 0.65 * _size(part.args[1])
        elif part.tag == "fraction":
            total += 3 + max(map(_size, part.args))
        elif part.args:
            total += _size(part.args[-1]) + (5 if part.tag in (*_FENCES, "root", "flag") else 0)
    return total


def widest_term(equation: Equation) -> float:
    """The room in which none of its fractions, roots and brackets has to be taken apart."""
    parts = (part for side in equation.parts for part in markup.parse(markup.unlinked(side)))
    built = (p for p in parts if isinstance(p, Mark) and (p.tag == "root" or markup.is_tall([p])))
    return _SET_IN + max((_size([part]) for part in built), default=0)


def _pieces(parts: Parts, room: float) -> Iterator[Mark | str | None]:
    """With None wherever a line may end. What is wider than a line is written out."""
    for part in parts:
        if isinstance(part, str):
            first, *others = _BREAKS.split(part)
            yield first
            for other in others:
                yield from (None, other)
        elif part.tag in (*_FENCES, "fraction", "root") and _size([part]) > room - _SET_IN:
            yield from _pieces(_linear(part), room)
        elif part.tag == "power" and _size([part]) > room - _SET_IN:
            *before, last = _pieces(part.args[0], room)
            yield from (*before, Mark("power", ([last or ""], part.args[1])))
        else:
            yield part


def _joined(parts: Parts) -> Parts:
    joined: Parts = []
    for part in parts:
        if isinstance(part, str) and joined and isinstance(joined[-1], str):
            joined[-1] += part
        else:
            joined.append(part)
    return joined


def _broken(sides: list[Parts], room: float) -> list[Parts]:
    """A side starts a new line unless it fits; one that no line holds breaks between its terms."""
    lines: list[Parts] = [list(sides[0])]
    for number, side in enumerate(sides[1:]):
        if number and _size([*lines[-1], " = ", *side]) > room:
            lines.append([_INDENT])
        terms: list[Parts] = [[" = "]]
        for piece in _pieces(side, room):
            if piece is None:
                terms.append([])
            elif piece:
                terms[-1].append(piece)
        for term in terms:
            if lines[-1] != [_INDENT] and _size(lines[-1] + term) > room:
                lines.append([_INDENT, _INDENT])
            lines[-1] = _joined(lines[-1] + term)
    return lines
