"""Using the workbench in Chromium. NACHWEIS_SHOTS names a folder for pictures."""

import os
import re
from collections import Counter
from pathlib import Path

import pytest

expect = pytest.importorskip("playwright.sync_api").expect
expect.set_options(timeout=30_000)


def shot(page, name):
    if folder := os.environ.get("NACHWEIS_SHOTS"):
        expect(page.locator(".workbench[aria-busy=true]")).to_have_count(0)
        page.wait_for_timeout(500)
        page.screenshot(path=Path(folder, f"{name}.png"))


def press(within, name):
    within.get_by_role("button", name=name, exact=isinstance(name, str)).first.click()


def start(page, served, name):
    page.goto(served[0])
    press(page, re.compile(f"^{name}"))
    expect(page.locator(".verdict")).to_be_visible()


def drop(page, name, content):
    script = """([name, hex]) => {
      const dataTransfer = new DataTransfer();
      const bytes = Uint8Array.from(hex.match(/../g), (pair) => parseInt(pair, 16));
      dataTransfer.items.add(new File([bytes], name));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    }"""
    page.evaluate(script, [name, content.hex()])


def begin(page, served, name, content):
    page.goto(served[0])
    expect(page.locator(".drop")).to_be_visible()
    drop(page, name, content)
    page.get_by_role("dialog").get_by_role("combobox").select_option("din-4149")
    press(page.get_by_role("dialog"), "Weiter")
    expect(page.locator(".hint")).to_contain_text("Maßstab noch offen")
    return Plan(page)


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


class User:
    """Each entry goes through here. A typed length of a wall counts as a field."""

    def __init__(self, page):
        self.page, self.plan, self.count = page, Plan(page), Counter()

    def type(self, entries):
        for path, text in entries.items():
            entry(self.page, path).fill(text)
            self.count["typed"] += 1

    def pick(self, entries):
        for path, word in entries.items():
            if word in ("ja", "nein"):
                press(entry(self.page, path), word)
            else:
                entry(self.page, path).select_option(word)
            self.count["picked"] += 1

    def take(self, label, option):
        self.page.locator(".proposal").get_by_label(label).select_option(option)
        self.count["picked"] += 1

    def go_on(self, picture):
        shot(self.page, picture)
        press(self.page, "Weiter")

    def attest(self, denied):
        press(self.page, re.compile("^Offene Bestätigungen"))
        unanswered = self.page.locator(".attestations [data-open] .segments")
        expect(unanswered.first).to_be_visible()
        shot(self.page, "guide-attestations")
        while unanswered.count():
            path = unanswered.first.get_attribute("data-path")
            press(unanswered.first, "nein" if path.removeprefix("attest/") in denied else "ja")
            self.count["attested"] += 1
            self.plan.settle()
