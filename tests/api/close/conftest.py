import shutil

import pytest
from quarters import adjusting, small_book, small_rules

import regcap
from regcap.reports.audit_folder import write_checksums


@pytest.fixture(scope="session")
def rules(tmp_path_factory):
    return small_rules(tmp_path_factory.mktemp("close") / "own")


@pytest.fixture(scope="session")
def march(rules):
    """Loans of 1,000 and 3,000 at 50% are 2,000 of risk-weighted assets, and an adjustment adds 10."""
    comments = "template,row,column,comment,author\nL 01.00,0010,0010,As planned,Bo"
    book = small_book(rules.parent / "march", rules, adjustments=adjusting(10), comments=comments)
    return regcap.close(book, out=rules.parent / "march-pack", author="Ada Meier")


@pytest.fixture
def altered(tmp_path):
    """Changes a copy of a pack, rewrites its checksums, and gives what verify then finds."""

    def alter(pack, file, old, new):
        folder = shutil.copytree(pack.folder, tmp_path / "altered")
        text = (folder / file).read_text()
        assert old in text
        (folder / file).write_text(text.replace(old, new, 1))
        write_checksums(folder)
        return "\n".join(map(str, regcap.verify(folder).differences))

    return alter
