import hashlib

from axe_playwright_python.sync_playwright import Axe


def test_an_exhibit_leads_to_its_raw_file_by_keyboard_and_its_data_downloads(built, visit):
    page = visit(built.results / "report.html")
    exhibit = page.locator("#pomonis2014-figure_5")
    exhibit.locator(".chain summary").press("Enter")
    assert "pomonis2014_harmonise → pomonis2014_intensity → pomonis2014_fragility" in exhibit.inner_text()
    with page.expect_download() as download:
        exhibit.get_by_text("Download the data as CSV").click()
    assert download.value.path().read_bytes() == (built.results / "pomonis2014/exhibits/figure_5.csv").read_bytes()
    exhibit.get_by_role("link", name="raw/pomonis2014/table_4.csv").press("Enter")
    raw = (built.root / "raw/pomonis2014/table_4.csv").read_bytes()
    assert hashlib.sha256(raw).hexdigest() in page.locator(":target").inner_text()
    with page.expect_download() as download:
        page.locator(":target a").click()
    assert download.value.path().read_bytes() == raw


def test_the_ledger_filters_and_searches(built, visit):
    page, ledger = visit(built.results / "report.html"), built.table("ledger")
    shown = page.locator("#ledger-table tbody tr:not([hidden])")
    page.select_option("#filter-paper", "penelis2002a")
    page.select_option("#filter-verdict", "erratum")
    assert shown.count() == len(ledger.query("paper == 'penelis2002a' and verdict == 'erratum'"))
    page.fill("#filter-text", "0.786")
    assert shown.count() == 1


def test_it_reads_without_scripts_on_a_phone_and_in_print(built, visit):
    page = visit(built.results / "report.html", java_script_enabled=False, viewport={"width": 360, "height": 740})
    assert page.evaluate("document.documentElement.scrollWidth") <= 360
    assert page.locator("#ledger-table tbody tr:not([hidden])").count() == len(built.table("ledger"))
    page.set_viewport_size({"width": 720, "height": 1000})
    page.emulate_media(media="print")
    assert page.evaluate("document.documentElement.scrollWidth") <= 720


def test_links_pictures_size_and_accessibility(built, visit):
    page = visit(built.results / "report.html")
    assert (built.results / "report.html").stat().st_size < 10e6
    assert (
        page.evaluate(
            "[...document.querySelectorAll('a[href^=\"#\"]')].map(a => "
            "a.hash).filter(h => !document.getElementById(h.slice(1)))"
        )
        == []
    )
    assert page.evaluate("[...document.images].every(image => image.naturalWidth > 0 && image.alt)")
    # The ledger's rows repeat one pattern, and checking the contrast of each would take minutes.
    page.evaluate(
        "const seen = new Set(); for (const r of document.querySelectorAll('#ledger-table "
        "tbody tr')) seen.has(r.dataset.verdict) ? r.remove() : seen.add(r.dataset.verdict)"
    )
    found = Axe().run(page).response["violations"]
    assert [
        (fault["id"], fault["nodes"][0]["html"]) for fault in found if fault["impact"] in ("serious", "critical")
    ] == []
