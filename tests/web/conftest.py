import pytest
from serving import serving
from tabs import tabs


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    with serving(tmp_path_factory.mktemp("workspace")) as started:
        yield started


@pytest.fixture
def new_tab(browser, server):
    with tabs(browser, server) as opened:
        yield opened
