"""How each licensed table is laid out, as rules/licensed-tables.yaml declares it."""

from functools import cache

from pydantic import TypeAdapter

from nachweis.basics.problems import Place, refuse
from nachweis.basics.text import Text, quoted, suggestion
from nachweis.basics.yamlfile import parse_yaml
from nachweis.knowledge.layout import shipped_root
from nachweis.knowledge.spec import Spec, Words

_FILE = "rules/licensed-tables.yaml"


class Column(Spec):
    """`at` is its value of the table's last key, where the columns run across that key."""

    title: str = ""
    at: float | None = None
    usual: list[float] = []  # noqa: RUF012
    rises_from_row: int = 0
    suffix: str = ""


class Notes(Spec):
    table: str
    title: Words


class Block(Spec):
    """Columns that fill one table of the overlay template."""

    table: str
    columns: list[Column]
    like: Column | None = None
    included: str = ""
    falls_across: bool = False
    rises_with_head: bool = False
    notes: Notes | None = None


class Head(Spec):
    """A choice, or without `choices` the upper bound of the range that the sheet serves."""

    title: Words
    choices: dict[str, Words] = {}  # noqa: RUF012
    usual: list[float] = []  # noqa: RUF012


class RowKey(Spec):
    """Fixed `values`, or else upper bounds of the user's own, the first from `above`."""

    title: Words
    values: list[float] = []  # noqa: RUF012
    above: float = 0


class Form(Spec):
    title: Words
    help: Words
    row: RowKey
    blocks: list[Block]
    count: int = 1
    heads: list[Head] = []  # noqa: RUF012
    barred: str = ""

    @property
    def columns(self) -> list[tuple[Block, Column]]:
        def whole(block: Block, column: Column) -> Column:
            own = column.model_dump(exclude_unset=True)
            return block.like.model_copy(update=own) if block.like else column

        return [(block, whole(block, column)) for block in self.blocks for column in block.columns]


class Grid(Spec):
    collection: str
    axes: dict[str, str]
    spacing: float
    value: str
    dip: float


class Layout(Spec):
    """`supplies` names the values and inputs that are no longer asked for once it is stored."""

    title: Words
    standard: str
    supplies: list[str]
    template: str = ""
    forms: list[Form] = []  # noqa: RUF012
    grid: Grid | None = None


@cache
def layouts() -> dict[str, Layout]:
    raw = parse_yaml((shipped_root() / _FILE).read_text("utf-8"), _FILE, [])
    return TypeAdapter(dict[str, Layout]).validate_python(raw)


def layout_named(name: str) -> Layout:
    if name not in layouts():
        listed = ", ".join(layouts())
        message = Text(
            f"Die Tabelle {quoted(name)} gibt es nicht; möglich sind {listed}.",
            f"There is no table {quoted(name)}; choose from {listed}.",
        )
        raise refuse(Place(), "", message.then(suggestion(name, layouts())))
    return layouts()[name]
