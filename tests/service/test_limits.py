"""Limits, lanes, and jobs that die, overrun or are abandoned."""

import contextlib
import http.client
import json
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import pytest

from hazardrules.service.jobs import uploads
from tests.service.support import SLOPE, TOKEN, long_job, many_slopes, refusal, until

LONG_JOB = long_job()


@pytest.fixture
def scratch(tmp_path, monkeypatch):
    """Where the servers of this process keep their jobs' folders."""
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    yield tmp_path
    until(lambda: not list(tmp_path.iterdir()))


def is_working(scratch):
    with contextlib.suppress(FileNotFoundError):
        return any(scratch.glob("*/inventory/long.csv"))


@contextlib.contextmanager
def begun(server, headers, first_bytes=b"", target="/v1/assess"):
    """A request that is as far as its first bytes. Leaving the block hangs up."""
    with contextlib.closing(http.client.HTTPConnection("127.0.0.1", server.port, 60)) as connection:
        connection.putrequest("POST", target)
        usual = {"Content-Type": "application/json", "Authorization": f"Bearer {TOKEN}"}
        for name, value in (usual | headers).items():
            connection.putheader(name, value)
        connection.endheaders(first_bytes)
        yield connection


def answer_to(connection):
    response = connection.getresponse()
    return response.status, json.load(response)["code"]


def one_slope(client):
    return client.post("/v1/assess", json={"slopes": [SLOPE]}).json()["slopes"][0]["rhrs_height"]


def test_a_declared_size_is_refused_before_any_of_it_is_sent(guarded):
    with begun(guarded, {"Content-Length": "500001"}) as connection:
        assert answer_to(connection) == (413, "upload_too_large")


def test_an_undeclared_size_is_refused_while_it_streams(guarded, scratch):
    unfinished = b"7a121\r\n" + b" " * 500_001 + b"\r\n"
    with begun(guarded, {"Transfer-Encoding": "chunked"}, unfinished) as connection:
        assert answer_to(connection) == (413, "upload_too_large")


def test_a_body_of_undeclared_size_within_the_limit_is_taken(client):
    pieces = iter([b'{"slopes": [', json.dumps(SLOPE).encode(), b"]}"])
    response = client.post(
        "/v1/assess", content=pieces, headers={"Content-Type": "application/json"}
    )
    assert response.json()["slopes"][0]["rhrs_height"] == 27


def test_too_many_slopes_are_refused(trusted):
    files = {"inventory": ("a.csv", many_slopes(9_001))}
    for body in ({"files": files}, {"json": {"slopes": [{"adt": 1}] * 9_001}}):
        found = refusal(trusted.post("/v1/assess", **body), 413, "too_many_slopes")
        assert "9,001 slopes" in found["detail"]


def test_far_too_many_rows_are_refused_before_the_rest_is_read(trusted):
    files = {"inventory": ("a.csv", b"slope_id\n" + b"A\n" * 21_000 + b'"never closed')}
    rows = {
        "content": b'{"slopes": [' + b"0," * 200_000,
        "headers": {"Content-Type": "application/json"},
    }
    for body in ({"files": files}, rows):
        found = refusal(trusted.post("/v1/assess", **body), 413, "too_many_slopes")
        assert "at most 9,000 slopes" in found["detail"]


def test_a_stalled_upload_and_a_long_job_are_stopped_at_the_time_limit(
    guarded, trusted, scratch, monkeypatch
):
    monkeypatch.setattr(guarded.lanes, "limits", replace(guarded.lanes.limits, seconds=1))
    process = guarded.lanes.big.workers[0].process
    with begun(guarded, {"Content-Length": "100"}, b"{") as stalled:
        refusal(trusted.post("/v1/assess", **long_job(padding=0)), 503, "time_limit")
        assert answer_to(stalled) == (408, "upload_too_slow")
    assert not process.is_alive()
    assert trusted.get("/v1/health").json()["status"] == "ok"


def test_big_jobs_hold_up_nothing_small_and_go_when_their_clients_do(server, client, scratch):
    request = client.build_request("POST", "/v1/assess", **LONG_JOB)
    headers = {name: request.headers[name] for name in ("Content-Type", "Content-Length")}
    target = request.url.raw_path.decode()
    with contextlib.ExitStack() as clients:
        clients.enter_context(begun(server, headers, request.read(), target))
        until(lambda: is_working(scratch))
        process = server.lanes.big.workers[0].process
        clients.enter_context(begun(server, headers, request.read(), target))  # waits its turn
        clients.enter_context(begun(server, headers, request.read()[:999], target))  # half sent
        until(lambda: client.get("/v1/health").json()["big_jobs"] == 3)

        refusal(client.post("/v1/assess", **LONG_JOB), 503, "busy")
        district = client.post("/v1/assess", files={"inventory": ("a.csv", many_slopes(150))})
        assert len(district.json()["slopes"]) == 150
        assert one_slope(client) == 27
        assert process.is_alive()
    until(lambda: client.get("/v1/health").json()["big_jobs"] == 0)
    assert not process.is_alive()


def test_a_job_that_dies_takes_nothing_with_it(server, client, scratch):
    with ThreadPoolExecutor(1) as pool:
        response = pool.submit(client.post, "/v1/assess", **LONG_JOB)
        until(lambda: is_working(scratch))
        server.lanes.big.workers[0].process.kill()
        refusal(response.result(), 503, "job_died")
    after = client.post("/v1/assess", files={"inventory": ("a.csv", many_slopes(21))})
    assert len(after.json()["slopes"]) == 21


def test_rows_are_counted_outside_text_however_it_is_escaped_or_split(monkeypatch):
    monkeypatch.setattr(uploads, "_BYTES_AT_ONCE", 7)
    body = json.dumps([{"a": '{[,:" ', "b\\": "\\"}, {"": ',,,,,,,,,,\\"{{{'}, {}]).encode()
    assert uploads._outside_text(body)[list(b",:{[")].tolist() == [3, 3, 3, 1]
