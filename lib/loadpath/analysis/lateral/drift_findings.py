"""The findings on a drift or a stability coefficient that is over its limit, with their remedies."""

from collections.abc import Callable, Iterable, Sequence
from math import ceil
from typing import TYPE_CHECKING

from loadpath.analysis.ledger import Ledger
from loadpath.codes.asce7 import drift as code
from loadpath.rounding import ratio_text

if TYPE_CHECKING:
    from loadpath.analysis.lateral.drift import DriftCheck, StoryDrift

_MOST_NAMED = 6
"""Of the stories that fail, in a finding."""


def _stiffer(ratio: float) -> str:
    return f"{ceil(100 * (ratio - 1)):,}%"


def _series(parts: Sequence[str]) -> str:
    return ", and ".join(filter(None, [", ".join(parts[:-1]), parts[-1]]))


def _worst_first(
    rows: Iterable["StoryDrift"], ratio: Callable[["StoryDrift"], float]
) -> tuple[list["StoryDrift"], list[str]]:
    """Those over 1 that a finding names, and the words for any others."""
    over = sorted((row for row in rows if ratio(row) > 1), key=lambda row: -round(ratio(row), 9))
    return over[:_MOST_NAMED], [f"less in {len(over) - _MOST_NAMED} more that are tabled"] * (len(over) > _MOST_NAMED)


def report_drift(check: "DriftCheck", ledger: Ledger) -> None:
    def part(row: "StoryDrift") -> str:
        return "the building" if row is check.total else f"story {row.name}"

    over, more = _worst_first([*check.stories, *filter(None, [check.total])], lambda row: row.ratio)
    if over:
        worst, *others = over
        sizes = [f"{ratio_text(worst.ratio)} times its limit {check.place(worst)}"]
        sizes += [f"{ratio_text(row.ratio)} times {check.place(row)}" for row in others] + more
        and_theta = " and θ" * any((row.theta or 0) > 0.1 for row in over)
        cures = [f"{part(worst)} would have to be {_stiffer(worst.ratio)} stiffer"]
        cures += [f"{part(row)} by {_stiffer(row.ratio)}" for row in others]
        text = f"{check.title} is {_series(sizes)}. Under the same forces{and_theta}, {_series(cures)}."
        ledger.find("fails", "drift", text, code.LIMITS if check.load == "seismic" else None)
    over, more = _worst_first(check.stories, lambda row: row.stability)
    if over:
        worst, *others = over
        text = f"{check.title}: the stability coefficient, {worst.theta:.3f}, is over its limit of "
        text += f"{worst.theta_limit:.3f} {check.place(worst)}"
        if others:
            text += f"; so is {_series([f'{row.theta:.3f} {check.place(row)}' for row in others] + more)}"
        cures = [f"Story {worst.name} would have to be {_stiffer(worst.stability)} stiffer"]
        cures += [f"{part(row)} by {_stiffer(row.stability)}" for row in others]
        ledger.find("fails", "drift", f"{text}. {_series(cures)}.", code.P_DELTA)
