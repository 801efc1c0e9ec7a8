"""What results.json holds. Keys are only ever added.

Numbers are unrounded. `x` and `y` are the direction of the load, and a story has the name of the level above it.
"""

from typing import Annotated, Literal

from pydantic import ConfigDict

from loadpath.building.schema.fields import In, Section

Kip = Annotated[float, In("kip")]
KipFt = Annotated[float, In("kip-ft")]
Ft = Annotated[float, In("ft")]
Inch = Annotated[float, In("in")]
Psf = Annotated[float, In("psf")]
Seconds = Annotated[float, In("s")]
Gs = Annotated[float, In("g")]
Plf = Annotated[float, In("lb/ft")]
Spring = Annotated[float, In("kip/in")]


class Record(Section):
    """Keys that a later version adds are passed over, so that any results.json can be compared."""

    model_config = ConfigDict(protected_namespaces=(), extra="ignore")


class VerticalLoads(Record):
    """Unfactored and unreduced."""

    D: Kip
    """Dead."""
    L: Kip
    """Live, with partitions."""
    Lr: Kip
    """Roof live."""
    S: Kip
    """Snow, with its drifts."""
    R: Kip | None = None
    """Rain."""


class Gravity(Record):
    dead_loads: dict[str, Psf]
    """By assembly."""
    live_loads: dict[str, Psf]
    """By name, with partitions."""
    weights: dict[str, Kip]
    """The seismic weight, by level."""
    loads: VerticalLoads | None = None
    """The sum of all the placed loads."""
    reactions: dict[str, VerticalLoads] | None = None
    """With a grid: at the foot of each column, as `B-2`, and under each concrete wall's own weight, as `Wall A`."""
    rain_load: Psf | None = None
    """At its deepest."""


class SnowDrift(Record):
    drift_height: Ft
    """Cut off at the top of the step."""
    width: Ft
    """Before it is cut off at the roof's far edge."""
    surcharge: Psf
    """At the step."""
    load: Annotated[float, In("lb/ft")]
    """The surcharge on each foot of the step."""


class SnowStep(Record):
    drift_height: Ft
    """The greater of leeward and windward, cut off at the top of the step."""
    width: Ft
    """Of that drift."""
    surcharge: Psf
    """At the step."""
    peak: Psf
    """With the balanced load."""
    leeward: SnowDrift | None = None
    """Where one forms. The roof takes the deeper of the two at each point."""
    windward: SnowDrift | None = None
    """Likewise."""


class Unbalanced(Record):
    surcharge: Psf
    """On the leeward slope, above the sloped-roof load."""
    extent: Ft
    """From the ridge."""
    on_rafters: Psf | None = None
    """The whole leeward load on simple rafters up to 20 ft long."""


class Snow(Record):
    flat_roof_load: Psf
    """Before any minimum."""
    minimum_load: Psf
    """The minimum roof snow load."""
    design_load: Psf
    """The greater of the minimum, and the flat-roof load with rain on snow."""
    steps: dict[str, SnowStep]
    """By name: the listed steps, and each parapet and setback."""
    slope_factor: float | None = None
    """Cs."""
    sloped_load: Psf | None = None
    """ps."""
    sloped_design_load: Psf | None = None
    """With any minimum and rain on snow. `design_load` is for flat roofs."""
    unbalanced: Unbalanced | None = None
    sliding: Psf | None = None
    """On a lower roof."""
    eave_load: Psf | None = None
    """On the eaves' overhang."""


class WindAlong(Record):
    gust_factor: float
    """G or Gf; 1 in the envelope procedure."""
    base_shear: Kip
    """The sum of the level forces, without load factor."""
    overturning: KipFt
    """At the base."""
    forces: dict[str, Kip]
    """By level."""
    shears: dict[str, Kip]
    """By story."""
    wall_pressures: dict[str, Psf]
    """By level: windward plus leeward."""
    roof_Cp: dict[str, float]
    """By band from the windward edge, counting from 1. Across a ridge, the windward suction and the leeward."""
    parapet_forces: dict[str, Kip]
    """By level with a parapet: windward plus leeward. They are part of `forces`."""
    ground_force: Kip
    """On the strip that goes straight to the ground."""
    minimum_base_shear: Kip
    """Of the minimum load case."""
    roof_force: Kip | None = None
    """On a sloped roof, its gables and equipment. It is part of `forces`."""
    surfaces: dict[str, tuple[Psf, Psf]] | None = None
    """By wall and roof surface: the pressure with the inside pressurized, and with it under suction."""


