"""The plan editor in Chromium, used as an engineer would, in a window of 1280 by 720."""

import re

import pytest

import nachweis
from support import HOUSE_AS_DRAWN
from support.browser import Plan, entry, expect, press, shot, start, tab, verdict_is


def ends(plan, part="walls"):
    return [[n for p in s["points"] for n in (p["x"], p["y"])] for s in plan.shapes(part)]


@pytest.fixture
def house(page, served):
    page.goto(served[0])
    page.locator("input[type=file]").first.set_input_files(HOUSE_AS_DRAWN)
    verdict_is(page, "pass")
    return Plan(page)


@pytest.fixture
def blank(page, served):
    page.goto(served[0])
    draft = page.request.post(f"{served[0]}page/drafts", data={"kind": "blank", "name": "din-4149"})
    page.goto(f"{served[0]}#{draft.json()['id']}")
    return Plan(page)


def test_a_house_is_drawn_by_typing_and_clicking(page, blank):
    expect(page.locator(".invitation")).to_be_visible()
    shot(page, "plan-blank")
    blank.use("walls")
    expect(page.locator(".dock th", has_text="Ende 1, x")).to_be_visible()
    page.get_by_label("Lage", exact=True).select_option(label="links")
    blank.type("0;0", "Enter", "10,24", "ArrowRight", "8,24", "ArrowUp", "10,24<180", "Enter")
    blank.click(0.03, 0.04)
    # The outer faces were typed, so the axes lie half of 240 mm within.
    assert ends(blank) == [
        [0.12, 0.12, 10.12, 0.12],
        [10.12, 0.12, 10.12, 8.12],
        [10.12, 8.12, 0.12, 8.12],
        [0.12, 8.12, 0.12, 0.12],
    ]
    expect(page.locator(".centre.estimated")).to_have_count(2)
    page.get_by_label("Lage", exact=True).select_option(label="mittig")
    blank.click(4, 0.13)
    blank.click(4.06, 8.1)
    shot(page, "plan-drawing")
    blank.type("", "Escape", "f")
    blank.click(2.12, 0.1)
    assert ends(blank)[4] == [4, 0.12, 4, 8.12]
    expect(entry(page, "openings/0/offset")).to_have_value("1,4")
    blank.use("select")
    blank.drag((4, 3), (6, 3.05))
    assert ends(blank)[4] == [6, 0.12, 6, 8.12]
    page.locator(".chains .figure", has_text="10,24").click()
    page.keyboard.type("11,24\n")
    assert ends(blank)[:2] == [[0.12, 0.12, 11.12, 0.12], [11.12, 0.12, 11.12, 8.12]]
    shot(page, "plan-drawn")
    for _ in range(2):
        page.keyboard.press("ControlOrMeta+z")
    expect(entry(page, "walls/4/x_1")).to_have_value("4")
    assert page.evaluate("document.documentElement.scrollHeight") == 720
    assert page.evaluate("document.documentElement.scrollWidth") == 1280


@pytest.mark.thorough
def test_a_drag_keeps_joints_and_openings_and_leaves_the_forms_alone(page, house):
    expect(page.locator('.wall[data-name="S"] .pier.pass')).to_have_count(3)
    expect(page.locator(".pier.idle")).to_have_count(2)
    expect(page.locator(".why").first).to_contain_text(re.compile(r"S\.3.*0,5\sm < 740\smm"))
    house.click(0, 3)
    page.mouse.down()
    page.evaluate("""() => {
      window.changes = 0;
      new MutationObserver(() => window.changes++).observe(document.querySelector(".dock"),
        {subtree: true, childList: true, attributes: true, characterData: true});
    }""")
    page.mouse.move(*house.pixels(0.5, 3), steps=8)
    expect(page.locator(".chains")).to_contain_text("10,8")
    assert page.evaluate("window.changes") == 0
    expect(entry(page, "walls/4/x_1")).to_have_value("0")
    page.mouse.up()
    expect(entry(page, "walls/4/x_1")).to_have_value("0,5")
    assert [ends(house)[at][:2] for at in (0, 3)] == [[0.5, 0], [0.5, 9]]
    assert [one["offset"] for one in house.shapes("openings")[:4]] == [2, 2.5, 7, 3.5]
    house.drag((3.5, 0), (2.5, 0.2))
    expect(entry(page, "openings/0/offset")).to_have_value("1")
    house.drag((3.5, 0), (4, 0))
    expect(entry(page, "openings/0/width")).to_have_value("2,5")
    shot(page, "plan-opening")
    page.locator(".own .figure").first.click()
    page.keyboard.type("20\n")
    expect(page.locator(".notice")).to_contain_text("passt eine Öffnung nicht")
    expect(entry(page, "openings/0/offset")).to_have_value("1")
    house.click(6, 0)
    page.keyboard.press("Delete")
    assert [one["wall"] for one in house.shapes("openings")] == ["N", "O", "I"]
    expect(page.locator(".problem")).to_have_count(0)


