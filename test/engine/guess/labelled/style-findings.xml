<?label record="/checks/file/error"?>
<checks version="heath">
 <file name="https://jetty.example/orchard/1">
  <error line="2" column="1" severity="willow" message="Umber upland" source="elder"/>
  <error line="3" column="2" severity="willow" message="Dune maple gorse" source="elder"/>
  <error line="1" column="2" severity="kelp" message="Jetty kelp" source="elder"/>
  <error line="2" column="3" severity="copper" message="Alder orchard" source="elder"/>
  <error line="1" column="1" severity="kelp" message="Quince kiln" source="elder"/>
 </file>
 <file name="https://jetty.example/thyme/2"><error line="4" column="4" severity="willow" message="Vetch north" source="elder"/></file>
 <file name="https://jetty.example/vetch/3">
  <error line="4" column="3" severity="copper" message="Iris meadow" source="elder"/>
  <error line="3" column="4" severity="willow" message="Wharf wharf flint" source="elder"/>
 </file>
 <file name="https://jetty.example/kiln/4">
  <error line="3" column="2" severity="copper" message="Quarry north nettle" source="elder"/>
  <error line="2" column="2" severity="kelp" message="Hazel vale pond" source="elder"/>
  <error line="2" column="2" severity="willow" message="Cedar inlet" source="elder"/>
 </file>
</checks>
