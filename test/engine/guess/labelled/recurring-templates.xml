<?label record="/ledger/transaction"?>
<ledger>
 <transaction id="18860"><date>2025-04-01</date><memo>Pond ember copper willow</memo><amount>891.47</amount></transaction>
 <transaction id="18867"><date>2025-04-02</date><memo>Hazel orchard poplar quince jetty pond upland kelp</memo><amount>830.49</amount></transaction>
 <transaction id="18874"><date>2025-04-03</date><memo>Orchard kiln larch orchard wharf quince ember</memo><amount>26.49</amount></transaction>
 <transaction id="18881"><date>2025-04-04</date><memo>Meadow inlet damson iris upland iris amber</memo><amount>51.17</amount></transaction>
 <transaction id="18888"><date>2025-04-05</date><memo>Grove olive umber ember heath reed meadow larch ember</memo><amount>56.06</amount></transaction>
 <transaction id="18895"><date>2025-04-06</date><memo>Slate timber elder hazel reed quince umber gorse amber</memo><amount>207.80</amount></transaction>
 <recurring-templates>
  <transaction id="75800"><date>2025-09-01</date><memo>Slate maple alder pond jetty inlet</memo><amount>327.27</amount></transaction>
  <transaction id="75807"><date>2025-09-02</date><memo>Vetch cedar damson jetty quince vale olive heath vale</memo><amount>200.84</amount></transaction>
 </recurring-templates>
</ledger>
