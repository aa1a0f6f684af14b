- name: The elastic method finds the worst end of a C-shaped weld
  cite: PCI Design Handbook, 6th ed., Example 6.7.4.1, elastic vector method
  inputs:
    {welds: [{x_1: 0 in, y_1: -2.5 in, x_2: 0 in, y_2: 2.5 in},
             {x_1: 0 in, y_1: 2.5 in, x_2: 2 in, y_2: 2.5 in},
             {x_1: 0 in, y_1: -2.5 in, x_2: 2 in, y_2: -2.5 in}], a: 0.25 in, F_exx: 70 ksi, method: elastic_vector,
     l_el: 0.5 in, P_x: 0 kip, P_y: -1 kip, P_z: 0 kip, x_P: 5 in, y_P: 0 in, z_P: 0 in}
  expect:
    {l_w: 9 in, x_bar: {exact: 0.444444 in, printed: 0.444 in}, e_x: {exact: 4.55556 in, printed: 4.556 in},
     I_xx: 35.4167 in^3, I_yy: 3.55556 in^3, I_p: {exact: 38.9722 in^3, printed: 39.0 in^3},
     f_x: {exact: 0.292231 kip/in, printed: 0.292 kip/in}, f_y: {exact: 0.292944 kip/in, printed: 0.293 kip/in},
     f_r: {exact: 0.413781 kip/in, printed: 0.414 kip/in}, phi_f_w: {exact: 5.56847 kip/in, printed: 5.57 kip/in},
     phi_P_n: {exact: 13.4575 kip, printed: 13.4 kip}}
  statuses: {electrode_match: not_applicable, weld_strength: pass, base_metal_review: review}
- name: The instantaneous centre gives the same weld more strength
  cite: PCI Design Handbook, 6th ed., Example 6.7.4.1, instantaneous center method
  inputs:
    {welds: [{x_1: 0 in, y_1: -2.5 in, x_2: 0 in, y_2: 2.5 in},
             {x_1: 0 in, y_1: 2.5 in, x_2: 2 in, y_2: 2.5 in},
             {x_1: 0 in, y_1: -2.5 in, x_2: 2 in, y_2: -2.5 in}], a: 0.25 in, F_exx: 70 ksi,
     method: instantaneous_center, l_el: 0.5 in, P_x: 0 kip, P_y: -1 kip, P_z: 0 kip, x_P: 5 in, y_P: 0 in, z_P: 0 in}
  expect:
    {x_bar: {exact: 0.444444 in, printed: 0.444 in}, e_x: {exact: 4.55556 in, printed: 4.556 in},
     r_o: {exact: 0.788749 in, printed: 0.4975 in}, P_n: 31.2625 kip, phi_P_n: {exact: 23.4469 kip, printed: 22.7 kip}}
  statuses: {in_plane: pass, eccentric: pass, element_length: not_applicable}
  note: The book's element table has wrong forces and deformations, and its forces do not balance at the printed centre.
- name: Short elements give the AISC coefficient of 1.08
  cite: PCI Design Handbook, 6th ed., Example 6.7.4.1, tabulated solution
  inputs:
    {welds: [{x_1: 0 in, y_1: -2.5 in, x_2: 0 in, y_2: 2.5 in},
             {x_1: 0 in, y_1: 2.5 in, x_2: 2 in, y_2: 2.5 in},
             {x_1: 0 in, y_1: -2.5 in, x_2: 2 in, y_2: -2.5 in}], a: 0.25 in, F_exx: 70 ksi,
     method: instantaneous_center, l_el: 0.05 in, P_x: 0 kip, P_y: -1 kip, P_z: 0 kip, x_P: 5.44444 in, y_P: 0 in,
     z_P: 0 in}
  expect: {e_x: 5 in, r_o: 0.740712 in, phi_P_n: {exact: 21.5536 kip, printed: 21.6 kip}}
