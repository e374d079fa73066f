"""The flat, mono-pitch and duo-pitch roofs."""
