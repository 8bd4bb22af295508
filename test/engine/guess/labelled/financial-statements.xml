<?label record="/Report/Annual/Period/Statement/lineItem"?>
<Report>
 <Company><Id Type="timber">AM-52490</Id><Id Type="umber">AM-52497</Id><Id Type="upland">AM-52504</Id><Name>Quarry upland</Name></Company>
 <Map>
  <item code="sorrel" statement="thyme" line="1">Umber alder</item>
  <item code="thyme" statement="timber" line="2">Jetty kelp</item>
  <item code="timber" statement="timber" line="3">Quarry poplar</item>
  <item code="umber" statement="thyme" line="4">Olive kiln</item>
  <item code="upland" statement="timber" line="5">Damson gorse</item>
  <item code="vale" statement="thyme" line="6">Meadow damson</item>
  <item code="vetch" statement="thyme" line="7">Cedar juniper</item>
  <item code="wharf" statement="timber" line="8">Ember damson</item>
  <item code="willow" statement="timber" line="9">Vale heath</item>
  <item code="yarrow" statement="timber" line="10">Hazel kiln</item>
  <item code="alder" statement="timber" line="11">Elder maple</item>
  <item code="amber" statement="timber" line="12">Ledge maple</item>
  <item code="birch" statement="thyme" line="13">Umber ridge</item>
  <item code="cedar" statement="timber" line="14">Yarrow cedar</item>
 </Map>
 <Annual>
  <Period End="2025-09-01" Year="236">
   <Statement Type="alder">
    <Header><Length>242</Length><Source>poplar</Source><Date>2025-07-01</Date></Header>
    <lineItem code="kiln">297.33</lineItem><lineItem code="larch">835.46</lineItem>
    <lineItem code="ledge">573.06</lineItem><lineItem code="maple">855.53</lineItem>
    <lineItem code="meadow">768.02</lineItem><lineItem code="olive">120.98</lineItem>
    <lineItem code="orchard">235.21</lineItem><lineItem code="pond">548.02</lineItem>
   </Statement>
   <Statement Type="amber">
    <Header><Length>281</Length><Source>poplar</Source><Date>2025-07-02</Date></Header>
    <lineItem code="kiln">707.32</lineItem><lineItem code="larch">856.13</lineItem>
    <lineItem code="ledge">506.49</lineItem><lineItem code="maple">468.96</lineItem>
    <lineItem code="meadow">843.66</lineItem><lineItem code="olive">802.77</lineItem>
    <lineItem code="orchard">351.46</lineItem><lineItem code="pond">350.97</lineItem>
   </Statement>
  </Period>
  <Period End="2025-09-02" Year="390">
   <Statement Type="alder">
    <Header><Length>342</Length><Source>pond</Source><Date>2025-07-03</Date></Header>
    <lineItem code="kiln">818.29</lineItem><lineItem code="larch">674.99</lineItem>
    <lineItem code="ledge">663.80</lineItem><lineItem code="maple">554.25</lineItem>
    <lineItem code="meadow">629.65</lineItem><lineItem code="olive">30.76</lineItem>
    <lineItem code="orchard">471.80</lineItem><lineItem code="pond">458.53</lineItem>
   </Statement>
   <Statement Type="amber">
    <Header><Length>358</Length><Source>poplar</Source><Date>2025-07-04</Date></Header>
    <lineItem code="kiln">259.34</lineItem><lineItem code="larch">760.15</lineItem>
    <lineItem code="ledge">228.24</lineItem><lineItem code="maple">510.32</lineItem>
    <lineItem code="meadow">584.77</lineItem><lineItem code="olive">521.51</lineItem>
    <lineItem code="orchard">370.63</lineItem><lineItem code="pond">776.44</lineItem>
   </Statement>
  </Period>
 </Annual>
</Report>
