title: Volume change strains of typical members
inputs:
  concrete: {label: Concrete weight, choices: [normalweight, sand_lightweight, all_lightweight]}
  heated: {label: The building is heated, kind: boolean}
  delta_T: {label: Design temperature change, unit: degF, at_least: 0}
  RH: {label: Relative humidity in percent, at_least: 0, at_most: 100}
  prestressed: {label: The member is prestressed, kind: boolean}
provisions:
  - id: listed
    clause: Figure 3.10.18
    says: The humidity is from 40 to 80 percent, and the temperature change at most 100 degF.
    value: 40 <= RH and RH <= 80 and delta_T <= 100 degF
  - id: climate_range
    clause: Figure 3.10.18
    says: The tables cover the climate.
    scope: listed
    caution: The tables for typical members take a prestressed one to have 600 psi of prestress. With more, use the detailed method.
  - when: listed
    provisions:
      - id: eps_typical
        clause: "3.4.1"
        says: Strain of a typical member after erection.
        cases:
          - when: prestressed and heated and concrete == normalweight
            clause: Figure 3.10.18
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [548, 501, 454, 407, 360]
              10 degF: [578, 531, 484, 437, 390]
              20 degF: [608, 561, 514, 467, 420]
              30 degF: [638, 591, 544, 497, 450]
              40 degF: [668, 621, 574, 527, 480]
              50 degF: [698, 651, 604, 557, 510]
              60 degF: [728, 681, 634, 587, 540]
              70 degF: [758, 711, 664, 617, 570]
              80 degF: [788, 741, 694, 647, 600]
              90 degF: [818, 771, 724, 677, 630]
              100 degF: [848, 801, 754, 707, 660]
          - when: prestressed and heated and concrete != normalweight
            clause: Figure 3.10.18
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [581, 532, 483, 434, 385]
              10 degF: [606, 557, 508, 459, 410]
              20 degF: [631, 582, 533, 484, 435]
              30 degF: [656, 607, 558, 509, 460]
              40 degF: [681, 632, 583, 534, 485]
              50 degF: [706, 657, 608, 559, 510]
              60 degF: [731, 682, 633, 584, 535]
              70 degF: [756, 707, 658, 609, 560]
              80 degF: [781, 732, 683, 634, 585]
              90 degF: [806, 757, 708, 659, 610]
              100 degF: [831, 782, 733, 684, 635]
          - when: prestressed and not heated and concrete == normalweight
            clause: Figure 3.10.18
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [548, 501, 454, 407, 360]
              10 degF: [593, 546, 499, 452, 405]
              20 degF: [638, 591, 544, 497, 450]
              30 degF: [683, 636, 589, 542, 495]
              40 degF: [728, 681, 634, 587, 540]
              50 degF: [773, 726, 679, 632, 585]
              60 degF: [818, 771, 724, 677, 630]
              70 degF: [863, 816, 769, 722, 675]
              80 degF: [908, 861, 814, 767, 720]
              90 degF: [953, 906, 859, 812, 765]
              100 degF: [998, 951, 904, 857, 810]
          - when: prestressed and not heated and concrete != normalweight
            clause: Figure 3.10.18
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [581, 532, 483, 434, 385]
              10 degF: [619, 570, 521, 472, 423]
              20 degF: [656, 607, 558, 509, 460]
              30 degF: [694, 645, 596, 547, 498]
              40 degF: [731, 682, 633, 584, 535]
              50 degF: [769, 720, 671, 622, 573]
              60 degF: [806, 757, 708, 659, 610]
              70 degF: [844, 795, 746, 697, 648]
              80 degF: [881, 832, 783, 734, 685]
              90 degF: [919, 870, 821, 772, 723]
              100 degF: [956, 907, 858, 809, 760]
          - when: not prestressed and heated and concrete == normalweight
            clause: Figure 3.10.19
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [294, 265, 235, 206, 177]
              10 degF: [324, 295, 265, 236, 207]
              20 degF: [354, 325, 295, 266, 237]
              30 degF: [384, 355, 325, 296, 267]
              40 degF: [414, 385, 355, 326, 297]
              50 degF: [444, 415, 385, 356, 327]
              60 degF: [474, 445, 415, 386, 357]
              70 degF: [504, 475, 445, 416, 387]
              80 degF: [534, 505, 475, 446, 417]
              90 degF: [564, 535, 505, 476, 447]
              100 degF: [594, 565, 535, 506, 477]
          - when: not prestressed and heated and concrete != normalweight
            clause: Figure 3.10.19
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [294, 265, 235, 206, 177]
              10 degF: [319, 290, 260, 231, 202]
              20 degF: [344, 315, 285, 256, 227]
              30 degF: [369, 340, 310, 281, 252]
              40 degF: [394, 365, 335, 306, 277]
              50 degF: [419, 390, 360, 331, 302]
              60 degF: [444, 415, 385, 356, 327]
              70 degF: [469, 440, 410, 381, 352]
              80 degF: [494, 465, 435, 406, 377]
              90 degF: [519, 490, 460, 431, 402]
              100 degF: [544, 515, 485, 456, 427]
          - when: not prestressed and not heated and concrete == normalweight
            clause: Figure 3.10.19
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [294, 265, 235, 206, 177]
              10 degF: [339, 310, 280, 251, 222]
              20 degF: [384, 355, 325, 296, 267]
              30 degF: [429, 400, 370, 341, 312]
              40 degF: [474, 445, 415, 386, 357]
              50 degF: [519, 490, 460, 431, 402]
              60 degF: [564, 535, 505, 476, 447]
              70 degF: [609, 580, 550, 521, 492]
              80 degF: [654, 625, 595, 566, 537]
              90 degF: [699, 670, 640, 611, 582]
              100 degF: [744, 715, 685, 656, 627]
          - when: not prestressed and not heated and concrete != normalweight
            clause: Figure 3.10.19
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [294, 265, 235, 206, 177]
              10 degF: [332, 302, 273, 244, 214]
              20 degF: [369, 340, 310, 281, 252]
              30 degF: [407, 377, 348, 319, 289]
              40 degF: [444, 415, 385, 356, 327]
              50 degF: [482, 452, 423, 394, 364]
              60 degF: [519, 490, 460, 431, 402]
              70 degF: [557, 527, 498, 469, 439]
              80 degF: [594, 565, 535, 506, 477]
              90 degF: [632, 602, 573, 544, 514]
              100 degF: [669, 640, 610, 581, 552]
      - id: eps_e_typical
        clause: "3.4.3.1"
        says: Equivalent strain of a typical member.
        cases:
          - when: prestressed and heated and concrete == normalweight
            clause: Figure 3.10.22
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [110, 100, 91, 81, 72]
              10 degF: [130, 120, 111, 101, 92]
              20 degF: [150, 140, 131, 121, 112]
              30 degF: [170, 160, 151, 141, 132]
              40 degF: [190, 180, 171, 161, 152]
              50 degF: [210, 200, 191, 181, 172]
              60 degF: [230, 220, 211, 201, 192]
              70 degF: [250, 240, 231, 221, 212]
              80 degF: [270, 260, 251, 241, 232]
              90 degF: [290, 280, 271, 261, 252]
              100 degF: [310, 300, 291, 281, 272]
          - when: prestressed and heated and concrete != normalweight
            clause: Figure 3.10.22
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [116, 106, 97, 87, 77]
              10 degF: [133, 123, 113, 104, 94]
              20 degF: [150, 140, 130, 120, 110]
              30 degF: [166, 156, 147, 137, 127]
              40 degF: [183, 173, 163, 154, 144]
              50 degF: [200, 190, 180, 170, 160]
              60 degF: [216, 206, 197, 187, 177]
              70 degF: [233, 223, 213, 204, 194]
              80 degF: [250, 240, 230, 220, 210]
              90 degF: [266, 256, 247, 237, 227]
              100 degF: [283, 273, 263, 254, 244]
          - when: prestressed and not heated and concrete == normalweight
            clause: Figure 3.10.22
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [110, 100, 91, 81, 72]
              10 degF: [140, 130, 121, 111, 102]
              20 degF: [170, 160, 151, 141, 132]
              30 degF: [200, 190, 181, 171, 162]
              40 degF: [230, 220, 211, 201, 192]
              50 degF: [260, 250, 241, 231, 222]
              60 degF: [290, 280, 271, 261, 252]
              70 degF: [320, 310, 301, 291, 282]
              80 degF: [350, 340, 331, 321, 312]
              90 degF: [380, 370, 361, 351, 342]
              100 degF: [410, 400, 391, 381, 372]
          - when: prestressed and not heated and concrete != normalweight
            clause: Figure 3.10.22
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [116, 106, 97, 87, 77]
              10 degF: [141, 131, 122, 112, 102]
              20 degF: [166, 156, 147, 137, 127]
              30 degF: [191, 181, 172, 162, 152]
              40 degF: [216, 206, 197, 187, 177]
              50 degF: [241, 231, 222, 212, 202]
              60 degF: [266, 256, 247, 237, 227]
              70 degF: [291, 281, 272, 262, 252]
              80 degF: [316, 306, 297, 287, 277]
              90 degF: [341, 331, 322, 312, 302]
              100 degF: [366, 356, 347, 337, 327]
          - when: not prestressed and heated and concrete == normalweight
            clause: Figure 3.10.23
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [59, 53, 47, 41, 35]
              10 degF: [79, 73, 67, 61, 55]
              20 degF: [99, 93, 87, 81, 75]
              30 degF: [119, 113, 107, 101, 95]
              40 degF: [139, 133, 127, 121, 115]
              50 degF: [159, 153, 147, 141, 135]
              60 degF: [179, 173, 167, 161, 155]
              70 degF: [199, 193, 187, 181, 175]
              80 degF: [219, 213, 207, 201, 195]
              90 degF: [239, 233, 227, 221, 215]
              100 degF: [259, 253, 247, 241, 235]
          - when: not prestressed and heated and concrete != normalweight
            clause: Figure 3.10.23
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [59, 53, 47, 41, 35]
              10 degF: [76, 70, 64, 58, 52]
              20 degF: [92, 86, 80, 75, 69]
              30 degF: [109, 103, 97, 91, 85]
              40 degF: [126, 120, 114, 108, 102]
              50 degF: [142, 137, 130, 125, 119]
              60 degF: [159, 153, 147, 141, 135]
              70 degF: [176, 170, 164, 158, 152]
              80 degF: [192, 186, 180, 175, 169]
              90 degF: [209, 203, 197, 191, 185]
              100 degF: [226, 220, 214, 208, 202]
          - when: not prestressed and not heated and concrete == normalweight
            clause: Figure 3.10.23
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [59, 53, 47, 41, 35]
              10 degF: [89, 83, 77, 71, 65]
              20 degF: [119, 113, 107, 101, 95]
              30 degF: [149, 143, 137, 131, 125]
              40 degF: [179, 173, 167, 161, 155]
              50 degF: [209, 203, 197, 191, 185]
              60 degF: [239, 233, 227, 221, 215]
              70 degF: [269, 263, 257, 251, 245]
              80 degF: [299, 293, 287, 281, 275]
              90 degF: [329, 323, 317, 311, 305]
              100 degF: [359, 353, 347, 341, 335]
          - when: not prestressed and not heated and concrete != normalweight
            clause: Figure 3.10.23
            interpolate: [delta_T, RH]
            times: 1e-6
            columns: [40, 50, 60, 70, 80]
            rows:
              0 degF: [59, 53, 47, 41, 35]
              10 degF: [84, 78, 72, 66, 60]
              20 degF: [109, 103, 97, 91, 85]
              30 degF: [134, 128, 122, 116, 110]
              40 degF: [159, 153, 147, 141, 135]
              50 degF: [184, 178, 172, 166, 160]
              60 degF: [209, 203, 197, 191, 185]
              70 degF: [234, 228, 222, 216, 210]
              80 degF: [259, 253, 247, 241, 235]
              90 degF: [284, 278, 272, 266, 260]
              100 degF: [309, 303, 297, 291, 285]