@pytest.mark.thorough
def test_a_selection_is_copied_and_mirrored_and_an_overlap_is_marked(page, house):
    house.drag((1.5, 5.6), (5.6, 4.4))
    house.type("i", "", "5;0", "Enter", "5;9", "Enter")
    assert ends(house)[7] == [8, 5, 5.12, 5]
    expect(entry(page, "walls/7/bracing")).to_have_value("no")
    house.click(5, 7.5)
    house.type("k", "", "0;0", "Enter", "@0,1;0", "Enter")
    assert ends(house)[8] == [5.1, 0.15, 5.1, 8.85]
    assert house.shapes("openings")[-1]["wall"] == house.shapes("walls")[8]["name"]
    expect(page.locator(".finding").first).to_contain_text("Liegen ineinander")
    expect(page.locator(".halo.refuted")).to_have_count(2)
    shot(page, "plan-overlap")
    house.type("m", "", "0;0", "Enter", "2", "ArrowRight")
    assert ends(house)[8] == [7.1, 0.15, 7.1, 8.85]
    expect(page.locator(".halo.refuted")).to_have_count(0)


@pytest.mark.thorough
def test_storeys_are_copied_and_a_wall_is_detached(page, house, served):
    press(page, "+ Geschoss")
    press(page.locator("dialog"), "Kopieren")
    expect(page.locator(".storeys [aria-pressed=true]")).to_have_text("2OG")
    assert house.shapes("posts")[0]["storeys"] == ["EG", "2OG"]
    house.click(1, 0)
    press(page, "Lösen")
    page.locator(".options").get_by_label("Dicke").fill("24 cm")
    page.keyboard.press("Enter")
    old, *_, new = house.shapes("walls")
    assert (old["storeys"], old["thickness"]) == (["EG", "OG"], 0.3)
    assert (new["storeys"], new["thickness"]) == (["2OG"], 0.24)
    assert [o["offset"] for o in house.shapes("openings") if o["wall"] == new["name"]] == [2.5, 7.5]
    house.click(5, 2)
    press(page.get_by_role("group", name="Steht in"), "2OG")
    expect(page.locator('.wall[data-name="I"]')).to_have_count(0)
    shot(page, "plan-below")
    press(page, "+ Geschoss")
    page.get_by_label("Ziel").select_option("OG")
    press(page.locator("dialog"), "Kopieren")
    standing = {wall["name"]: wall["storeys"] for wall in house.shapes("walls")}
    assert [standing[name] for name in ("S", "I", new["name"])] == [["EG"], ["EG"], ["OG", "2OG"]]
    press(page, "Speichern")
    page.get_by_label("Dateiname").fill("copied")
    page.keyboard.press("Enter")
    expect(page.locator(".case")).to_contain_text("copied.yaml · gespeichert")
    saved = nachweis.check(served[1] / "copied.yaml")
    assert saved[f"walls[{new['name']}].thickness"].to("mm").magnitude == pytest.approx(240)


@pytest.mark.thorough
def test_columns_beams_bracings_and_slabs_are_placed(page, house):
    house.use("posts")
    house.click(8, 3)
    house.use("girders")
    house.drag((8, 3), (11, 3))
    house.use("bracings")
    house.drag((1, 7), (4, 7))
    house.use("hole")
    house.drag((1, 1), (3.5, 2.5))
    assert ends(house, "posts")[1] == [8, 3] and ends(house, "girders")[1] == [8, 3, 11, 3]
    assert ends(house, "bracings") == [[1, 7, 4, 7]]
    assert ends(house, "outline")[5:] == [[1, 1], [3.5, 1], [3.5, 2.5], [1, 2.5]]
    house.type("d", "", "-1;-1", "Enter", "12;10", "Enter", "", "Enter")
    assert ends(house, "outline")[4:] == [[-1, -1], [12, -1], [12, 10], [-1, 10]]
    house.use("select")
    house.drag((2, 1.6), (2, 2.6))
    assert ends(house, "outline")[0] == [1, 2]
    shot(page, "plan-members")
    page.keyboard.press("Delete")
    assert len(ends(house, "outline")) == 4


