<?label record="/Swim/MEETS/MEET/CLUBS/CLUB/ATHLETES/ATHLETE/RESULTS/RESULT" also="/Swim/MEETS/MEET/CLUBS/CLUB/ATHLETES/ATHLETE"?>
<Swim version="orchard">
 <Maker name="Jetty heath"/>
 <MEETS>
  <MEET name="Umber timber" city="Poplar sorrel">
   <SESSIONS>
    <SESSION date="2025-01-01">
     <EVENTS>
      <EVENT eventid="r001" number="1"><STYLE distance="92" stroke="umber"/></EVENT>
      <EVENT eventid="r002" number="2"><STYLE distance="208" stroke="timber"/></EVENT>
      <EVENT eventid="r003" number="3"><STYLE distance="287" stroke="umber"/></EVENT>
      <EVENT eventid="r004" number="4"><STYLE distance="368" stroke="umber"/></EVENT>
      <EVENT eventid="r005" number="5"><STYLE distance="350" stroke="umber"/></EVENT>
     </EVENTS>
    </SESSION>
   </SESSIONS>
   <CLUBS>
    <CLUB name="Orchard sorrel" code="meadow">
     <ATHLETES>
      <ATHLETE id="LE-64970" firstname="Maple sorrel" lastname="Jetty sorrel" birthdate="2025-03-01">
       <RESULTS>
        <RESULT id="UM-25350" eventid="r003" swimtime="00:31.20" lane="1">
         <SPLITS><SPLIT distance="249" swimtime="00:15.10"/><SPLIT distance="317" swimtime="00:31.20"/><SPLIT distance="358" swimtime="00:15.10"/></SPLITS>
        </RESULT>
        <RESULT id="UM-25357" eventid="r001" swimtime="01:09.44" lane="0">
         <SPLITS><SPLIT distance="365" swimtime="00:15.10"/><SPLIT distance="330" swimtime="00:31.20"/><SPLIT distance="395" swimtime="00:15.10"/></SPLITS>
        </RESULT>
       </RESULTS>
      </ATHLETE>
      <ATHLETE id="LE-64977" firstname="Juniper reed" lastname="Damson quince" birthdate="2025-03-02">
       <RESULTS>
        <RESULT id="UM-25364" eventid="r003" swimtime="00:31.20" lane="3">
         <SPLITS><SPLIT distance="94" swimtime="00:15.10"/><SPLIT distance="75" swimtime="00:31.20"/><SPLIT distance="267" swimtime="00:15.10"/></SPLITS>
        </RESULT>
        <RESULT id="UM-25371" eventid="r001" swimtime="01:09.44" lane="0">
         <SPLITS><SPLIT distance="255" swimtime="00:15.10"/><SPLIT distance="147" swimtime="00:31.20"/><SPLIT distance="314" swimtime="00:15.10"/></SPLITS>
        </RESULT>
       </RESULTS>
      </ATHLETE>
      <ATHLETE id="LE-64984" firstname="Thyme wharf" lastname="Kelp kelp" birthdate="2025-03-03">
       <RESULTS>
        <RESULT id="UM-25378" eventid="r002" swimtime="00:31.20" lane="1">
         <SPLITS><SPLIT distance="55" swimtime="00:15.10"/><SPLIT distance="283" swimtime="00:31.20"/><SPLIT distance="300" swimtime="00:15.10"/></SPLITS>
        </RESULT>
        <RESULT id="UM-25385" eventid="r002" swimtime="01:09.44" lane="0">
         <SPLITS><SPLIT distance="334" swimtime="00:15.10"/><SPLIT distance="193" swimtime="00:31.20"/><SPLIT distance="326" swimtime="00:15.10"/></SPLITS>
        </RESULT>
       </RESULTS>
      </ATHLETE>
     </ATHLETES>
    </CLUB>
    <CLUB name="Grove quarry" code="olive">
     <ATHLETES>
      <ATHLETE id="LE-64991" firstname="Upland heath" lastname="Kelp timber" birthdate="2025-03-04">
       <RESULTS>
        <RESULT id="UM-25392" eventid="r003" swimtime="00:31.20" lane="0">
         <SPLITS><SPLIT distance="144" swimtime="00:15.10"/><SPLIT distance="114" swimtime="00:31.20"/><SPLIT distance="26" swimtime="00:15.10"/></SPLITS>
        </RESULT>
        <RESULT id="UM-25399" eventid="r002" swimtime="01:09.44" lane="3">
         <SPLITS><SPLIT distance="164" swimtime="00:15.10"/><SPLIT distance="293" swimtime="00:31.20"/><SPLIT distance="195" swimtime="00:15.10"/></SPLITS>
        </RESULT>
       </RESULTS>
      </ATHLETE>
      <ATHLETE id="LE-64998" firstname="Wharf reed" lastname="Meadow poplar" birthdate="2025-03-05">
       <RESULTS>
        <RESULT id="UM-25406" eventid="r002" swimtime="00:31.20" lane="3">
         <SPLITS><SPLIT distance="157" swimtime="00:15.10"/><SPLIT distance="45" swimtime="00:31.20"/><SPLIT distance="291" swimtime="00:15.10"/></SPLITS>
        </RESULT>
        <RESULT id="UM-25413" eventid="r001" swimtime="01:09.44" lane="1">
         <SPLITS><SPLIT distance="87" swimtime="00:15.10"/><SPLIT distance="92" swimtime="00:31.20"/><SPLIT distance="178" swimtime="00:15.10"/></SPLITS>
        </RESULT>
       </RESULTS>
      </ATHLETE>
      <ATHLETE id="LE-65005" firstname="Maple inlet" lastname="Iris willow" birthdate="2025-03-06">
       <RESULTS>
        <RESULT id="UM-25420" eventid="r002" swimtime="00:31.20" lane="3">
         <SPLITS><SPLIT distance="385" swimtime="00:15.10"/><SPLIT distance="171" swimtime="00:31.20"/><SPLIT distance="381" swimtime="00:15.10"/></SPLITS>
        </RESULT>
        <RESULT id="UM-25427" eventid="r003" swimtime="01:09.44" lane="1">
         <SPLITS><SPLIT distance="14" swimtime="00:15.10"/><SPLIT distance="134" swimtime="00:31.20"/><SPLIT distance="304" swimtime="00:15.10"/></SPLITS>
        </RESULT>
       </RESULTS>
      </ATHLETE>
     </ATHLETES>
    </CLUB>
   </CLUBS>
  </MEET>
 </MEETS>
</Swim>
