import re

import pytest

from calculators.publish.content.reference.bibliography import bibliography, read_references
from calculators.records.sources import SOURCES

REFERENCES = read_references()
BLOGS_AND_HOMEWORK = r"askfilo|chegg|coursehero|quora|scribd|blog|wordpress|medium\.com|neutrium|caetool|wiki"


def test_every_source_is_described_under_its_key():
    assert sorted(re.findall(r"\{ #(\S+) \}", bibliography())) == sorted(SOURCES) == sorted(REFERENCES)


@pytest.mark.parametrize("key", REFERENCES)
def test_a_source_can_be_traced_by_its_edition_or_address(key):
    reference = REFERENCES[key]
    assert re.search(r"\d", reference.edition) or reference.address
    assert re.fullmatch(r"(https?://\S+)?", reference.address)
    assert not re.search(BLOGS_AND_HOMEWORK, f"{reference.work} {reference.address}".lower())


def test_the_page_links_an_address_and_marks_what_was_not_opened():
    entries = dict(re.findall(r"\{ #(\S+) \}\n:   (.*)", bibliography()))
    assert entries["hi-edl"].endswith("[github.com](https://github.com/hydraulic-institute/edb).")
    assert entries["iso-3448"].endswith(", 1992. *Not opened.*")
