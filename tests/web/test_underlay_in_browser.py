"""Laying a drawing under the plan, and tracing it."""

import io

import pytest
from PIL import Image, ImageDraw

from support import HOUSE_AS_DRAWN, shared_file
from support.browser import Plan, begin, drop, expect, press, shot
from support.drawings import house_dxf


def walls(plan):
    return [
        [*(round(n, 3) for p in s["points"] for n in (p["x"], p["y"])), round(s["thickness"], 3)]
        for s in plan.shapes("walls")
    ]


def openings(plan):
    fields = ("offset", "width", "sill")
    return [[s["wall"], *(round(s[f], 3) for f in fields)] for s in plan.shapes("openings")]


def test_a_house_is_traced_over_a_dxf(page, served):
    plan = begin(page, served, "haus.dxf", house_dxf())
    expect(page.locator(".underlay text")).to_have_text("<b>Küche</b>")
    plan.use("trace")
    plan.click(1, 0.15)
    expect(page.locator(".notice")).to_contain_text("Legen Sie zuerst")
    plan.use("underlay")
    plan.click(0.02, -0.02)
    plan.click(10.02, -0.02)
    plan.type("10", "Enter")
    plan.use("trace")
    for point in ((1, 0.15), (9.85, 4), (2, 7.85), (0.15, 4), (4.59, 6), (8.5, 0.15)):
        plan.click(*point)
    expect(page.locator(".notice")).to_contain_text("Hier steht schon Wand 1")
    shot(page, "underlay-traced")
    assert walls(plan) == [
        [0.15, 0.15, 9.85, 0.15, 0.3],
        [9.85, 0.15, 9.85, 7.85, 0.3],
        [0.15, 7.85, 9.85, 7.85, 0.3],
        [0.15, 0.15, 0.15, 7.85, 0.3],
        pytest.approx([4.5875, 0.15, 4.5875, 7.85, 0.175], abs=6e-4),
    ]
    assert openings(plan) == [["1", 1.85, 1, 0], ["1", 5.85, 1.5, 0.9], ["5", 2.85, 0.9, 0]]
    press(page.locator(".options"), "Layer")
    press(page, "Wände, Öffnungen")
    with page.expect_response(lambda got: '"Türen"' in (got.request.post_data or "")):
        page.get_by_label("Türen", exact=True).uncheck()
    page.reload()
    expect(page.locator(".underlay path")).to_have_count(2)
    drop(page, "haus.dwg", b"AC1032")
    expect(page.locator(".notice")).to_contain_text("DWG kann Nachweis nicht lesen")


@pytest.mark.thorough
def test_storeys_have_their_own_pages_of_a_pdf(page, served):
    sheets = [Image.new("RGB", (720, 576), "white") for _ in range(2)]
    ImageDraw.Draw(sheets[0]).rectangle((72, 72, 648, 400), outline="black", width=12)
    sheets[0].save(file := io.BytesIO(), "PDF", save_all=True, append_images=sheets[1:])
    page.goto(served[0])
    page.locator("input[type=file]").first.set_input_files(HOUSE_AS_DRAWN)
    (plan := Plan(page)).settle()
    drop(page, "plan.pdf", file.getvalue())
    expect(page.locator(".hint")).to_contain_text("Maßstab noch offen")
    plan.type("0;0", "Enter", "25,4;0", "Enter", "12,7", "Enter")
    expect(page.locator(".hint")).to_contain_text("12,7 × 10,16 m")
    expect(page.get_by_label("Blatt", exact=True)).to_have_value("0.05")
    press(page.locator(".options"), "Schieben")
    plan.type("1;1", "Enter", "0;0", "Enter")
    moved = "translate(-1 -1) rotate(0) scale(0.0"
    assert page.locator(".underlay").get_attribute("transform").startswith(moved)
    shot(page, "underlay-pdf")
    plan.type("", "PageUp")
    page.get_by_label("nur OG").check()
    with page.expect_response(lambda answer: answer.url.endswith("/2/png")):
        page.get_by_label("Seite", exact=True).select_option("2")
    page.locator(".canvas").press("PageDown")
    expect(page.get_by_label("nur EG")).not_to_be_checked()
    expect(page.get_by_label("Seite", exact=True)).to_have_value("1")


def rectangle(x, y, right, top):
    return [[x, y, right, y], [right, y, right, top], [right, top, x, top], [x, top, x, y]]


@pytest.mark.thorough
def test_what_counts_as_a_wall_and_as_an_opening(page, served):
    script = """async ([strokes, y, angle]) => {
      const { traceWall } = await import("/static/underlay/tracing.js");
      const [c, s] = [Math.cos(angle), Math.sin(angle)];
      const p = (x, y) => ({ x: c * x - s * y, y: s * x + c * y });
      const lines = strokes.map(([a, b, u, v]) => ({ from: p(a, b), to: p(u, v), layer: "0" }));
      const wall = traceWall(lines, p(0.5, y[0]), p(0.5, y.at(-1)));
      const [a, b] = wall?.points ?? [];
      const gaps = wall?.openings.flatMap((one) => [one.offset, one.width]);
      const length = wall && Math.hypot(a.x - b.x, a.y - b.y);
      return wall && [length, wall.thickness, wall.doubts.length, ...gaps];
    }"""
    page.goto(served[0])
    expect(page.locator(".drop")).to_be_visible()
    whole, pier = rectangle(0, 0, 6, 0.24), rectangle(0, 0, 2, 0.24)
    reveals, leaf = [[2, 0, 2, 0.24], [3, 0, 3, 0.24]], [[0, 0.4, 6, 0.4]]
    for strokes, y, expected in [
        (whole + reveals + [[2, 0.1, 3, 0.1]], [0.05], [6, 0.24, 0, 2, 1]),
        (whole + reveals, [0.05], [6, 0.24, 2]),
        (whole + leaf, [0.1, 0.3], [6, 0.4, 0]),
        (pier + rectangle(7, 0, 9, 0.24), [0.1], [9, 0.24, 0, 2, 5]),
        (pier + rectangle(7.2, 0, 9, 0.24), [0.1], [2, 0.24, 0]),
        (pier + rectangle(4, 0, 6, 0.24) + rectangle(3, -2, 3.2, 2), [0.1], [2, 0.24, 0]),
        (rectangle(0, 0, 6, 0.9), [0.4], None),
    ]:
        for angle in (0, 0.5):
            found = page.evaluate(script, [strokes, y, angle])
            assert found == (expected and pytest.approx(expected)), strokes


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("name", "unit", "point", "thickness", "widths"),
    [
        ("french-house", "0.01", "1;0,15", 0.3, [1.2, 1.4, 1.4]),
        ("us-house", "0.0254", "19,5;8,83", 6 * 0.0254, [36 * 0.0254, 72 * 0.0254]),
    ],
)
def test_walls_are_found_in_real_drawings(page, served, name, unit, point, thickness, widths):
    path = shared_file(f"inputs/dxf/{name}.dxf")
    plan = begin(page, served, path.name, path.read_bytes())
    page.get_by_label("Einheit", exact=True).select_option(unit)
    plan.use("trace")
    plan.type(point, "Enter")
    shot(page, f"underlay-{name}")
    assert [wall[-1] for wall in walls(plan)] == pytest.approx([thickness], abs=1e-3)
    assert [opening[2] for opening in openings(plan)] == pytest.approx(widths, abs=1e-3)