class EquipmentWind(Record):
    x: Kip
    """Under wind along x."""
    y: Kip
    """Under wind along y."""
    uplift: Kip
    """With either."""


class Wind(Record):
    qh: Psf
    """Without Kd under 7-22."""
    qz: dict[str, Psf]
    """By level."""
    x: WindAlong
    y: WindAlong
    cladding: dict[str, dict[str, tuple[Psf, Psf]]]
    """By zone and effective area in ft²: inward and outward. The worst of all the parts but a small penthouse."""
    cladding_by_part: dict[str, dict[str, dict[str, tuple[Psf, Psf]]]] | None = None
    """Likewise for each podium, tower or penthouse, by the name of its top level."""
    overhang_cladding: dict[str, dict[str, tuple[Psf, Psf]]] | None = None
    """Likewise for the roof's overhang, with both faces."""
    parapet_cladding: dict[str, dict[str, tuple[Psf, Psf]]] | None = None
    """Likewise for the `edge` and `corner` of the worst parapet, with both faces."""
    equipment: dict[str, EquipmentWind] | None = None
    """By name."""


class Modal(Record):
    """By CQC, divided by R/Ie, before scaling and without accidental torsion."""

    base_shear: Kip
    """Vt."""
    shears: dict[str, Kip]
    """By story."""
    scale: float
    """On the forces."""
    drift_scale: float
    """On the drifts."""
    periods: dict[str, Seconds]
    """By mode, counting from 1."""
    static_base_shear: Kip
    """By the equivalent lateral force procedure."""
    static_forces: dict[str, Kip]
    """Likewise, by level."""
    static_diaphragm_forces: dict[str, Kip]
    """Likewise."""


class SeismicAlong(Record):
    approximate_period: Seconds
    """Ta."""
    period: Seconds
    """The one that is used."""
    Cs: float
    """The seismic response coefficient."""
    k: float
    """The distribution exponent."""
    rho: float
    """The redundancy factor, which is in none of these forces."""
    base_shear: Kip
    """V. Under a response spectrum, this and the figures below are the scaled modal ones."""
    modal: Modal | None = None
    overturning: KipFt
    """At the base."""
    forces: dict[str, Kip]
    """By level."""
    shears: dict[str, Kip]
    """By story."""
    diaphragm_forces: dict[str, Kip]
    """By level."""


class Seismic(Record):
    Fa: float | None = None
    """Where site coefficients are used."""
    Fv: float | None = None
    """Likewise."""
    SDS: Gs
    """The short-period design acceleration."""
    SD1: Gs
    """The one-second design acceleration."""
    category: str
    """The seismic design category."""
    weight: Kip
    """W."""
    irregularities: tuple[str, ...]
    """Those that apply."""
    procedure_permitted: bool
    """Whether nothing that was found bars the equivalent lateral force procedure."""
    x: SeismicAlong
    y: SeismicAlong


class GoverningAlong(Record):
    load: Literal["wind", "seismic"]
    """Which governs at the base."""
    wind: Kip | None = None
    """The factored base shear."""
    seismic: Kip | None = None
    """The base shear with rho."""


class Governing(Record):
    x: GoverningAlong
    y: GoverningAlong


class FrameShears(Record):
    shears: dict[str, dict[str, Kip]]
    """By frame and story: the largest over the cases along this axis alone, first-order and unfactored."""


class Shears(Record):
    x: FrameShears
    y: FrameShears


class Distribution(Record):
    center_of_mass: dict[str, tuple[Ft, Ft]]
    """By level."""
    center_of_rigidity: dict[str, tuple[Ft, Ft]]
    """By story, from the hand method."""
    story_stiffness: dict[str, dict[str, Spring]]
    """By frame and story, as the hand method takes it."""
    brace_stiffness: dict[str, dict[str, Spring]]
    """By braced frame with equal bays, and story: from the braces alone."""
    periods: dict[str, Seconds]
    """The model's, by axis."""
    wind: Shears | None = None
    seismic: Shears | None = None
    envelope: dict[str, dict[str, Kip]] | None = None
    """By frame and story: the largest factored shear of all the design cases, with second-order effects."""


