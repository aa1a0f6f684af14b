title: Strengths that a shear equation may count on
use:
  material: {module: concrete, only: []}
  rebar: {module: rebar}
provisions:
  - id: high_strength
    clause: ACI 318-02, 11.1.2 and 11.5.2
    standing: unconfirmed
    says: In shear, ACI as a rule counts f_c up to 10,000 psi and bars up to 60 ksi. More is counted here. Show that this is allowed, or give the lower figures.
    when: f_c > 10000 psi or f_y > 60 ksi
    review: [f_c, f_y]
