"""The benchmark of delhier against its peers; `scripts/bench` runs it."""
