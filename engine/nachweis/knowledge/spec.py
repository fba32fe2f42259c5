"""The keys of rule files and manifests."""

from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from nachweis.basics.problems import Place, Problem
from nachweis.basics.text import Text, suggestion
from nachweis.basics.yamlfile import Entries, place_of

Names = str | list[str]


class Spec(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Words(Spec):
    de: str = Field(min_length=1)
    en: str = Field(min_length=1)

    def text(self) -> Text:
        return Text(" ".join(self.de.split()), " ".join(self.en.split()))


class ChoiceSpec(Words):
    aliases: list[str] = []


class Cited(Spec):
    clause: Names = []
    document: str | None = None
    source: str = ""
    readings: Names = []
    eq: str = ""


class CaseSpec(Cited):
    when: str | None = None
    then: str | None = None
    otherwise: str | None = Field(None, alias="else")
    note: Words | None = None
    steps: str = ""
    asks: str = ""


class MechanismSpec(Words):
    when: str | None = None
    clause: Names = []
    shortfall: str | None = None


class AxisSpec(Spec):
    title: Words | None = None
    unit: str | None = None
    interpolate: bool = False


class ColumnSpec(Spec):
    title: Words | None = None
    unit: str = ""
    choices: dict[str, ChoiceSpec] = {}


class TableSpec(Spec):
    keys: dict[str, AxisSpec] = Field(min_length=1)
    across: list[Names] = []
    columns: dict[str, ColumnSpec] = {}
    rows: list[list[Names]]
    outside: Literal["not-held", "not-permitted"] = "not-held"


class RuleSpec(Cited):
    title: Words
    help: Words | None = None
    symbol: str = ""
    over: Names = Field([], alias="for")
    takes: dict[str, str] = {}
    unit: str = ""
    choices: dict[str, ChoiceSpec] = {}
    applies: str | None = None
    output: bool = False
    private: bool = False
    # values
    value: str | None = None
    cases: list[CaseSpec] | None = Field(None, min_length=1)
    procedure: str | None = None
    arguments: dict[str, str] = Field({}, alias="with")
    tries: str = ""
    table: TableSpec | None = None
    governed_by: str = ""
    restricts: bool = False
    # checks and groups
    require: str | list[CaseSpec] | None = None
    utilisation: str | None = None
    fails_because: list[MechanismSpec] = []
    role: Literal["requirement", "criterion", "advice", "warning", "evidence"] = "requirement"
    part_of: Names = []
    all: list[str] | None = None
    any: list[str] | None = None
    # claims, and the checks that are evidence against them
    refuted_by: Names = []
    doubted_by: Names = []
    untestable: Words | None = None
    refutes: Names = []
    doubts: Names = []
    answered_by: str = ""
    required_when: str | None = None
    safe_side: str = ""
    # inputs
    input: str | None = None
    sign: Literal["positive", "non-negative", "any"] = "positive"
    min: str | None = None
    max: str | None = None
    plausible: tuple[str, str] | None = None
    unsafe: Literal["both", "below", "above", "neither"] = "both"
    aliases: list[str] = []
    default: str | None = None
    default_when: str | None = None
    same_as: tuple[str, str] | None = None
    derived: bool = False
    # parts of the case and collections
    fields: dict[str, Any] | None = None
    word: str = ""
    index: str | None = None
    member: Words | None = None
    key: Names = []
    optional: bool = False
    limit: int = 0
    chosen_by: Names = []
    listed_by: str = "name"
    members: Names | None = None
    of: str = ""
    implied: str | None = None
    first_unnamed: bool = False


class SectionSpec(Spec):
    title: Words
    applies: str | None = None
    clause: Names = []
    document: str | None = None
    source: str = ""
    standards: list[str] = []
    private: bool = False


class SourceSpec(Spec):
    kind: Literal["standard", "guide", "second-hand", "mechanics", "overlay"]
    name: Words
    cited_as: str = ""


class OtherCaseSpec(Spec):
    when: str | None = None
    then: str


class AlternativeSpec(Words):
    rules: dict[str, str | list[OtherCaseSpec]]


class ReadingSpec(Spec):
    place: str
    text: Words
    doubtful: bool = True
    alternative: AlternativeSpec | None = None


class IndexSpec(Spec):
    title: Words | None = None
    status: Literal["", "attested", "informative", "not-held"] = ""
    reason: Words | None = None


class ManifestSpec(Spec):
    id: str = Field(pattern=r"^[a-z0-9][a-z0-9-]*$")
    title: Words
    document: str
    extends: str = ""
    rules: list[str] = []
    cites: dict[str, Names] = {}
    routes: list[str] = []
    decisive: str = ""
    also: list[str] = []
    headline: list[str] = []
    compare_values: list[str] = []
    compare_with: str = ""
    notes: list[Words] = []
    waiver_notes: list[Words] = []


S = TypeVar("S", bound=Spec)
_NESTED = (RuleSpec, CaseSpec, TableSpec, AxisSpec, ColumnSpec, ChoiceSpec, MechanismSpec)


def listed(names: Names) -> tuple[str, ...]:
    return (names,) if isinstance(names, str) else tuple(names)


def validate(spec: type[S], raw: Any, place: Place, name: str, problems: list[Problem]) -> S | None:
    try:
        return spec.model_validate(raw)
    except ValidationError as error:
        details = error.errors()
        # Of the two forms of a key such as `require`, report only the one that was attempted.
        telling = [detail for detail in details if detail["loc"][-1:] != ("str",)]
        for detail in telling or details:
            where, path = _locate(raw, detail["loc"], place)
            code, message = _explain(spec, detail["type"], detail["loc"], detail["msg"])
            problems.append(Problem(where, ".".join(filter(None, (name, *path))), message, code))
        return None


def _locate(raw: Any, location: tuple[Any, ...], place: Place) -> tuple[Place, list[str]]:
    path = []
    for step in location:
        if isinstance(raw, Entries) and step in raw:
            place, raw = place_of(raw, step, place), raw[step]
            path.append(str(step))
        elif isinstance(raw, list) and isinstance(step, int):
            raw = raw[step]
    return place, path


def _explain(
    spec: type[Spec], kind: str, location: tuple[Any, ...], detail: str
) -> tuple[str, Text]:
    key = location[-1] if location else ""
    if kind == "extra_forbidden":
        models = (spec,) if len(location) == 1 else _NESTED
        keys = [info.alias or name for m in models for name, info in m.model_fields.items()]
        hint = Text(
            "Text mit Komma gehört in {…} in Anführungszeichen.",
            "Inside {…}, put text with a comma in quotes.",
        )
        mend = suggestion(key, keys) if str(key).isidentifier() else hint
        return "unknown-key", Text("Unbekannter Schlüssel.", "Unknown key.").then(mend)
    if kind == "missing" and key in ("de", "en"):
        return "translation", Text(
            f"Die Sprache '{key}' fehlt.", f"The text for '{key}' is missing."
        )
    if kind == "missing":
        return "missing-key", Text(f"'{key}' fehlt.", f"'{key}' is missing.")
    return "form", Text(f"Falsche Form ({detail}).", f"Wrong form ({detail}).")
