"""The page in Chromium, used as an engineer would."""

import re

import pytest
from benchmarks.browser import serving
from openpyxl import load_workbook
from pypdf import PdfReader

import nachweis
from support import CASES, shared_file
from support.browser import entry, expect, press, shot, start, tab, type_in, verdict_is


def paste(page, text):
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+v")


def as_excel_copies(name):
    table = (CASES / "ks-apartment-house" / name).read_text("utf-8")
    return table.replace(",", "\t").replace(".", ",").replace("\n", "\r\n")


def failed_walls(page):
    return page.locator(".tag.fail")


def test_the_terraced_house_from_a_blank_page_to_its_report(page, served):
    start(page, served, "DIN 4149")
    shot(page, "01-blank")
    press(page, "Grundriss")
    page.locator("aside").get_by_label("Erdbebenzone").press_sequentially("1")
    entry(page, "site/subsoil").select_option("B-R")
    tab(page, "building")
    words = {"importance": "II", "use": "residential", "structure": "unreinforced-masonry"}
    for field, word in (words | {"basement": "rigid-box"}).items():
        entry(page, f"building/{field}").select_option(word)
    for field, text in {"length_x": "5,97", "length_y": "11,49", "floor_area": "68,6"}.items():
        entry(page, f"building/{field}").press_sequentially(text)
    shot(page, "02-building")
    tab(page, "storeys")
    for at, name in enumerate(["EG", "OG"]):
        press(page, "+ Zeile")
        type_in(page, name, "2,84")
        expect(entry(page, f"storeys/{at}/height")).to_have_value("2,84")
    press(page, "Eckdaten")
    press(page, "5 Mauerwerk")
    entry(page, "materials/0/unit").select_option(label="Kalksandstein")
    entry(page, "materials/0/strength_class").fill("12")
    press(page, "Grundriss")
    tab(page, "walls")
    lengths = ["0,74", "0,99", "11,32", "0,99", "0,99", "0,97", "11,14", "2,00", "2,00"]
    rows = (f"{n}\t{'xy'[n in (3, 7)]}\t{x}\t175\tMauerwerk" for n, x in enumerate(lengths, 1))
    paste(page, "\n".join(["Wand\tRichtung\tLänge [m]\tDicke [mm]\tBaustoff", *rows]))
    expect(entry(page, "walls/8/length")).to_have_value("2,00")
    verdict_is(page, "open")
    shot(page, "03-walls")
    press(page.locator(".routes"), "Konstruktive Regeln")
    press(page, re.compile("^Offene Bestätigungen"))
    answered = []
    while not page.locator("[data-verdict=pass]").count():
        question = page.locator(".attestations [data-open] .segments").first
        answered.append(question.get_attribute("data-path"))
        press(question, "ja")
        expect(page.locator(".workbench")).to_have_attribute("aria-busy", "false")
        if answered[-1] == "attest/centres_close":
            row = page.locator("li", has=page.locator('[data-path="attest/centres_close"]'))
            row.locator(".note").press_sequentially("laut Grundriss")
            shot(page, "04-questions")
    assert all(path.startswith("attest/") for path in answered) and len(answered) <= 10
    press(page, "Prüfliste")
    shot(page, "05-pass")
    press(page, "Speichern")
    page.get_by_label("Dateiname").fill("Reihenhaus")
    page.keyboard.press("Enter")
    expect(page.locator(".case")).to_contain_text("Reihenhaus.yaml · gespeichert")
    assert nachweis.check(served[1] / "Reihenhaus.yaml").verdict == "pass"
    with page.expect_download() as download:
        press(page, "Bericht (PDF)")
    assert download.value.suggested_filename == "Reihenhaus-Bericht.pdf"
    printed = " ".join(sheet.extract_text() for sheet in PdfReader(download.value.path()).pages)
    assert "Konstruktive Regeln" in printed and "laut Grundriss" in " ".join(printed.split())
    press(page, "Weitere Befehle")
    with page.expect_download() as download:
        press(page, "Bericht als Excel-Mappe")
    with download.value.path().open("rb") as book:
        assert load_workbook(book).sheetnames


