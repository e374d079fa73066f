"""Barrel vaults."""
