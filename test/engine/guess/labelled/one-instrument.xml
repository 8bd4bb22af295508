<?label record="/Description" also="/Description/member /Description/member/System /Description/member/System/parts/PartList/part"?>
<Description version="3">
 <member>
  <System id="OR-9111">
   <description>Nettle kiln larch</description>
   <labels>
    <LabelList>
     <label name="short"><Term definition="https://vetch.example/brook/1"><value>Quince kiln birch</value></Term></label>
     <label name="long"><Term definition="https://vetch.example/flint/2"><value>Heath umber</value></Term></label>
     <label name="serial"><Term definition="https://vetch.example/copper/3"><value>Ridge damson larch</value></Term></label>
    </LabelList>
   </labels>
   <contact role="owner">
    <Party>
     <organisation>Ridge copper</organisation><phone>821562</phone><email>lev@birch.example</email>
     <address><street>Copper amber copper</street><city>Juniperby</city><postcode>NO-10249</postcode><country>juniper</country></address>
    </Party>
   </contact>
   <contact role="maker">
    <Party>
     <organisation>Vetch timber wharf</organisation><phone>821579</phone><email>mira@larch.example</email>
     <address><street>Maple juniper heath</street><city>Heathby</city><postcode>NO-10262</postcode><country>birch</country></address>
    </Party>
   </contact>
   <history>
    <EventList>
     <change name="maple"><Event><date>2024-03-21</date><description>Amber ledge reed upland</description><link>https://meadow.example/juniper/1</link></Event></change>
     <change name="maple"><Event><date>2024-03-23</date><description>Hazel north slate vetch</description><link>https://meadow.example/willow/2</link></Event></change>
     <change name="maple"><Event><date>2024-03-25</date><description>Inlet maple ridge flint damson maple</description><link>https://meadow.example/meadow/3</link></Event></change>
    </EventList>
   </history>
   <position><lat>19.68641</lat><lon>37.58448</lon><height>2.21</height></position>
   <parts>
    <PartList>
     <part name="QU-6954"><System id="OR-11811"><description>Damson kelp olive larch willow</description><link>https://meadow.example/dune/1</link></System></part>
     <part name="QU-6967"><System id="OR-11824"><description>Juniper inlet amber grove brook vale</description><link>https://meadow.example/heath/2</link></System></part>
     <part name="QU-6980"><System id="OR-11837"><description>Kelp dune vetch cedar north iris</description><link>https://meadow.example/amber/3</link></System></part>
     <part name="QU-6993"><System id="OR-11850"><description>Reed maple olive grove</description><link>https://meadow.example/jetty/4</link></System></part>
     <part name="QU-7006"><System id="OR-11863"><description>Timber sorrel inlet vale pond</description><link>https://meadow.example/upland/5</link></System></part>
     <part name="QU-7019"><System id="OR-11876"><description>Sorrel orchard meadow orchard flint nettle</description><link>https://meadow.example/willow/6</link></System></part>
     <part name="QU-7032"><System id="OR-11889"><description>Kelp larch olive elder north</description><link>https://meadow.example/amber/7</link></System></part>
    </PartList>
   </parts>
  </System>
 </member>
</Description>
