"""`nachweis rules diff`."""

import argparse
from pathlib import Path

from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text, quoted, suggestion
from nachweis.cli.options import Commands, authors_library
from nachweis.knowledge.layout import MANIFEST
from nachweis.knowledge.model import Edition


def add_to(rules: Commands) -> None:
    about = Text(
        "Zwei Normen, oder eine Norm und ihr Overlay, Regel für Regel vergleichen.",
        "Compare two standards, or a standard and its overlay, rule by rule.",
    )
    parser = rules.add("diff", about, _run, case=False, formats=("text", "json", "markdown"))
    add, say = parser.add_argument, rules.say
    words = say("Norm, oder Ordner mit eigenen Regeln", "a standard, or a folder with your rules")
    add("a", metavar="A", help=words)
    add("b", metavar="B", help=words)
    words = say("nur diese Regel oder diesen Abschnitt", "only this rule or section")
    add("--only", metavar="NAME", help=f"{words}: lambda, 11.6")
    add(
        "--full", action="store_true", help=say("jeden Unterschied zeigen", "show every difference")
    )


def _side(arguments: argparse.Namespace, name: str, other: str) -> tuple[Edition, str]:
    """A folder is laid over `--standard`, or else over the standard on the other side."""
    library, lang = authors_library(arguments), arguments.lang
    standards = library.standards()
    if name in standards:
        edition = library.edition(name)
        return edition, edition.title(lang)
    folder = Path(name)
    if not name or not folder.is_dir():
        message = Text(
            f"{quoted(name)} ist keine Norm und kein Ordner.",
            f"{quoted(name)} is neither a standard nor a folder.",
        )
        raise refuse(Place(), "", message.then(suggestion(name, standards)))
    library = library._replace(overlays=(*library.overlays, folder))
    own = [s for s in library.standards() if s not in standards and (folder / MANIFEST).is_file()]
    bases = [*own, *arguments.standard[-1:], *([other] if other in standards else [])]
    if not bases:
        message = Text(
            "Nennen Sie mit --standard die Norm, über der die Ordner liegen.",
            "Name the standard that the folders lie over, with --standard.",
        )
        raise refuse(Place(), "", message)
    edition = library.edition(bases[0])
    return edition, f"{edition.title(lang)} + {name}"


def _run(arguments: argparse.Namespace) -> int:
    from nachweis.audit.rules.concordance import concordance
    from nachweis.json_output.audit import audit_data
    from nachweis.json_output.check import dumps
    from nachweis.knowledge.lookup import rules_named, unknown_name, written_name
    from nachweis.terminal.concordance import concordance_page, concordance_text

    lang, only = arguments.lang, None
    a, title_a = _side(arguments, arguments.a, arguments.b)
    b, title_b = _side(arguments, arguments.b, arguments.a)
    if arguments.only is not None:
        only = {written_name(rule) for side in (a, b) for rule in rules_named(side, arguments.only)}
        if not only:
            raise unknown_name(arguments.only, a, b)
    found = concordance(a, b, (title_a, title_b), lang, only)
    if arguments.format == "json":
        print(dumps(audit_data(found)))
    elif arguments.format == "markdown":
        command = f"nachweis rules diff {arguments.a} {arguments.b} --format markdown --lang {lang}"
        print(concordance_page(found, command, lang))
    else:
        print(concordance_text(found, lang, arguments.full or only is not None))
    return 0
