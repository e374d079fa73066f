"""Areas with a given coefficient: the elements of a scaffold, or the attachments of a mast.

A kind of structure carries them in four places. With a shaft whose `stretches` are `statics.Load`s:

``keys.py``, from `keys`::

    attachments: Attachments = ()

    @rule
    def attachments_within_the_profile(self) -> Problems:
        yield from beyond_the_profile(self, self.attachments)

``calculation.py``, from `calculation`, `levels` and `cases`::

    elements = element_loads(scope, site, structure.attachments, factor.c_d, top=h)
    sums = sum_on_shaft(scope, elements, stretches, statics.cantilever(stretches))
    loads = [*shaft_loads, *applied_loads(elements, origin)]
    case = NamedCase(name, 0, words, loads, (0, 0, 0), sums.resultants, symmetry)

`sum_on_shaft` records ``base_shear``, ``M`` and, if an area has an offset, ``M_t``, so the kind does not.
They are `sums.base`. With no elements they are plain copies of the shaft's own shear and moment.

``pages.py``, from `pages`, where there are elements::

    body += attachment_blocks(pages, elements)
    body += *base_blocks(pages, sums), level_table(pages, sums), *pages.in_full(level_diagrams(pages, sums))

``drawing.py``, from `drawing`, on an elevation at k millimetres to the metre::

    mark_attachments(canvas, elements, k)
"""