- name: A load out of the plane bends two parallel welds
  cite: PCI Design Handbook, 6th ed., Example 6.14.1, component 1
  inputs:
    {welds: [{x_1: 0 in, y_1: -2.5 in, x_2: 0 in, y_2: 2.5 in},
             {x_1: 6 in, y_1: -2.5 in, x_2: 6 in, y_2: 2.5 in}], a: 0.25 in, F_exx: 70 ksi, method: elastic_vector,
     l_el: 0.5 in, P_x: 0 kip, P_y: -5.05 kip, P_z: 0 kip, x_P: 3 in, y_P: 0 in, z_P: 3 in}
  expect:
    {l_w: 10 in, I_xx: 20.8333 in^3, f_y: {exact: 0.505 kip/in, printed: 0.51 kip/in},
     f_z: {exact: 1.818 kip/in, printed: 1.82 kip/in}, f_r: {exact: 1.88684 kip/in, printed: 1.89 kip/in},
     phi_f_w: {exact: 5.56847 kip/in, printed: 5.56 kip/in}, phi_P_n: 14.9037 kip}
  statuses: {principal_axes: pass}
- name: A weld with short returns is taken as built
  cite: PCI Design Handbook, 6th ed., Example 6.14.2, C-shaped weld
  inputs:
    {welds: [{x_1: 0 in, y_1: -2 in, x_2: 0 in, y_2: 2 in},
             {x_1: 0 in, y_1: 2 in, x_2: 1 in, y_2: 2 in},
             {x_1: 0 in, y_1: -2 in, x_2: 1 in, y_2: -2 in}], a: 0.25 in, F_exx: 70 ksi, method: instantaneous_center,
     l_el: 0.05 in, P_x: 0 kip, P_y: -1 kip, P_z: 0 kip, x_P: 2 in, y_P: 0 in, z_P: 0 in}
  expect:
    {x_bar: {exact: 0.166667 in, printed: 0.167 in}, e_x: 1.83333 in, r_o: 1.04043 in,
     phi_P_n: {exact: 24.9937 kip, printed: 21.6 kip}}
  note: The book enters the AISC table with rounded proportions, on the safe side.
- name: Rounded proportions give the AISC coefficient of 1.35
  cite: PCI Design Handbook, 6th ed., Example 6.14.2, C-shaped weld as tabulated
  inputs:
    {welds: [{x_1: 0 in, y_1: -2 in, x_2: 0 in, y_2: 2 in},
             {x_1: 0 in, y_1: 2 in, x_2: 0.8 in, y_2: 2 in},
             {x_1: 0 in, y_1: -2 in, x_2: 0.8 in, y_2: -2 in}], a: 0.25 in, F_exx: 70 ksi,
     method: instantaneous_center, l_el: 0.05 in, P_x: 0 kip, P_y: -1 kip, P_z: 0 kip, x_P: 2.11429 in, y_P: 0 in,
     z_P: 0 in}
  expect: {x_bar: 0.114286 in, e_x: 2 in, r_o: 0.865101 in, phi_P_n: {exact: 21.5381 kip, printed: 21.6 kip}}
- name: Long returns give the AISC coefficient of 1.40
  cite: PCI Design Handbook, 6th ed., Example 6.14.3, C-shaped weld
  inputs:
    {welds: [{x_1: 0 in, y_1: -2 in, x_2: 0 in, y_2: 2 in},
             {x_1: 0 in, y_1: 2 in, x_2: 2 in, y_2: 2 in},
             {x_1: 0 in, y_1: -2 in, x_2: 2 in, y_2: -2 in}], a: 0.25 in, F_exx: 70 ksi, method: instantaneous_center,
     l_el: 0.05 in, P_x: 0 kip, P_y: -1 kip, P_z: 0 kip, x_P: 4 in, y_P: 0 in, z_P: 0 in}
  expect:
    {x_bar: 0.5 in, e_x: {exact: 3.5 in, printed: 3.5 in}, r_o: 0.777648 in,
     phi_P_n: {exact: 22.4726 kip, printed: 22.4 kip}}
