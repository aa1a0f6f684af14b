# Expected values were worked from the source's equations apart from the product, and are model-checked.
- name: An exposed beam meets every calculated check
  like: template
  expect: {cover_min: 1.5 in, cover_tie_min: 1.25 in, s_max: 10.625 in, s_min: 1.875 in}
  statuses: {member_kind: not_applicable, bar_cover: pass, tie_cover: pass, crack_control: pass, bar_spacing: pass,
    no_chlorides: pass, exposed_protection: review, fire_rating: pass, fire_protection: review, nonshrink_grout: pass,
    grout_placing: review}
  verdict: review
- name: Exposed No. 5 bars need 1 1/4 in
  like: template
  inputs: {bar: "#5"}
  expect: {cover_min: 1.25 in}
- name: Exposed No. 6 bars and ties need 1 1/2 in
  like: template
  inputs: {bar: "#6", tie: "#6"}
  expect: {cover_min: 1.5 in, cover_tie_min: 1.5 in}
  statuses: {tie_cover: fail}
- name: Exposed No. 5 ties need 1 1/4 in
  like: template
  inputs: {tie: "#5"}
  expect: {cover_tie_min: 1.25 in}
- name: Exposed No. 11 bars need 1 1/2 in
  like: template
  inputs: {bar: "#11", tie: "#11"}
  expect: {cover_min: 1.5 in, cover_tie_min: 1.5 in, s_min: 2.82 in}
  statuses: {tie_cover: fail}
- name: Exposed No. 14 bars need 2 in
  like: template
  inputs: {bar: "#14", tie: "#14"}
  expect: {cover_min: 2 in, cover_tie_min: 2 in}
  statuses: {bar_cover: fail, tie_cover: fail}
- name: Sheltered bars need their own diameter
  like: template
  inputs: {exposure: sheltered, member: column}
  expect: {cover_min: 0.875 in, cover_tie_min: 0.375 in}
- name: Small sheltered bars need 5/8 in
  like: template
  inputs: {exposure: sheltered, bar: "#4"}
  expect: {cover_min: 0.625 in}
- name: Large sheltered bars need no more than 1 1/2 in
  like: template
  inputs: {exposure: sheltered, bar: "#14"}
  expect: {cover_min: 1.5 in}
- name: An exposed slab without ties is covered
  like: template
  inputs: {member: slab, has_ties: false, tie: not_given, cover_tie: not_given}
  expect: {cover_min: 1.5 in}
  statuses: {member_kind: not_applicable, tie_cover: not_applicable}
- name: A sheltered slab is outside the rules
  like: template
  inputs: {member: slab, exposure: sheltered}
  statuses: {member_kind: out_of_scope, bar_cover: not_applicable, tie_cover: not_applicable}
- name: A wall is outside the rules
  like: template
  inputs: {member: wall}
  statuses: {member_kind: out_of_scope, bar_cover: not_applicable, tie_cover: not_applicable}
- name: Thin cover leaves the cap on spacing to govern
  like: template
  inputs: {exposure: sheltered, cover: 0.875 in, c_c: 0.875 in, f_y: 75 ksi, s: 10 in}
  expect: {s_max: 9.6 in}
  statuses: {crack_control: fail}
- name: Crowded bars fail
  like: template
  inputs: {s: 1.75 in}
  statuses: {bar_spacing: fail}
- name: A chloride admixture fails
  like: template
  inputs: {chloride_admixture: true}
  statuses: {no_chlorides: fail}
- name: A connection rated below its frame fails
  like: template
  inputs: {rating_connection: 1.5 hr}
  statuses: {fire_rating: fail}
- name: Plain grout fails
  like: template
  inputs: {grout: plain}
  statuses: {nonshrink_grout: fail}
- name: Nonshrink epoxy grout serves
  like: template
  inputs: {grout: nonshrink_epoxy}
  statuses: {nonshrink_grout: pass}
- name: Rules for what is absent do not apply
  like: template
  inputs: {exposed_metal: false, fire_critical: false, rating_frame: not_given, rating_connection: not_given,
    grout: no_grout}
  statuses: {exposed_protection: not_applicable, fire_rating: not_applicable, fire_protection: not_applicable,
    nonshrink_grout: not_applicable, grout_placing: not_applicable}
