"""The apartment house in Chromium: an edit until its result is painted, and a dragged wall."""

import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.browser import NO_CHROMIUM, chromium, chromium_path, serving
from benchmarks.timing import Figure

ROUNDS = 30
EDIT = "An edit of the apartment house, on screen", 150
FRAME = "A frame while one of its walls is dragged", 33
DROP = "From dropping that wall to its results", 150

# The clock stops after the frame that shows the results, with the new centre of stiffness.
_CLOCKS = """() => {
  const centre = () => document.querySelectorAll(".centres")[1]?.textContent;
  window.untilResults = (act) => new Promise((done, failed) => {
    const [before, start] = [centre(), performance.now()];
    const watch = new MutationObserver(() => {
      if (!centre() || centre() === before) return;
      watch.disconnect();
      requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
    });
    watch.observe(document.body, { subtree: true, childList: true, characterData: true });
    setTimeout(() => failed(new Error("the edit never showed")), 20000);
    act?.();
  });
}"""
_TYPE = """(text) => untilResults(() => {
  const field = document.querySelector('[data-path="walls/1/length"]');
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
})"""
_GRIP = """async () => {
  const { state } = await import("/static/state.js");
  const [a, b] = state.view.plan.shapes.find((one) => one.part === "walls" && one.row === 1).points;
  const onWall = new DOMPoint(0.7 * a.x + 0.3 * b.x, 0.7 * a.y + 0.3 * b.y);
  const { x, y } = onWall.matrixTransform(document.querySelector(".world").getScreenCTM());
  return [x, y];
}"""
# One move to a frame. The button is the real mouse's, for the plan captures its pointer.
_MOVE = """async ([x, y, reach]) => {
  const [canvas, times] = [document.querySelector(".canvas"), []];
  let last = await new Promise(requestAnimationFrame);
  for (let step = 10; step <= 30; step++) {
    const by = (reach * step) / 30;
    canvas.dispatchEvent(new PointerEvent("pointermove", { clientX: x + by, clientY: y + by }));
    const now = await new Promise(requestAnimationFrame);
    times.push(now - last);
    last = now;
  }
  const dropped = () => { window.dropped = untilResults(); };
  addEventListener("pointerup", dropped, { capture: true, once: true });
  return times;
}"""


def _edits(page, rounds: int) -> list[float]:
    # A new length each time, so that no answer can be an earlier one.
    lengths = (f"{2.4 + 0.4 * (n % 2) + n / 1000:.3f}" for n in range(1, rounds + 2))
    return [page.evaluate(_TYPE, text.replace(".", ",")) for text in lengths][1:]


def _drags(page, rounds: int) -> tuple[list[float], list[float]]:
    frames, drops = [], []
    for turn in range(rounds):
        (x, y), reach = page.evaluate(_GRIP), 30 if turn % 2 else -30
        page.mouse.move(x, y)
        page.mouse.down()
        frames += page.evaluate(_MOVE, [x, y, reach])
        page.mouse.move(x + reach, y + reach)
        page.mouse.up()
        drops.append(page.evaluate("dropped"))
    return frames, drops


def _figure(work: str, most: int, times: list[float]) -> Figure:
    median, slow = statistics.median(times), sorted(times)[len(times) * 9 // 10 - 1]
    return Figure(
        work, f"{median:.0f} ms (9 in 10 within {slow:.0f} ms)", f"{most} ms", median <= most
    )


def measure(rounds: int = ROUNDS) -> Iterator[Figure]:
    if not chromium_path():
        yield Figure(EDIT[0], NO_CHROMIUM, f"{EDIT[1]} ms", False)
        return
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(Path(folder), Path(folder, "drafts"), "ks-apartment-house") as url,
        chromium() as browser,
    ):
        page = browser.new_page(viewport={"width": 1280, "height": 720})
        page.goto(url)
        page.wait_for_selector(".pier.fail")
        page.locator("[data-part=walls]").click()
        page.evaluate(_CLOCKS)
        edits = _edits(page, rounds)
        frames, drops = _drags(page, rounds)
    yield _figure(*EDIT, edits)
    yield _figure(*FRAME, frames)
    yield _figure(*DROP, drops)
