"""The page, as headless Chromium builds it."""

import html
import json
import re
import shutil
import subprocess

import pytest
from command import zhja
from conftest import need

from zhja_logic import html_page

HOSTILE = "他结过两次婚<script>document.title='run'</script><img src=x onerror=\"document.title='run'\">。"
PROBE = """<iframe src="page.html" width="360" onload="
    const page = this.contentDocument, all = selector => [...page.querySelectorAll(selector)];
    all('details').forEach(fold => fold.open = true);
    document.body.textContent = JSON.stringify({
        title: page.title, heading: page.querySelector('h1').textContent, active: all('script, img, link, a').length,
        overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
        arcs: all('.arc').map(arc => arc.textContent), compounds: all('.compound').map(word => word.textContent),
        languages: all('h1, .outcome').map(line => line.lang), folds: all('details').length, rules: all('pre').length});
"></iframe>"""


def in_browser(folder):
    """What a phone-sized frame makes of page.html."""
    browser = shutil.which("chromium") or shutil.which("chromium-browser")
    need(browser, "Chromium")
    (folder / "probe.html").write_text(f'<!doctype html><meta charset="utf-8">{PROBE}', encoding="utf-8")
    dom = subprocess.run(
        [
            browser,
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--allow-file-access-from-files",
            f"--user-data-dir={folder / 'profile'}",
            "--dump-dom",
            (folder / "probe.html").as_uri(),
        ],
        capture_output=True,
        text=True,
        check=True,
        timeout=120,
    ).stdout
    return json.loads(html.unescape(re.search("<body>(.*)</body>", dom, re.DOTALL)[1]))


def test_users_text_stays_text(tmp_path):
    assert zhja("analyze", HOSTILE, "--html", tmp_path / "page.html")[0] == 0
    page = in_browser(tmp_path)
    assert (page["heading"], page["active"], page["overflow"]) == (HOSTILE, 0, 0)
    assert page["title"] != "run"


def test_a_translation_shows_arcs_brackets_and_proofs(tmp_path):
    assert zhja("translate", "這個翻譯程序的作者結過兩次婚。", "--html", tmp_path / "page.html")[0] == 0
    page = in_browser(tmp_path)
    assert (page["languages"], page["overflow"]) == (["zh-Hant", "ja"], 0)
    assert "翻譯程序" in page["compounds"]
    assert [arc[0] for arc in page["arcs"]] == ["結"]
    assert page["folds"] > page["rules"] > 0


@pytest.mark.parametrize(
    ("args", "shown"),
    [
        (("why", "老師叫我們翻訳文献。", "なぜ翻訳文献は合成されないのですか"), '<html lang="ja">'),
        (("review", "他吃饭在食堂。"), "<mark>"),
        (("translate", "島に虎がいる。"), '<h1 lang="ja">'),
        (("order", "agent=他", "verb=住", "place=东京"), "9 place"),
    ],
)
def test_every_command_writes_a_page(tmp_path, args, shown):
    zhja(*args, "--html", tmp_path / "page.html")
    assert shown in (tmp_path / "page.html").read_text(encoding="utf-8")


def test_export_in_the_repl_and_a_folder_that_is_not_there(tmp_path):
    _, _, errors = zhja(
        stdin=f"他把车停在门口。\nwhy was 把 used?\n:export {tmp_path}/p.html\n:export {tmp_path}/no/p.html\n"
    )
    assert "ba-1" in (tmp_path / "p.html").read_text(encoding="utf-8")
    assert "cannot be written" in errors


def test_jupyter_gets_the_same_article(analyzer):
    analysis = analyzer.analyze("他吃了亏。")
    assert analysis._repr_html_() in html_page([analysis])
