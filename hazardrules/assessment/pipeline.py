"""File, typed table, results with a trace."""

from collections.abc import Callable
from datetime import UTC, datetime
from functools import cache, partial
from pathlib import Path

import pandas as pd

from hazardrules.assessment.terrain import with_terrain
from hazardrules.inventory import Book, Preview, open_ahead, read_inventory
from hazardrules.methods.framework import running
from hazardrules.methods.framework.context import Context
from hazardrules.methods.registry import every_method
from hazardrules.model.inventory import Inventory
from hazardrules.model.options import Options
from hazardrules.model.results import Results
from hazardrules.rules import RuleBook, load_rules

# The trace takes more memory than the results. With more slopes than this it is let go before the
# tables are built, and the methods run again if an explanation is ever asked for.
_MOST_TRACES_KEPT = 40_000


def run(
    source: Path | pd.DataFrame,
    options: Options,
    when_read: Callable[[Inventory], None] = lambda inventory: None,
) -> Results:
    """Read an inventory and apply every method to it."""
    started = datetime.now(UTC)
    opening = open_ahead(source, options)  # another core reads it while the methods and rules load
    from hazardrules.assessment import assembly

    book = load_rules(options.rules)
    every_method()
    opened = opening()
    del opening  # with the sheet's XML
    inventory = read(source, book, options, opened=opened)
    del opened  # with its raw cells
    when_read(inventory)
    applied = partial(apply_methods, inventory, book, options, started)
    if len(inventory.slopes) <= _MOST_TRACES_KEPT:
        return assembly.assemble(applied())
    return assembly.gather(applied(), cache(applied))()


def read(
    source: Path | pd.DataFrame,
    book: RuleBook,
    options: Options,
    most_slopes: int | None = None,
    show: Callable[[Preview], None] | None = None,
    opened: Book | None = None,
) -> Inventory:
    tables, reserved = book.tables, book.reported
    inventory = read_inventory(source, tables, options, reserved, most_slopes, show, opened)
    return with_terrain(inventory, options.dem, options, book) if options.dem else inventory


def apply_methods(
    inventory: Inventory, book: RuleBook, options: Options, started: datetime | None = None
) -> Context:
    """`started` is when the run began, if that was before now."""
    return running.apply(every_method(), inventory, book, options, started or datetime.now(UTC))
