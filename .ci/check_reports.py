"""Opens the reports in headless Chromium. With a folder as its argument, it keeps screenshots there."""

import json
import sys
import tempfile
from pathlib import Path

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By

from checks import EQUIPATH, ROOT, require, run


def browser():
    options = webdriver.ChromeOptions()
    for flag in ("headless=new", "no-sandbox", "disable-dev-shm-usage", "disable-background-networking", "window-size=1320,1100"):
        options.add_argument("--" + flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    return webdriver.Chrome(service=Service("/usr/bin/chromedriver"), options=options)


def use_controls(page):
    caption = page.find_element(By.ID, "caption")
    picture = "return document.querySelector('canvas').toDataURL()"
    before = caption.text, page.execute_script(picture)
    page.find_element(By.CSS_SELECTOR, "[type=range]").send_keys(Keys.HOME)
    require(caption.text.startswith("Point 0:") and page.execute_script(picture) != before[1], "the slider does not move the shape")
    ActionChains(page).move_to_element_with_offset(page.find_element(By.ID, "curve"), -30, -60).click().perform()
    require(not caption.text.startswith("Point 0:"), "a click on the curve does not move the shape")


def check(page, report, name):
    require(report.stat().st_size < 10e6, f"{name} is too large")
    page.get_log("performance")
    page.get(report.as_uri())
    require(page.find_elements(By.CSS_SELECTOR, ".chart svg path"), f"{name} draws no curve")
    if name != "verify":
        use_controls(page)
    require(not (errors := page.get_log("browser")), f"{name}: {errors}")
    events = [json.loads(entry["message"])["message"] for entry in page.get_log("performance")]
    asked = {event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"}
    require({url for url in asked if not url.startswith("data:")} == {report.as_uri()}, f"{name} asks for {asked}")
    if len(sys.argv) > 1:
        page.set_window_size(1320, 150 + page.execute_script("return document.body.scrollHeight"))
        page.save_screenshot(str(Path(sys.argv[1]) / f"{name}.png"))
        page.set_window_size(1320, 1100)


with tempfile.TemporaryDirectory() as folder, browser() as chromium:
    for example in ("lee-frame", "cylinder", "lattice-dome"):
        run(EQUIPATH, "run", ROOT / f"examples/{example}.inp", "-o", example, folder=folder)
        check(chromium, Path(folder) / example / "report.html", example)
    run(EQUIPATH, "run", ROOT / "examples/lee-frame.inp", "--method", "stable", "-o", "jump", folder=folder)
    check(chromium, Path(folder) / "jump/report.html", "jump")
    require("lands on point" in chromium.page_source.split("<main>")[-1], "the report lists no jump")
    if not (ROOT / "verify-results/report.html").exists():
        run(EQUIPATH, "verify", folder=ROOT)
    check(chromium, ROOT / "verify-results/report.html", "verify")
print("The reports work, without a console error or a request.")
