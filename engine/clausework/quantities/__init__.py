"""Units, and quantities as engineers type and read them. Inside, all is in m, N, s, K and rad."""
