"""The parapet round a flat roof, as an element with loads of its own."""
