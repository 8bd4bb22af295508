<?label record="/DataSet/Header/CareReport" also="/DataSet/Header/CareReport/Vitals/Group"?>
<DataSet>
 <Header>
  <Agency><Id>PO-35090</Id><Name>Hazel jetty</Name></Agency>
  <CareReport>
   <Record><Number>54860</Number><Software>willow</Software></Record>
   <Times><Called>2025-08-01</Called><Arrived>2025-03-01</Arrived><Left>2025-03-01</Left></Times>
   <Patient>
    <Name>Amber damson</Name><Age>54</Age><Colour>heath</Colour><Format>pond</Format><Zone>upland</Zone>
    <Scope>quince</Scope><Class>reed</Class><Stage>umber</Stage>
   </Patient>
   <Scene>
    <Street>Ridge juniper</Street><City>Maple birch</City><Zone>heath</Zone><Checked>false</Checked>
    <Locked>false</Locked><Channel>grove</Channel><Size>35</Size><Status>pond</Status>
   </Scene>
   <Situation>
    <Complaint>Yarrow slate larch orchard yarrow</Complaint><Updated>2025-09-01</Updated><Scope>elder</Scope>
    <Purpose>kiln</Purpose><Channel>birch</Channel><Class>alder</Class><Origin>Maple ridge</Origin>
   </Situation>
   <Vitals>
    <Group>
     <Time>2025-03-01T04:53:00</Time><Pulse>315</Pulse><Pressure>320</Pressure><Oxygen>257</Oxygen>
     <Priority>3</Priority><Remark>Hazel amber poplar hazel amber elder jetty maple kiln</Remark>
     <Limit>213</Limit><Size>2</Size>
    </Group>
    <Group>
     <Time>2025-03-02T19:47:00</Time><Pulse>13</Pulse><Pressure>118</Pressure><Oxygen>159</Oxygen>
     <Priority>0</Priority><Remark>Vale juniper reed iris gorse orchard poplar larch iris</Remark>
     <Limit>372</Limit><Size>45</Size>
    </Group>
    <Group>
     <Time>2025-03-03T19:37:00</Time><Pulse>146</Pulse><Pressure>72</Pressure><Oxygen>378</Oxygen>
     <Priority>1</Priority><Remark>Grove slate upland reed alder olive umber quince quarry</Remark>
     <Limit>100</Limit><Size>351</Size>
    </Group>
   </Vitals>
   <Crew>
    <Member><Id>41180</Id><Level>ledge</Level><Role>vetch</Role></Member>
    <Member><Id>41187</Id><Level>maple</Level><Role>wharf</Role></Member>
   </Crew>
  </CareReport>
 </Header>
</DataSet>