- name: The template passes
  like: template
  expect: {phi_P_n: 13.4575 kip, phi_f_base: 7.29 kip/in}
  statuses: {weld_strength: pass, base_metal_review: not_applicable, base_metal: pass}
- name: The overload factor can fail the weld and a thin base metal
  like: template
  inputs: {overload: 1.2, t_base: 0.3 in}
  expect: {phi_f_base: 5.832 kip/in}
  statuses: {weld_strength: fail, base_metal: fail}
- name: Rupture governs base metal with little reserve past yield
  like: template
  inputs: {F_y: 100 ksi, F_u: 110 ksi, F_exx: 75 ksi}
  expect: {phi_f_base: 18.5625 kip/in}
  statuses: {electrode_match: review}
- name: Every term has its sign under a load in three directions
  like: template
  inputs:
    {welds: [{x_1: 1 in, y_1: 1 in, x_2: 5 in, y_2: 1 in},
             {x_1: 5 in, y_1: 1 in, x_2: 5 in, y_2: 7 in},
             {x_1: 5 in, y_1: 7 in, x_2: 1 in, y_2: 7 in},
             {x_1: 1 in, y_1: 7 in, x_2: 1 in, y_2: 1 in}], P_x: 3 kip, P_y: -7 kip, P_z: 2 kip, x_P: 6 in, y_P: 5 in,
     z_P: 2 in}
  expect:
    {l_w: 20 in, x_bar: 3 in, y_bar: 4 in, I_xx: 108 in^3, I_yy: 58.6667 in^3, P_u: 7.87401 kip, f_x: 0.582 kip/in,
     f_y: 0.638 kip/in, f_z: 0.544444 kip/in, f_r: 1.02088 kip/in, phi_P_n: 42.9495 kip, I_xy: 0 in^3,
     phi_f_base: 7.29 kip/in}
- name: An L-shaped group bent out of its plane is outside the method
  like: template
  inputs: {welds: [{x_1: 1 in, y_1: 2 in, x_2: 1 in, y_2: 8 in}, {x_1: 1 in, y_1: 2 in, x_2: 5 in, y_2: 2 in}], z_P: 2 in}
  expect: {I_xy: -14.4 in^3, f_r: 3.95364 kip/in}
  statuses: {principal_axes: out_of_scope}
- name: Sloping welds are bent about their principal axes
  like: template
  inputs:
    {welds: [{x_1: 0 in, y_1: 0 in, x_2: 3 in, y_2: 4 in},
             {x_1: 0 in, y_1: 0 in, x_2: -3 in, y_2: 4 in}], x_P: 0 in, z_P: 1 in}
  expect: {I_xy: 0 in^3, I_xx: 13.3333 in^3, I_yy: 30 in^3, f_r: 2.16333 kip/in}
- name: One sloping weld has a product of inertia
  like: template
  inputs: {welds: [{x_1: 0 in, y_1: 0 in, x_2: 3 in, y_2: 4 in}], z_P: 1 in}
  expect: {I_xy: 5 in^3}
  statuses: {principal_axes: out_of_scope, weld_strength: fail, base_metal: fail}
- name: An inclined load on an L-shaped group moves the centre both ways
  like: template
  inputs:
    {welds: [{x_1: 1 in, y_1: 2 in, x_2: 1 in, y_2: 8 in},
             {x_1: 1 in, y_1: 2 in, x_2: 5 in, y_2: 2 in}], method: instantaneous_center, P_x: 6 kip, P_y: -8 kip,
     x_P: 8 in, y_P: 6 in}
  expect: {r_o: 0.924936 in, x_o: 1.05811 in, y_o: 3.24763 in, P_n: 30.0175 kip, f_r: 5.43803 kip/in}
- name: A load just off the centroid has a distant centre
  like: template
  inputs: {method: instantaneous_center, x_P: 0.5 in}
  expect: {r_o: 56.0058 in, P_n: 76.5036 kip}
