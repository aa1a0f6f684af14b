- name: Friction holds roughened keys at 30 degrees
  cite: CP 65 handbook, chapter 3, Eqs. 3.55 to 3.58
  inputs: {V: 200 kN, alpha: 30 deg, h: 140 mm, d: 20 mm, interface: roughened, f_y: 460 MPa, A_s: 4T10}
  expect: {mu: 1.4, F_c: 173.205 kN, F_R: 100 kN, F_friction: 145.492 kN, A_s_req: 0 mm^2, h_min: 120 mm, h_max: 160 mm}
- name: Keys at 45 degrees slide, and are too flat
  cite: CP 65 handbook, chapter 3, Eqs. 3.55 to 3.58
  inputs: {V: 200 kN, alpha: 45 deg, h: 140 mm, d: 20 mm, interface: roughened, f_y: 460 MPa, A_s: 8T10}
  expect: {mu: 1.4, F_c: 141.421 kN, F_R: 141.421 kN, F_friction: 118.794 kN, A_s_req: 594.941 mm^2, h_min: 120 mm, h_max: 160 mm}
  statuses: {key_slope: fail}
- name: Keys of the advised shape meet every rule
  like: template
  expect: {mu: 1.4, F_c: 135.946 kN, F_friction: 114.195 kN, F_R: 63.3927 kN, A_s_req: 0 mm^2, h_min: 150 mm, h_max: 200 mm}
  statuses: {sliding: pass, short_key: pass, long_key: pass, key_depth: pass, key_slope: pass}
- name: Smooth keys slide and need steel
  like: template
  inputs: {interface: not_roughened}
  expect: {mu: 0.7, F_friction: 57.0974 kN, A_s_req: 892.411 mm^2}
  statuses: {sliding: fail}
- name: Shallow, long keys with faces past 30 degrees break the rules of shape
  like: template
  inputs: {d: 9 mm, alpha: 32 deg}
  expect: {F_c: 127.207 kN, F_friction: 106.854 kN, F_R: 79.4879 kN, h_min: 54 mm, h_max: 72 mm}
  statuses: {long_key: fail, key_depth: fail, key_slope: fail}
- name: Keys 10 mm deep are accepted, but not under six depths high
  like: template
  inputs: {d: 10 mm, h: 55 mm}
  expect: {h_min: 60 mm, h_max: 80 mm}
  statuses: {short_key: fail, key_depth: pass}
