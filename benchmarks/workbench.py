"""An edit of the apartment house in Chromium, from the keystroke to the painted result."""

import statistics
import tempfile
from collections.abc import Iterator
from pathlib import Path

from benchmarks.browser import NO_CHROMIUM, chromium, chromium_path, serving
from benchmarks.timing import Figure

ROUNDS = 30
# The clock stops after the frame that shows the results, with the new centre of stiffness.
EDIT = """(text) => new Promise((done, failed) => {
  const centre = document.querySelectorAll(".centres")[1];
  const before = centre.textContent;
  const field = document.querySelector('[data-path="walls/1/length"]');
  const start = performance.now();
  const watch = new MutationObserver(() => {
    if (centre.textContent === before) return;
    watch.disconnect();
    requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
  });
  watch.observe(centre, { subtree: true, childList: true, characterData: true });
  setTimeout(() => failed(new Error("the edit never showed")), 20000);
  field.value = text;
  field.dispatchEvent(new Event("input", { bubbles: true }));
})"""


def measure() -> Iterator[Figure]:
    work, target = "An edit of the apartment house, on screen", "150 ms"
    if not chromium_path():
        yield Figure(work, NO_CHROMIUM, target, False)
        return
    with (
        tempfile.TemporaryDirectory() as folder,
        serving(Path(folder), Path(folder, "drafts"), "ks-apartment-house") as url,
        chromium() as browser,
    ):
        page = browser.new_page(viewport={"width": 1440, "height": 800})
        page.goto(url)
        page.wait_for_selector(".pier.fail")
        # A new length each time, so that no answer can be an earlier one.
        lengths = (f"{2.4 + 0.4 * (n % 2) + n / 1000:.3f}" for n in range(1, ROUNDS + 2))
        times = sorted([page.evaluate(EDIT, text.replace(".", ",")) for text in lengths][1:])
    median = statistics.median(times)
    measured = f"{median:.0f} ms (9 in 10 within {times[len(times) * 9 // 10 - 1]:.0f} ms)"
    yield Figure(work, measured, target, median <= 150)
