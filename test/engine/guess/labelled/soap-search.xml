<?label record="/Envelope/Body/searchResponse/searchResult/recordList/record"?>
<Envelope>
 <Header><info><id>EM-5230</id></info></Header>
 <Body>
  <searchResponse>
   <searchResult>
    <status ok="true"/>
    <total>67</total><pageSize>9</pageSize><pages>76</pages><searchId>HE-6942</searchId>
    <recordList>
     <record internalId="QU-11301">
      <name>Ada Sorrel</name>
      <company internalId="QU-12101"><name>Maple hazel damson</name></company>
      <phone>153589</phone><email>oona@reed.example</email><created>2025-01-12T16:12:00</created><Length>1</Length><Revision>true</Revision>
      <Desk>sorrel</Desk><Team>false</Team><Stage>orchard</Stage>
      <customFieldList>
       <customField scriptId="a"><value>vetch</value></customField>
       <customField scriptId="b"><value>reed</value></customField>
       <customField scriptId="c"><value>vetch</value></customField>
      </customFieldList>
     </record>
     <record internalId="QU-11314">
      <name>Nils Sorrel</name>
      <company internalId="QU-12114"><name>Yarrow birch gorse</name></company>
      <phone>153606</phone><email>edda@vale.example</email><created>2025-01-14T12:14:00</created><Length>1</Length><Revision>false</Revision>
      <Desk>sorrel</Desk><Team>true</Team><Stage>quarry</Stage>
      <customFieldList>
       <customField scriptId="a"><value>damson</value></customField>
       <customField scriptId="b"><value>kiln</value></customField>
       <customField scriptId="c"><value>ember</value></customField>
      </customFieldList>
     </record>
     <record internalId="QU-11327">
      <name>Ada Copper</name>
      <company internalId="QU-12127"><name>Juniper elder flint</name></company>
      <phone>153623</phone><email>edda@iris.example</email><created>2025-01-16T14:46:00</created><Length>1</Length><Revision>false</Revision>
      <Desk>kelp</Desk><Team>true</Team><Stage>quarry</Stage>
      <customFieldList>
       <customField scriptId="a"><value>kiln</value></customField>
       <customField scriptId="b"><value>vetch</value></customField>
       <customField scriptId="c"><value>reed</value></customField>
      </customFieldList>
     </record>
    </recordList>
   </searchResult>
  </searchResponse>
 </Body>
</Envelope>
