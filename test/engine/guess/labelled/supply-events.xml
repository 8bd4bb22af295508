<?label record="/Document/Body/EventList/ObjectEvent"?>
<Document created="2025-01-01">
 <Header>
  <Master>
   <Term id="QU-50690">
    <attribute id="willow">Damson olive</attribute><attribute id="yarrow">Quince hazel</attribute>
    <attribute id="alder">Alder wharf</attribute><attribute id="amber">Umber gorse</attribute>
   </Term>
   <Term id="QU-50697">
    <attribute id="willow">Cedar vetch</attribute><attribute id="yarrow">Cedar wharf</attribute>
    <attribute id="alder">Yarrow birch</attribute><attribute id="amber">Yarrow poplar</attribute>
   </Term>
   <Term id="QU-50704">
    <attribute id="willow">Cedar maple</attribute><attribute id="yarrow">Hazel slate</attribute>
    <attribute id="alder">Thyme maple</attribute><attribute id="amber">Iris vetch</attribute>
   </Term>
   <Term id="QU-50711">
    <attribute id="willow">Cedar vetch</attribute><attribute id="yarrow">Umber quarry</attribute>
    <attribute id="alder">Umber alder</attribute><attribute id="amber">Jetty upland</attribute>
   </Term>
  </Master>
 </Header>
 <Body>
  <EventList>
   <ObjectEvent>
    <eventTime>2025-07-01T22:43:00</eventTime><zone>quarry</zone>
    <codes><code>13780</code><code>13787</code><code>13794</code><code>13801</code><code>13808</code><code>13815</code></codes>
    <action>poplar</action><step>grove</step><disposition>170</disposition>
    <readPoint><id>CE-87770</id></readPoint>
    <papers><paper type="alder">28000</paper><paper type="amber">28007</paper></papers>
   </ObjectEvent>
   <ObjectEvent>
    <eventTime>2025-07-02T01:02:00</eventTime><zone>quarry</zone>
    <codes><code>13822</code><code>13829</code><code>13836</code><code>13843</code><code>13850</code><code>13857</code></codes>
    <action>pond</action><step>hazel</step><disposition>199</disposition><readPoint><id>CE-87777</id></readPoint>
    <papers><paper type="alder">28014</paper><paper type="amber">28021</paper></papers>
   </ObjectEvent>
   <ObjectEvent>
    <eventTime>2025-07-03T01:05:00</eventTime><zone>quarry</zone>
    <codes><code>13864</code><code>13871</code><code>13878</code><code>13885</code><code>13892</code><code>13899</code></codes>
    <action>pond</action><step>grove</step><disposition>27</disposition><readPoint><id>CE-87784</id></readPoint>
    <papers><paper type="alder">28028</paper><paper type="amber">28035</paper></papers>
   </ObjectEvent>
   <ObjectEvent>
    <eventTime>2025-07-04T12:18:00</eventTime><zone>quarry</zone>
    <codes><code>13906</code><code>13913</code><code>13920</code><code>13927</code><code>13934</code><code>13941</code></codes>
    <action>poplar</action><step>hazel</step><disposition>376</disposition>
    <readPoint><id>CE-87791</id></readPoint>
    <papers><paper type="alder">28042</paper><paper type="amber">28049</paper></papers>
   </ObjectEvent>
  </EventList>
 </Body>
</Document>
