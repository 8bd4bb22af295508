<?label record="/ReleaseSet/VariantSet" also="/ReleaseSet/VariantSet/Submission"?>
<ReleaseSet Dated="2025-01-01">
 <VariantSet ID="28860">
  <Status>alder</Status><Title>Grove meadow</Title>
  <Assertion Created="2025-09-01">
   <Accession Acc="26280"/>
   <Significance><Review>sorrel</Review><Description>Vale quarry ledge kelp vetch grove damson thyme quince</Description></Significance>
   <Measure>
    <Name>Juniper iris</Name><Attribute Type="vale">Meadow birch</Attribute>
    <Attribute Type="vetch">Umber birch</Attribute><Attribute Type="wharf">Maple kelp</Attribute>
    <Attribute Type="willow">Copper amber</Attribute><Attribute Type="yarrow">Thyme olive</Attribute>
    <Attribute Type="alder">Elder olive</Attribute><Attribute Type="amber">Larch copper</Attribute>
    <Attribute Type="birch">Upland reed</Attribute><Location Assembly="thyme" Start="227" Stop="66"/>
    <Location Assembly="timber" Start="224" Stop="272"/><Xref DB="quince" ID="86720"/>
    <Xref DB="reed" ID="86727"/><Xref DB="ridge" ID="86734"/><Xref DB="slate" ID="86741"/>
    <Xref DB="sorrel" ID="86748"/>
   </Measure>
  </Assertion>
  <Submission ID="80940">
   <Submitter>Meadow inlet</Submitter><Date>2025-02-01</Date>
   <Significance><Description>Vetch quarry grove heath</Description></Significance><Method>umber</Method>
   <Grade>grove</Grade><Updated>2025-05-01</Updated><Limit>87</Limit>
  </Submission>
  <Submission ID="80947">
   <Submitter>Upland cedar</Submitter><Date>2025-02-02</Date>
   <Significance><Description>Olive hazel copper thyme heath</Description></Significance><Method>timber</Method>
   <Grade>grove</Grade><Updated>2025-05-02</Updated><Limit>170</Limit>
  </Submission>
 </VariantSet>
 <VariantSet ID="28867">
  <Status>alder</Status><Title>Vale wharf</Title>
  <Assertion Created="2025-09-02">
   <Accession Acc="26287"/>
   <Significance><Review>thyme</Review><Description>Reed timber amber ledge willow</Description></Significance>
   <Measure>
    <Name>Ridge vale</Name><Attribute Type="vale">Damson wharf</Attribute>
    <Attribute Type="vetch">Ember heath</Attribute><Attribute Type="wharf">Quince grove</Attribute>
    <Attribute Type="willow">Damson larch</Attribute><Attribute Type="yarrow">Inlet wharf</Attribute>
    <Attribute Type="alder">Iris orchard</Attribute><Attribute Type="amber">Ember grove</Attribute>
    <Attribute Type="birch">Kiln poplar</Attribute><Location Assembly="thyme" Start="286" Stop="101"/>
    <Location Assembly="timber" Start="100" Stop="166"/><Xref DB="quince" ID="86755"/>
    <Xref DB="reed" ID="86762"/><Xref DB="ridge" ID="86769"/><Xref DB="slate" ID="86776"/>
    <Xref DB="sorrel" ID="86783"/>
   </Measure>
  </Assertion>
  <Submission ID="80954">
   <Submitter>Yarrow kiln</Submitter><Date>2025-02-03</Date>
   <Significance><Description>Umber timber slate wharf</Description></Significance><Method>umber</Method>
   <Grade>grove</Grade><Updated>2025-05-03</Updated><Limit>79</Limit>
  </Submission>
  <Submission ID="80961">
   <Submitter>Damson poplar</Submitter><Date>2025-02-04</Date>
   <Significance><Description>Cedar timber alder ridge jetty slate ember alder</Description></Significance>
   <Method>umber</Method><Grade>grove</Grade><Updated>2025-05-04</Updated><Limit>41</Limit>
  </Submission>
 </VariantSet>
</ReleaseSet>
