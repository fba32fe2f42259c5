"""From a blank page to a verdict, with every typed field and every pick counted."""

import re

import pytest
from benchmarks.browser import serving

import nachweis
from support.browser import User, entry, expect, press, shot, start, verdict_is
from support.licensed_table import TABLE

MOST_TYPED = 20


def draw(user):
    press(user.page, "Grundriss zeichnen")
    user.page.locator(".options").get_by_label("Dicke").fill("365")
    user.page.keyboard.press("Enter")
    user.plan.click(1, 1)
    user.plan.type("11", "ArrowRight", "9", "ArrowUp", "11", "ArrowLeft", "9", "ArrowDown")
    user.count["typed"] += 5
    press(user.page, "Alles zeigen")
    corner = user.plan.shapes("walls")[0]["points"][0]
    for tool, x, y in [("door", 4, 0), ("window", 7, 9), ("window", 0, 4), ("window", 11, 5)]:
        user.plan.use(tool)
        user.plan.click(corner["x"] + x, corner["y"] + y)
    assert len(user.plan.shapes("openings")) == 4


@pytest.mark.thorough
@pytest.mark.parametrize("standard", ["DIN 4149", "DIN EN 1998-1/NA"])
def test_an_ordinary_house_needs_at_most_twenty_typed_fields(page, served, standard):
    user, is_old = User(page), standard == "DIN 4149"
    start(page, served, standard.replace("/", "."))
    user.type({"project/name": f"Haus Müller: {standard[:6]}"})
    user.type({"site/zone": "1"} if is_old else {"site/S_apR": "1,3"})
    user.pick({"site/subsoil": "C-S"})
    user.go_on("guide-site")
    expect(entry(page, "building/importance")).to_have_value("")
    user.take("Gebäudeart", "Wohnhaus aus Mauerwerk")
    expect(entry(page, "building/importance")).to_have_value("II")
    user.pick({"building/basement": "rigid-box", "building/storey_use": "related"})
    user.go_on("guide-building")
    user.take("Geschosse", "2")
    user.type({"storeys/0/height": "2,8", "storeys/1/height": "2,8"})
    user.take(re.compile("^Decken"), "Stahlbeton 20 cm, Ausbau 1,5 kN/m²")
    expect(entry(page, "storeys/1/g_k")).to_have_value("6,5")
    user.take("Nutzung der Decken", "Wohnen 1,5 + Trennwände 0,8 kN/m²")
    user.pick({"storeys/0/slab_span": "two-way", "storeys/1/slab_span": "two-way"})
    user.go_on("guide-storeys")
    user.pick({"roof/shape": "gable", "roof/ridge": "x", "roof/gables_held": "ja"})
    user.type({"roof/pitch": "30", "roof/knee_wall": "0", "roof/g_k": "1,1", "roof/snow": "0,7"})
    user.type({"roof/held_every": "2,5"})
    user.go_on("guide-roof")
    user.take("Mauerwerk", "Planhochlochziegel 12, Rohdichte 1,0")
    user.type({"materials/0/f_k": "4,7", "materials/0/E": "5170"})
    user.type({} if is_old else {"materials/0/overlap": "40"})
    user.go_on("guide-masonry")
    page.get_by_role("radio", name="Rechnerischer Nachweis").check()
    user.count["picked"] += 1
    shot(page, "guide-route")
    draw(user)
    shot(page, "guide-drawn")
    user.attest(denied={"nearly_symmetric"})
    shot(page, "guide-verdict")
    verdict_is(page, "pass")
    assert user.count["typed"] <= MOST_TYPED
    # As docs/workbench.md gives them.
    assert user.count == {"typed": 16 if is_old else 17, "picked": 14, "attested": 10}
    press(page, "Speichern")
    page.keyboard.press("Enter")
    name = f"Haus-Müller-{standard[:6].replace(' ', '-')}.yaml"
    expect(page.locator(".case")).to_contain_text(f"{name} · gespeichert")
    assert nachweis.check(served[1] / name)["calculation"] is True
    assert "g_k: 6.5 kN/m^2" in (served[1] / name).read_text("utf-8")


@pytest.mark.thorough
def test_a_lacking_table_is_named_first_and_entered_by_a_paste(page, tmp_path, monkeypatch):
    monkeypatch.setenv("NACHWEIS_HOME", str(tmp_path / "home"))
    with serving(tmp_path, tmp_path / "drafts") as url:
        user = User(page)
        start(page, (url,), "DIN EN 1998-1.NA")
        user.type({"site/S_apR": "1,5"})
        user.pick({"site/subsoil": "C-S"})
        press(page, "Weiter")
        user.take("Gebäudeart", "Wohnhaus aus Mauerwerk")
        press(page, "6 Nachweisweg")
        page.get_by_role("radio", name="Konstruktive Regeln").check()
        expect(page.locator(".way .lacking")).to_contain_text("Anhangs NA.H")
        shot(page, "guide-lacking")
        press(page, "Grundriss zeichnen")
        expect(page.locator(".questions h3 + .lacking")).to_be_visible()
        press(page, "Eintragen …")
        with page.expect_download() as download:
            page.get_by_role("link", name="Vorbereitete Mappe").click()
        assert download.value.suggested_filename == "na-h.xlsx"
        page.get_by_label("Quelle").fill("Büroexemplar")
        page.get_by_label("aus Excel einfügen").fill(TABLE.replace("2,85", "viel"))
        press(page, "Prüfen und speichern")
        expect(page.locator("dialog .problem")).to_contain_text("Zelle D8")
        shot(page, "guide-table")
        page.get_by_label("aus Excel einfügen").fill(TABLE)
        press(page, "Prüfen und speichern")
        expect(page.locator(".notice")).to_contain_text("Gespeichert")
        expect(page.locator(".lacking")).to_have_count(0)


def test_a_clause_opens_its_page_of_the_rule_book(page, served):
    start(page, served, "DIN 4149")
    with page.expect_popup() as opened:
        page.locator(".guide").get_by_role("link", name="5.2.1 (2)").click()
    expect(opened.value.locator(":target")).to_contain_text("5.2.1 (2)")
    assert opened.value.evaluate("document.styleSheets.length") == 1
    shot(opened.value, "guide-book")
