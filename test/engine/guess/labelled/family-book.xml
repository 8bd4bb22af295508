<?label record="/database/people/person" also="/database/events/event"?>
<database>
 <header><created date="2025-04-01"/></header>
 <events>
  <event handle="r001" id="85420"><type>hazel</type><date val="2025-05-01"/><description>Wharf maple quince hazel wharf</description></event>
  <event handle="r002" id="85427"><type>hazel</type><date val="2025-05-02"/><description>Reed orchard maple vale kiln elder grove grove</description></event>
  <event handle="r003" id="85434"><type>hazel</type><date val="2025-05-03"/><description>Timber wharf poplar copper slate kelp elder alder yarrow</description></event>
  <event handle="r004" id="85441"><type>grove</type><date val="2025-05-04"/><description>Thyme meadow umber grove</description></event>
  <event handle="r005" id="85448"><type>grove</type><date val="2025-05-05"/><description>Cedar orchard hazel alder jetty juniper timber</description></event>
  <event handle="r006" id="85455"><type>grove</type><date val="2025-05-06"/><description>Ledge meadow upland olive grove</description></event>
  <event handle="r007" id="85462"><type>hazel</type><date val="2025-05-07"/><description>Pond larch gorse amber iris inlet</description></event>
  <event handle="r008" id="85469"><type>hazel</type><date val="2025-05-08"/><description>Gorse copper ridge jetty heath iris</description></event>
  <event handle="r009" id="85476"><type>grove</type><date val="2025-05-09"/><description>Ledge umber orchard pond</description></event>
  <event handle="r010" id="85483"><type>grove</type><date val="2025-05-10"/><description>Larch inlet ember cedar timber sorrel gorse jetty thyme</description></event>
 </events>
 <people>
  <person handle="48960" id="VE-50390">
   <gender>maple</gender><name><first>Iris vale</first><surname>Upland iris</surname></name>
   <eventref link="r001" role="meadow"/><eventref link="r001" role="meadow"/>
   <eventref link="r002" role="olive"/>
  </person>
  <person handle="48967" id="VE-50397">
   <gender>maple</gender><name><first>Meadow meadow</first><surname>Kiln gorse</surname></name>
   <eventref link="r003" role="olive"/><eventref link="r001" role="olive"/><eventref link="r003" role="olive"/>
  </person>
  <person handle="48974" id="VE-50404">
   <gender>ledge</gender><name><first>Wharf kelp</first><surname>Yarrow birch</surname></name>
   <eventref link="r002" role="olive"/><eventref link="r001" role="olive"/>
  </person>
  <person handle="48981" id="VE-50411">
   <gender>ledge</gender><name><first>Upland grove</first><surname>Jetty vale</surname></name>
   <eventref link="r003" role="olive"/><eventref link="r002" role="meadow"/>
  </person>
  <person handle="48988" id="VE-50418">
   <gender>ledge</gender><name><first>Yarrow vale</first><surname>Olive heath</surname></name>
   <eventref link="r003" role="olive"/><eventref link="r002" role="meadow"/>
   <eventref link="r002" role="meadow"/>
  </person>
  <person handle="48995" id="VE-50425">
   <gender>maple</gender><name><first>Vetch amber</first><surname>Meadow ledge</surname></name>
   <eventref link="r001" role="olive"/><eventref link="r003" role="olive"/><eventref link="r003" role="olive"/>
  </person>
  <person handle="49002" id="VE-50432">
   <gender>ledge</gender><name><first>Kiln meadow</first><surname>Cedar vale</surname></name>
   <eventref link="r001" role="olive"/><eventref link="r001" role="meadow"/>
  </person>
 </people>
 <families>
  <family handle="59980" id="73180"><father link="MA-75230"/><mother link="UM-21250"/><child link="32640"/><child link="32647"/></family>
  <family handle="59987" id="73187"><father link="MA-75237"/><mother link="UM-21257"/><child link="32654"/><child link="32661"/></family>
 </families>
 <places>
  <place handle="VA-87690" id="58860"><title>Alder kiln</title></place>
  <place handle="VA-87697" id="58867"><title>Upland quince</title></place>
  <place handle="VA-87704" id="58874"><title>Meadow damson</title></place>
  <place handle="VA-87711" id="58881"><title>Birch reed</title></place>
 </places>
</database>
