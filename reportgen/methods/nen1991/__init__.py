"""The Dutch national annex to EN 1991-1-4, for what neither the Circolare nor EN itself gives."""
