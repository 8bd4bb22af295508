<?label record="/Harvest/ListRecords/record" also="/Harvest/ListRecords/record/metadata/dc"?>
<Harvest>
 <responseDate>2024-02-14</responseDate>
 <request verb="poplar">https://orchard.example/ledge/1</request>
 <ListRecords>
  <record>
   <header><identifier>JE-6780</identifier><datestamp>2024-07-18</datestamp><set>birch</set><set>gorse</set></header>
   <metadata>
    <dc>
     <title>Grove fennel poplar</title><creator>Ines Orchard</creator><subject>kiln</subject><subject>north</subject><subject>fennel</subject>
     <subject>fennel</subject><description>Flint upland timber copper ridge vetch</description><date>2024-05-12</date><type>umber</type>
     <identifier>https://jetty.example/hazel/1</identifier><identifier>https://jetty.example/amber/2</identifier>
    </dc>
   </metadata>
  </record>
  <record>
   <header><identifier>JE-6793</identifier><datestamp>2024-07-20</datestamp><set>gorse</set><set>gorse</set></header>
   <metadata>
    <dc>
     <title>Jetty copper dune</title><creator>Gita Flint</creator><creator>Piet Orchard</creator><subject>north</subject><subject>fennel</subject>
     <subject>fennel</subject><subject>fennel</subject><description>Vale yarrow yarrow slate</description><date>2024-05-14</date><type>umber</type>
     <identifier>https://jetty.example/upland/3</identifier><identifier>https://jetty.example/dune/4</identifier>
    </dc>
   </metadata>
  </record>
  <record>
   <header><identifier>JE-6806</identifier><datestamp>2024-07-22</datestamp><set>timber</set></header>
   <metadata>
    <dc>
     <title>Heath iris vetch</title><creator>Piet Heath</creator><subject>north</subject><subject>kiln</subject><subject>north</subject>
     <subject>north</subject><description>North nettle reed</description><date>2024-05-16</date><type>umber</type>
     <identifier>https://jetty.example/cedar/5</identifier><identifier>https://jetty.example/thyme/6</identifier>
    </dc>
   </metadata>
  </record>
  <record>
   <header><identifier>JE-6819</identifier><datestamp>2024-07-24</datestamp><set>gorse</set></header>
   <metadata>
    <dc>
     <title>Vale jetty pond</title><creator>Dov Thyme</creator><subject>fennel</subject><subject>north</subject>
     <description>Grove amber flint heath amber iris</description><date>2024-05-18</date><type>umber</type>
     <identifier>https://jetty.example/brook/7</identifier><identifier>https://jetty.example/thyme/8</identifier>
    </dc>
   </metadata>
  </record>
  <token size="4">GR-9795</token>
 </ListRecords>
</Harvest>
