"""From the architect's DXF to the report of a house that needed a remedy."""

import re

import pypdfium2
import pytest

from support.browser import User, begin, expect, press, shot, verdict_is
from support.drawings import house_dxf

PROJECT = "Haus am Hang"


def trace(user):
    page, plan = user.page, user.plan
    shot(page, "journey-01-underlay")
    plan.click(0.02, -0.02)
    plan.click(10.02, -0.02)
    plan.type("10", "Enter")
    shot(page, "journey-02-scaled")
    plan.use("trace")
    for point in ((1, 0.15), (9.85, 4), (2, 7.85), (0.15, 4), (4.59, 6)):
        plan.click(*point)
    assert [len(plan.shapes(part)) for part in ("walls", "openings")] == [5, 3]
    shot(page, "journey-03-traced")
    plan.use("window")
    plan.drag((1.5, 7.85), (3, 7.85))
    plan.drag((6, 7.85), (8, 7.85))
    plan.click(0.15, 4)
    plan.click(9.85, 4)
    assert [round(one["width"], 1) for one in plan.shapes("openings")[3:5]] == [1.5, 2]
    shot(page, "journey-04-openings")


def state_key_facts(user):
    user.page.locator("[data-stage=guide]").click()
    user.type({"project/name": PROJECT, "site/zone": "2"})
    user.pick({"site/subsoil": "C-S"})
    user.go_on("journey-05-site")
    user.take("Gebäudeart", "Wohnhaus aus Mauerwerk")
    user.pick({"building/basement": "rigid-box", "building/storey_use": "related"})
    user.go_on("journey-06-building")
    user.take("Geschosse", "2")
    user.type({"storeys/0/height": "2,8", "storeys/1/height": "2,8"})
    user.take(re.compile("^Decken"), "Stahlbeton 20 cm, Ausbau 1,5 kN/m²")
    user.take("Nutzung der Decken", "Wohnen 1,5 + Trennwände 0,8 kN/m²")
    user.pick({"storeys/0/slab_span": "two-way", "storeys/1/slab_span": "two-way"})
    user.go_on("journey-07-storeys")
    user.pick({"roof/shape": "gable", "roof/ridge": "x", "roof/gables_held": "ja"})
    user.type({"roof/pitch": "30", "roof/knee_wall": "0", "roof/g_k": "1,1", "roof/snow": "0,7"})
    user.type({"roof/held_every": "2,5"})
    user.go_on("journey-08-roof")
    user.take("Mauerwerk", "Planhochlochziegel 12, Rohdichte 1,0")
    user.type({"materials/0/f_k": "4,7", "materials/0/E": "5170"})
    user.go_on("journey-09-masonry")
    user.page.get_by_role("radio", name="Rechnerischer Nachweis").check()
    shot(user.page, "journey-10-route")
    press(user.page, "Zum Grundriss")
    shot(user.page, "journey-11-plan")


@pytest.mark.thorough
def test_a_traced_house_fails_is_remedied_and_printed(page, served):
    begin(page, served, "haus.dxf", house_dxf())
    user = User(page)
    trace(user)
    state_key_facts(user)
    page.locator("[data-stage=solid]").click()
    expect(page.locator(".solid .roof").first).to_be_visible()
    shot(page, "journey-12-roof")
    user.attest(denied={"nearly_symmetric"})
    page.locator("[data-stage=plan]").click()
    shot(page, "journey-13-fails")
    verdict_is(page, "fail")
    expect(page.locator(".pier.fail")).not_to_have_count(0)

    press(page, "Was hilft?")
    shot(page, "journey-14-searching")
    card = page.locator("li.remedy", has_text="Im Grundriss zeigen").first
    card.wait_for(timeout=120_000)
    shot(page, "journey-15-remedies")
    press(card, "Im Grundriss zeigen")
    expect(page.locator(".proposed").first).to_be_visible()
    shot(page, "journey-16-preview")
    press(card, "Übernehmen")
    shot(page, "journey-17-passes")
    verdict_is(page, "pass")
    expect(page.locator(".pier.fail")).to_have_count(0)

    with page.expect_download(timeout=120_000) as download:
        press(page, "Bericht (PDF)")
    shot(page, "journey-18-printed")
    assert download.value.suggested_filename.startswith("Haus-am-Hang")
    first = pypdfium2.PdfDocument(download.value.path())[0].get_textpage().get_text_range()
    assert "Der Nachweis ist erfüllt." in first
    assert PROJECT in first
