"""One YAML file of reference cases to a topic. The format is in docs/developers/reference-cases.md."""
