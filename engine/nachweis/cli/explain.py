"""`nachweis explain`."""

import argparse

from nachweis.cli.options import Commands, key_of, outcome_of
from nachweis.language.text import Text


def register(commands: Commands) -> None:
    about = Text(
        "Die Herleitung eines Werts oder Nachweises zeigen.",
        "Show how a value or check was derived.",
    )
    parser = commands.add("explain", about, _run)
    parser.add_argument("address", metavar="ADDRESS", help='F_b[x], "wall_shear[EG,2]"')
    parser.add_argument(
        "--depth", type=int, metavar="N", help=commands.say("Tiefe des Baums", "depth of the tree")
    )


def _run(arguments: argparse.Namespace) -> int:
    from nachweis.audit.explain import derivation_tree

    outcome = outcome_of(arguments)
    key = key_of(outcome, arguments.address)
    print(derivation_tree(outcome, key, arguments.lang, arguments.depth))
    return 0
