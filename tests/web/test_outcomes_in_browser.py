"""Figures, remedies, limits and long runs in Chromium."""

import pytest

from support.browser import entry, expect, press, shot, tab, verdict_is


def example(page, served, name):
    request = {"kind": "example", "name": name}
    draft = page.request.post(f"{served[0].rstrip('/')}/page/drafts", data=request).json()
    page.add_init_script("localStorage.setItem('nachweis-lang', 'en')")
    page.goto(f"{served[0]}#{draft['id']}")
    expect(page.locator(".verdict")).to_be_visible()


@pytest.mark.thorough
def test_the_slider_shows_walls_failing(page, served):
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    example(page, served, "ziegel-house-pushover")
    verdict_is(page, "pass")
    assert not any("/page/runs" in url for url in asked)
    page.locator("[data-stage=figures]").click()
    slider = page.get_by_role("slider", name="Displacement")
    slider.press("Home")
    expect(page.locator(".pushed path.failed")).to_have_count(0)
    slider.press("End")
    expect(page.locator(".pushed path.failed").first).to_be_visible()
    shot(page, "capacity-curve")


@pytest.mark.thorough
def test_a_remedy_is_applied_compared_and_taken_back(page, served):
    example(page, served, "ks-apartment-house")
    verdict_is(page, "fail")
    shot(page, "apartment-house")
    press(page, "What makes it pass?")
    card = page.locator("li.remedy", has_text="modal analysis")
    card.wait_for(timeout=120_000)
    shot(page, "remedy")
    press(card, "Apply")
    expect(page.locator(".workbench")).to_have_attribute("aria-busy", "false")
    expect(page.locator(".verdict")).not_to_have_attribute("data-verdict", "fail")
    press(page, "Compare with the state when opened")
    page.locator(".changes li").first.wait_for(timeout=120_000)
    page.locator(".changes").scroll_into_view_if_needed()
    expect(page.locator(".turned li").first).to_contain_text("fails")
    shot(page, "changes")
    press(card, "Take back")
    verdict_is(page, "fail")
    press(page, "Compare with the state when opened")
    page.get_by_label("Input to vary").select_option("site.zone")
    press(page, "Find the limit")
    page.locator(".ranges .badge.fail").first.wait_for(timeout=120_000)
    page.locator(".ranges").scroll_into_view_if_needed()
    shot(page, "limit")


@pytest.mark.thorough
def test_the_shell_model_is_a_long_run(page, served):
    example(page, served, "set-back-house-shell")
    press(page.locator("[data-run=view]"), "Cancel")
    expect(page.locator("[data-run=view]")).to_have_attribute("data-state", "cancelled")
    tab(page, "project")
    entry(page, "project/name").fill("Typed meanwhile")
    expect(page.locator("[data-run=view]")).to_have_attribute("data-state", "running")
    shot(page, "shell-waiting")
    page.locator(".verdict:not([data-verdict=none])").wait_for(timeout=240_000)
    shot(page, "shell-verdict")
    page.locator("[data-stage=figures]").click()
    page.locator(".gallery figure").wait_for(timeout=240_000)
    groups = page.locator(".gallery .segments").first.get_by_role("button")
    for group in groups.all():
        group.click()
        expect(page.locator(".gallery .drawing")).to_be_visible()
        shot(page, f"shell-figure-{group.inner_text()}")
    assert "Slabs" in groups.all_inner_texts()


@pytest.mark.thorough
def test_the_header_gives_the_result_of_the_route_that_it_names(page, served):
    example(page, served, "ks-row-house")
    expect(page.locator(".standing")).to_have_attribute("data-standing", "pass")
    page.get_by_label("Route", exact=True).first.select_option("low_seismicity")
    expect(page.locator(".standing")).to_have_attribute("data-standing", "fail")
    verdict_is(page, "pass")