class DriftAlong(Record):
    drifts: dict[str, Inch]
    """By story: at service level for wind, and the design drift for the earthquake."""
    limits: dict[str, Inch]
    """By story."""
    ratio: float | None
    """The worst, with the whole height for wind. Null for an imported table that holds no such drifts."""
    stability: float | None = None
    """The largest stability coefficient."""
    ok: bool
    """Whether drift and stability pass."""


class DriftUnder(Record):
    x: DriftAlong
    y: DriftAlong


class Drift(Record):
    wind: DriftUnder | None = None
    seismic: DriftUnder | None = None
    imported: dict[str, DriftAlong]
    """By name."""
    ratio: float | None = None
    """The worst, along the building's own axes and of those that are imported."""
    ok: bool | None = None
    """Whether all of those pass."""


class Direction(Record):
    angle: Annotated[float, In("deg")]
    """Counterclockwise from x."""
    wind_base_shear: Kip | None = None
    """Without load factor."""
    seismic_base_shear: Kip | None = None
    """Without rho."""
    wind_drift: DriftAlong | None = None
    seismic_drift: DriftAlong | None = None


class Overturning(Record):
    ratio: float | None = None
    """The worst factored overturning moment over the resisting moment."""
    ok: bool
    """False if it fails or was not checked."""
    frame_moments: dict[str, KipFt]
    """By frame: the factored moment at its base, in the case that lifts it most."""
    uplift: dict[str, Kip]
    """By frame with a length: factored, before any dead load, at the column that lifts most."""
    net_uplift: dict[str, Kip] | None = None
    """By frame whose dead load is known: factored, and negative if it is held down."""


class DiaphragmAlong(Record):
    """At strength level."""

    chord: Kip | None = None
    """The greatest under Fpx."""
    shear: Kip | None = None
    """The greatest under Fpx."""
    moment: KipFt | None = None
    """The greatest under Fpx."""
    wind_chord: Kip | None = None
    """The greatest under the factored wind."""
    unit_shear: Plf
    """The greatest under either."""
    connection_shear: Plf
    """That, with any increase for irregularity."""
    ratio: float | None = None
    """To the capacity that is given."""
    collectors: dict[str, Kip]
    """By frame: the design force in the collector of its line."""
    deflection: Inch | None = None
    """Elastic, where its stiffness is given."""


class Diaphragm(Record):
    """`x` and `y` are the building's own first pair of axes, which are x′ and y′ if it is turned."""

    kind: str
    """As it is modeled."""
    x: DiaphragmAlong | None = None
    y: DiaphragmAlong | None = None


class WallForce(Record):
    pressure: Psf
    """Out of its plane."""
    anchorage: Plf
    """At this level."""


class Separation(Record):
    needed: Inch | None = None
    """Left out if there are no frames."""
    ok: bool
    """False if the gap is too small or was not checked."""


class WoodWall(Record):
    unit_shear: Plf
    """At the allowable-stress level."""
    shear_ratio: float
    tension: Kip
    """The greatest in a hold-down, at that level."""
    tension_ratio: float
    compression: Kip
    """In a chord, from overturning alone."""
    deflection: Inch
    """Elastic, under the greatest unfactored shear."""
    ok: bool


class Pier(Record):
    start: Ft
    end: Ft
    share: float
    """Of the wall's shear."""
    shear: Kip
    """Factored."""
    strength: Kip | None = None
    """φVn of masonry."""
    ratio: float | None = None


class Check(Record):
    ratio: float | None
    """Null if it was not checked."""
    ok: bool
    """False if it fails or was not checked."""
    verdict: str
    """OK, FAILS or NOT CHECKED."""
    reason: str | None = None
    """Why it was not checked."""
    seismic_limit: float | None = None
    """Where its proportions fail a seismic limit by more than `ratio`, which is then that of its strength alone."""
    chapter: str | None = None
    """Of one made with `page.check`, which only a report's results have."""
    limit_state: str | None = None
    """The one that governs. Where a load that may reach the member leaves it not checked, this and the figures below
    are with that load.
    """
    combination: str | None = None
    """The one that governs."""
    demand: float | None = None
    """In `unit`."""
    capacity: float | None = None
    """In `unit`."""
    unit: str | None = None
    """That of the governing limit state."""
    lightest: str | None = None
    """For a steel member that fails: the lightest shape that passes."""
    phiPn: Kip | None = None
    """In compression, or in tension if the member has only that."""
    phiTn: Kip | None = None
    """In tension."""
    phiMnx: KipFt | None = None
    """About the major axis; of the composite section for a composite beam."""
    phiMny: KipFt | None = None
    """About the minor axis."""
    phiVn: Kip | None = None
    """In shear."""
    Pu: Kip | None = None
    """In the governing combination, positive in compression."""
    Mu: KipFt | None = None
    """In the governing combination."""
    Vu: Kip | None = None
    """Of a composite beam, or a concrete member."""
    Qn: Kip | None = None
    """Of one stud."""
    ILB: Annotated[float, In("in^4")] | None = None
    """The lower-bound moment of inertia."""
    live_deflection: Inch | None = None
    """Of a beam or a slab."""
    long_term_deflection: Inch | None = None
    """Of a concrete beam or slab: creep and shrinkage, with the live load's deflection."""
    phiMn_negative: KipFt | None = None
    """Of a concrete beam or slab, with its top bars in tension."""
    vu: Annotated[float, In("psi")] | None = None
    """The greatest stress in punching shear."""
    phivc: Annotated[float, In("psi")] | None = None
    """The design stress in punching shear."""


