title: Bearing wall structures of three stories or more
inputs:
  bearing_walls: {label: The structure has precast bearing walls, kind: boolean}
  stories: {label: Number of stories, kind: count, at_least: 1}
provisions:
  - id: large_panel
    clause: "16.2.5"
    says: Whether the ties of a tall bearing wall structure are required.
    value: bearing_walls and stories >= 3
