"""Reading underlays, refusing them, and keeping them with the draft."""

import io

import ezdxf
import pytest
from PIL import Image

from nachweis.web.underlay import dxf, pictures
from nachweis.web.underlay.limits import MAX_UNDERLAY_BYTES
from support.drawings import CORNER, content_of, house_dxf

PLACED = {"name": "a", "page": 1, "storey": "", "among": [], "scale": 0.01, "angle": 0, "x": 0}
PLACED |= {"y": 0, "is_scaled": True, "is_shown": True, "hidden": []}


def picture(kind, size=(200, 100), **more):
    Image.new("RGB", size, "white").save(file := io.BytesIO(), kind, **more)
    return file.getvalue()


@pytest.fixture
def case(window):
    return window("blank", "din-4149")


def send(case, content, name="plan.dxf"):
    query = {"draft": case.draft["id"], "name": name}
    return case.client.post("/page/underlays", params=query, content=content)


def part(case, sent, page=1, ending="json"):
    return case.client.get(f"{case.url}/underlays/{sent.json()['file']}/{page}/{ending}")


@pytest.mark.parametrize("fmt", ["asc", "bin"])
def test_nested_blocks_polylines_and_arcs_come_by_layer(case, fmt):
    sheet = part(case, send(case, house_dxf(fmt))).json()
    assert [sheet[key] for key in ("origin", "width", "height")] == [list(CORNER), 1000, 800]
    layers = {layer["name"]: layer for layer in sheet["layers"]}
    assert list(layers) == ["Fenster", "Text", "Türen", "Wände"]
    assert layers["Türen"]["lines"] == [[200, 30, 200, 130]]
    (arc,) = layers["Türen"]["curves"]
    radii = [abs(complex(x - 200, y - 30)) for x, y in zip(arc[::2], arc[1::2], strict=True)]
    assert radii == pytest.approx([100] * 7, abs=0.1)


def test_mirrored_and_repeated_blocks_and_frozen_layers():
    document = ezdxf.new()
    document.layers.add("old").freeze()
    document.blocks.new("b").add_lwpolyline([(1, 0), (3, 1)])
    space = document.modelspace()
    space.add_blockref("b", (3, 0), dxfattribs={"xscale": -1})
    space.add_blockref("b", (10, 0)).grid(size=(1, 2), spacing=(0, 5))
    space.add_line((0, 0), (999, 0), dxfattribs={"layer": "old"})
    space.add_3dface([(0, 0, 0), (1, 0, 0), (1, 1, 1)])
    sheet = dxf.read_dxf(content_of(document))
    own, old = sheet["layers"]
    assert own["lines"] == [[2, 0, 0, 1], [11, 0, 13, 1], [16, 0, 18, 1]]
    assert (old["isOff"], sheet["width"], sheet["skipped"]) == (True, 18, 1)


def test_a_pdf_gives_each_page_in_millimetres(case):
    second = Image.new("RGB", (72, 144), "black")
    sent = send(case, picture("PDF", (144, 72), save_all=True, append_images=[second]), "a.pdf")
    sheet = part(case, sent, 2).json()
    assert [sheet["pages"], sheet["width"], sheet["height"]] == pytest.approx([2, 25.4, 50.8])
    assert Image.open(io.BytesIO(part(case, sent, 2, "png").content)).getpixel((9, 9)) == (0, 0, 0)
    assert "no page 3" in part(case, sent, 3).text


def test_a_photograph_stands_as_it_was_taken(case):
    (exif := Image.Exif())[0x0112] = 6
    sheet = part(case, send(case, picture("JPEG", exif=exif), "photo.png")).json()
    assert (sheet["width"], sheet["height"]) == (100, 200)


@pytest.mark.parametrize(
    ("name", "make", "words"),
    [
        ("renamed.dxf", lambda: b"AC1032" + bytes(99), "cannot read DWG"),
        ("cut.dxf", lambda: house_dxf()[:9000], "damaged or incomplete"),
        ("words.dxf", lambda: b"no\ndrawing\nEOF", "damaged or incomplete"),
        ("blank.dxf", lambda: content_of(ezdxf.new()), "holds no lines"),
        ("cut.pdf", lambda: picture("PDF")[:200], "damaged or protected"),
        ("cut.png", lambda: picture("PNG")[:80], "damaged"),
        ("empty.png", lambda: b"", "neither DXF nor PDF"),
    ],
)
def test_an_unusable_file_is_refused_by_name(case, drafts, name, make, words):
    (error,) = send(case, make(), name).json()["errors"]
    assert error["file"] == name
    assert words in error["message"]
    assert not list(drafts.rglob("*.underlays"))


def test_the_limits_hold_exactly(case, monkeypatch):
    monkeypatch.setattr(dxf, "MOST_LINES", 3)
    monkeypatch.setattr(pictures, "MOST_PIXELS", 200 * 100)
    document = ezdxf.new()
    document.modelspace().add_lwpolyline([(0, 0), (1, 0), (1, 1)], close=True)
    assert send(case, content_of(document)).status_code == 200
    document.modelspace().add_line((0, 0), (2, 2))
    assert "more than 3 lines" in send(case, content_of(document)).text
    assert send(case, picture("PNG"), "a.png").status_code == 200
    assert "million pixels" in send(case, picture("PNG", (201, 100)), "a.png").text
    assert send(case, bytes(MAX_UNDERLAY_BYTES), "a.png").status_code == 422
    assert "larger than 50 MB" in send(case, bytes(MAX_UNDERLAY_BYTES + 1)).text


def test_an_underlay_stays_with_the_draft_and_out_of_the_case(case, folder, drafts):
    placed = [{**PLACED, **send(case, picture("PNG"), "a.png").json()}]
    url = f"{case.url}/underlays"
    assert case.client.put(url, json=placed).status_code == 200
    assert case.client.put(url, json=[{**placed[0], "scale": 0}]).status_code == 400
    assert case.save("new").status_code == 200
    assert placed[0]["file"] not in (folder / "new.yaml").read_text("utf-8")
    assert case.client.get(url).json() == placed
    case.client.delete(case.url)
    assert not list(drafts.rglob("*.underlays"))
