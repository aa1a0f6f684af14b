renumber:
  f_y_friction: "11.6.6"
