<?label record="/StatusRequest"?>
<StatusRequest>
 <RequestHeader>
  <IssueDate>2025-01-24</IssueDate>
  <Reference><Number>788482</Number><Date>2024-03-30</Date></Reference>
  <Parties>
   <Buyer>
    <Id>BR-8388</Id><Name>Mira Cedar</Name>
    <Address><Street>Ridge olive</Street><City>Kilnton</City><PostCode>HE-10114</PostCode><Country>jetty</Country></Address>
    <Contact><Name>Dov Timber</Name><Role>ridge</Role><Phone>374303</Phone></Contact>
   </Buyer>
   <Seller>
    <Id>BR-8488</Id><Name>Ada Heath</Name>
    <Address><Street>Nettle umber</Street><City>Jettyby</City><PostCode>HE-10214</PostCode><Country>jetty</Country></Address>
    <Contact><Name>Edda Jetty</Name><Role>kelp</Role><Phone>374304</Phone></Contact>
   </Seller>
  </Parties>
 </RequestHeader>
 <RequestDetail>
  <ListOfStatusQuery><StatusQuery><Account>UP-11271</Account><Order>MA-6961</Order><Date>2024-03-30</Date><Kind>poplar</Kind></StatusQuery></ListOfStatusQuery>
 </RequestDetail>
 <RequestSummary><Count>2</Count></RequestSummary>
</StatusRequest>
