<?label record="/report/package/class/routine" also="/report/package/class"?>
<report name="Alder vale">
 <session id="TI-67570" start="2025-07-01"/>
 <package name="Wharf alder">
  <class name="Larch gorse" file="Kelp cedar">
   <routine name="Amber pond" signature="Wharf orchard" line="159"><tally type="sorrel" missed="3" hit="155"/><tally type="thyme" missed="3" hit="32"/><tally type="timber" missed="0" hit="396"/></routine>
   <routine name="Timber timber" signature="Ember quince" line="153"><tally type="sorrel" missed="2" hit="297"/><tally type="thyme" missed="0" hit="37"/><tally type="timber" missed="1" hit="68"/></routine>
   <routine name="Larch elder" signature="Vale ember" line="338"><tally type="sorrel" missed="2" hit="114"/><tally type="thyme" missed="2" hit="384"/><tally type="timber" missed="2" hit="275"/></routine>
   <routine name="Copper cedar" signature="Iris slate" line="80"><tally type="sorrel" missed="2" hit="178"/><tally type="thyme" missed="3" hit="126"/><tally type="timber" missed="0" hit="315"/></routine>
   <tally type="meadow" missed="0" hit="345"/><tally type="olive" missed="2" hit="321"/>
   <tally type="orchard" missed="2" hit="170"/>
  </class>
  <class name="Umber amber" file="Vale heath">
   <routine name="Quince heath" signature="Maple vetch" line="270"><tally type="sorrel" missed="3" hit="248"/><tally type="thyme" missed="3" hit="109"/><tally type="timber" missed="0" hit="190"/></routine>
   <routine name="Willow timber" signature="Larch alder" line="337"><tally type="sorrel" missed="3" hit="259"/><tally type="thyme" missed="0" hit="58"/><tally type="timber" missed="2" hit="31"/></routine>
   <routine name="Kelp quince" signature="Cedar ember" line="258"><tally type="sorrel" missed="3" hit="18"/><tally type="thyme" missed="1" hit="281"/><tally type="timber" missed="3" hit="74"/></routine>
   <routine name="Elder ridge" signature="Gorse orchard" line="340"><tally type="sorrel" missed="2" hit="29"/><tally type="thyme" missed="0" hit="304"/><tally type="timber" missed="0" hit="375"/></routine>
   <tally type="meadow" missed="1" hit="158"/><tally type="olive" missed="2" hit="320"/>
   <tally type="orchard" missed="2" hit="250"/>
  </class>
  <class name="Ember reed" file="Umber elder">
   <routine name="Willow poplar" signature="Slate poplar" line="363"><tally type="sorrel" missed="3" hit="105"/><tally type="thyme" missed="0" hit="239"/><tally type="timber" missed="1" hit="363"/></routine>
   <routine name="Quince heath" signature="Vetch olive" line="283"><tally type="sorrel" missed="3" hit="350"/><tally type="thyme" missed="0" hit="146"/><tally type="timber" missed="3" hit="202"/></routine>
   <tally type="meadow" missed="3" hit="261"/><tally type="olive" missed="1" hit="77"/>
   <tally type="orchard" missed="3" hit="15"/>
  </class>
  <source name="Wharf willow">
   <line nr="1" a="3" b="0" c="1" d="3"/><line nr="2" a="1" b="3" c="0" d="3"/>
   <line nr="3" a="0" b="3" c="3" d="0"/><line nr="4" a="0" b="2" c="2" d="1"/>
   <line nr="5" a="3" b="1" c="3" d="2"/><line nr="6" a="1" b="2" c="2" d="2"/>
   <line nr="7" a="0" b="0" c="3" d="3"/><line nr="8" a="2" b="3" c="3" d="1"/>
   <line nr="9" a="3" b="1" c="3" d="2"/><line nr="10" a="3" b="3" c="3" d="2"/>
   <line nr="11" a="3" b="2" c="1" d="3"/><line nr="12" a="3" b="2" c="1" d="1"/>
   <line nr="13" a="1" b="3" c="1" d="3"/><line nr="14" a="0" b="3" c="3" d="2"/>
   <line nr="15" a="1" b="3" c="1" d="1"/><line nr="16" a="0" b="1" c="1" d="2"/>
   <line nr="17" a="1" b="1" c="3" d="1"/><line nr="18" a="2" b="1" c="1" d="2"/>
   <line nr="19" a="3" b="1" c="0" d="3"/><line nr="20" a="2" b="2" c="2" d="3"/>
   <line nr="21" a="1" b="3" c="0" d="2"/><line nr="22" a="2" b="3" c="3" d="0"/>
   <tally type="copper" missed="2" hit="139"/><tally type="damson" missed="2" hit="265"/>
   <tally type="elder" missed="0" hit="193"/>
  </source>
  <source name="Birch umber">
   <line nr="1" a="2" b="3" c="3" d="3"/><line nr="2" a="3" b="3" c="3" d="0"/>
   <line nr="3" a="0" b="2" c="3" d="0"/><line nr="4" a="0" b="2" c="2" d="0"/>
   <line nr="5" a="1" b="3" c="1" d="2"/><line nr="6" a="2" b="0" c="3" d="2"/>
   <line nr="7" a="2" b="0" c="3" d="2"/><line nr="8" a="1" b="3" c="1" d="1"/>
   <line nr="9" a="1" b="1" c="0" d="3"/><line nr="10" a="2" b="2" c="3" d="0"/>
   <line nr="11" a="2" b="2" c="2" d="1"/><line nr="12" a="1" b="1" c="1" d="3"/>
   <line nr="13" a="1" b="2" c="1" d="2"/><line nr="14" a="1" b="2" c="3" d="2"/>
   <line nr="15" a="0" b="1" c="3" d="1"/><line nr="16" a="3" b="0" c="3" d="1"/>
   <line nr="17" a="0" b="3" c="2" d="0"/><line nr="18" a="3" b="2" c="1" d="3"/>
   <line nr="19" a="3" b="0" c="0" d="2"/><line nr="20" a="1" b="1" c="2" d="2"/>
   <line nr="21" a="1" b="0" c="0" d="2"/><line nr="22" a="2" b="1" c="1" d="1"/>
   <tally type="copper" missed="3" hit="213"/><tally type="damson" missed="1" hit="354"/>
   <tally type="elder" missed="3" hit="89"/>
  </source>
  <source name="Ember vale">
   <line nr="1" a="1" b="1" c="3" d="0"/><line nr="2" a="3" b="2" c="0" d="2"/>
   <line nr="3" a="2" b="1" c="0" d="3"/><line nr="4" a="0" b="0" c="2" d="0"/>
   <line nr="5" a="2" b="1" c="3" d="0"/><line nr="6" a="3" b="1" c="2" d="1"/>
   <line nr="7" a="3" b="1" c="3" d="3"/><line nr="8" a="1" b="1" c="2" d="1"/>
   <line nr="9" a="0" b="0" c="0" d="2"/><line nr="10" a="2" b="2" c="3" d="0"/>
   <line nr="11" a="2" b="0" c="3" d="3"/><line nr="12" a="0" b="0" c="3" d="2"/>
   <line nr="13" a="1" b="0" c="1" d="1"/><line nr="14" a="3" b="0" c="1" d="1"/>
   <line nr="15" a="0" b="3" c="1" d="1"/><line nr="16" a="3" b="1" c="3" d="2"/>
   <line nr="17" a="3" b="1" c="2" d="0"/><line nr="18" a="1" b="1" c="0" d="1"/>
   <line nr="19" a="0" b="0" c="0" d="0"/><line nr="20" a="3" b="0" c="2" d="0"/>
   <line nr="21" a="1" b="2" c="1" d="1"/><line nr="22" a="3" b="2" c="2" d="3"/>
   <tally type="copper" missed="2" hit="290"/><tally type="damson" missed="1" hit="345"/>
   <tally type="elder" missed="3" hit="39"/>
  </source>
 </package>
 <package name="Heath yarrow">
  <class name="Birch birch" file="Pond hazel">
   <routine name="Alder timber" signature="Damson upland" line="306"><tally type="sorrel" missed="3" hit="75"/><tally type="thyme" missed="2" hit="159"/><tally type="timber" missed="1" hit="266"/></routine>
   <routine name="Alder grove" signature="Ridge quince" line="10"><tally type="sorrel" missed="1" hit="107"/><tally type="thyme" missed="1" hit="5"/><tally type="timber" missed="0" hit="60"/></routine>
   <tally type="meadow" missed="3" hit="67"/><tally type="olive" missed="3" hit="259"/>
   <tally type="orchard" missed="3" hit="59"/>
  </class>
  <class name="Inlet kiln" file="Slate grove">
   <routine name="Ledge poplar" signature="Sorrel meadow" line="152"><tally type="sorrel" missed="3" hit="135"/><tally type="thyme" missed="0" hit="129"/><tally type="timber" missed="3" hit="2"/></routine>
   <routine name="Thyme quince" signature="Maple hazel" line="273"><tally type="sorrel" missed="0" hit="120"/><tally type="thyme" missed="2" hit="3"/><tally type="timber" missed="3" hit="230"/></routine>
   <routine name="Yarrow vetch" signature="Ridge cedar" line="115"><tally type="sorrel" missed="0" hit="373"/><tally type="thyme" missed="2" hit="72"/><tally type="timber" missed="0" hit="351"/></routine>
   <routine name="Upland kiln" signature="Yarrow grove" line="156"><tally type="sorrel" missed="1" hit="324"/><tally type="thyme" missed="1" hit="384"/><tally type="timber" missed="1" hit="153"/></routine>
   <tally type="meadow" missed="1" hit="371"/><tally type="olive" missed="1" hit="194"/>
   <tally type="orchard" missed="0" hit="252"/>
  </class>
  <class name="Orchard orchard" file="Thyme birch">
   <routine name="Umber grove" signature="Kiln ridge" line="359"><tally type="sorrel" missed="3" hit="261"/><tally type="thyme" missed="3" hit="156"/><tally type="timber" missed="3" hit="176"/></routine>
   <routine name="Kelp sorrel" signature="Cedar willow" line="295"><tally type="sorrel" missed="2" hit="358"/><tally type="thyme" missed="1" hit="355"/><tally type="timber" missed="1" hit="175"/></routine>
   <routine name="Meadow sorrel" signature="Copper juniper" line="390"><tally type="sorrel" missed="3" hit="231"/><tally type="thyme" missed="2" hit="128"/><tally type="timber" missed="2" hit="304"/></routine>
   <routine name="Inlet grove" signature="Meadow orchard" line="169"><tally type="sorrel" missed="3" hit="55"/><tally type="thyme" missed="2" hit="178"/><tally type="timber" missed="3" hit="201"/></routine>
   <tally type="meadow" missed="0" hit="53"/><tally type="olive" missed="2" hit="316"/>
   <tally type="orchard" missed="1" hit="339"/>
  </class>
  <source name="Grove timber">
   <line nr="1" a="2" b="0" c="2" d="0"/><line nr="2" a="2" b="0" c="0" d="2"/>
   <line nr="3" a="2" b="3" c="2" d="3"/><line nr="4" a="0" b="0" c="3" d="3"/>
   <line nr="5" a="2" b="2" c="3" d="0"/><line nr="6" a="0" b="1" c="3" d="2"/>
   <line nr="7" a="3" b="1" c="1" d="1"/><line nr="8" a="3" b="3" c="0" d="1"/>
   <line nr="9" a="2" b="0" c="0" d="1"/><line nr="10" a="3" b="0" c="2" d="3"/>
   <line nr="11" a="2" b="1" c="2" d="2"/><line nr="12" a="1" b="1" c="3" d="3"/>
   <line nr="13" a="3" b="0" c="2" d="2"/><line nr="14" a="3" b="1" c="3" d="0"/>
   <line nr="15" a="1" b="1" c="0" d="2"/><line nr="16" a="3" b="3" c="0" d="0"/>
   <line nr="17" a="0" b="3" c="3" d="1"/><line nr="18" a="2" b="0" c="0" d="3"/>
   <line nr="19" a="2" b="3" c="3" d="1"/><line nr="20" a="3" b="1" c="3" d="1"/>
   <line nr="21" a="1" b="2" c="2" d="3"/><line nr="22" a="0" b="3" c="2" d="0"/>
   <tally type="copper" missed="3" hit="162"/><tally type="damson" missed="2" hit="16"/>
   <tally type="elder" missed="1" hit="361"/>
  </source>
  <source name="Upland ledge">
   <line nr="1" a="3" b="3" c="3" d="3"/><line nr="2" a="0" b="2" c="1" d="3"/>
   <line nr="3" a="0" b="0" c="2" d="0"/><line nr="4" a="2" b="2" c="2" d="1"/>
   <line nr="5" a="3" b="2" c="3" d="3"/><line nr="6" a="2" b="3" c="0" d="0"/>
   <line nr="7" a="2" b="1" c="2" d="2"/><line nr="8" a="1" b="1" c="3" d="2"/>
   <line nr="9" a="0" b="3" c="0" d="1"/><line nr="10" a="2" b="0" c="2" d="1"/>
   <line nr="11" a="2" b="0" c="3" d="2"/><line nr="12" a="1" b="3" c="1" d="0"/>
   <line nr="13" a="0" b="0" c="2" d="3"/><line nr="14" a="3" b="1" c="0" d="0"/>
   <line nr="15" a="0" b="3" c="0" d="0"/><line nr="16" a="1" b="0" c="0" d="0"/>
   <line nr="17" a="3" b="3" c="0" d="3"/><line nr="18" a="3" b="1" c="1" d="0"/>
   <line nr="19" a="3" b="2" c="3" d="1"/><line nr="20" a="3" b="0" c="3" d="3"/>
   <line nr="21" a="2" b="3" c="0" d="1"/><line nr="22" a="1" b="3" c="1" d="2"/>
   <tally type="copper" missed="2" hit="185"/><tally type="damson" missed="1" hit="302"/>
   <tally type="elder" missed="2" hit="389"/>
  </source>
  <source name="Larch willow">
   <line nr="1" a="2" b="0" c="0" d="3"/><line nr="2" a="3" b="1" c="1" d="2"/>
   <line nr="3" a="0" b="3" c="2" d="3"/><line nr="4" a="1" b="2" c="0" d="2"/>
   <line nr="5" a="1" b="0" c="1" d="2"/><line nr="6" a="1" b="0" c="3" d="3"/>
   <line nr="7" a="1" b="0" c="2" d="3"/><line nr="8" a="1" b="1" c="0" d="1"/>
   <line nr="9" a="1" b="3" c="3" d="0"/><line nr="10" a="3" b="1" c="0" d="2"/>
   <line nr="11" a="2" b="0" c="2" d="2"/><line nr="12" a="0" b="3" c="2" d="1"/>
   <line nr="13" a="1" b="3" c="3" d="0"/><line nr="14" a="0" b="0" c="1" d="3"/>
   <line nr="15" a="2" b="3" c="3" d="3"/><line nr="16" a="0" b="0" c="1" d="2"/>
   <line nr="17" a="2" b="3" c="0" d="2"/><line nr="18" a="2" b="2" c="1" d="1"/>
   <line nr="19" a="0" b="0" c="3" d="3"/><line nr="20" a="3" b="0" c="2" d="0"/>
   <line nr="21" a="2" b="3" c="2" d="1"/><line nr="22" a="1" b="0" c="2" d="0"/>
   <tally type="copper" missed="0" hit="263"/><tally type="damson" missed="1" hit="327"/>
   <tally type="elder" missed="2" hit="42"/>
  </source>
 </package>
</report>