def test_pasted_walls_fail_and_a_number_leads_to_its_clause(page, served, tmp_path):
    case = (CASES / "ks-apartment-house" / "case.yaml").read_text("utf-8")
    (tmp_path / "bare.yaml").write_text(re.sub(r"wall.*csv\n", "", case), "utf-8")
    page.goto(served[0])
    page.locator("input[type=file]").set_input_files(tmp_path / "bare.yaml")
    tab(page, "walls")
    paste(page, as_excel_copies("walls.csv"))
    expect(page.locator(".wall")).to_have_count(28)
    tab(page, "wall_forces")
    press(page, "Aus Excel einfügen")
    paste(page, as_excel_copies("wall-forces.csv").replace("36,21", "viel", 1))
    press(page, "Einfügen")
    expect(page.locator("dialog .problem")).to_contain_text("Zelle C2: 'viel' ist keine Zahl")
    shot(page, "06-paste")
    page.get_by_label("Zeilen").fill(as_excel_copies("wall-forces.csv"))
    press(page, "Einfügen")
    verdict_is(page, "fail")
    tab(page, "walls")
    expect(failed_walls(page)).to_have_text([re.compile(f"^✕ {n} ") for n in (2, 3, 4)])
    press(page, "Prüfliste")
    press(page, re.compile("Nicht erfüllt und offen"))
    expect(page.locator(".checklist .badge.pass")).to_have_count(0)
    expect(page.locator("[data-rule=wall_shear] .badge.fail")).to_have_count(3)
    shot(page, "07-failed")
    page.locator("[data-rule=wall_shear] .badge.fail").first.click()
    step = page.locator(".derivation")
    expect(step.locator(".cited")).to_contain_text("DIN 4149:2005-04, 11.7.3 (2)")
    step.locator('.working [data-link^="V_Rd"]').last.click()
    expect(step.locator(".cited")).to_contain_text("DIN 1053-100, 9.9.5")
    shot(page, "08-derivation")
    press(step, "Wert vorgeben …")
    type_in(page, "30", "Versuch 7\n")
    expect(step.locator(".working")).to_contain_text("vorgegeben: Versuch 7")
    expect(failed_walls(page)).to_have_count(2)
    press(step, "Vorgabe entfernen")
    step.locator('.part-link[data-link="walls[2].thickness"]').click()
    expect(step.get_by_label("Dicke")).to_have_value("175")
    page.keyboard.press("Escape")
    expect(step).to_have_count(0)


@pytest.mark.thorough
def test_the_editions_are_switched_and_compared(page, served):
    start(page, served, "Reihenhaus aus Kalksandstein")
    verdict_is(page, "pass")
    page.get_by_label("Norm", exact=True).select_option("din-en-1998-1-na")
    verdict_is(page, "open")
    tab(page, "site")
    entry(page, "site/S_apR").fill("1,0")
    press(page, "Normen vergleichen")
    heads = page.locator(".comparison thead th")
    expect(heads).to_have_text([re.compile("^DIN EN 1998-1/NA"), re.compile("^DIN 4149.*Erfüllt")])
    page.locator('.comparison td:last-child [data-link="S"]').first.click()
    expect(page.locator(".derivation .cited")).to_contain_text("DIN 4149")
    shot(page, "09-compared")
    page.get_by_label("Norm", exact=True).select_option("din-4149")
    press(page, "EN")
    expect(page.locator(".verdict h2")).to_contain_text("Pass")
    expect(entry(page, "site/zone")).to_have_value("1")


def test_a_renamed_wall_keeps_its_forces(page, served):
    start(page, served, "Mehrfamilienhaus aus Kalksandstein")
    entry(page, "walls/1/name").fill("Süd")
    page.keyboard.press("Enter")
    expect(failed_walls(page).first).to_contain_text("Süd (1,5")


