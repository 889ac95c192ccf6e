"""Real servers on a loopback port of their own, and inventories to send them."""

import contextlib
import multiprocessing
import socket
import sys
import threading
import time
from dataclasses import dataclass
from pathlib import Path
from unittest import mock

import pytest
import uvicorn
from fastapi import FastAPI

from hazardrules.service import workers
from hazardrules.service.app import create_app

ROOT = Path(__file__).parents[2]
DISTRICT = ROOT / "inventories" / "district.xlsx"
TOKEN = "a-token-made-for-the-tests"
HOSTILE = "<img src=x onerror=alert(1)></script>"
SLOPE = {"slope_id": "A", "slope_height_ft": 75}  # RHRS gives 75 ft a score of 27


@dataclass
class Server:
    app: FastAPI
    port: int

    @property
    def url(self):
        return f"http://127.0.0.1:{self.port}"

    @property
    def lanes(self):
        return self.app.state.dispatcher


def quick_workers():
    """A fresh worker takes seconds to load. test_command.py starts them as the service does."""
    if sys.platform != "linux":
        return contextlib.nullcontext()
    context = multiprocessing.get_context("forkserver")
    context.set_forkserver_preload(["hazardrules.service.app", "tests.service.preloaded"])
    return mock.patch.object(workers, "_PROCESSES", context)


@contextlib.contextmanager
def running(settings):
    app = create_app(settings)
    server = uvicorn.Server(uvicorn.Config(app, log_config=None, timeout_graceful_shutdown=1))
    with quick_workers(), socket.create_server(("127.0.0.1", 0)) as listener:
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            until(lambda: server.started)
            yield Server(app, listener.getsockname()[1])
        finally:
            server.should_exit = True
            thread.join()


def client_of(url, **settings):
    return pytest.importorskip("httpx").Client(
        base_url=url, timeout=120, trust_env=False, **settings
    )


def until(holds):
    """Waits for a state. The deadline only keeps a broken test from hanging."""
    deadline = time.monotonic() + 90
    while not (found := holds()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return found


def upload(path):
    return {"inventory": (path.name, path.read_bytes())}


def many_slopes(count):
    rows = (f"S{n},{5 + n / 997:.3f},{100 + n}" for n in range(count))
    return "\n".join(["slope_id,slope_height_m,adt", *rows]).encode()


def long_job(padding=100):
    """Far longer than any test waits and, with its padding, too large for the spare worker."""
    rock = "smooth hard rock" + " " * padding
    rows = (f"S{n},{50 + n / 997:.3f},70,0.5,3.25,{rock}" for n in range(9_000))
    headers = "slope_id,slope_height_m,slope_angle_deg,block_size_m,ditch_width_m,slope_surface"
    files = {"inventory": ("long.csv", "\n".join([headers, *rows]).encode())}
    return {"params": {"simulate": "true"}, "files": files}


def refusal(response, status, code):
    """Checks that it is a whole problem document, and returns that."""
    assert response.headers["content-type"] == "application/problem+json", response.text[:300]
    document = response.json()
    assert (response.status_code, document["status"], document["code"]) == (status, status, code)
    assert document["title"]
    assert document["detail"]
    assert all(problem["message"] for problem in document["problems"])
    assert ("retry-after" in response.headers) == (status == 503)
    return document
