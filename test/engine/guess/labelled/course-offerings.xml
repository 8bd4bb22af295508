<?label record="/term/subjects/subject/course/sections/section" also="/term/subjects/subject/course"?>
<term id="AL-72570">
 <label>Amber larch</label>
 <subjects>
  <subject id="46320">
   <course id="JE-21050">
    <title>Quarry birch</title><description>Quince quarry thyme upland</description><credits>2</credits>
    <sections>
     <section id="OR-28930">
      <number>17500</number><status>elder</status><start>2025-05-01</start><end>2025-02-01</end>
      <meetings>
       <meeting>
        <type>hazel</type><days>hazel</days><room>IN-35790</room>
        <teachers><teacher>Slate ledge</teacher><teacher>Quince thyme</teacher></teachers>
       </meeting>
       <meeting><type>hazel</type><days>hazel</days><room>IN-35797</room><teachers><teacher>Orchard quarry</teacher></teachers></meeting>
      </meetings>
     </section>
     <section id="OR-28937">
      <number>17507</number><status>damson</status><start>2025-05-02</start><end>2025-02-02</end>
      <meetings>
       <meeting><type>heath</type><days>hazel</days><room>IN-35804</room><teachers><teacher>Poplar alder</teacher></teachers></meeting>
       <meeting>
        <type>heath</type><days>hazel</days><room>IN-35811</room>
        <teachers><teacher>Juniper kelp</teacher><teacher>Poplar elder</teacher></teachers>
       </meeting>
      </meetings>
     </section>
     <section id="OR-28944">
      <number>17514</number><status>elder</status><start>2025-05-03</start><end>2025-02-03</end>
      <meetings><meeting><type>heath</type><days>heath</days><room>IN-35818</room><teachers><teacher>Vale thyme</teacher></teachers></meeting></meetings>
     </section>
    </sections>
   </course>
   <course id="JE-21057">
    <title>Alder juniper</title><description>Birch elder meadow ridge willow heath amber</description>
    <credits>3</credits>
    <sections>
     <section id="OR-28951">
      <number>17521</number><status>elder</status><start>2025-05-04</start><end>2025-02-04</end>
      <meetings>
       <meeting>
        <type>heath</type><days>heath</days><room>IN-35825</room>
        <teachers><teacher>Iris pond</teacher><teacher>Slate willow</teacher></teachers>
       </meeting>
      </meetings>
     </section>
     <section id="OR-28958">
      <number>17528</number><status>damson</status><start>2025-05-05</start><end>2025-02-05</end>
      <meetings>
       <meeting>
        <type>hazel</type><days>heath</days><room>IN-35832</room>
        <teachers><teacher>Ledge ridge</teacher><teacher>Meadow jetty</teacher></teachers>
       </meeting>
       <meeting><type>hazel</type><days>hazel</days><room>IN-35839</room><teachers><teacher>Ember sorrel</teacher></teachers></meeting>
      </meetings>
     </section>
     <section id="OR-28965">
      <number>17535</number><status>elder</status><start>2025-05-06</start><end>2025-02-06</end>
      <meetings>
       <meeting>
        <type>heath</type><days>heath</days><room>IN-35846</room>
        <teachers><teacher>Iris jetty</teacher><teacher>Meadow willow</teacher></teachers>
       </meeting>
      </meetings>
     </section>
    </sections>
   </course>
   <course id="JE-21064">
    <title>Elder birch</title><description>Upland meadow willow umber jetty vale</description>
    <credits>0</credits>
    <sections>
     <section id="OR-28972">
      <number>17542</number><status>damson</status><start>2025-05-07</start><end>2025-02-07</end>
      <meetings>
       <meeting>
        <type>heath</type><days>hazel</days><room>IN-35853</room>
        <teachers><teacher>Reed maple</teacher><teacher>Maple quarry</teacher></teachers>
       </meeting>
      </meetings>
     </section>
     <section id="OR-28979">
      <number>17549</number><status>damson</status><start>2025-05-08</start><end>2025-02-08</end>
      <meetings><meeting><type>hazel</type><days>hazel</days><room>IN-35860</room><teachers><teacher>Ledge alder</teacher></teachers></meeting></meetings>
     </section>
    </sections>
   </course>
  </subject>
 </subjects>
</term>
