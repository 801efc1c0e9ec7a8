"""What the wind comes to along one axis, and along both."""

from dataclasses import dataclass

from loadpath.analysis.stories import ByAxis
from loadpath.analysis.wind.cladding import CladdingResult
from loadpath.analysis.wind.site import VelocityPressure
from loadpath.codes.asce7 import gust
from loadpath.codes.equation import Value, Working
from loadpath.mechanics.plan import Axis, Outline
from loadpath.rounding import figures


@dataclass(frozen=True)
class Strip:
    """A band of the windward and leeward walls, whose force goes to one level."""

    width: float
    center: float
    """Of the face, across the wind."""
    height: float
    force: float
    least: float = 1.0
    """The share of the walls' minimum pressure that it takes."""
    lift: float = 0.0
    """How far above the level it acts."""
    breadth: float = 0.0
    """Of the building there, if it is only one of the faces across it."""
    leeward: float | None = None
    """The pressure behind it, psf."""


@dataclass(frozen=True)
class WindLevel:
    name: str
    elevation: float
    velocity: VelocityPressure
    width: float
    """Of the story below, across the wind."""
    depth: float
    leeward_coefficient: float
    windward: float
    leeward: float
    strips: tuple[Strip, ...]
    parapet_force: float
    computed_force: float
    """With the parapet's."""
    force: float
    """The computed force, unless the building file gives one."""
    minimum_force: float
    working: Working
    shear: float = 0.0
    moment: float = 0.0
    """At the foot of the story below."""
    roof_force: float = 0.0
    """On a sloped roof, its gables and any equipment."""

    @property
    def area(self) -> float | None:
        """Of the walls and any parapet that it takes."""
        return sum(strip.width * strip.height for strip in self.strips if not strip.lift) or None

    @property
    def faces(self) -> str:
        """The widths and heights that make up its area, with any leeward pressure that is not the level's."""
        heights: dict[tuple[str, str], float] = {}
        for strip in (strip for strip in self.strips if strip.width * strip.height and not strip.lift):
            differs = strip.leeward is not None and abs(strip.leeward - self.leeward) >= 0.005
            key = figures(strip.width), f" [{strip.leeward:.2f}]".replace("-", "−") if differs else ""
            heights[key] = heights.get(key, 0) + strip.height
        return " + ".join(f"{width} × {figures(height)}{own}" for (width, own), height in heights.items())

    @property
    def replaced_force(self) -> float | None:
        """The computed force, if another is given."""
        return self.computed_force if self.force != self.computed_force else None


@dataclass(frozen=True)
class SurfacePressure:
    """In psf, positive toward the surface."""

    surface: str
    C_p: float
    external: float
    with_pressure: float
    """With the inside pressurized."""
    with_suction: float
    band: tuple[float, float] | None = None
    """Of a roof: where it starts and ends, from the windward edge."""
    is_roof: bool = False


@dataclass(frozen=True)
class Pattern:
    """A load case of the envelope procedure."""

    name: str
    what: str
    levels: tuple[WindLevel, ...]


@dataclass(frozen=True)
class EquipmentWind:
    name: str
    level: str
    area: float
    """Across the wind."""
    force: Value
    uplift: float
    working: Working


@dataclass(frozen=True)
class WindAlong:
    """Wind along one axis, without load factor."""

    axis: Axis
    label: str
    """The axis's name."""
    outlines: tuple[Outline, ...]
    """Of each story's outside wall."""
    grade: float
    passed_levels: tuple[str, ...]
    """Mezzanines and low wings."""
    frequency: float | None
    gust_factor: Value
    gust: gust.Gust | None
    gust_working: Working
    levels: tuple[WindLevel, ...]
    minimum_shears: tuple[float, ...]
    ground_force: float
    """On the lower half of the bottom story, which goes straight to the ground."""
    surfaces: tuple[SurfacePressure, ...]
    minimum_working: Working
    equipment: tuple[EquipmentWind, ...] = ()
    patterns: tuple[Pattern, ...] = ()
    """The first has its `levels`, and the second their mirror image."""
    roof_line: tuple[tuple[float, float], ...] = ()
    """A sloped roof seen from the side: places along the axis, and heights above the eaves."""
    end_share: float = 0.0
    """Of its width, that of the envelope procedure's end zone."""
    repeated_area: float = 0.0
    """Of the tall walls, what the passed levels take as well as those that the walls span between."""

    @property
    def whole_force(self) -> float:
        return self.base_shear + self.ground_force

    @property
    def base_shear(self) -> float:
        return self.levels[0].shear

    @property
    def shears(self) -> tuple[float, ...]:
        return tuple(level.shear for level in self.levels)

    @property
    def overturning(self) -> float:
        return self.levels[0].moment

    @property
    def roof_bands(self) -> tuple[SurfacePressure, ...]:
        return tuple(face for face in self.surfaces if face.band)

    @property
    def is_given(self) -> bool:
        return any(level.force != level.computed_force for level in self.levels)

    @property
    def minimum_governs(self) -> bool:
        """In any story."""
        return any(least > shear for least, shear in zip(self.minimum_shears, self.shears, strict=True))


@dataclass(frozen=True)
class WindResult(ByAxis[WindAlong]):
    site_working: Working
    roof: VelocityPressure
    importance: float | None
    """Under 7-05."""
    allowable_speed: float | None
    """From 7-10 on: the speed at allowable-stress level."""
    internal_coefficient: Value
    internal_pressure: Value
    claddings: tuple[CladdingResult, ...]
    """Of each part of the building, first that which has the mean roof height."""
    soffit: float
    """The pressure under a windward overhang."""

    @property
    def cladding(self) -> CladdingResult:
        return self.claddings[0]

    @property
    def qh(self) -> Value:
        return self.roof.q

    @property
    def roof_suction(self) -> float:
        """The greatest on any band of the roof, with internal pressure: negative, in psf."""
        return min(face.with_pressure for way in self for face in way.surfaces if face.is_roof)

    @property
    def roof_pressure(self) -> float:
        """The least suction with internal suction, in psf. It presses the roof down if it is positive."""
        return max(face.with_suction for way in self for face in way.surfaces if face.is_roof)
