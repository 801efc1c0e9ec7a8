"""The chapters' results, drawn together as `Results`."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from loadpath import __version__
from loadpath.analysis.calculation import Calculation
from loadpath.analysis.checks.every.rows import OF_FRAMES, Row
from loadpath.analysis.checks.record import CheckResult
from loadpath.analysis.diaphragms.classes import DiaphragmClass
from loadpath.analysis.diaphragms.forces import DiaphragmAlong
from loadpath.analysis.gravity.loads import KINDS
from loadpath.analysis.gravity.sloped_snow import SlopedSnow
from loadpath.analysis.gravity.snow import SnowDrift
from loadpath.analysis.lateral.drift import DriftCheck
from loadpath.analysis.seismic.along import SeismicAlong
from loadpath.analysis.shear_walls.run import ShearWallsResult
from loadpath.analysis.wind.cladding import CladdingResult
from loadpath.mechanics.plan import AXES
from loadpath.results.model_check import Gap, ModelCheck
from loadpath.results.schema import Results

Fields = dict[str, Any]


def _present(**fields: Any) -> Fields:
    return {key: value for key, value in fields.items() if value is not None}


def _snow_drift(drift: SnowDrift) -> Fields:
    return asdict(drift) | {"drift_height": drift.height, "load": drift.load}


def _sloped_snow(own: SlopedSnow) -> Fields:
    heap = own.unbalanced
    return _present(
        slope_factor=own.factor,
        sloped_load=own.load,
        sloped_design_load=own.uniform,
        unbalanced=heap and _present(surcharge=heap.surcharge, extent=heap.extent, on_rafters=heap.on_rafters or None),
        sliding=own.sliding or None,
        eave_load=own.eave or None,
    )


def _cladding(parts: Iterable[CladdingResult], which: str = "zones") -> Fields:
    zones: dict[str, dict[str, tuple[float, float]]] = {}
    for p in (pressure for part in parts for zone in getattr(part, which) for pressure in zone):
        inward, outward = zones.setdefault(p.zone, {}).get(f"{p.area:g}", (0, 0))
        zones[p.zone][f"{p.area:g}"] = max(inward, p.inward), min(outward, p.outward)
    return zones


class _Exporter:
    def __init__(self, calculation: Calculation) -> None:
        self.it = calculation
        self.names = [story.name for story in calculation.gravity.stories]
        self.at_base = {level.name: 0.0 for level in calculation.gravity.levels if not level.elevation}

    def by_story(self, values: Iterable[Any]) -> Fields:
        return dict(zip(self.names, values, strict=False))

    def gravity(self) -> Fields:
        gravity, takedown = self.it.gravity, self.it.takedown
        kinds = (*KINDS[:4], *"R" * bool(self.it.rain))
        reactions = takedown and {own.name: {kind: getattr(own, kind) for kind in kinds} for own in takedown.reactions}
        return _present(reactions=reactions, rain_load=self.it.rain and self.it.rain.load) | {
            "loads": {kind: sum(level.total(kind) for level in gravity.levels) for kind in kinds},
            "dead_loads": {load.name: load.total for load in gravity.assemblies},
            "live_loads": {load.name: load.total for load in gravity.live_loads},
            "weights": {level.name: level.weight for level in gravity.levels if level.weight},
        }

    def snow(self) -> Fields | None:
        if not (snow := self.it.snow):
            return None
        steps = {
            step.name: _snow_drift(step.governing) | {d.side: _snow_drift(d) for d in step.drifts}
            for step in snow.steps
        }
        return {
            "flat_roof_load": snow.flat_roof_load,
            "minimum_load": snow.minimum_load,
            "design_load": snow.design_load,
            "steps": steps,
        } | (_sloped_snow(snow.sloped) if snow.sloped else {})

    def wind(self) -> Fields | None:
        if not (wind := self.it.wind):
            return None
        return {
            "qh": wind.qh,
            "qz": self.by_story(level.velocity.q for level in wind.x.levels),
            "cladding": _cladding([own for own in wind.claddings if not own.part.is_penthouse]),
            "cladding_by_part": {own.part.name: _cladding([own]) for own in wind.claddings},
            **_present(
                overhang_cladding=_cladding(wind.claddings, "overhangs") or None,
                parapet_cladding=_cladding(wind.claddings, "parapets") or None,
                equipment={
                    a.name: {"x": a.force, "y": b.force, "uplift": a.uplift}
                    for a, b in zip(wind.x.equipment, wind.y.equipment, strict=True)
                }
                or None,
            ),
        } | {
            way.axis: {
                "gust_factor": way.gust_factor,
                "base_shear": way.base_shear,
                "overturning": way.overturning,
                "forces": self.at_base | self.by_story(level.force for level in way.levels),
                "shears": self.by_story(way.shears),
                "wall_pressures": self.by_story(level.windward - level.leeward for level in way.levels),
                "roof_Cp": {str(n): band.C_p for n, band in enumerate(way.roof_bands, start=1)},
                "parapet_forces": {level.name: level.parapet_force for level in way.levels if level.parapet_force},
                "ground_force": way.ground_force,
                "roof_force": sum(level.roof_force for level in way.levels),
                "surfaces": {face.surface: (face.with_pressure, face.with_suction) for face in way.surfaces},
                "minimum_base_shear": way.minimum_shears[0],
            }
            for way in wind
        }

    def seismic(self) -> Fields | None:
        seismic, irregular = self.it.seismic, self.it.irregularities
        if not (seismic and irregular):
            return None
        site, names = seismic.site, [row.name for row in irregular.rows if row.applies]
        return _present(
            Fa=site.F_a,
            Fv=site.F_v,
            SDS=site.S_DS,
            SD1=site.S_D1,
            category=site.category,
            weight=seismic.weight,
            irregularities=names,
            procedure_permitted=irregular.procedure_permitted,
        ) | {
            way.axis: {
                **{
                    key: getattr(way, key)
                    for key in ("approximate_period", "period", "Cs", "k", "rho", "base_shear", "overturning")
                },
                "forces": self.at_base | self.by_story(level.force for level in way.levels),
                "shears": self.by_story(way.shears),
                "diaphragm_forces": self.by_story(level.diaphragm_force for level in way.levels),
            }
            | _present(modal=self._modal(way))
            for way in seismic
        }

    def _modal(self, way: SeismicAlong) -> Fields | None:
        if not (way.modal and way.for_drift and way.for_drift.modal):
            return None
        return {
            "base_shear": way.modal.base_shear,
            "shears": self.by_story(way.modal.shears),
            "scale": way.modal.scale,
            "drift_scale": way.for_drift.modal.scale,
            "periods": {str(mode.number): mode.period for mode in way.modal.modes},
            "static_base_shear": way.static[0].base_shear,
            "static_forces": self.by_story(level.force for level in way.static[0].levels),
            "static_diaphragm_forces": self.by_story(level.diaphragm_force for level in way.static[0].levels),
        }

    def governing(self) -> Fields | None:
        if not (governing := self.it.governing):
            return None
        return {
            a: _present(load=governing[a][0].load, wind=governing[a][0].wind, seismic=governing[a][0].seismic)
            for a in AXES
        }

    def distribution(self) -> Fields | None:
        if not (model := self.it.model):
            return None
        fields: Fields = {
            "center_of_mass": self.by_story(story.center_of_mass for story in model.stories),
            "center_of_rigidity": self.by_story(story.center for story in model.rigidity),
            "story_stiffness": {frame.name: self.by_story(frame.story_stiffness) for frame in model.frames},
            "brace_stiffness": {f.name: self.by_story(f.brace_stiffness) for f in model.frames if f.brace_stiffness},
            "periods": model.periods,
        }
        if distribution := self.it.distribution:
            response = distribution.response
            fields["envelope"] = {e.frame.name: self.by_story(e.shears) for e in distribution.envelopes}
            for load in filter(response.select, ("wind", "seismic")):
                fields[load] = {
                    axis: {
                        "shears": {
                            name: self.by_story(abs(shears[:, cases]).max(axis=1).tolist())
                            for name, shears in response.shears.items()
                        }
                    }
                    for axis in AXES
                    for cases in [response.select(load, axis)]
                }
        return fields

    def _drift(self, check: DriftCheck) -> Fields:
        return _present(
            drifts=self.by_story(story.drift for story in check.stories),
            limits=self.by_story(story.allowable for story in check.stories),
            ratio=check.worst.ratio,
            stability=check.theta if check.theta_limit else None,
            ok=check.verdict == "OK",
        )

    def drift(self) -> Fields | None:
        if not self.it.drift:
            return None
        checks = self.it.drift.checks
        fields: Fields = {"imported": {}, "ratio": max((check.worst.ratio for check in checks), default=None)}
        fields["ok"] = all(check.verdict == "OK" for check in checks) and not self.it.drift.unread
        fields["imported"] = {
            name: {"drifts": {}, "limits": {}, "ratio": None, "ok": False} for name in self.it.drift.unread
        }
        for check in (*self.it.drift.drawn, *(check for check in checks if check.source)):
            group, key = ("imported", check.source) if check.source else (check.load, check.axis)
            fields.setdefault(group, {})[key] = self._drift(check)
        return fields

    def directions(self) -> Fields | None:
        fields, checks = {}, self.it.drift.checks if self.it.drift else ()
        for direction in self.it.directions if self.it.governing else ():
            for axis, turn in zip(AXES, (0, 90), strict=True):
                label, wind, seismic = direction.axes.label(axis), direction.wind, direction.seismic
                fields[label] = _present(
                    angle=direction.axes.angle + turn,
                    wind_base_shear=wind and wind[axis].base_shear,
                    seismic_base_shear=seismic and seismic[axis].base_shear,
                ) | {f"{c.load}_drift": self._drift(c) for c in checks if c.label == label and not c.source}
        return fields or None

    def overturning(self) -> Fields | None:
        if not (result := self.it.overturning):
            return None
        ratio = max((row.ratio for row in result.building), default=None)
        return _present(
            ratio=ratio,
            ok=ratio is not None and ratio <= 1,
            frame_moments={frame.name: frame.moment for frame in result.frames},
            uplift={frame.name: frame.pull for frame in result.frames if frame.pull is not None},
            net_uplift={frame.name: frame.net for frame in result.frames if frame.net is not None},
        )


def _check(check: CheckResult) -> Fields:
    fields: Fields = {"ratio": check.ratio, "ok": check.verdict == "OK", "verdict": check.verdict, **check.values}
    if check.by_strength and check.by_strength is not check.governing:
        fields |= {"ratio": check.by_strength.ratio, "seismic_limit": check.ratio}
    if state := check.by_strength or check.in_doubt:
        fields |= {
            "limit_state": state.name,
            "combination": state.combination,
            "demand": state.demand,
            "capacity": state.capacity,
            "unit": state.unit,
        }
    return fields | _present(reason=check.reason, lightest=check.lightest)


def _diaphragm(own: DiaphragmAlong, row: DiaphragmClass) -> Fields:
    quake, sag = own.seismic, row.deflections.get(own.axis)
    return _present(
        chord=quake and quake.chord,
        shear=quake and quake.greatest[0],
        moment=quake and quake.greatest[1],
        wind_chord=own.wind and own.wind.chord,
        unit_shear=own.unit_shear,
        connection_shear=own.connection_shear,
        ratio=own.ratio,
        collectors={name: collector.force for collector in own.collectors for name in collector.frames},
        deflection=sag and sag.size,
    )


def load_path(calculation: Calculation) -> Fields:
    """Beyond the frames."""
    fields: Fields = {"components": {own.name: own.force for own in calculation.components}}
    if found := calculation.diaphragms:
        fields["diaphragms"] = {
            row.level: {"kind": row.kind}
            | {own.axis: _diaphragm(own, row) for own in found.forces if own.level == row.level}
            for row in found.classes
        }
        walls = sorted(found.walls, key=lambda wall: wall.anchorage)
        fields["heavy_walls"] = {wall.level: {"pressure": wall.pressure, "anchorage": wall.anchorage} for wall in walls}
        fields["separations"] = {
            own.name: _present(needed=own.needed, ok=own.verdict == "OK") for own in found.separations
        }
    return {key: value for key, value in fields.items() if value}


def _shear_walls(found: ShearWallsResult) -> Fields:
    wood: Fields = {}
    piers: Fields = {}
    for own in found.wood:
        keys = "unit_shear", "shear_ratio", "tension", "tension_ratio", "compression", "deflection"
        is_ok = own.shear_verdict == own.tension_verdict == "OK"
        wood.setdefault(own.frame, {})[own.story.name] = {key: getattr(own, key) for key in keys} | {"ok": is_ok}
    for row in found.piers:
        story, place = piers.setdefault(row.frame, {}).setdefault(row.story, {}), row.pier
        sizes = _present(shear=row.shear, strength=row.strength, ratio=row.ratio)
        story[str(len(story) + 1)] = {"start": place.start, "end": place.end, "share": place.share} | sizes
    return _present(wood_walls=wood or None, piers=piers or None)


def _members(rows: Iterable[Row]) -> Fields:
    frames: Fields = {}
    floors: Fields = {}
    ranks: dict[tuple[int, str], tuple[int, float]] = {}
    for row in rows:
        holder = frames.setdefault(row.holder, {}) if row.kind in OF_FRAMES else floors
        story, kind, verdict = holder.setdefault(row.story, {}), row.kind.split()[-1], row.verdict
        if ranks.setdefault((id(story), kind), rank := row.rank) <= rank:
            ranks[id(story), kind] = rank
            ratio = row.ratio if row.kind == "brace" else row.checked_ratio
            story[kind] = {"ratio": ratio, "ok": verdict == "OK", "verdict": verdict, "section": row.section}
            if ratio is not None:
                story[kind] |= {"limit_state": row.state, "combination": row.combination}
            if row.by_strength:
                story[kind] |= dict(zip(("ratio", "limit_state", "combination"), row.by_strength, strict=True))
                story[kind]["seismic_limit"] = ratio
            story[kind] |= _present(reason=row.reason, lightest=row.lightest)
    return _present(members=frames or None, gravity_members=floors or None)


def _gap(gap: Gap) -> Fields:
    fields = _present(ours=gap.ours, gap=gap.percent, story=gap.story or None)
    return fields | {"etabs": gap.theirs, "unit": gap.unit, "flagged": gap.is_flagged}


def export(calculation: Calculation, model_check: ModelCheck | None, fingerprint: str) -> Results:
    """The findings are left empty, since the comparisons that read these results may add to them."""
    exporter, building = _Exporter(calculation), calculation.building
    sections = ("gravity", "snow", "wind", "seismic", "governing", "distribution", "directions", "drift", "overturning")
    return Results.model_validate(
        _present(**{section: getattr(exporter, section)() for section in sections})
        | _present(model_check=model_check and {gap.what: _gap(gap) for gap in model_check.summary})
        | load_path(calculation)
        | _members(calculation.members.rows if calculation.members else ())
        | (_shear_walls(calculation.shear_walls) if calculation.shear_walls else {})
        | {"format": 1, "version": __version__, "project": building.project.name, "code": str(building.code)}
        | {
            "fingerprint": fingerprint,
            "checks": {check.name: _check(check) for check in calculation.checks},
            "findings": (),
        }
    )
