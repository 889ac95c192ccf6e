"""The top-level command, and the one place where a failure becomes an exit status."""

import atexit
import gc
import importlib
import os
import re
import sys
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import click

import hazardrules
from hazardrules.cli import streams
from hazardrules.model.errors import HazardRulesError

NOTHING_DONE = 2
_OBJECTS_A_COLLECTION, _COLLECTIONS_A_DEEPER_ONE = 1_000_000, 30
_NAMED_FOLDER = re.compile(r"^(?:~|%(\w+)%)(?=[\\/]|$)")

# Each is the `command` of the module of that name. The summaries are here so that `--help` can
# list them without importing anything.
COMMANDS = {
    "assess": "Rate and rank every slope, and write the results.",
    "check": "List an inventory's problems.",
    "explain": "Show one slope's inputs, rules, calculation and sources.",
    "plan": "Choose the measures that buy most safety for a budget.",
    "report": "Write scoping reports, or the district's report, as Word or PDF.",
    "compare": "Show what changed between two surveys or two sets of rules.",
    "design": "Size a ditch, fence, shed, anchor or wall from a few values.",
    "terrain": "Find sources of rockfall from a terrain model and joints.",
    "rules": "List, show, copy and check rule sets.",
    "serve": "Start the web page and the HTTP API.",
    "template": "Write a blank field sheet.",
}


class LazyGroup(click.Group):
    """Lists its commands by their summaries, and loads only the one that is run."""

    def __init__(
        self, summaries: Mapping[str, str], load: Callable[[str], click.Command], **settings: Any
    ) -> None:
        super().__init__(**settings)
        self._summaries, self._load = summaries, load

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(self._summaries)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        return self._load(cmd_name) if cmd_name in self._summaries else None

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(self._summaries.items()))


class _Commands(LazyGroup):
    def main(self, args: Sequence[str] | None = None, *more: Any, **settings: Any) -> Any:
        # Left to find its own arguments on Windows, Click takes `slopes[1].csv` for a pattern.
        if args is None:
            args = [*map(_with_folder, sys.argv[1:])] if streams.WINDOWS else sys.argv[1:]
        with streams.made_safe():
            return super().main(args, *more, **settings)

    def invoke(self, ctx: click.Context) -> Any:
        _collect_garbage_seldom()
        try:
            return super().invoke(ctx)
        except (HazardRulesError, OSError) as error:
            click.echo(f"Error: {error}", err=True)
            ctx.exit(NOTHING_DONE)


def _with_folder(argument: str) -> str:
    """A path may start with ``~`` or ``%NAME%``, which not every Windows shell expands."""
    return _NAMED_FOLDER.sub(
        lambda found: os.environ.get(found[1], found[0]) if found[1] else str(Path.home()), argument
    )


def _collect_garbage_seldom() -> None:
    """Nearly all that a run builds lives to its end, so searching it for garbage is wasted time."""
    gc.set_threshold(_OBJECTS_A_COLLECTION, _COLLECTIONS_A_DEEPER_ONE)
    atexit.register(gc.freeze)


@click.group(
    cls=_Commands,
    summaries=COMMANDS,
    load=lambda name: importlib.import_module(f"hazardrules.cli.{name}").command,
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(hazardrules.__version__, prog_name="hazardrules")
def main() -> None:
    """Rate and rank highway slopes, and plan their mitigation.

    Start with: hazardrules assess slopes.xlsx
    """
