"""What is fixed when the service starts. Cheap to import, since `serve --help` shows it."""

import ipaddress
from dataclasses import dataclass, field
from pathlib import Path

from hazardrules.model.errors import InputError

TOKEN_VARIABLE = "HAZARDRULES_TOKEN"
SHORTEST_TOKEN = 16

# A request within the first two is small, and has a worker that no big job can take. One that
# turns out to need longer than the third joins the big jobs.
SMALL_BYTES = 64_000
SMALL_SLOPES = 20
SMALL_SECONDS = 5.0
SMALL_WAITING = 40
# While every worker for big jobs is taken, a request within these has a spare one.
MODEST_BYTES = 1_000_000  # some 5,000 slopes in a workbook
MODEST_SECONDS = 20.0
WAITING_A_WORKER = 2


@dataclass(frozen=True)
class Limits:
    """Each is for one request, but `jobs`: the big jobs that one server works on at once."""

    upload_mb: float = 50
    slopes: int = 50_000
    seconds: float = 300
    jobs: int = 2

    @property
    def upload_bytes(self) -> int:
        return round(self.upload_mb * 1e6)


@dataclass(frozen=True)
class Settings:
    """The constructor raises InputError if others could reach a service that has no token."""

    host: str = "127.0.0.1"
    token: str | None = field(default=None, repr=False)
    proxy_hosts: tuple[str, ...] = ()  # the names by which users reach a proxy in front of it
    rules: Path | None = None
    engine: str = "columns"
    limits: Limits = Limits()

    def __post_init__(self) -> None:
        if self.token is None and (self.proxy_hosts or not is_loopback(self.host)):
            raise InputError(
                f"other computers could reach {(*self.proxy_hosts, self.host)[0]}, so it needs a"
                f" token; set {TOKEN_VARIABLE} or give --token-file"
            )
        if self.token is not None and (
            len(self.token) < SHORTEST_TOKEN or not all("!" <= each <= "~" for each in self.token)
        ):
            raise InputError(
                f"the token must be at least {SHORTEST_TOKEN} letters, digits or ASCII signs,"
                " with no spaces"
            )


def is_loopback(host: str) -> bool:
    """Judged by its spelling alone: what a name resolves to is in a stranger's hands."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"