@pytest.mark.thorough
def test_walls_by_their_centres_stay_so_and_the_keyboard_edits_them(page, served):
    start(page, served, "Mehrfamilienhaus aus Kalksandstein")
    plan = Plan(page)
    tab(page, "walls")
    shot(page, "plan-piers")
    plan.drag((15.65, 8.6), (13.65, 8.6), "Alt")
    expect(entry(page, "walls/7/x")).to_have_value(re.compile(r"^13,6[456]$"))
    page.keyboard.press("ControlOrMeta+z")
    plan.type("", "ArrowRight", "", "Shift+ArrowDown")
    expect(entry(page, "walls/7/x")).to_have_value("15,7")
    expect(entry(page, "walls/7/length")).to_have_value("5,04")
    expect(entry(page, "walls/7/x_1")).to_have_count(0)
    plan.type("n")
    expect(page.locator("tr.selected .name input")).to_have_value("9")
    verdict_is(page, "fail")
    page.keyboard.press("Enter")
    expect(page.locator(".derivation")).to_contain_text("Wand 9")


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("shape", "slopes", "top"),
    # The top is 5.6 m + 1 m + 9 m (or half of it) · tan 45°.
    [("gable, ridge: x", 2, "11,1"), ("hip", 4, "11,1"), ("shed, high_side: north", 1, "15,6")],
)
def test_the_solid_has_its_storeys_and_its_roof(page, served, tmp_path, shape, slopes, top):
    roof = f"roof: {{shape: {shape}, pitch: 45 deg, knee_wall: 1 m, g_k: 1 kN/m^2}}"
    case = tmp_path / "roofed.yaml"
    case.write_text(HOUSE_AS_DRAWN.read_text("utf-8").replace("roof: none", roof), "utf-8")
    page.goto(served[0])
    page.locator("input[type=file]").first.set_input_files(case)
    press(page, "3D")
    expect(page.locator(".solid")).to_contain_text(f"Oberkante +{top} m")
    expect(page.locator("[data-storey]")).to_have_count(2)
    shot(page, f"solid-{shape[:3]}")
    for _ in range(13):
        page.locator(".solid").press("ArrowUp")
    expect(page.locator(".solid .tiles")).to_have_count(slopes)


@pytest.mark.thorough
def test_typed_points_and_snapping(page, blank):
    blank.use("walls")
    found = page.evaluate("""async () => {
      const {pointIn} = await import("/static/plan/numbers.js");
      const {snapAmong} = await import("/static/plan/snap.js");
      const pair = (p) => p && [p.x, p.y].map((n) => Number(n.toFixed(6)));
      const anchor = {x: 1, y: 1}, up = {x: 0, y: 1}, half = Math.SQRT1_2;
      const texts = ["2,5", "250 cm", "2<30", "3;4", "@3;-4", "1.500", "x", "1;2;3", "3;"];
      const skew = {from: {x: 0, y: 4}, to: {x: 4, y: 0}};
      const snapped = (x, y, found, options) => pair(snapAmong({x, y}, found, 0.2, options));
      return {
        typed: texts.map((text) => pair(pointIn(text, anchor, up))),
        snapped: [
          snapped(2.03, 3.51, []),
          snapped(2.03, 3.51, [{points: [{x: 2.111, y: 3.6}]}]),
          snapped(2.02, 1.15, [], {anchor}),
          snapped(2.9, 1.05, [{lines: [skew]}], {anchor}),
          snapped(2.05, 1.9, [{lines: [skew]}], {anchor, direction: {x: half, y: -half}}),
        ],
      };
    }""")
    assert found["typed"] == [[1, 3.5], [1, 3.5], [2.732051, 2], [3, 4], [4, -3], *[None] * 4]
    assert found["snapped"] == [[2.05, 3.5], [2.111, 3.6], [2, 1], [3, 1], [2, 2]]
