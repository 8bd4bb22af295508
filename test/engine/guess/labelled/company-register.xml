<?label record="/Data/Records/Record"?>
<Data>
 <Header><Date>2024-08-30</Date><Count>1</Count></Header>
 <Records>
  <Record>
   <Code>BI-3392</Code>
   <Entity>
    <LegalName>Bram Larch</LegalName>
    <LegalAddress><Street>Orchard yarrow ridge</Street><City>Elderby</City><PostCode>HA-9005</PostCode><Country>gorse</Country></LegalAddress>
    <Headquarters><Street>Jetty dune larch</Street><City>Larchton</City><PostCode>HA-9005</PostCode><Country>gorse</Country></Headquarters>
    <Status>wharf</Status>
   </Entity>
   <Registration><First>2024-03-03T11:49:00</First><Updated>2024-11-10T14:49:00</Updated><Status>wharf</Status></Registration>
  </Record>
  <Record>
   <Code>BI-3405</Code>
   <Entity>
    <LegalName>Ines Quarry</LegalName>
    <LegalAddress><Street>Kiln gorse larch</Street><City>Elderford</City><PostCode>HA-9018</PostCode><Country>vale</Country></LegalAddress>
    <Headquarters><Street>Quarry elder</Street><City>Cedarford</City><PostCode>HA-9018</PostCode><Country>vale</Country></Headquarters>
    <Status>wharf</Status>
   </Entity>
   <Registration><First>2024-03-05T09:19:00</First><Updated>2024-11-12T08:28:00</Updated><Status>wharf</Status></Registration>
  </Record>
  <Record>
   <Code>BI-3418</Code>
   <Entity>
    <LegalName>Edda Inlet</LegalName>
    <LegalAddress><Street>Cedar damson</Street><City>Birchby</City><PostCode>HA-9031</PostCode><Country>gorse</Country></LegalAddress>
    <Headquarters><Street>Birch quarry</Street><City>Ledgeford</City><PostCode>HA-9031</PostCode><Country>vale</Country></Headquarters>
    <Status>wharf</Status>
   </Entity>
   <Registration><First>2024-03-07T16:58:00</First><Updated>2024-11-14T13:34:00</Updated><Status>wharf</Status></Registration>
  </Record>
  <Record>
   <Code>BI-3431</Code>
   <Entity>
    <LegalName>Gita Hazel</LegalName>
    <LegalAddress><Street>Larch vetch vale</Street><City>Kilnford</City><PostCode>HA-9044</PostCode><Country>pond</Country></LegalAddress>
    <Headquarters><Street>Amber gorse north</Street><City>Vetchton</City><PostCode>HA-9044</PostCode><Country>gorse</Country></Headquarters>
    <Status>wharf</Status>
   </Entity>
   <Registration><First>2024-03-09T09:36:00</First><Updated>2024-11-16T17:55:00</Updated><Status>wharf</Status></Registration>
  </Record>
 </Records>
</Data>
