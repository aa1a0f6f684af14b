title: Least perimeter tie
provisions:
  - {id: T_perimeter, clause: "3.3.2", says: Least nominal strength of the tie round a floor or roof., value: 16 kip, unit: kip}
  - {id: d_e_max, clause: "3.3.2", says: Greatest distance from the edge to the perimeter tie., value: 4 ft, unit: ft}
