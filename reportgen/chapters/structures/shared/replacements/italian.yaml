"Published coefficients to use in place of the standard's": "Coefficienti pubblicati da usare in luogo di quelli di norma"
"The coefficient that is replaced": "Il coefficiente sostituito"
"Its value, with the source as the reason. A negative one replaces the suction or the uplift, and a positive one the pressure":
  "Il suo valore, con la fonte come motivazione. Se negativo sostituisce la depressione o il sollevamento, se positivo la pressione"
"The zone, such as F or windward, where there are several": "La zona, ad esempio F o windward, se ce n'è più d'una"
"The direction of the wind, in degrees. If absent, all": "La direzione del vento, in gradi. Se assente, tutte"
"other areas lie between c_pe_10 and c_pe_1; replace both, with one zone and theta":
  "le altre aree si interpolano tra c_pe_10 e c_pe_1; sostituirli entrambi, con gli stessi zone e theta"
"c_pe_1 is smaller in size than c_pe_10; a small area takes at least as much":
  "c_pe_1 è in valore assoluto minore di c_pe_10; un'area piccola è caricata almeno altrettanto"
"an earlier item replaces this coefficient too; keep one": "anche una voce precedente sostituisce questo coefficiente; tenerne una"
"this has the other sign than the {ours:.3g} that it replaces": "ha segno opposto al valore {ours:.3g} che sostituisce"
"this structure has no {name}; replaces may be {names}": "questa struttura non ha {name}; replaces può essere {names}"
"several zones have this coefficient; give zone: {zones}": "più zone hanno questo coefficiente; indicare zone: {zones}"
"left out": "omesso"
"no {name} of this sign is at this zone and theta; zone may be {zones}, and theta {angles}":
  "nessun {name} di questo segno ha questi zone e theta; zone può essere {zones}, e theta {angles}"
