cautions:
  - >-
    That this edition was the first to allow more than 800 psi in normalweight concrete is recalled, and was not read.
    Check the code before relying on a higher stress.
renumber:
  N_uc_design: {clause: "11.8.3.4", standing: confirmed}
