"""Drifts from another program: their working, and the reasons that they may not be the ones to check."""

from collections.abc import Iterator, Sequence

from loadpath.analysis.gravity.levels import LevelLoads
from loadpath.analysis.lateral.direction import Direction
from loadpath.analysis.lateral.irregularities import IrregularityResult
from loadpath.analysis.ledger import Ledger
from loadpath.building.etabs.drifts import Drifts
from loadpath.building.outside import ImportedDrifts
from loadpath.building.schema.loads import ImportedDisplacements
from loadpath.codes.asce7 import drift as code
from loadpath.codes.asce7.irregularities import TORSIONAL_RATIO
from loadpath.codes.editions import ETABS, GEOMETRY
from loadpath.codes.equation import Note, Working, equation, given
from loadpath.mechanics.plan import across

_SMALL_RATIO, _LEAST_RATIO, _LEAST_SHARE = 5e-5, 5e-6, 0.25
"""Of the story's height; and of the drift across the axis, or of our base shear. Under the least,
a case hardly loads the building along it.
"""


@equation("Imported story drift", "in", GEOMETRY)
def drift_of_ratio(r_m: float, h_sx: float) -> float:
    Delta_m = r_m * 12 * h_sx
    return Delta_m


def origin(drifts: Drifts) -> str:
    cases = f", case{'s' * (len(drifts.cases) > 1)} {', '.join(drifts.cases)}" * bool(drifts.cases)
    steps = f", the worst of {drifts.steps} steps" * (drifts.steps > max(len(drifts.cases), 1))
    return f"{drifts.where}{cases}{steps}"


def working(entry: ImportedDisplacements, drifts: Drifts, index: int, story: LevelLoads) -> Working:
    r_m = given("r_m", drifts.ratios[index], f"Drift ratio of story {story.name}", "", ETABS)
    amplified = " Its case holds Cd/Ie, which is taken out for the elastic drift." * (
        entry.amplified and entry.load == "seismic"
    )
    return Note(f"The drift is {origin(drifts)}.{amplified}"), r_m, drift_of_ratio(r_m, story.story_height)


def doubts(entry: ImportedDisplacements, found: ImportedDrifts, drawn: Direction) -> Iterator[str]:
    """Why a drift within its limit would prove nothing."""
    drifts, axis = found.drifts, entry.direction
    if max(drifts.ratios) < _LEAST_SHARE * drifts.across:
        yield f"its case moves the building along {across(axis)}, and hardly along {axis}"
    elif max(drifts.ratios) < _LEAST_RATIO or (found.base_shear is not None and found.base_shear < 1e-3):
        yield f"its case puts no load along {axis}"
    elif (share := _share(entry, found, drawn)) is not None and share < _LEAST_SHARE:
        yield f"its base shear is only {share:.0%} of this report's"
    irregular = drawn.irregularities if entry.load == "seismic" else None
    is_twisted = found.twist > TORSIONAL_RATIO and drawn.seismic and drawn.seismic.site.category >= "C"
    needs_edges = irregular and (irregular.amplifies_torsion or is_twisted)
    if needs_edges and not drifts.is_at_edges:
        yield f"its drifts are {drifts.where}, and the torsional irregularity calls for those at the edges"


def review(entry: ImportedDisplacements, found: ImportedDrifts, drawn: Direction, ledger: Ledger) -> None:
    drifts, start = found.drifts, f"The drifts of {entry.name}"
    if drifts.left_out:
        ledger.find("not checked", "drift", f"{start} are not checked in ETABS's story {', '.join(drifts.left_out)}.")
    if name := _other_height(drifts.heights, drawn.stories):
        ledger.find("warning", "drift", f"{start} are from a model whose story {name} has another height. Check both.")
    if drifts.where.startswith("between"):
        text = f"{start} are {drifts.where}, which may be at different corners. Export the Story Drifts table."
        ledger.find("warning", "drift", text)
    if (share := _share(entry, found, drawn)) is not None and not 0.95 <= share <= 2:
        advice = "Confirm that forces so low are permitted for drift." if share < 1 else "It may hold Cd/Ie already."
        text = f"{start} are from a base shear that is {share:.0%} of this report's. {advice}"
        ledger.find("warning", "drift", text, code.FORCES)
    elif found.base_shear is None and _LEAST_RATIO <= max(drifts.ratios) < _SMALL_RATIO:
        ledger.find("warning", "drift", f"{start} are very small. Check that their case is the {entry.load} one.")
    review_twist(found.twist, drawn.irregularities, "drift", ledger)


def review_twist(twist: float, irregular: IrregularityResult | None, chapter: str, ledger: Ledger) -> None:
    if irregular and twist > TORSIONAL_RATIO and not irregular.is_torsional:
        text = f"ETABS's edge moves {twist:.2f} times the mean, over the limit of {TORSIONAL_RATIO}, but this report"
        ledger.find("not checked", chapter, f"{text} has no torsional irregularity. Declare it, or mend the model.")


def _share(entry: ImportedDisplacements, found: ImportedDrifts, drawn: Direction) -> float | None:
    """A seismic case's base shear over ours."""
    if not (entry.load == "seismic" and drawn.seismic and found.base_shear):
        return None
    way = drawn.seismic[entry.direction]
    return found.base_shear / way.base_shear * (drawn.seismic.site.I_e / way.Cd if entry.amplified else 1)


def _other_height(heights: Sequence[float | None], stories: Sequence[LevelLoads]) -> str | None:
    pairs = zip(heights, stories, strict=True)
    return next((story.name for h, story in pairs if h is not None and abs(h / story.story_height - 1) > 0.02), None)
