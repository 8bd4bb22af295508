<?label record="/searchReply/records/record"?>
<searchReply>
 <version>1.2</version><total>1</total>
 <records>
  <record>
   <schema>orchard</schema><packing>timber</packing>
   <data>
    <entry>
     <title>Timber elder</title><creator>Poplar kiln</creator><creator>Slate birch</creator>
     <creator>Inlet olive</creator><subject>meadow</subject><subject>olive</subject><subject>orchard</subject>
     <subject>pond</subject><subject>poplar</subject><subject>quarry</subject><publisher>Gorse juniper</publisher>
     <date>2025-09-01</date><identifier>33720</identifier><identifier>33727</identifier>
     <identifier>33734</identifier><language>orchard</language>
    </entry>
   </data>
   <position>1</position>
  </record>
 </records>
 <echo><query>Kiln reed</query><maximum>10</maximum></echo>
</searchReply>
