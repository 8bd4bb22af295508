<?label record="/Transaction/Body/Content/Data/Details/Mark" also="/Transaction/Body/Content/Data/Details/Mark/Events/Event"?>
<Transaction>
 <Header><Sender>upland</Sender><Date>2025-02-01</Date></Header>
 <Body>
  <Content>
   <Data>
    <Details>
     <Mark>
      <Office>jetty</Office><ApplicationNumber>KE-74370</ApplicationNumber>
      <ApplicationDate>2025-02-01</ApplicationDate><Expiry>2025-07-01</Expiry><Wording>Quarry kelp</Wording>
      <Mode>quarry</Mode><Purpose>quarry</Purpose><Channel>copper</Channel><Grade>poplar</Grade><Rank>3</Rank>
      <Priority>3</Priority><Limit>186</Limit><Remark>Sorrel hazel vale thyme umber grove upland</Remark>
      <Goods>
       <Class><Number>177</Number><Text lang="sorrel"/><Text lang="thyme"/><Text lang="timber"/><Text lang="umber"/></Class>
       <Class><Number>39</Number><Text lang="sorrel"/><Text lang="thyme"/><Text lang="timber"/><Text lang="umber"/></Class>
       <Class><Number>371</Number><Text lang="sorrel"/><Text lang="thyme"/><Text lang="timber"/><Text lang="umber"/></Class>
      </Goods>
      <Applicants>
       <Applicant><Id>36280</Id><Name>Umber olive</Name><Address><Street>Copper cedar</Street><City>Timber damson</City></Address></Applicant>
      </Applicants>
      <Events>
       <Event><Date>2025-04-01</Date><Code>ledge</Code><Text>Juniper alder iris copper orchard hazel</Text></Event>
       <Event><Date>2025-04-02</Date><Code>ledge</Code><Text>Orchard amber grove reed olive</Text></Event>
       <Event><Date>2025-04-03</Date><Code>ledge</Code><Text>Larch copper yarrow quince heath willow</Text></Event>
       <Event><Date>2025-04-04</Date><Code>larch</Code><Text>Umber wharf yarrow hazel vetch birch hazel kelp pond</Text></Event>
       <Event><Date>2025-04-05</Date><Code>larch</Code><Text>Quince meadow ridge umber iris</Text></Event>
      </Events>
     </Mark>
    </Details>
   </Data>
  </Content>
 </Body>
</Transaction>
