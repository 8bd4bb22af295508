<?label record="/dump/table/line"?>
<dump>
 <table name="Yarrow reed">
  <line><f name="quince">Damson yarrow</f><f name="reed">Juniper slate</f><f name="ridge">Copper alder</f><f name="slate">Maple elder</f></line>
  <line><f name="quince">Maple alder</f><f name="reed">Quince orchard</f><f name="ridge">Ledge jetty</f><f name="slate">Heath quince</f></line>
  <line><f name="quince">Copper larch</f><f name="reed">Ledge yarrow</f><f name="ridge">Gorse ridge</f><f name="slate">Poplar ledge</f></line>
 </table>
</dump>
