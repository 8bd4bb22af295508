<?label record="/NOTICE"?>
<NOTICE id="77080">
 <CODES>
  <journal><number>74180</number><date>2025-01-01</date></journal><country>ledge</country><type>elder</type>
  <deadline>2025-06-01</deadline><authority>larch</authority><Format>damson</Format><Locked>false</Locked>
  <Grade>maple</Grade><Active>true</Active><Checked>true</Checked><Channel>copper</Channel>
  <Remark>Vale amber kiln damson hazel</Remark><Purpose>alder</Purpose><Colour>upland</Colour>
  <Owner>Timber yarrow</Owner><Stage>maple</Stage><Visible>true</Visible>
 </CODES>
 <FORMS>
  <FORM LG="EN">
   <BUYER>
    <name>Elder juniper</name><street>Quarry timber</street><city>Grove ridge</city><Scope>iris</Scope>
    <Area>Grove damson</Area><Rank>1</Rank><Level>0</Level>
   </BUYER>
   <OBJECT>
    <title>Poplar thyme</title><code>88780</code>
    <summary>Alder juniper damson reed quince upland ridge gorse</summary><Method>ridge</Method>
    <Stage>ledge</Stage><Colour>cedar</Colour><Level>1</Level><Checked>true</Checked><Area>Poplar jetty</Area>
   </OBJECT>
   <PROCEDURE>
    <deadline>2025-08-01</deadline><Status>umber</Status><Remark>Maple amber ridge timber quince quarry</Remark>
    <Source>juniper</Source><Size>25</Size>
   </PROCEDURE>
  </FORM>
  <FORM LG="FR">
   <BUYER>
    <name>Heath amber</name><street>Ember ledge</street><city>Timber kiln</city><Scope>iris</Scope>
    <Area>Willow quince</Area><Rank>1</Rank><Level>1</Level>
   </BUYER>
   <OBJECT>
    <title>Inlet pond</title><code>88787</code><summary>Sorrel wharf juniper kiln quarry meadow</summary>
    <Method>ridge</Method><Stage>ledge</Stage><Colour>cedar</Colour><Level>0</Level><Checked>true</Checked>
    <Area>Wharf inlet</Area>
   </OBJECT>
   <PROCEDURE>
    <deadline>2025-08-02</deadline><Status>umber</Status><Remark>Copper amber olive slate heath</Remark>
    <Source>jetty</Source><Size>11</Size>
   </PROCEDURE>
  </FORM>
 </FORMS>
</NOTICE>
