"""Tests the HTML report in Chromium, on a made-up report the size of the full matrix.

report_page.py sample             prints that report as JSON
report_page.py test PAGE          tests the page made from it
report_page.py test-project PAGE  tests a page that ci/report-page writes; so do test-projects and test-lock
report_page.py picture PAGE PNG [FRAGMENT]   photographs any report, in the state that FRAGMENT names
"""

import json
import shutil
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import Page, expect, sync_playwright

RELEASES = [f"3.{minor}.0" for minor in range(6, 32) if minor != 19] + [f"4.{minor}.0" for minor in range(6)]
ROUTES = {"linux": "native", "macos": "darwin-target", "windows": "wine"}
AREAS, CASES = 14, 700
MARKUP = '</script><img src=x onerror="document.title=1"><!--'
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


def sample_result(number: int, platform: str, release: str) -> dict[str, object]:
    """Every tenth case changes at 3.24; case 7 differs on Windows 4.2; case 8 is skipped on macOS."""
    changed = number % 10 == 0 and RELEASES.index(release) >= RELEASES.index("3.24.0")
    result = {"release": release, "platform": platform, "oracle": "golden", "route": ROUTES[platform]}
    if (number, platform, release) == (7, "windows", "4.2.0"):
        detail = f" steps:\n-  ZED: $ROOT/a\n+  ZED: {MARKUP}\n"
        return {**result, "outcome": "differ", "message": MARKUP, "detail": detail, "line": 2, "answer": 0}
    if (number, platform) == (8, "macos"):
        return {**result, "outcome": "skip", "message": "needs a real Mac"}
    return {**result, "outcome": "agree", "answer": int(changed)}


def sample_case(number: int) -> dict[str, object]:
    name = f"area{number % AREAS:02}/case{number:03}"
    return {
        "id": name,
        "title": MARKUP if number == 7 else f"Behaviour {number}",
        "file": f"cases/{name}.yaml",
        "rules": ["find.covered"] if number == 7 else [],
        "source": f"steps:\n  - find_path: ZED needle{number:03}.h\n",
        "tree": ["a/include/zed.h", "a/lib64 -> lib", "b/"],
        "answers": ["ZED: $ROOT/a\n", "ZED: $ROOT/b\n"],
        "results": [sample_result(number, platform, release) for platform in ROUTES for release in RELEASES],
    }


def sample() -> dict[str, object]:
    run = {"subject": "sample", "host": "linux", "releases": RELEASES, "oracle": "golden", "selection": "0"}
    return {
        "format": 1,
        "runs": [{**run, "platform": platform} for platform in ROUTES],
        "cases": [sample_case(number) for number in range(CASES)],
        "problems": [{"outcome": "orphaned-golden", "file": "golden/gone.yaml", "message": "no such case"}],
        "rules": [{"id": "find.covered", "says": "Has a case."}, {"id": "find.bare", "says": MARKUP}],
    }


def click_cell(page: Page, row: str, platform: str, release: str) -> None:
    """Clicks where a reader would: in that row, below that release's heading."""
    column = list(ROUTES).index(platform) * len(RELEASES) + RELEASES.index(release)
    page.locator(row).scroll_into_view_if_needed()
    heading, line = page.locator(".release").nth(column).bounding_box(), page.locator(row).bounding_box()
    assert heading and line
    page.mouse.click(heading["x"] + heading["width"] / 2, line["y"] + line["height"] / 2)


def test_the_page_opens_on_what_failed(page: Page) -> None:
    page.goto(page.url.partition("#")[0])
    expect(page.locator(".row.case")).to_have_count(1)
    expect(page.locator("#detail h3").first).to_have_text("CMake 4.2.0 on windows")


def test_the_legend_has_every_colour_of_the_matrix(page: Page) -> None:
    page.click("#expand")
    colours = "elements => elements.map(element => getComputedStyle(element).backgroundColor)"
    shown, explained = (set(page.locator(it).evaluate_all(colours)) for it in (".cells, .tick", "#legend .swatch"))
    assert len(shown) == 5 and shown <= explained, (shown, explained)


def test_the_overview_counts_everything(page: Page) -> None:
    expect(page.locator("#verdict")).to_have_text("Failed")
    expect(page.locator("#totals button")).to_have_text(["65,068 agree", "31 skip", "1 orphaned-golden", "1 differ"])
    expect(page.locator("#problems")).to_contain_text("golden/gone.yaml: no such case")
    expect(page.locator(".row.area")).to_have_count(AREAS)
    expect(page.locator(".release")).to_have_count(len(ROUTES) * len(RELEASES))
    expect(page.locator(".area .fails")).to_have_count(1)


def test_the_whole_matrix_opens_with_few_elements(page: Page) -> None:
    page.click("#expand")
    expect(page.locator(".row.case")).to_have_count(CASES)
    assert page.locator("*").count() < 10 * CASES


def test_a_failing_cell_shows_the_case_its_tree_and_its_diff_as_text(page: Page) -> None:
    click_cell(page, ".area:has(.fails)", "windows", "4.2.0")
    expect(page.locator("#detail h2")).to_have_text(MARKUP)
    expect(page.locator("#detail .added")).to_contain_text(MARKUP)
    expect(page.locator("#detail .marked")).to_contain_text("needle007.h")
    expect(page.locator("#detail .tree")).to_contain_text("└─ lib64 → lib")
    expect(page.locator("#detail")).to_contain_text("Golden of real CMake, run under Wine")
    expect(page.locator("img")).to_have_count(0)