class Member(Record):
    ratio: float | None
    """Null if it was not checked. A brace whose gravity load is not known has that of its lateral load."""
    ok: bool
    """False if it fails or was not checked."""
    verdict: str
    """OK, FAILS or NOT CHECKED."""
    section: str
    limit_state: str | None = None
    combination: str | None = None
    reason: str | None = None
    """Why it is not passed."""
    seismic_limit: float | None = None
    """Where its proportions fail a seismic limit by more than `ratio`, which is then that of its strength alone."""
    lightest: str | None = None
    """For one that fails: the lightest shape that passes. In a frame, with all the other such changes made."""


class StoryMembers(Record):
    """The worst of each kind."""

    column: Member | None = None
    beam: Member | None = None
    brace: Member | None = None
    joint: Member | None = None
    """The beams' strength over the columns', in a special moment frame."""
    wall: Member | None = None


class FloorMembers(Record):
    """The worst of each kind that is in no frame."""

    column: Member | None = None
    beam: Member | None = None
    girder: Member | None = None


class ModelGap(Record):
    """One figure of an ETABS model. Of those that go by story, the one that is farthest from ours."""

    etabs: float
    """For a center, its distance from ours."""
    ours: float | None = None
    """Where there is one."""
    unit: str
    """Of both."""
    story: str | None = None
    """Where it is."""
    gap: Annotated[float, In("%")] | None = None
    """ETABS's less ours, as a share of ours, or of the level's longer side."""
    flagged: bool
    """Whether that is beyond its tolerance."""


class Finding(Record):
    severity: Literal["fails", "not checked", "warning"]
    """How much it matters."""
    text: str
    """What was found."""
    clause: str
    """Its clause, or empty."""


class Results(Record):
    """A section is left out if the building has no input for it."""

    format: Literal[1]
    """The version of this layout."""
    version: str
    """That of loadpath."""
    project: str
    """The project's name."""
    code: str
    """The load standard."""
    fingerprint: str
    """Of the building file and the files that it names."""
    gravity: Gravity
    snow: Snow | None = None
    wind: Wind | None = None
    seismic: Seismic | None = None
    governing: Governing | None = None
    distribution: Distribution | None = None
    directions: dict[str, Direction] | None = None
    """The building's own axes, which the verdicts rest on: `x` and `y`, or `x′` and `y′` if it is turned, or both."""
    drift: Drift | None = None
    overturning: Overturning | None = None
    diaphragms: dict[str, Diaphragm] | None = None
    """By level."""
    wood_walls: dict[str, dict[str, WoodWall]] | None = None
    """By frame and story."""
    piers: dict[str, dict[str, dict[str, Pier]]] | None = None
    """By frame, story and number: of masonry walls, and of concrete ones with openings."""
    heavy_walls: dict[str, WallForce] | None = None
    """By level: the worst."""
    separations: dict[str, Separation] | None = None
    """By neighbor."""
    components: dict[str, Kip] | None = None
    """By name: Fp."""
    model_check: dict[str, ModelGap] | None = None
    """By the figure's name."""
    members: dict[str, dict[str, StoryMembers]] | None = None
    """By frame and story."""
    gravity_members: dict[str, FloorMembers] | None = None
    """By level, with the columns below it."""
    checks: dict[str, Check]
    """By name."""
    findings: tuple[Finding, ...]
    """Failures first."""

    def as_json(self) -> str:
        return self.model_dump_json(indent=1, exclude_unset=True) + "\n"
