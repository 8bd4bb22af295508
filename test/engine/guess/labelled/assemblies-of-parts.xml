<?label record="/stock/kit"?>
<stock>
 <kit ref="TH-6202"><label>Grove alder</label><kit ref="TH-6602"><label>Cedar orchard sorrel</label></kit></kit>
 <kit ref="TH-6215"><label>Sorrel north timber</label></kit>
 <kit ref="TH-6228"><label>Yarrow nettle</label></kit>
 <kit ref="TH-6241"><label>Jetty kelp ridge</label></kit>
</stock>
