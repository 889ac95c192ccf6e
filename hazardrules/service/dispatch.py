"""Takes a request to a worker and its answer back, within the limits.

The server only copies bytes. A worker does all the parsing, so no body can hold up another request.
"""

import asyncio
import contextlib
import re
import tempfile
from collections.abc import AsyncIterator, Collection, Coroutine
from pathlib import Path
from urllib.parse import quote

from starlette.requests import ClientDisconnect, Request
from starlette.responses import Response
from starlette.types import Receive, Scope, Send

from hazardrules.reports.formats import FORMATS
from hazardrules.service import settings as small
from hazardrules.service.jobs import base
from hazardrules.service.jobs.loop import Outcome
from hazardrules.service.refusals import RefusalError
from hazardrules.service.settings import Settings
from hazardrules.service.workers import Lane

_CHUNK = 256_000


class Dispatcher:
    def __init__(self, settings: Settings) -> None:
        self.limits = limits = settings.limits
        self.small = Lane(settings, True, 1, small.SMALL_WAITING)
        self.big = Lane(settings, False, limits.jobs, limits.jobs * small.WAITING_A_WORKER)
        self.spare = Lane(settings, False, 1, small.WAITING_A_WORKER)

    @contextlib.asynccontextmanager
    async def running(self, _app: object) -> AsyncIterator[None]:
        self.small.start()
        self.big.start()
        try:
            yield
        finally:
            self.small.stop()
            self.big.stop()
            self.spare.stop()

    async def serve(self, task: base.Task, request: Request, send: Send) -> None:
        length = request.headers.get("content-length", "0")
        self._check_size(int(length))
        is_modest = int(length) <= small.MODEST_BYTES and "transfer-encoding" not in request.headers
        with contextlib.ExitStack() as held:
            # A big job needs its place before its body is taken in, which bounds the disk in use.
            if not is_modest:
                held.enter_context(self.big.place())
            temporary = tempfile.TemporaryDirectory("", "hazardrules-", ignore_cleanup_errors=True)
            folder = Path(held.enter_context(temporary))
            size = await self._take_in(request, folder / base.BODY)
            job = task, folder, request.headers.get("content-type", "")
            outcome = await self._run_small(job) if size <= small.SMALL_BYTES else None
            if outcome is None or isinstance(outcome, base.NotSmallError):
                is_blocked = is_modest and self.big.is_full
                outcome = await self._run_spare(job, request.receive) if is_blocked else None
            if outcome is None:
                if is_modest:
                    held.enter_context(self.big.place())
                outcome = await self._run_big(job, request.receive)
            if isinstance(outcome, Exception):
                raise outcome
            with contextlib.suppress(TimeoutError):  # a client that stops reading is dropped
                async with asyncio.timeout(self.limits.seconds):
                    await _send_answer(outcome, folder / base.ANSWER, send)

    def _check_size(self, size: int) -> None:
        if size > self.limits.upload_bytes:
            detail = (
                f"the upload is larger than this service's limit of {self.limits.upload_mb:g} MB"
            )
            raise RefusalError("upload_too_large", detail)

    async def _take_in(self, request: Request, path: Path) -> int:
        try:
            async with asyncio.timeout(self.limits.seconds):
                with path.open("wb") as file:
                    async for chunk in request.stream():
                        self._check_size(file.tell() + len(chunk))
                        file.write(chunk)
                    return file.tell()
        except TimeoutError:
            detail = f"the upload took longer than the limit of {self.limits.seconds:g} seconds"
            raise RefusalError("upload_too_slow", detail) from None

    async def _run_small(self, job: tuple[base.Task, Path, str]) -> Outcome | None:
        """Runs on if its client leaves: a new process would cost the next request more."""
        with self.small.place(), contextlib.suppress(TimeoutError):
            return await self.small.run(job, min(small.SMALL_SECONDS, self.limits.seconds))
        return None

    async def _run_spare(
        self, job: tuple[base.Task, Path, str], receive: Receive
    ) -> Outcome | None:
        """A modest file then does not wait for two far larger ones to be done."""
        with self.spare.place(), contextlib.suppress(TimeoutError):
            seconds = min(small.MODEST_SECONDS, self.limits.seconds)
            return await _while_wanted(self.spare.run(job, seconds), receive)
        return None

    async def _run_big(self, job: tuple[base.Task, Path, str], receive: Receive) -> Outcome:
        if self.big.admitted >= self.limits.jobs:
            self.spare.start()  # so that it is ready for whoever comes next
        try:
            return await _while_wanted(self.big.run(job, self.limits.seconds), receive)
        except TimeoutError:
            raise RefusalError(
                "time_limit",
                f"the job was stopped at this service's limit of {self.limits.seconds:g} seconds;"
                " try again when it is less busy, send fewer slopes, or use the command line",
            ) from None


async def _while_wanted(running: Coroutine[None, None, Outcome], receive: Receive) -> Outcome:
    work = asyncio.create_task(running)
    # Once the body is in, the only message left to come is that the client has gone.
    gone = asyncio.ensure_future(receive())
    try:
        await asyncio.wait([work, gone], return_when=asyncio.FIRST_COMPLETED)
        if not work.done():
            raise ClientDisconnect
        return work.result()
    finally:
        gone.cancel()
        work.cancel()
        await asyncio.wait([work])  # its process must be dead before its folder is removed


class JobResponse(Response):
    """A response that does its work as it is sent, so that it can stream the body in itself."""

    def __init__(self, task: base.Task, takes: Collection[str] = ()) -> None:
        super().__init__()
        self._task, self._takes = task, takes

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        request = Request(scope, receive)
        if (
            self._takes
            and base.media_type(request.headers.get("content-type", "")) not in self._takes
        ):
            raise RefusalError("unsupported_type", f"send {' or '.join(self._takes)}")
        dispatcher: Dispatcher = request.app.state.dispatcher
        with contextlib.suppress(ClientDisconnect):
            await dispatcher.serve(self._task, request, send)


def attachment(name: str) -> str:
    """A Content-Disposition (RFC 6266) that no character of the name can break out of."""
    plain = re.sub(r"[^A-Za-z0-9._-]", "_", name)
    return f"attachment; filename=\"{plain}\"; filename*=UTF-8''{quote(name, safe='')}"


async def _send_answer(answer: base.Answer, path: Path, send: Send) -> None:
    headers = {
        "Content-Type": FORMATS[answer.format].media_type,
        "Content-Length": str(path.stat().st_size),
    }
    if answer.download_name:
        headers["Content-Disposition"] = attachment(answer.download_name)
    raw = [(name.lower().encode(), value.encode()) for name, value in headers.items()]
    await send({"type": "http.response.start", "status": 200, "headers": raw})
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK):
            await send({"type": "http.response.body", "body": chunk, "more_body": True})
            await asyncio.sleep(0)  # a fast client would otherwise keep the server to itself
    await send({"type": "http.response.body"})
