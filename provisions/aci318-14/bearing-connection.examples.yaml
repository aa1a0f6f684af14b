# What differs from the examples of the base edition. The arithmetic is model-checked, apart from the product.
- name: A confined support leaves the member as the weaker part
  expect: {N_uc: remove}
- name: The load path limits the restraint of a steel bearing
  expect: {N_uc_max: remove, N_uc: remove}
- name: A slab on a tested strip has too little seat and setback
  expect: {N_uc: remove}
- name: Without a pad the restraint force is a live load
  expect: {N_uc: remove}
- {name: A restraint force beyond what the pad passes on needs review, drop: true}
- {name: A restraint force that the pad's own covers does not, drop: true}
