<?label record="/plays/play"?>
<plays user="Edda Pond" total="74" page="9">
 <play id="DA-7179" date="2024-01-16" quantity="80" length="4" location="juniper">
  <item name="Timber timber" type="thyme" objectid="SL-9282"><subtypes><subtype value="juniper"/></subtypes></item>
  <players>
   <player name="Finn Umber" score="1" win="true" colour="larch" new="false"/>
   <player name="Bram Hazel" score="4" win="true" colour="vetch" new="false"/>
   <player name="Bram Heath" score="1" win="false" colour="elder" new="false"/>
  </players>
 </play>
 <play id="DA-7192" date="2024-01-18" quantity="23" length="1" location="juniper">
  <item name="Vetch gorse willow" type="thyme" objectid="SL-9295"><subtypes><subtype value="juniper"/></subtypes></item>
  <players>
   <player name="Mira Thyme" score="1" win="false" colour="elder" new="true"/>
   <player name="Finn Kelp" score="3" win="true" colour="larch" new="false"/>
   <player name="Ines Dune" score="3" win="false" colour="larch" new="false"/>
  </players>
 </play>
 <play id="DA-7205" date="2024-01-20" quantity="88" length="4" location="inlet"><item name="Iris quince inlet" type="thyme" objectid="SL-9308"><subtypes><subtype value="juniper"/><subtype value="amber"/></subtypes></item></play>
 <play id="DA-7218" date="2024-01-22" quantity="74" length="1" location="jetty">
  <item name="Jetty flint ember" type="thyme" objectid="SL-9321"><subtypes><subtype value="amber"/></subtypes></item>
  <players>
   <player name="Oona Flint" score="4" win="false" colour="vetch" new="true"/>
   <player name="Dov Inlet" score="2" win="false" colour="ember" new="false"/>
   <player name="Nils Orchard" score="4" win="true" colour="amber" new="false"/>
  </players>
 </play>
 <play id="DA-7231" date="2024-01-24" quantity="81" length="3" location="jetty"><item name="North north" type="willow" objectid="SL-9334"><subtypes><subtype value="juniper"/><subtype value="juniper"/></subtypes></item></play>
 <play id="DA-7244" date="2024-01-26" quantity="1" length="1" location="jetty">
  <item name="Maple north" type="elder" objectid="SL-9347"><subtypes><subtype value="gorse"/></subtypes></item>
  <players>
   <player name="Mira North" score="4" win="false" colour="vetch" new="true"/>
   <player name="Gita Hazel" score="3" win="true" colour="ember" new="true"/>
   <player name="Cleo Cedar" score="2" win="true" colour="amber" new="true"/>
  </players>
 </play>
</plays>
