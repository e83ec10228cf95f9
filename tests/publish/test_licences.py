"""Whatever is shipped has a notice, or there is no site."""

import io
import json
import zipfile

import pytest

from calculators.publish.checks.licence_files import Installed, Text, WithIcons
from calculators.publish.checks.licences import gather_licences
from calculators.publish.checks.notices import NOTICES
from calculators.publish.checks.shipped import Theme, find_theme, shipped_parts
from calculators.publish.content.reference.licences import LicencePage
from calculators.publish.errors import BuildError
from tests.support.handbook import keep_only, replace_in, run_in

NO_THEME = Theme((), ())


def test_a_library_in_any_pack_needs_a_notice(tmp_path):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as pack:
        for path in ("calculators/api.pyc", "json/decoder.pyc", "csv.py", "six.pyc", "yaml/loader.py"):
            pack.writestr(path, "")
    shipped = shipped_parts({"app/any.zip": buffer.getvalue()}, NO_THEME, tmp_path)
    with pytest.raises(BuildError, match=r"no licence notice: python:six, python:yaml\. "):
        gather_licences(shipped, NO_THEME)


@pytest.mark.parametrize(
    ("path", "content", "part"),
    [
        ("assets/javascripts/a.js.map", json.dumps({"sources": ["../node_modules/@a/b/c.js"]}), "npm:@a/b"),
        ("assets/javascripts/LICENSE", "Package: preact@10.0.0\nLicense: MIT", "npm:preact"),
        ("assets/fonts/serif.woff2", "", "folder:assets/fonts"),
        (".icons/tabler/pipe.svg", "", "icons:tabler"),
    ],
)
def test_what_a_theme_brings_needs_a_notice(tmp_path, path, content, part):
    folder = tmp_path / "material/templates"
    (folder / path).parent.mkdir(parents=True)
    (folder / path).write_text(content)
    theme = find_theme({"theme_dirs": [folder]}, tmp_path / "docs")
    with pytest.raises(BuildError, match=rf"no licence notice: {part}\. "):
        gather_licences(shipped_parts({}, theme, tmp_path / "docs"), theme)


@pytest.mark.parametrize("builder", ["mkdocs", "zensical"])
def test_additions_with_no_notice_fail_the_build(copy, builder):
    keep_only(copy)
    (copy / "calculators/publish/runtime/extra.py").write_text(
        "import mpmath\nfrom calculators.publish.runtime import npm\n"
        "PAD = npm.Package('left-pad', '1.3.0', '')"
    )
    (copy / "docs/assets/chart.min.js").write_text("")
    replace_in(copy / "calculators/publish/checks/notices.py", '"python:et_xmlfile"', '"python:other"')
    replace_in(copy / "mkdocs.yml", "exclude_docs:", "# exclude_docs:")
    done = run_in(copy, builder, "build")
    assert done.returncode != 0
    assert not (copy / "site/index.html").exists()
    for part in ("file:assets/chart.min.js", "npm:left-pad", "python:et_xmlfile", "python:mpmath"):
        assert part in done.stdout
    assert ("folder:assets/javascripts/lunr" in done.stdout) == (builder == "mkdocs")


@pytest.mark.parametrize(
    ("file", "fault"),
    [
        (Installed("no-such-library"), "is not installed"),
        (Installed("openpyxl", "COPYING"), "is missing"),
        (Installed("mkdocs", start="Mozilla Public License"), "does not hold"),
        (WithIcons("material"), "is missing"),
    ],
)
def test_a_missing_or_wrong_text_is_refused(file, fault):
    with pytest.raises(BuildError, match=fault):
        file.read(NO_THEME)


def test_pyodides_text_is_the_one_that_its_authors_ship():
    ((ours,), *_) = gather_licences({"npm:pyodide"}, NO_THEME).values()
    assert ours.words.split() == Installed("pyodide-build").read(NO_THEME).words.split()


def test_a_notice_appears_once_its_work_is_shipped():
    assert gather_licences(set(), NO_THEME).keys() == {notice for notice in NOTICES if not notice.part}
    texts = LicencePage(gather_licences({"python:CoolProp"}, NO_THEME)).texts()
    assert "CoolProp" in texts
    assert "Permission is hereby granted" in texts


def test_a_text_stays_text():
    html = LicencePage({NOTICES[0]: [Text("a file", "A <a@example.org>\n\n```\nB")]}).texts()
    assert "<code>A &lt;a@example.org&gt;&#10;&#10;```&#10;B</code>" in html