- name: A weld loaded nearly along its axis reaches the cap on deformation
  like: template
  inputs: {welds: [{x_1: 0 in, y_1: -2 in, x_2: 0 in, y_2: 2 in}], method: instantaneous_center, x_P: 0.1 in}
  expect: {r_o: 12.7739 in, P_n: 28.2427 kip}
- name: A distant load turns the group almost about its centroid
  like: template
  inputs: {method: instantaneous_center, x_P: 100 in}
  expect: {r_o: 0.280452 in, P_n: 1.52142 kip}
  statuses: {weld_strength: fail, base_metal: fail}
- name: Long elements are put up for review
  like: template
  inputs: {method: instantaneous_center, l_el: 0.67 in}
  expect: {P_n: 31.236 kip}
  statuses: {element_length: review}
- name: Elements of a sixteenth of the weld are accepted
  like: template
  inputs: {welds: [{x_1: 0 in, y_1: -4 in, x_2: 0 in, y_2: 4 in}], method: instantaneous_center, l_el: 0.5 in}
  expect: {P_n: 31.0757 kip}
  statuses: {element_length: not_applicable}
- name: The instantaneous centre is not for a load through the centroid
  like: template
  inputs:
    {welds: [{x_1: 1 in, y_1: 1 in, x_2: 5 in, y_2: 1 in},
             {x_1: 5 in, y_1: 1 in, x_2: 5 in, y_2: 7 in},
             {x_1: 5 in, y_1: 7 in, x_2: 1 in, y_2: 7 in},
             {x_1: 1 in, y_1: 7 in, x_2: 1 in, y_2: 1 in}], method: instantaneous_center, x_P: 3 in}
  statuses: {eccentric: out_of_scope}
- name: The instantaneous centre is not for a load out of the plane
  like: template
  inputs: {method: instantaneous_center, z_P: 1 in}
  statuses: {in_plane: out_of_scope}
- name: One weld carries bending along its length
  like: template
  inputs: {welds: [{x_1: 0 in, y_1: -4 in, x_2: 0 in, y_2: 4 in}], x_P: 0 in, z_P: 1 in}
  expect: {f_z: 1.125 kip/in, f_r: 1.875 kip/in, phi_P_n: 35.6382 kip}
- name: One weld along x carries bending along its length too
  like: template
  inputs: {welds: [{x_1: -4 in, y_1: 0 in, x_2: 4 in, y_2: 0 in}], P_x: 5 kip, P_y: 0 kip, z_P: 1 in}
  expect: {f_z: 0.46875 kip/in, f_r: 0.78125 kip/in}
- name: One weld has no strength about its own line
  like: template
  inputs: {welds: [{x_1: 0 in, y_1: -4 in, x_2: 0 in, y_2: 4 in}], P_z: 1 kip}
  expect: {phi_P_n: 0 kip}
  statuses: {weld_strength: fail}
- name: Nor has one weld along x
  like: template
  inputs: {welds: [{x_1: -4 in, y_1: 0 in, x_2: 4 in, y_2: 0 in}], z_P: 1 in}
  expect: {phi_P_n: 0 kip}
  statuses: {weld_strength: fail}
- name: With no load no strength is claimed
  like: template
  inputs: {P_y: 0 kip}
  expect: {phi_P_n: 0 kip}
  statuses: {weld_strength: pass}
- name: With no load no centre is sought
  like: template
  inputs: {P_y: 0 kip, method: instantaneous_center}
  expect: {phi_P_n: 0 kip}
  statuses: {weld_strength: pass}
- name: A weld of no length is refused
  like: template
  inputs: {welds: [{x_1: 0 in, y_1: 0 in, x_2: 0 in, y_2: 4 in}, {x_1: 1 in, y_1: 1 in, x_2: 1 in, y_2: 1 in}]}
  refused: welds
- name: A group with no welds is refused
  like: template
  inputs: {welds: []}
  refused: welds
