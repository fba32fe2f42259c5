"""Using the workbench in Chromium. NACHWEIS_SHOTS names a folder for pictures."""

import os
import re
from pathlib import Path

import pytest

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=30_000)


def shot(page, name):
    if folder := os.environ.get("NACHWEIS_SHOTS"):
        page.wait_for_timeout(500)
        page.screenshot(path=Path(folder, f"{name}.png"))


def press(within, name):
    within.get_by_role("button", name=name, exact=isinstance(name, str)).first.click()


def start(page, served, name):
    page.goto(served[0])
    press(page, re.compile(f"^{name}"))
    expect(page.locator(".verdict")).to_be_visible()


def tab(page, part):
    page.locator(f"[data-part={part}]").click()


def entry(page, path):
    return page.locator(f'main [data-path="{path}"]')


def type_in(page, first, second):
    page.keyboard.type(first)
    page.keyboard.press("Tab")
    page.keyboard.type(second)


def verdict_is(page, verdict):
    expect(page.locator(".workbench")).to_have_attribute("aria-busy", "false")
    expect(page.locator(".verdict")).to_have_attribute("data-verdict", verdict)


class Plan:
    """The plan editor, with points in metres."""

    def __init__(self, page):
        self.page = page

    def settle(self):
        expect(self.page.locator(".workbench")).to_have_attribute("aria-busy", "false")
        self.page.evaluate("new Promise((done) => requestAnimationFrame(() => setTimeout(done)))")

    def pixels(self, x, y):
        self.settle()
        script = """(world, [x, y]) => {
          const at = new DOMPoint(x, y).matrixTransform(world.getScreenCTM());
          return [at.x, at.y];
        }"""
        return self.page.locator(".world").evaluate(script, [x, y])

    def use(self, tool):
        self.page.locator(f".rail [data-tool={tool}]").click()

    def click(self, x, y):
        self.page.mouse.click(*self.pixels(x, y))

    def drag(self, start, end, key="Meta"):
        """The key is held once the drag has begun."""
        start, end = self.pixels(*start), self.pixels(*end)
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.keyboard.down(key)
        self.page.mouse.move(*end, steps=3)
        self.page.mouse.up()
        self.page.keyboard.up(key)

    def type(self, *strokes):
        """By turns a text and the name of a key; either may be empty."""
        for at, stroke in enumerate(strokes):
            if stroke:
                (self.page.keyboard.press if at % 2 else self.page.keyboard.type)(stroke)

    def shapes(self, part):
        """As the server has read them from the case."""
        self.settle()
        script = "import('/static/state.js').then(({state}) => state.view.plan.shapes)"
        return [shape for shape in self.page.evaluate(script) if shape["part"] == part]
