"""One line of the member schedules."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Literal, Self

from loadpath.analysis.checks.record import CheckResult
from loadpath.analysis.ledger import Verdict
from loadpath.mechanics.plan import Point

Kind = Literal["column", "beam", "brace", "joint", "wall", "gravity column", "floor beam", "girder"]
OF_FRAMES: tuple[Kind, ...] = ("column", "beam", "brace", "joint", "wall")


@dataclass(frozen=True, slots=True)
class Row:
    """The worst of some members that are alike."""

    kind: Kind
    holder: str
    """Its frame, its column's mark, or its beam's ends."""
    story: str
    section: str
    ratio: float | None
    """Of one that is not checked: what is known, such as that under lateral load alone."""
    state: str = ""
    combination: str = ""
    reason: str | None = None
    """Why it is not passed. It may fail all the same."""
    lightest: str | None = None
    remedy: str = ""
    position: int = 0
    by_strength: tuple[float, str, str] | None = None
    """The ratio, limit state and combination, where a seismic limit governs instead."""
    unbraced: float | None = None
    """Of beams that pass only if they are braced: their worst ratio if they are not."""
    braced: float = 0.0
    """And if they are fully braced."""
    cured: float | None = None
    """The ratio of its new section, when the model is run again with them all."""
    check: str | None = None
    """The spot check that it is from."""
    places: tuple[tuple[Point, ...], ...] = ()
    """In plan, of each member that it stands for."""
    sharers: tuple[str, ...] = ()
    """The other frames that have one of its columns."""
    worked: str | None = None
    """The name of its full working, if it is the worst of its kind."""

    @property
    def verdict(self) -> Verdict:
        return "FAILS" if (self.ratio or 0) > 1 else "NOT CHECKED" if self.reason or self.ratio is None else "OK"

    @property
    def rank(self) -> tuple[int, float]:
        return ("OK", "NOT CHECKED", "FAILS").index(self.verdict), round(self.ratio or 0, 9)

    @property
    def checked_ratio(self) -> float | None:
        return None if self.verdict == "NOT CHECKED" else self.ratio

    @property
    def where(self) -> str:
        if self.kind in ("floor beam", "girder"):
            return f"level {self.story}, {self.holder}"
        return f"{self.holder if self.kind == 'gravity column' else f'frame {self.holder}'}, story {self.story}"

    @property
    def cure(self) -> str:
        return self.remedy or f"Use {self.lightest}." * bool(self.lightest)

    def with_result(self, result: CheckResult) -> Self:
        state, other = result.governing, result.by_strength
        return replace(
            self,
            ratio=result.ratio,
            state=state.name if state else "",
            combination=state.combination if state else "",
            by_strength=(other.ratio, other.name, other.combination) if other and other is not state else None,
            reason=result.reason,
            lightest=result.lightest,
            remedy=result.remedy,
        )


def worst(rows: Iterable[Row]) -> Row:
    return max(rows, key=lambda row: row.rank)
