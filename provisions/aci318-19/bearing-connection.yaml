use: {edition: {module: unread-edition}}
renumber:
  "16.2.2.3": {clause: "16.2.2.3", standing: source}
