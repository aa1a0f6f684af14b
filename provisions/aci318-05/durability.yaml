title: Durability, fire and grout at a connection
about: >-
  Cover and bar spacing in a precast member, protection of its steel from corrosion and fire, and the grout under it.
  The rules are those of PDHonline course S250, which draws on ACI 318-05.
standing: source
leaves_out:
  - Cover in walls and sheltered slabs, to prestressing steel, and in concrete cast on site.
  - The greater cover that chlorides, other attack or a fire rating may call for.
  - The calculation of fire endurance, and the strength of the grout.
inputs:
  member: {label: Kind of member, help: A corbel counts as a beam., choices: [beam, column, slab, wall]}
  exposure: {label: Exposure, choices: [earth_or_weather, sheltered]}
  bar: {label: Size of the primary bars, kind: bar}
  cover: {label: Clear cover to the primary bars, help: The least on any face., unit: in, at_least: 0, usual: [0.375 in, 6 in]}
  has_ties: {label: Whether there are ties or stirrups, kind: boolean}
  tie: {label: Size of the ties or stirrups, kind: bar}
  cover_tie: {label: Clear cover to the ties or stirrups, unit: in, at_least: 0, usual: [0.25 in, 6 in]}
  s:
    label: Spacing of the bars nearest the tension face
    help: Center to center. For a single bar, give the width of that face.
    unit: in
    above: 0
    usual: [1 in, 36 in]
  c_c: {label: Clear cover at the tension face, unit: in, at_least: cover, usual: [0.375 in, 6 in]}
  f_y: {label: Yield strength of the bars, unit: ksi, above: 0, usual: [40 ksi, 100 ksi]}
  chloride_admixture: {label: Whether an admixture in the concrete or grout contains chloride, kind: boolean}
  exposed_metal: {label: Whether any metal part is left exposed, kind: boolean}
  fire_critical: {label: Whether losing the connection in a fire would make the structure fail, kind: boolean}
  rating_frame: {label: Fire rating required of the frame, unit: hr, at_least: 0, usual: [0 hr, 4 hr]}
  rating_connection:
    label: Fire rating of the connection as protected
    help: From a test to ASTM E119, or an analysis based on such tests.
    unit: hr
    at_least: 0
    usual: [0 hr, 6 hr]
  grout:
    label: Grout that carries load
    help: Plain grout is cement, aggregate and water alone.
    choices: [no_grout, nonshrink_cementitious, nonshrink_epoxy, plain]
provisions:
  # Cover and spacing
  - id: cover_known
    clause: S250 2.1
    says: Whether the course gives a cover for this member and exposure.
    value: member in [beam, column] or (member == slab and exposure == earth_or_weather)
    reading: For sheltered members the course names only beams. Columns are taken with them, as ACI 318 does.
  - {id: member_kind, clause: S250 2.1, says: The course gives no cover for a wall or a sheltered slab., when: not cover_known, scope: false}
  - when: cover_known
    provisions:
      - id: cover_min
        clause: S250 2.1
        says: Least cover to the primary bars.
        unit: in
        caution: These covers are for precast members made under plant control.
        by: exposure
        table:
          earth_or_weather: "if(bar <= #5, 1.25 in, if(bar <= #11, 1.5 in, 2 in))"
          sheltered: min(max(bar, 0.625 in), 1.5 in)
      - {id: bar_cover, clause: S250 2.1, says: The primary bars have enough cover., require: cover >= cover_min, of: detailing}
      - when: has_ties
        provisions:
          - id: cover_tie_min
            clause: S250 2.1
            says: Least cover to the ties or stirrups.
            unit: in
            by: exposure
            table:
              earth_or_weather: "if(tie <= #5, 1.25 in, if(tie <= #11, 1.5 in, 2 in))"
              sheltered: 0.375 in
          - {id: tie_cover, clause: S250 2.1, says: The ties have enough cover., require: cover_tie >= cover_tie_min, of: detailing}
  - {id: f_s, clause: S250 2.1, says: Stress taken for the bars in service., value: 2 / 3 * f_y, unit: ksi}
  - id: s_max
    clause: S250 2.1
    says: Greatest bar spacing for crack control.
    value: min(15 in * (40 ksi / f_s) - 2.5 * c_c, 12 in * (40 ksi / f_s))
    unit: in
  - {id: crack_control, clause: S250 2.1, says: The bars are close enough to keep cracks fine., require: s <= s_max, of: detailing}
  - {id: s_min, clause: S250 2.1, says: Least spacing between centers in a layer., value: "bar + max(bar, 1 in)", unit: in}
  - {id: bar_spacing, clause: S250 2.1, says: Concrete can pass between the bars., require: s >= s_min, of: detailing}

  # Corrosion
  - id: no_chlorides
    clause: S250 1.1
    says: No admixture brings chloride to the steel.
    require: not chloride_admixture
    of: detailing
    reading: The course lists a ban on chloride admixtures among several means of protection, for exposed and embedded metal alike. It is always required here.
  - id: concrete_mix
    clause: S250 1.1
    says: The mix meets chapter 4 of ACI 318-05 for its exposure, in air content, water-cement ratio and chloride content.
    review: [exposure, chloride_admixture]
  - id: embedded_protection
    clause: S250 1.1
    says: Cover is enough to protect the embedded metal here, or the metal is epoxy-coated, galvanized or stainless.
    review: [exposure, cover]
  - id: exposed_protection
    when: exposed_metal
    clause: S250 1.1
    says: Exposed metal sheds water, is hot-dip galvanized or stainless where it needs to be, and can be inspected from time to time.
    review: [exposure, exposed_metal]

  # Fire
  - when: fire_critical
    provisions:
      - id: fire_rating
        clause: S250 1.2
        says: The connection lasts as long in a fire as the frame must.
        require: rating_connection >= rating_frame
        of: detailing
      - id: fire_protection
        clause: S250 1.2
        says: The rating holds for metal at or near the surface, and any sprayed coating was tested for this use.
        review: [rating_connection, rating_frame, exposed_metal, cover]

  # Grout
  - when: grout != no_grout
    provisions:
      - id: nonshrink_grout
        clause: S250 2.3
        says: The grout fills its space for good, which plain grout does not.
        require: grout in [nonshrink_cementitious, nonshrink_epoxy]
        of: detailing
      - id: grout_placing
        clause: S250 2.3
        says: Grout can flow from one side of the plate to the other and trap no air or water, or the plate has vent holes.
        review: [grout]
template:
  member: beam
  exposure: earth_or_weather
  bar: "#7"
  cover: 1.75 in
  has_ties: true
  tie: "#4"
  cover_tie: 1.25 in
  s: 4 in
  c_c: 1.75 in
  f_y: 60 ksi
  chloride_admixture: false
  exposed_metal: true
  fire_critical: true
  rating_frame: 2 hr
  rating_connection: 2 hr
  grout: nonshrink_cementitious
