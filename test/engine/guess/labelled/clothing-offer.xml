<?label record="/offer/products/product" also="/offer/products/product/sizes/size"?>
<offer generated="2025-06-01">
 <products currency="EUR">
  <product id="78940">
   <producer id="36040" name="Wharf ember"/><category id="63860" name="Gorse birch"/>
   <description>
    <name lang="jetty">Ember vale</name><name lang="juniper">Slate cedar</name>
    <name lang="kelp">Upland copper</name><long lang="pond">Slate ember vale pond</long>
    <long lang="poplar">Meadow kiln quince pond juniper</long>
    <long lang="quarry">Maple thyme slate timber slate</long>
   </description>
   <price gross="149.62" net="39.04"/>
   <sizes>
    <size id="KI-38710" code="37000" weight="45.3"><stock id="2" quantity="183"/></size>
    <size id="KI-38717" code="37007" weight="17.0"><stock id="0" quantity="121"/></size>
    <size id="KI-38724" code="37014" weight="66.5"><stock id="0" quantity="220"/></size>
    <size id="KI-38731" code="37021" weight="31.4"><stock id="0" quantity="39"/></size>
   </sizes>
   <images>
    <large>
     <image url="https://example.org/slate/4033" changed="2025-03-01" width="163" height="117"/>
     <image url="https://example.org/cedar/4034" changed="2025-03-02" width="88" height="60"/>
     <image url="https://example.org/olive/4035" changed="2025-03-03" width="396" height="79"/>
     <image url="https://example.org/umber/4036" changed="2025-03-04" width="366" height="27"/>
     <image url="https://example.org/willow/4037" changed="2025-03-05" width="276" height="305"/>
     <image url="https://example.org/gorse/4038" changed="2025-03-06" width="160" height="26"/>
    </large>
   </images>
   <parameters>
    <parameter id="85220" name="elder"><value id="89980" name="Amber vetch"/></parameter>
    <parameter id="85227" name="ember"><value id="89987" name="Damson upland"/></parameter>
    <parameter id="85234" name="gorse"><value id="89994" name="Reed vale"/></parameter>
    <parameter id="85241" name="grove"><value id="90001" name="Quince cedar"/></parameter>
    <parameter id="85248" name="hazel"><value id="90008" name="Yarrow ridge"/></parameter>
    <parameter id="85255" name="heath"><value id="90015" name="Meadow umber"/></parameter>
   </parameters>
  </product>
  <product id="78947">
   <producer id="36047" name="Cedar copper"/><category id="63867" name="Amber birch"/>
   <description>
    <name lang="jetty">Larch alder</name><name lang="juniper">Juniper grove</name>
    <name lang="kelp">Ridge vetch</name><long lang="pond">Timber willow upland sorrel willow pond</long>
    <long lang="poplar">Cedar orchard quarry inlet wharf vetch vetch kiln iris</long>
    <long lang="quarry">Cedar elder gorse juniper inlet iris</long>
   </description>
   <price gross="16.75" net="764.28"/>
   <sizes>
    <size id="KI-38738" code="37028" weight="62.8"><stock id="2" quantity="202"/></size>
    <size id="KI-38745" code="37035" weight="52.0"><stock id="0" quantity="382"/></size>
    <size id="KI-38752" code="37042" weight="33.7"><stock id="0" quantity="384"/></size>
    <size id="KI-38759" code="37049" weight="89.6"><stock id="3" quantity="310"/></size>
   </sizes>
   <images>
    <large>
     <image url="https://example.org/willow/4039" changed="2025-03-07" width="71" height="138"/>
     <image url="https://example.org/gorse/4040" changed="2025-03-08" width="385" height="387"/>
     <image url="https://example.org/inlet/4041" changed="2025-03-09" width="46" height="195"/>
     <image url="https://example.org/gorse/4042" changed="2025-03-10" width="387" height="223"/>
     <image url="https://example.org/gorse/4043" changed="2025-03-11" width="150" height="335"/>
     <image url="https://example.org/pond/4044" changed="2025-03-12" width="189" height="98"/>
    </large>
   </images>
   <parameters>
    <parameter id="85262" name="elder"><value id="90022" name="Wharf meadow"/></parameter>
    <parameter id="85269" name="ember"><value id="90029" name="Birch vale"/></parameter>
    <parameter id="85276" name="gorse"><value id="90036" name="Thyme meadow"/></parameter>
    <parameter id="85283" name="grove"><value id="90043" name="Juniper alder"/></parameter>
    <parameter id="85290" name="hazel"><value id="90050" name="Upland maple"/></parameter>
    <parameter id="85297" name="heath"><value id="90057" name="Birch damson"/></parameter>
   </parameters>
  </product>
  <product id="78954">
   <producer id="36054" name="Ember ledge"/><category id="63874" name="Wharf inlet"/>
   <description>
    <name lang="jetty">Inlet alder</name><name lang="juniper">Kiln quarry</name>
    <name lang="kelp">Sorrel maple</name><long lang="pond">Damson olive umber willow copper</long>
    <long lang="poplar">Timber ridge pond alder poplar sorrel pond damson</long>
    <long lang="quarry">Heath grove elder copper birch</long>
   </description>
   <price gross="564.80" net="389.06"/>
   <sizes>
    <size id="KI-38766" code="37056" weight="25.8"><stock id="0" quantity="215"/></size>
    <size id="KI-38773" code="37063" weight="15.4"><stock id="1" quantity="183"/></size>
    <size id="KI-38780" code="37070" weight="31.1"><stock id="1" quantity="68"/></size>
    <size id="KI-38787" code="37077" weight="63.1"><stock id="1" quantity="326"/></size>
   </sizes>
   <images>
    <large>
     <image url="https://example.org/reed/4045" changed="2025-03-13" width="315" height="186"/>
     <image url="https://example.org/heath/4046" changed="2025-03-14" width="142" height="75"/>
     <image url="https://example.org/larch/4047" changed="2025-03-15" width="55" height="185"/>
     <image url="https://example.org/meadow/4048" changed="2025-03-16" width="225" height="101"/>
     <image url="https://example.org/poplar/4049" changed="2025-03-17" width="389" height="84"/>
     <image url="https://example.org/ledge/4050" changed="2025-03-18" width="123" height="275"/>
    </large>
   </images>
   <parameters>
    <parameter id="85304" name="elder"><value id="90064" name="Poplar kelp"/></parameter>
    <parameter id="85311" name="ember"><value id="90071" name="Alder elder"/></parameter>
    <parameter id="85318" name="gorse"><value id="90078" name="Thyme kiln"/></parameter>
    <parameter id="85325" name="grove"><value id="90085" name="Birch grove"/></parameter>
    <parameter id="85332" name="hazel"><value id="90092" name="Heath slate"/></parameter>
    <parameter id="85339" name="heath"><value id="90099" name="Gorse upland"/></parameter>
   </parameters>
  </product>
 </products>
</offer>