def test_a_change_shows_before_and_after_and_survives_a_reload(page: Page) -> None:
    page.click("#only-changed")
    expect(page.locator(".row.case")).to_have_count(CASES // 10)
    click_cell(page, '[data-id="area10/case010"]', "linux", "3.23.0")
    expect(page.locator("#detail .diff")).to_have_count(0)
    page.keyboard.press("ArrowRight")
    page.reload()
    expect(page.locator("#detail .removed")).to_have_text("-ZED: $ROOT/a")
    expect(page.locator("#detail .added")).to_have_text("+ZED: $ROOT/b")
    expect(page.locator(".cursor")).to_be_in_viewport()
    page.keyboard.press("Escape")
    page.click("#view-changes")
    expect(page.locator("#view h2")).to_have_text(["CMake 3.23.0 → 3.24.0" "70 cases"])


def test_search_and_filters_narrow_the_matrix(page: Page) -> None:
    page.fill("#search", "NEEDLE123")
    expect(page.locator(".row.case")).to_have_text(["Behaviour 123"])
    page.fill("#search", "")
    page.click("#outcome-skip")
    expect(page.locator(".row.case")).to_have_text(["Behaviour 8"])
    page.click("#platform-linux")
    expect(page.locator(".empty")).to_be_visible()


def test_rules_and_provenance(page: Page) -> None:
    page.click("#view-rules")
    expect(page.locator("#view h2")).to_contain_text("1 of 2 have a case")
    page.click("#rules-uncovered")
    expect(page.locator("#view code")).to_have_text(["find.bare"])
    page.click("#view-provenance")
    expect(page.locator("#view tr", has_text="Darwin target")).to_contain_text("21,669")


def test_known_faults_name_their_releases_and_their_cure(page: Page) -> None:
    page.click("#view-faults")
    fault = page.locator("#view tr", has_text="regressions/relative-root-keeps-version")
    expect(fault).to_contain_text("4.0.0-4.1.0; fixed in 4.0.5 and 4.1.3")


@contextmanager
def browser_page() -> Iterator[Page]:
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET)
        yield browser.new_page(viewport={"width": 1560, "height": 860})


def run_tests(report: Path) -> None:
    assert report.stat().st_size < 1_000_000, "the page is no longer compact"
    tests: list[Callable[[Page], None]] = [test for name, test in globals().items() if name.startswith("test_")]
    faults: list[str] = []
    with browser_page() as page:
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.on("request", lambda request: None if request.url == report.as_uri() else faults.append(request.url))
        for test in tests:
            page.goto("about:blank")
            page.goto(f"{report.as_uri()}#view=matrix")
            test(page)
            assert not faults, f"script errors or requests: {faults}"
            print("ok", test.__name__)
    print(f"{len(tests)} passed, 0 failed")


def check_project(page: Page) -> None:
    expect(page.locator("#totals")).to_have_text("2 lookups: 1 changed, 1 the same")
    expect(page.locator("#view h2")).to_have_text(["Changed1", "The same1"])
    changed = page.locator(".lookup[open]")
    expect(changed.locator("summary")).to_contain_text("CMakeLists.txt:3find_package(Zed CONFIG)")
    expect(changed.locator(".removed").last).to_have_text("- not found")
    expect(changed.locator(".added").last).to_contain_text("zed/cmake/zed/ZedConfig.cmake")
    expect(changed).to_contain_text("Why: ")
    page.fill("#search", "SHELL")
    expect(page.locator(".lookup summary")).to_contain_text(["find_program(SHELL sh)"])
    expect(changed).to_have_count(0)


def check_projects(page: Page) -> None:
    expect(page.locator("#totals button")).to_have_text(["1 agree", "2 differ"])
    expect(page.locator("#view h2")).to_have_text(["Causes1", "differ2", "agree1"])
    expect(page.locator(".lookup summary").first).to_contain_text(": 2 projects")
    page.locator(".names .link", has_text="two").click()
    expect(page.locator("#view h2")).to_have_text(["Causes1", "differ1"])
    expect(page.locator(".lookup .lookup summary")).to_contain_text("two/CMakeLists.txt:3")


def check_lock(page: Page) -> None:
    expect(page.locator("#totals button")).to_have_text(["1 lock-changed"])
    expect(page.locator(".lookup .lookup")).to_contain_text("find_package(Zed CONFIG)")
    expect(page.locator(".advice", has_text="Why: ")).to_contain_text("CMAKE_PREFIX_PATH")
    expect(page.locator(".advice", has_text="Tried cure: ")).to_be_visible()


PROJECT_CHECKS = {"test-project": check_project, "test-projects": check_projects, "test-lock": check_lock}


def main() -> None:
    match sys.argv[1:]:
        case ["sample"]:
            print(json.dumps(sample()))
        case ["test", report]:
            run_tests(Path(report).resolve())
        case [name, report] if name in PROJECT_CHECKS:
            with browser_page() as page:
                page.goto(Path(report).resolve().as_uri())
                PROJECT_CHECKS[name](page)
            print("ok", name)
        case ["picture", report, picture, *fragment]:
            with browser_page() as page:
                page.goto(f"{Path(report).resolve().as_uri()}#{''.join(fragment)}")
                page.screenshot(path=picture)
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
