<?label record="/transcript/text"?>
<transcript>
 <text start="3.46" dur="6.66">Maple pond upland</text>
 <text start="8.94" dur="3.12">Juniper kelp olive</text>
 <text start="2.54" dur="8.45">Pond orchard</text>
 <text start="7.02" dur="9.64">Flint dune</text>
 <text start="3.37" dur="4.05">Jetty dune</text>
 <text start="1.93" dur="2.10">Larch meadow</text>
 <text start="7.39" dur="4.64">Grove poplar</text>
 <text start="5.55" dur="9.11">Flint yarrow</text>
 <text start="4.30" dur="8.31">Poplar reed ridge</text>
</transcript>
