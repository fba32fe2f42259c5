"""One self-contained HTML file, in which each number opens its derivation."""

import base64
import hashlib
import json
from collections.abc import Iterable
from functools import lru_cache
from html import escape
from importlib.resources import files

from nachweis.basics.text import Text
from nachweis.documents import blocks, markup
from nachweis.documents.blocks import Band, Entry, Equation, Heading, Line, Report, Summands, Table
from nachweis.documents.markup import Mark

_MARKS = {
    "power": "{}<sup>{}</sup>",
    "fraction": '<span class="fraction"><span>{}</span><span>{}</span></span>',
    "root": '<span class="root">√<span>{}</span></span>',
    "bracket": "({})",
    "magnitude": "|{}|",
    "strong": "<strong>{}</strong>",
    "aside": "<small>{}</small>",
    "code": "<code>{}</code>",
    "flag": '<small class="flag">{}</small>',
    "verdict": '<span class="{}">{}</span>',
    "link": '<a href="#{}">{}</a>',
    "break": "<br>",
}
_FENCES = {"bracket": "()", "magnitude": "||"}
_SEARCH = Text("Absatz, Wort oder Zeichen suchen", "Search for a clause, word or symbol")
_HINT = Text("Jede Zahl öffnet ihre Herleitung.", "Each number opens its derivation.")
_HINT_OF_SOME = Text(
    "Jede unterstrichene Zahl öffnet ihre Herleitung. Wegen der Größe des Bauwerks sind das die "
    "Zahlen des Ganzen und der ungünstigsten Bauteile; jede andere erklärt „nachweis explain“.",
    "Each underlined number opens its derivation. In a building of this size, those are the "
    "numbers of the whole and of the worst members; “nachweis explain” derives any other.",
)


def render(report: Report) -> bytes:
    writer, stamp, lang = _Writer(report), report.stamp, report.lang
    style, script = (
        files(__package__).joinpath(name).read_text(encoding="utf-8")
        for name in ("page.css", "page.js")
    )
    lead = f'<p class="hint">{(_HINT if report.opens_all else _HINT_OF_SOME)(lang)}</p>'
    if report.searchable:
        script += files(__package__).joinpath("search.js").read_text(encoding="utf-8")
        field = (
            f'id="search" type="search" placeholder="{_SEARCH(lang)}" aria-label="{_SEARCH(lang)}"'
        )
        lead = f'<p class="search"><input {field}> <output id="found"></output></p>'
    body = "\n".join(map(writer.block, report.blocks))
    opened = {name: "".join(map(writer.block, parts)) for name, parts in report.derivations()}
    # Text is escaped already; this keeps our own end tags from closing the element.
    data = json.dumps(opened, ensure_ascii=False, separators=(",", ":")).replace("</", "<\\/")
    policy = f"default-src 'none'; style-src '{_hash(style)}'; script-src '{_hash(script)}'"
    policy += "; img-src data:" if stamp.office.logo else ""
    title = escape(": ".join(filter(None, (report.title, stamp.project))))
    back, close = Text("Zurück", "Back")(lang), Text("Schließen", "Close")(lang)
    return f"""<!doctype html>
<html lang="{lang}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="{escape(stamp.program)}">
<title>{title}</title>
<style>{style}</style>
</head>
<body>
<main>
{_letterhead(stamp.office)}<h1>{escape(report.title)}</h1>
{lead}
{body}
<footer>{escape(f"{stamp.program} · {stamp.fingerprints} · {stamp.date}")}</footer>
</main>
<aside id="derivation" tabindex="-1" aria-label="{Text("Herleitung", "Derivation")(lang)}" hidden>
<nav><button id="back">← {back}</button><button id="close">{close}</button></nav>
<div id="step" aria-live="polite"></div>
</aside>
<script type="application/json" id="steps">{data}</script>
<script>{script}</script>
</body>
</html>
""".encode()


def _letterhead(office: blocks.Office) -> str:
    inner = f"<p>{'<br>'.join(map(escape, office.letterhead))}</p>"
    if logo := office.logo:
        source = f"data:image/png;base64,{base64.b64encode(logo.png).decode()}"
        inner += f'<img alt="Logo" width="{round(logo.width * 5)}" src="{source}">'
    return f'<header class="letterhead">{inner}</header>' if office.letterhead or logo else ""


def _hash(source: str) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(source.encode()).digest()).decode()


def _each(tag: str, parts: Iterable[str]) -> str:
    return "".join(f"<{tag}>{part}</{tag}>" for part in parts)