def test_a_bad_entry_takes_the_pass_away_and_text_stays_text(page, served):
    start(page, served, "Reihenhaus aus Kalksandstein")
    tab(page, "project")
    entry(page, "project/name").fill("<img src=x><b>Haus</b>")
    tab(page, "walls")
    entry(page, "walls/0/length").fill("0,7x4")
    for _ in range(2):
        verdict_is(page, "none")
        tab(page, "walls")
        expect(entry(page, "walls/0/length")).to_have_value("0,7x4")
        expect(entry(page, "walls/0/length")).to_have_attribute("aria-invalid", "true")
        expect(page.locator(".pass")).to_have_count(0)
        expect(page.locator(".case h1")).to_have_text("<img src=x><b>Haus</b>")
        shot(page, "11-bad-entry")
        page.reload()
    page.locator(".problems button").click()
    page.keyboard.type("74 cm")
    verdict_is(page, "pass")


@pytest.mark.thorough
def test_edits_outlive_a_server_that_comes_back_on_another_port(page, folder, drafts):
    with serving(folder, drafts, "case.yaml") as url:
        page.goto(url)
        entry(page, "walls/0/length").fill("1,2")
        verdict_is(page, "fail")
    entry(page, "walls/1/length").fill("2,5")
    expect(page.locator(".banner")).to_contain_text("Nachweis läuft nicht mehr")
    expect(page.locator(".verdict")).to_have_attribute("data-verdict", "none")
    shot(page, "12-stopped")
    with serving(folder, drafts) as url:
        page.goto(url)
        press(page, re.compile("case.yaml ·"))
        expect(entry(page, "walls/0/length")).to_have_value("1,2")
        expect(entry(page, "walls/1/length")).to_have_value("2,5")
        assert len(list(folder.iterdir())) == 3
        page.keyboard.press("ControlOrMeta+s")
        expect(page.locator(".notice.is-warning")).to_contain_text("walls.csv ist unverändert")
        assert nachweis.check(folder / "case.yaml")["walls[2].length"].magnitude == 2.5
        entry(page, "walls/1/length").fill("2,6")
        verdict_is(page, "fail")
        (folder / "case.yaml").write_text("standard: sia-269-8\n")
        press(page, "Speichern")
        expect(page.locator("dialog")).to_contain_text("wurde inzwischen geändert")
        shot(page, "13-changed")


def test_a_dropped_model_becomes_a_case(page, served):
    pytest.importorskip("ifcopenshell")
    page.goto(served[0])
    page.locator("input[type=file]").set_input_files(shared_file("inputs/ifc/AC20-FZK-Haus.ifc"))
    press(page.locator("dialog"), "Weiter")
    verdict_is(page, "open")
    assert page.locator(".wall").count() == page.locator("tbody tr").count() == 9
    tab(page, "open_points")
    shot(page, "14-model")


def test_a_doubt_is_accepted_with_a_reason_and_saved(page, served):
    case = served[1] / "doubted.yaml"
    case.write_bytes((CASES / "ks-row-house" / "case.yaml").read_bytes())
    start(page, served, "doubted")
    verdict_is(page, "pass")
    tab(page, "walls")
    entry(page, "walls/0/thickness").fill("1300")
    verdict_is(page, "open")
    page.locator(".verdict").get_by_text("Zweifel: Dicke gegenüber").click()
    doubt = page.locator(".objection", has_text="Dicke gegenüber")
    expect(doubt).to_contain_text(re.compile(r"1300\smm > 1000\smm"))
    expect(page.locator("aside .count")).to_have_text("1")
    shot(page, "30-doubt")
    reason = "ja, <b>Bruchstein</b> laut Aufmaß"
    doubt.get_by_role("textbox").press_sequentially(reason, delay=20)
    expect(doubt).to_have_attribute("data-objection", "accepted")
    expect(doubt.get_by_role("textbox")).to_have_value(reason)
    verdict_is(page, "pass")
    page.locator("[data-stage=attestations]").click()
    expect(page.locator("main .evidence").first).to_be_visible()
    shot(page, "31-accepted")
    page.locator("[data-stage=plan]").click()
    tab(page, "accept")
    expect(page.locator("main .field")).to_have_count(1)
    with page.expect_response(re.compile("/save")):
        page.keyboard.press("ControlOrMeta+s")
    assert f'reason: "{reason}"' in case.read_text("utf-8")
    assert nachweis.check(case).verdict == "pass"
