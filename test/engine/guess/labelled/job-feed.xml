<?label record="/source/job"?>
<source>
 <publisher>Grove quarry ridge</publisher><publisherurl>https://birch.example/dune/1</publisherurl><built>2025-01-02T14:00:00</built>
 <job>
  <title>Fennel nettle</title><date>2024-08-07</date><reference>RE-2213</reference><url>https://pond.example/kiln/1</url><company>Cleo Kiln</company>
  <city>Kelpton</city><state>grove</state>
  <description>Juniper upland slate nettle timber vetch slate vale inlet larch willow vetch sorrel inlet amber ridge.</description>
  <salary>18.21</salary>
 </job>
 <job>
  <title>Hazel damson ember</title><date>2024-08-09</date><reference>RE-2226</reference><url>https://pond.example/sorrel/2</url>
  <company>Nils Ember</company><city>Poplarby</city><state>grove</state>
  <description>Damson olive reed wharf olive vetch heath vale vetch meadow iris.</description><salary>45.78</salary>
 </job>
 <job>
  <title>Umber maple juniper</title><date>2024-08-11</date><reference>RE-2239</reference><url>https://pond.example/fennel/3</url>
  <company>Mira Willow</company><city>Juniperford</city><state>kiln</state>
  <description>Pond umber damson ledge amber cedar hazel jetty hazel vetch pond sorrel juniper gorse birch timber.</description><salary>96.17</salary>
 </job>
 <job>
  <title>Quince poplar larch</title><date>2024-08-13</date><reference>RE-2252</reference><url>https://pond.example/iris/4</url>
  <company>Lev Jetty</company><city>Fennelford</city><state>sorrel</state>
  <description>Kiln yarrow larch flint slate orchard grove damson cedar timber vetch grove inlet.</description><salary>31.69</salary>
 </job>
 <job>
  <title>Elder quince</title><date>2024-08-15</date><reference>RE-2265</reference><url>https://pond.example/kiln/5</url><company>Nils Fennel</company>
  <city>Mapleford</city><state>kiln</state>
  <description>North kiln olive quince thyme larch vale yarrow iris kelp hazel cedar brook timber.</description><salary>77.68</salary>
 </job>
</source>