class _Writer:
    def __init__(self, report: Report) -> None:
        self.report = report
        # Titles, symbols and values recur in many derivations.
        self.rich = lru_cache(maxsize=8192)(self._rich)

    def _rich(self, rich: str) -> str:
        return self.parts(markup.parse(rich))

    def parts(self, parts: list[Mark | str]) -> str:
        return "".join([escape(p) if isinstance(p, str) else self.mark(p) for p in parts])

    def mark(self, part: Mark) -> str:
        args = [self.parts(arg) for arg in part.args]
        if part.tag == "symbol":
            return f"<var>{args[0]}</var>" + (f"<sub>{args[1]}</sub>" if args[1] else "")
        if part.tag in _FENCES and markup.is_tall(part.args[0]):
            opens, closes = (f'<span class="tall">{sign}</span>' for sign in _FENCES[part.tag])
            return opens + args[0] + closes
        if part.tag == "reference":
            target = self.report.targets[args[0]]
            return f'<a class="reference" href="#{self.anchor(target)}">{self.number(target)}</a>'
        return _MARKS[part.tag].format(*args)

    def number(self, block: blocks.Block) -> str:
        return self.report.numbers.get(id(block), "")

    def anchor(self, block: blocks.Block) -> str:
        if isinstance(block, Heading) and block.number:
            return block.name
        kind = "section" if isinstance(block, Heading) else "table"
        return f"{kind}-{self.number(block).split()[-1]}"

    def captioned(self, block: blocks.Block, caption: str) -> str:
        return f"<b>{self.number(block)}</b> {self.rich(caption)}"

    def block(self, block: blocks.Block) -> str:
        rich = self.rich
        match block:
            case Heading(words, level):
                named = f' id="{self.anchor(block)}"' if self.number(block) else ""
                return f"<h{level + 1}{named}>{self.number(block)} {rich(words)}</h{level + 1}>"
            case blocks.Paragraph(words):
                return f"<p>{rich(words)}</p>"
            case blocks.Facts(rows):
                return (
                    "<dl>"
                    + "".join(f"<dt>{rich(a)}</dt><dd>{rich(b)}</dd>" for a, b in rows)
                    + "</dl>"
                )
            case blocks.Banner(verdict, title, words):
                inner = f"<b>{rich(title)}</b><p>{rich(words)}</p>"
                return f'<section class="banner {verdict}">{inner}</section>'
            case blocks.Signatures(signers, prompt):
                named_roles = (": ".join(filter(None, signer)) for signer in signers)
                fields = (f"{rich(role)}<small>{rich(prompt)}</small>" for role in named_roles)
                return f'<div class="signatures">{_each("div", fields)}</div>'
            case blocks.Contents(title):
                return f'<nav class="contents"><h2>{rich(title)}</h2>{self.contents()}</nav>'
            case blocks.Figure(caption, svg, table):
                below = self.table(table) if table else ""
                caption = f"<figcaption>{self.captioned(block, caption)}</figcaption>"
                return f"<figure>{svg}{caption}</figure>{below}"
            case blocks.Working(label, entries):
                body = "".join(map(self.entry, entries))
                return f'<div class="working"><div>{rich(label)}</div><div>{body}</div></div>'
        return self.table(block)

    def contents(self) -> str:
        listed = (b for b in self.report.blocks if isinstance(b, Heading) and self.number(b))
        return "".join(
            f'<a class="level-{h.level}" href="#{self.anchor(h)}">'
            f"{self.number(h)} {self.rich(h.text)}</a>"
            for h in listed
            if h.level <= 2
        )

    def table(self, table: Table) -> str:
        columns, rows = blocks.laid_out(table)
        kinds = [' class="number"' if column.numeric else "" for column in columns]
        units = [f"<br><small>[{escape(c.unit)}]</small>" if c.unit else "" for c in columns]
        heads = "".join(
            f"<th{kind}>{self.rich(column.head)}{unit}</th>"
            for column, kind, unit in zip(columns, kinds, units, strict=True)
        )
        body = _each(
            "tr",
            (
                f'<th class="band" colspan="{len(columns)}">{self.rich(row.text)}</th>'
                if isinstance(row, Band)
                else "".join(
                    f"<td{kind}>{self.rich(blocks.cell_text(cell))}</td>"
                    for cell, kind in zip(row, kinds, strict=True)
                )
                for row in rows
            ),
        )
        caption = ""
        if self.number(table):
            title = self.captioned(table, table.caption)
            caption = f'<caption id="{self.anchor(table)}">{title}</caption>'
        note = f"<p><small>{self.rich(table.note)}</small></p>" if table.note else ""
        inner = f"{caption}<thead><tr>{heads}</tr></thead><tbody>{body}</tbody>"
        return f'<div class="table"><table>{inner}</table>{note}</div>'

    def entry(self, entry: Entry) -> str:
        lines = _each("p", map(self.line, entry.lines))
        return _each("div", (lines, self.rich(entry.margin)))

    def line(self, line: Line) -> str:
        if isinstance(line, Summands):
            terms = (
                f"<small>{self.rich(name)}:</small> {self.rich(term)}" for name, term in line.terms
            )
            grid = f'<span class="summands">{_each("span", terms)}</span>'
            return f"<small>{self.rich(line.caption)}:</small>{grid}"
        if isinstance(line, Equation):
            first, *rest = map(self.rich, line.parts)
            return first + "".join(f' <span class="side">= {part}</span>' for part in rest)
        return self.rich(line)
