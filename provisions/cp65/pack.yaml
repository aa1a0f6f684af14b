title: Singapore structural precast concrete handbook, chapter 3, to CP 65 and BS 8110
short: CP 65 handbook
units: si
standing: source
cautions:
  - Clause numbers are the handbook's, not those of CP 65. Give ultimate loads; no load factor is applied.
not_inputs:
  f_c: >-
    This handbook takes the cube strength, f_cu. The symbol f_c is a cylinder strength, which for the same concrete
    is lower by about a fifth. The ratio varies with the grade, so one is never converted to the other.
    Give the specified cube strength as f_cu.
