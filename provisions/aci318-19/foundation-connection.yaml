use: {edition: {module: unread-edition}}
