"""The server answers only its own page, within the command's limits."""

import json
import time
from http.client import HTTPConnection

import pytest

from checker.web.server import listen
from tests.support import is800, template


def request(server, path, body=None, **headers):
    connection = HTTPConnection("127.0.0.1", server.port, timeout=120)
    named = {name.replace("_", "-"): value for name, value in headers.items()}
    connection.request("GET" if body is None else "POST", path, body, named)
    return connection.getresponse()


def test_the_printed_address_gives_the_page_under_a_policy(server):
    assert server.address == f"http://127.0.0.1:{server.port}/?token={server.token}"
    assert len(server.token) >= 32
    response = request(server, f"/?token={server.token}")
    assert (response.status, response.read(15)) == (200, b"<!doctype html>")
    policy = response.headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy
    assert "unsafe" not in policy
    script = request(server, "/static/main.js")
    assert script.headers["Content-Type"].startswith("text/javascript")


@pytest.mark.parametrize("path", ["/", "/?token=", "/?token=%C3%A9", "/api/progress", "/other"])
def test_nothing_is_given_without_the_token(server, path):
    assert request(server, path).status == 403
    assert request(server, "/api/served", b"{}", X_Token=server.token[:-1]).status == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "other.example"},
        {"Host": "127.0.0.1:1"},
        {"Origin": "http://other.example"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
    ],
)
def test_another_host_or_origin_is_refused_even_with_the_token(server, headers):
    assert request(server, "/api/served", b"{}", X_Token=server.token, **headers).status == 403
    assert request(server, "/static/main.js", **headers).status == 403


@pytest.mark.parametrize("path", ["/static/../server.py", "/static/%2e%2e/server.py"])
def test_only_the_pages_own_files_are_static(server, path):
    assert request(server, path).status == 404


@pytest.mark.parametrize(("task", "megabytes"), [("upload", 100), ("building", 20)])
def test_a_body_over_the_commands_limit_is_refused_unread(server, task, megabytes):
    size = str(megabytes * 2**20 + 1)
    response = request(server, f"/api/{task}", b"", X_Token=server.token, Content_Length=size)
    assert response.status == 413
    assert f"limit of {megabytes} MB".encode() in response.read()


def test_a_body_that_does_not_state_its_size_has_the_same_limit(server):
    response = request(
        server, "/api/building", iter([b" " * (20 * 2**20 + 1)]), X_Token=server.token
    )
    assert response.status == 413


def test_long_work_shows_progress_and_ends_when_nobody_waits(server):
    def progress():
        return json.load(request(server, "/api/progress", X_Token=server.token))

    elements = [template("grillage", id=f"G{number}") for number in range(1000)]
    design = {"name": "many.yaml", "data": {"code": "is800_2007", "elements": elements}}
    waiting = HTTPConnection("127.0.0.1", server.port)
    waiting.request("POST", "/api/rate", json.dumps({"design": design}), {"X-Token": server.token})
    deadline = time.monotonic() + 120
    while progress() == [0, 0] and time.monotonic() < deadline:
        time.sleep(0.1)
    done, total = progress()
    assert 0 < done < total == 1000
    waiting.close()
    while (now := progress()) != [0, 0]:
        done = now[0]
        time.sleep(0.1)
    assert done < 900
    assert request(server, "/api/served", b"{}", X_Token=server.token).status == 200


def test_it_listens_on_the_loopback_address_and_says_if_the_port_is_taken(here):
    with listen(0) as taken:
        host, port = taken.getsockname()
        result = is800("serve", "--port", port, "--no-browser")
    assert host == "127.0.0.1"
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"Port {port} is in use" in result.stderr


def test_a_missing_file_is_reported_before_anything_starts(here):
    result = is800("serve", "absent.yaml", "--no-browser")
    assert result.exit_code == 2
    assert "absent.yaml: Cannot read the file" in result.stderr
