format: 1
project:
  name: Butler Health System Inpatient Tower
  location: Butler, PA
  building_code: 2006 International Building Code
  soils: The source cites no geotechnical report. The building stands on drilled piers, and site class D is inferred.
  hazards: The wind speed and S1 are the source's readings of the ASCE 7-05 maps. Ss and the ground snow load are assumed.
  north: 90
  x_direction: E-W
  y_direction: N-S
  notice: An illustration built on partial data from a student report, with the gaps filled by assumption.
    It is not an assessment of the real building.
  credit: Data from Jim Rotunno, Technical Report 3, Butler Health System New Inpatient Tower.
  materials:
    Floor slabs: 3 in. composite deck with 3.5 in. of 3,500 psi lightweight concrete
    W shapes: ASTM A992, Fy = 50 ksi (assumed)
    HSS braces: ASTM A500 Grade B, Fy = 46 ksi (assumed)
  exclusions: [Earth pressure and the two concrete walls of the stories below grade]
code: ASCE 7-05
risk_category: IV

levels:
  - name: Ground
    elevation: 0
    outline: &tower [[0, 0], [248, 0], [248, 56], [184, 112], [120, 168], [90, 182], [60, 196], [30, 203], [0, 210]]
  - {name: "1", elevation: 14'-8", outline: *tower, weight: 1500 kip, dead: Floor, live: Mechanical, wall: Brick and glass,
     framing: {span: x, spacing: 10 ft}}
  - {name: "2", same_as: "1", elevation: 29'-4", weight: 2400 kip, live: Lobby}
  - {name: "3", same_as: "1", elevation: 44'-0", weight: 3000 kip, live: Hospital floors}
  - {name: "5", same_as: "3", elevation: 58'-8"}
  - {name: "6", same_as: "3", elevation: 73'-4", weight: 2900 kip}
  - {name: "7", same_as: "6", elevation: 88'-0"}
  - {name: "8", same_as: "1", elevation: 102'-8", weight: 2600 kip}
  - {name: PH 1, elevation: 122 ft, outline: [[60, 56], [154, 56], [154, 112], [60, 112]], weight: 325.1 kip,
     dead: Floor, roof: Penthouse roof, live: Mechanical}
  - {name: PH 2, elevation: 135 ft, outline: [[90, 56], [120, 56], [120, 84], [90, 84]], weight: 50 kip, dead: Penthouse roof}

grid:
  x: {"1": 0, "2": 30, "3": 60, "4": 90, "5": 120, "6": 154, "7": 184, "8": 214, "9": 248}
  y: {A: 0, B: 28, C: 56, D: 84, E: 112, F: 140, G: 168, H: 196, J: 210}
  columns: [{name: N1, at: [90, 182]}, {name: N2, at: [30, 203]}]

gravity:
  assemblies:
    - name: Floor
      layers:
        Slab on deck: {thickness: 5 in, density: 115 pcf}
        Steel deck: {value: 2 psf, assumed: A usual weight for 20 gage deck.}
        Steel framing: {value: 8 psf, assumed: The typical beams and girders with an allowance for columns.}
        Services, partitions and finishes: 25 psf
    - {name: Penthouse roof, layers: {"Deck, roofing and framing": 30 psf}, assumed: The source gives no weight for it.}
    - {name: Brick and glass, layers: {Facade: 40 psf}, assumed: The source gives no weight for it.}
  live_loads:
    - {name: Hospital floors, occupancy: "corridor, upper floor", design: 80 psf}
    - {name: Lobby, occupancy: lobby, design: 100 psf}
    - {name: Stairs and exits, occupancy: stairs, design: 100 psf, reducible: false}
    - {name: Mechanical, occupancy: other, design: 125 psf, reducible: false}
  roof_live: 30 psf

snow:
  ground_load: {value: 25 psf, assumed: The mapped value for western Pennsylvania; the source's appendix is missing.}
  exposure_factor: 1.0
  thermal_factor: 1.0

wind:
  speed: 90 mph
  exposure: C
  mean_roof_height: 122 ft
  Kzt: {value: 1.137, assumed: "The hill's shape is not given. This is what the source's qh implies, used at every height."}

seismic:
  Ss: {value: 0.12, assumed: The mapped value for western Pennsylvania. It does not govern Cs.}
  S1: 0.046
  site_class: {value: D, assumed: Inferred from the source's Cs and design category.}
  TL: {value: 12 s, assumed: The mapped value for western Pennsylvania.}
  height: {value: 122 ft, assumed: Inferred from the source's Cs.}
  system: steel OCBF

frames:
  - name: "1"
    at: line 3 from E to F
    top: "8"
    braced_frame:
      bracing: chevron
      base: pinned
      columns: [2 * W14x145, 2 * W14x109, 3 * W14x68]
      beams: W21x50
      braces: [4 * HSS8x8x3/8, 3 * HSS8x8x5/16]
  - {name: "2", same_as: "1", at: line 2 from D to E, braced_frame: {braces: [5 * HSS8x8x3/8, 2 * HSS8x8x5/16]}}
  - {name: "3", same_as: "1", at: line 8 from B to C,
     braced_frame: {braces: [3 * HSS10x10x5/8, HSS10x10x3/8, HSS8x8x3/8, 2 * HSS8x8x5/16]}}
  - {name: "4", same_as: "1", at: line F from 2 to 3, braced_frame: {braces: [4 * HSS10x10x3/8, HSS8x8x3/8, 2 * HSS8x8x5/16]}}
  - {name: "5", same_as: "1", at: line B from 4 to 5, braced_frame: {braces: [4 * HSS10x10x1/2, HSS10x10x3/8, 2 * HSS8x8x3/8]}}
  - {name: "6", same_as: "1", at: line E from 5 to 6, braced_frame: {braces: [4 * HSS10x10x1/2, HSS10x10x3/8, 2 * HSS8x8x5/16]}}
  - {name: P1, at: line 4 from C to D, bottom: "8", story_stiffness: [400, 400]}
  - {name: P2, same_as: P1, at: line 5 from C to D}
  - {name: P3, same_as: P1, at: line C from 4 to 5}
  - {name: P4, same_as: P1, at: line D from 4 to 5}

checks:
  - {name: Frame 2 brace, type: steel member, at: {mark: line 2 from D to E, story: "5", member: brace}}
  - name: Typical beam
    type: composite beam
    level: "5"
    at: bay 3-D to 4-E
    shape: W18x40
    studs: 28
    self_weight: false
    reduce_live: true
    slab: {thickness: 6.5 in, deck: perpendicular, rib_height: 3 in, fc: 3500 psi, density: 115 pcf, weight: 49.92 psf}

assumptions:
  - {input: "levels[*].outline", reason: "The drawings are missing. The faces, 248 and 210 ft, are inferred from the source's wind forces."}
  - {input: "levels[*].weight", reason: "Only the total of 18,675.1 kip is given. It is spread by judgment, with less on the two partial lower floors."}
  - {input: grid, reason: "The source gives the typical bay of 28 by 30 ft, and frame 2's place. The other lines are assumed."}
  - {input: "frames[*].at", reason: "Frame 2 is on its own line, and frames 1 and 4 share a column, as in the source. The other places are assumed, with bays inferred from the source's stiffnesses."}
  - {input: "frames[*].braced_frame.braces",
     reason: "Inferred from the source's stiffnesses. It has none for stories 1 and 2, which repeat story 3. All six frames are taken to the lowest level, where the source has three and two walls."}
  - {input: "frames[*].braced_frame.columns", reason: Chosen from the sizes that the source lists for the building.}
  - {input: "frames[*].braced_frame.beams", reason: "Not given. The typical floor girder stands in for them, as bare steel."}
  - {input: "frames[*].story_stiffness", reason: The source leaves the penthouses out. Four light braced bays stand for their bracing.}

comparisons:
  - {result: snow.design_load, what: Roof snow load, value: 24, source: &report Rotunno}
  - {result: wind.qh, what: Velocity pressure at mean roof height, value: 30.41, source: *report, fitted: true,
     note: The topographic factor was inferred from it.}
  - {result: wind.x.gust_factor, what: "Gust-effect factor, E-W", value: 0.856, source: *report,
     note: "The source takes the building as rigid, counting only its height above the uphill grade. On the full height it is flexible, at 0.61 Hz."}
  - {result: "wind.x.wall_pressures[PH 1]", what: "Wall pressure at 122 ft, E-W", value: 26.3, source: *report,
     note: "The source's own qh, G and Cp give 33.9 psf. This report has the flexible gust-effect factor and the penthouse's own leeward Cp."}
  - {result: wind.x.base_shear, what: "Wind base shear, E-W", value: 545.75, source: *report, fitted: true,
     note: &pressures "The face widths were inferred from the source's forces. Its pressures are low, as above, but it rightly shelters the buried walls, which this report does not."}
  - {result: wind.y.base_shear, what: "Wind base shear, N-S", value: 557.55, source: *report, fitted: true, note: *pressures}
  - {result: wind.x.overturning, what: "Wind overturning moment, E-W", value: 20177, source: *report,
     note: "The source's own forces times their heights come to 32,367 kip-ft. The forces here are also larger."}
  - {result: wind.y.overturning, what: "Wind overturning moment, N-S", value: 22567, source: *report,
     note: "The source's own forces times their heights come to 36,977 kip-ft. The forces here are also larger."}
  - {result: seismic.category, what: Seismic design category, value: C, source: *report, fitted: true,
     note: &inferred "The site class and the height were inferred from the source's Cs and design category."}
  - {result: seismic.x.Cs, what: Seismic response coefficient, value: 0.0456, tolerance: 2%, source: *report, fitted: true, note: *inferred}
  - {result: seismic.x.base_shear, what: Seismic base shear, value: 851.6, tolerance: 2%, source: *report, fitted: true, note: *inferred}
  - {result: governing.y.load, what: "Governing lateral load, N-S", value: wind, source: *report}
  - {result: "distribution.brace_stiffness[2][3]", what: "Brace stiffness, frame 2, story 3", value: 1198.01, tolerance: 2%, source: *report,
     fitted: true, note: &braces "The bays and braces of all six frames were inferred from the source's stiffnesses."}
  - {result: "distribution.brace_stiffness[6][3]", what: "Brace stiffness, frame 6, story 3", value: 2120.89, tolerance: 2%, source: *report,
     fitted: true, note: *braces}
  - {result: "distribution.center_of_rigidity[3].y", what: "Center of rigidity, story 3, N-S", value: 121.8, source: *report,
     note: "The frames' places are assumed, and the source's origin is not known."}
  - {result: "distribution.wind.y.shears[2][3]", what: "Wind shear, frame 2, story 3", value: 202.53, source: *report,
     note: "The sum of the source's level forces on the frame. Its 57.51 kip at level 3 should be 24.50 + 8.05. Its torsion is also larger than that of the assumed layout."}
  - {result: "checks[Frame 2 brace].Pu", what: "Factored brace force, frame 2, level 3 to 5", value: 101.4, source: *report,
     note: "The source's hand figure, for wind alone. Its SAP model has 69.17 kip, and the drawings 130 kip at service level. The force here is under the earthquake, with gravity load and second-order effects."}
  - {result: "drift.wind.y.limits[3]", what: Allowable story drift under wind, value: 0.44, source: *report}
  - {result: "drift.wind.y.drifts[3]", what: "Wind drift by hand, story 3, N-S", value: 0.0782, source: *report,
     note: "The source divides a level's force by one frame's stiffness; story shear over all frames gives 0.098 in. This report adds column strain and torsion."}
  - {result: "drift.wind.y.drifts[6]", what: "Wind drift by SAP, story 6, N-S", value: 0.1912, source: *report,
     note: "The source's is frame 2 alone, with its real columns, held at level 1. This report's is at the building's edge, with assumed columns and a larger wind."}
  - {result: "drift.seismic.y.limits[3]", what: Allowable story drift under earthquake, value: 17.6, source: *report,
     note: "The source prints the limit as 0.10 h, for 0.010 h."}
