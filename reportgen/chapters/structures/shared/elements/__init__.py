"""Areas with a given coefficient: the elements of a scaffold, or the attachments of a mast.

A kind of structure reads them with `keys`, loads them with `calculation`, sums them with `levels`, and shows
them with `cases`, `pages` and `drawing`. The lattice does all six.
"""
