"""Bridge decks."""
