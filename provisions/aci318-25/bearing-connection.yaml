title: Bearing connection
about: "A precast slab or beam on its support: bearing strength, length of seat, setback of the pad and restraint force."
leaves_out:
  - The reinforcement of the member's end and of the support.
  - The stiffness, movement and rotation of the pad.
  - Seismic detailing and fire.
inputs:
  V_u: {label: Factored vertical reaction, unit: kip, at_least: 0, usual: [0.5 kip, 2000 kip], load: factored}
  bearing_pad: {label: The member sits on a bearing pad, kind: boolean}
  l_brg: {label: Length of the contact area, unit: in, above: 0, usual: [1 in, 48 in]}
  w_brg: {label: Width of the contact area, unit: in, above: 0, usual: [1 in, 240 in]}
  B_n_element:
    label: Nominal strength of the pad, shim or grout
    unit: kip
    above: 0
    usual: [2 kip, 10000 kip]
    optional: true
  member: {label: Supported member, help: "slab is solid or hollow-core; beam includes stemmed members.", choices: [slab, beam]}
  l_n: {label: Clear span, unit: ft, above: 0, usual: [4 ft, 200 ft]}
  l_seat:
    label: Face of the support to the end of the member
    help: What is left once the tolerances are taken off.
    unit: in
    at_least: 0
    usual: [1 in, 48 in]
  setback:
    label: Setback of the pad
    help: The lesser of its distances from the face of the support and from the end of the member.
    unit: in
    at_least: 0
    usual: [0 in, 24 in]
  chamfer: {label: Chamfer at that face, unit: in, at_least: 0, usual: [0 in, 3 in]}
  armored:
    label: The faces are armored with steel
    kind: boolean
    default: false
    assumption: The faces are taken as unarmored.
use:
  factors: {module: phi, only: [phi_bearing], export: [{phi_bearing: phi}]}
  contact: {module: bearing, export: [{B_n_unconfined: B_n_supported}, B_n_support]}
  support: {module: restraint, export: [N_uc, N_uc_max]}
provisions:
  - {id: A_1, clause: "16.2.3.3", says: Contact area., value: l_brg * w_brg, unit: in^2}
  - id: B_n
    clause: "16.2.3.3"
    says: Nominal bearing strength, that of the weakest part.
    unit: kip
    cases:
      - {when: given(B_n_element), value: "min(B_n_supported, B_n_support, B_n_element)"}
      - {value: "min(B_n_supported, B_n_support)"}
  - {id: phi_B_n, clause: "16.2.3.2", says: Design bearing strength., value: phi * B_n, unit: kip}
  - {id: bearing, clause: "16.2.3.1", says: The bearing can carry the reaction., require: V_u <= phi_B_n, failure: brittle}
  - id: pad_strength
    clause: "16.2.3.3"
    says: The pad's strength was not given. Confirm that it can carry the reaction.
    when: bearing_pad and not given(B_n_element)
    review: [V_u, l_brg, w_brg]
  - id: l_seat_min
    clause: "16.2.6.2"
    says: Least distance from the face of the support to the end of the member.
    unit: in
    by: member
    table: {slab: "max(l_n / 180, 2 in)", beam: "max(l_n / 180, 3 in)"}
  - id: seat_length
    clause: "16.2.6.2"
    says: The member reaches far enough over its support.
    require: l_seat >= l_seat_min
    of: detailing
  - id: bearing_fit
    clause: "16.2.3.3"
    says: The contact area is longer than the seat. Check bearing on the length that is left after tolerances.
    when: l_brg > l_seat
    review: [l_brg, l_seat, V_u]
  - when: bearing_pad and not armored
    provisions:
      - {id: setback_min, clause: "16.2.6.3", says: Least setback of the pad., value: "max(0.5 in, chamfer)", unit: in}
      - id: pad_setback
        clause: "16.2.6.3"
        says: The pad stays clear of edges that could spall.
        require: setback >= setback_min
        of: detailing
        reading: The length of seat and the setback are both required, though the code joins them with "or".
  - id: restraint_path
    clause: "16.2.2.3"
    says: The member, the support and their steel carry the restraint force together with the reaction.
    review: [V_u, N_uc]
  - id: gravity_friction
    clause: "16.2.1.3"
    says: Something other than friction under its weight holds the member in place.
    review: [member, bearing_pad]
  - id: connection_design
    clause: "16.2.1"
    says: >-
      Analysis or test shows that the connection and the concrete near it suit every force and movement, allowing for
      volume change, tolerances and the differing stiffness, strength and ductility of its parts.
    review: all
  - id: integrity
    clause: "16.2.1.8"
    says: The structure has its integrity ties, which are checked apart.
    review: [member]
template:
  V_u: 62 kip
  V_sustained: 30 kip
  bearing_pad: true
  l_brg: 4 in
  w_brg: 6 in
  f_c_supported: 6000 psi
  f_c_support: 5000 psi
  member: beam
  l_n: 60 ft
  l_seat: 5.5 in
  setback: 0.75 in
  chamfer: 0.5 in
