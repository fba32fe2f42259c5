"""Claims held against the case, on the fictional standard. Its sound case passes by calculation."""

import pytest

from nachweis import InputError
from nachweis.json_output.check import outcome_data

SHORT = 'short_enough: {T, role: evidence, for: board, require: "board.span <= 1[m]", %s}'
DOUBT = SHORT % "doubts: boards.depth"
DRY = 'dry: {T, role: evidence, require: "room.height < 3[m]", %s}\n'
DRY += "room.height: {T, input: number, unit: m}"


def needs(outcome):
    return outcome_data(outcome, "en")["needs"]


def states(outcome):
    return {outcome.address(one.evidence): one.state for one in outcome.testimonies}


def test_a_refuted_attestation_counts_as_no_on_every_route(shelves):
    outcome = shelves(SHORT % "refutes: attest.anchored")
    assert (outcome.verdict, outcome.verdict_of(("anchored",))) == ("fail", "fail")
    assert outcome.uses(("attest.anchored",)) == [("short_enough", "b")]
    stated = outcome_data(outcome, "en")["inputs"]["attest.anchored"]
    assert (stated["value"], stated["refuted"]) == (True, True)


def test_a_refuted_attestation_is_not_asked_for(shelves):
    assert shelves(SHORT % "refutes: attest.anchored", attest=None).verdict == "fail"


def test_the_claim_may_name_its_evidence(shelves):
    rules = SHORT % "output: no" + "\nattest.anchored: {amends: yes, refuted_by: short_enough}"
    assert shelves(rules).verdict == "fail"


def test_a_refuted_number_opens_only_what_rests_on_it(shelves):
    outcome = shelves(SHORT % "refutes: boards.depth")
    assert [outcome.verdict_of(("bending", board)) for board in "ab"] == ["pass", "open"]
    assert (outcome.verdict, needs(outcome)) == ("open", ["boards[b].depth"])
    assert "M_Rd[b]" in outcome_data(outcome, "en")["values"]


def test_a_failure_stays_a_failure(shelves):
    assert shelves(DOUBT, settings={"boards[b].depth": "5 mm"}).verdict == "fail"


def test_a_doubt_is_open_until_it_is_accepted(shelves):
    assert (shelves(DOUBT).verdict, needs(shelves(DOUBT))) == ("open", ["accept.short_enough"])
    for answered in (
        shelves(DOUBT, accept={"short_enough": {"reason": "tested"}}),
        shelves(DOUBT, settings={"accept.short_enough": "tested"}),
    ):
        assert answered.verdict == "pass"
        assert states(answered) == {"short_enough[a]": "consistent", "short_enough[b]": "accepted"}


@pytest.mark.parametrize("answer", ["yes", {}, {"reason": ""}, {"reason": "ja"}, {"why": "so"}])
def test_a_doubt_is_not_accepted_without_a_reason(shelves, answer):
    with pytest.raises(InputError, match="reason"):
        shelves(DOUBT, accept={"short_enough": answer})


def test_a_refutation_cannot_be_accepted(shelves):
    with pytest.raises(InputError):
        shelves(SHORT % "refutes: boards.depth", accept={"short_enough": {"reason": "tested"}})


@pytest.mark.parametrize(("dusted", "verdict"), [(True, "pass"), (False, "open")])
def test_an_attestation_may_answer_a_doubt(shelves, dusted, verdict):
    rules = SHORT % "doubts: boards.depth, answered_by: attest.dusted"
    assert shelves(rules, attest={"anchored": True, "dusted": dusted}).verdict == verdict


def test_a_claim_without_data_stands_untested(shelves):
    outcome = shelves(DRY % "refutes: attest.anchored")
    assert (outcome.verdict, states(outcome)) == ("pass", {"dry": "untested"})


def test_required_evidence_asks_for_its_data(shelves):
    outcome = shelves(DRY % "refutes: attest.anchored, required_when: stated(room.kind)")
    assert (outcome.verdict, needs(outcome)) == ("open", ["room.height"])


def test_a_doubt_holds_a_route_open_where_the_claim_made_a_check_lapse(shelves):
    rules = SHORT.replace("1[m]", "0.5[m]") % "doubts: room.kind"
    boards = [{"name": "a", "span": "0.8 m", "depth": "40 mm"}]
    outcome = shelves(rules, room={"kind": "attic"}, boards=boards)
    assert (outcome.verdict_of(("anchored",)), outcome.verdict) == ("not_applicable", "open")


def test_a_doubted_number_cannot_vouch_for_an_attestation(shelves):
    rules = DRY % "refutes: attest.anchored" + "\n" + SHORT % "doubts: room.height"
    outcome = shelves(rules, room={"kind": "archive", "height": "2 m"})
    assert (outcome.verdict_of(("anchored",)), outcome.verdict) == ("open", "open")


def test_a_given_value_keeps_its_evidence(shelves):
    rules = SHORT % "doubts: M_Rd"
    assert shelves(rules).verdict == "open"
    given = {"M_Rd[b]": "0.5 kN*m"}
    assert needs(shelves(rules, settings=given)) == ["accept.short_enough"]
    assert shelves(rules, settings=given | {"accept.short_enough": "tested"}).verdict == "pass"


@pytest.mark.parametrize(
    ("unsafe", "depth", "verdict"),
    [
        ("both", "50 mm", "pass"),
        ("both", "50.1 mm", "open"),
        ("above", "50.1 mm", "open"),
        ("below", "50.1 mm", "pass"),
        ("neither", "50.1 mm", "pass"),
    ],
)
def test_an_unusual_number_is_a_doubt_on_its_unsafe_side(shelves, unsafe, depth, verdict):
    rules = f"boards.depth: {{amends: yes, plausible: [1 cm, 50], unsafe: {unsafe}}}"
    outcome = shelves(rules, settings={"boards[b].depth": depth})
    assert outcome.verdict == verdict
    assert needs(outcome) == ["accept.usual_boards_depth"] * (verdict == "open")
