title: Welding practice
use:
  weld: {module: weld-strength, only: []}
provisions:
  - id: electrode_match
    clause: "Figure 6.16.1"
    says: An electrode stronger than E70 suits the yield strength of the base metal.
    when: F_exx > 70 ksi
    review: [F_exx]
  - id: welding_procedure
    clause: "6.7.1.1, 6.7.1.2, 6.7.4"
    says: >-
      Zinc is ground off at the weld, or the procedure is qualified for it; stainless steel gets a filler made for it;
      and the heat will not crack the concrete round an embedded part.
    review: [F_exx]
