import json

import pytest

from checker.cli.output import write_whole
from checker.web.messages import ServeOptions
from checker.web.tasks import perform
from checker.web.workspace import Workspace
from tests.web.running_server import RunningServer


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    """It serves job.yaml, which a test may write afresh."""
    folder = tmp_path_factory.mktemp("served")
    (folder / "job.yaml").write_text("format: 1\nelements: []\n")
    running = RunningServer(folder, "job.yaml")
    yield running
    assert "Traceback" not in running.stop()


class PageRequests:
    """Makes the page's requests in this process, with no server."""

    def __init__(self, file=None):
        self.workspace = Workspace(ServeOptions(file, (), write_whole), lambda *_: None)

    def reply(self, task, **body):
        return perform(self.workspace, task, json.dumps(body).encode())

    def ask(self, task, **body):
        reply = self.reply(task, **body)
        assert reply.status == 200, reply.content
        return json.loads(reply.content) if "json" in reply.media_type else reply.content

    def refusal(self, task, **body):
        reply = self.reply(task, **body)
        assert 400 <= reply.status < 500, reply.content
        return " ".join(json.loads(reply.content)["errors"])

    def upload(self, *paths):
        return {path.name: self.workspace.uploads.add(path.read_bytes()) for path in paths}

    def open(self, *paths):
        design = self.ask("open", files=self.upload(*paths))
        served = self.workspace.served
        origins = list(range(len(design["data"]["elements"])))
        return {**design, "origins": origins, "served": served and served.identity}


@pytest.fixture
def page_requests(here):
    return PageRequests
