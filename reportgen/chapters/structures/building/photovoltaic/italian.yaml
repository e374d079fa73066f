"this roof has no local zones, so its modules cannot be assessed; remove photovoltaic":
  "questa copertura non ha zone locali, e i suoi moduli non possono essere valutati; togliere photovoltaic"
"tilted is for a flat roof; on a pitched one give type parallel or integrated":
  "tilted vale per una copertura piana; su una falda indicare type parallel o integrated"
"a flat roof gives no estimate for modules with a gap; give type tilted, with their tilt, which may be 0, and the maker's coefficient":
  "su una copertura piana non si dà una stima per moduli distanziati; indicare type tilted, con tilt, anche 0, e con il coefficient del produttore"
