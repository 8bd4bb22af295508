<?label record="/Message/Body/History/Dispensed"?>
<Message>
 <Header><To>AL-31570</To><From>CE-59890</From><MessageId>20360</MessageId><Sent>2025-03-01</Sent></Header>
 <Body>
  <History>
   <Patient>
    <Name>Kiln pond</Name><Born>2025-08-01</Born><Sex>yarrow</Sex>
    <Address><Street>Ridge amber</Street><City>Upland meadow</City></Address>
   </Patient>
   <Dispensed>
    <Description>Reed meadow cedar meadow ember thyme orchard</Description><Code>RE-85150</Code>
    <Quantity>355</Quantity><Days>179</Days><Filled>2025-05-01</Filled>
    <Pharmacy>
     <Id>JU-79690</Id><Name>Orchard grove</Name>
     <Address><Street>Cedar sorrel</Street><City>Upland vetch</City></Address>
     <Phones><Phone><Number>27640</Number><Kind>quince</Kind></Phone><Phone><Number>27647</Number><Kind>reed</Kind></Phone></Phones>
    </Pharmacy>
    <Prescriber><Id>69340</Id><Name>Quince kiln</Name></Prescriber>
   </Dispensed>
   <Dispensed>
    <Description>Thyme birch slate orchard ledge hazel cedar</Description><Code>RE-85157</Code>
    <Quantity>352</Quantity><Days>363</Days><Filled>2025-05-02</Filled>
    <Pharmacy>
     <Id>JU-79697</Id><Name>Olive quarry</Name>
     <Address><Street>Yarrow wharf</Street><City>Birch quarry</City></Address>
     <Phones><Phone><Number>27654</Number><Kind>quince</Kind></Phone><Phone><Number>27661</Number><Kind>reed</Kind></Phone></Phones>
    </Pharmacy>
    <Prescriber><Id>69347</Id><Name>Iris sorrel</Name></Prescriber>
   </Dispensed>
   <Dispensed>
    <Description>Olive damson vetch ember poplar upland larch quarry ember</Description><Code>RE-85164</Code>
    <Quantity>232</Quantity><Days>81</Days><Filled>2025-05-03</Filled>
    <Pharmacy>
     <Id>JU-79704</Id><Name>Ridge kelp</Name><Address><Street>Kelp reed</Street><City>Vale ridge</City></Address>
     <Phones><Phone><Number>27668</Number><Kind>quince</Kind></Phone><Phone><Number>27675</Number><Kind>reed</Kind></Phone></Phones>
    </Pharmacy>
    <Prescriber><Id>69354</Id><Name>Damson ember</Name></Prescriber>
   </Dispensed>
  </History>
 </Body>
</Message>
