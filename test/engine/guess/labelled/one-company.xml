<?label record="/CompanyInfo"?>
<CompanyInfo domain="grove">
 <Id>FL-7687</Id><Name>Wharf cedar</Name><Colour>43</Colour><Reason>WH-3003</Reason><Origin>27</Origin><Stage>false</Stage><Limit>copper</Limit>
 <Series>cedar</Series><Locked>6</Locked><Offset>true</Offset><Tier>larch</Tier><Level>inlet</Level>
 <Address>
  <Id>FL-8487</Id><Street>Poplar reed</Street><City>Brookford</City><PostCode>RE-6892</PostCode><Country>dune</Country><Region>olive</Region>
  <Zone>57</Zone>
 </Address>
 <LegalAddress>
  <Id>FL-8987</Id><Street>Gorse elder north</Street><City>Alderford</City><PostCode>RE-7392</PostCode><Country>dune</Country><Visible>false</Visible>
  <Cycle>true</Cycle>
 </LegalAddress>
 <PostalAddress>
  <Id>FL-9087</Id><Street>Cedar olive birch</Street><City>Willowford</City><PostCode>RE-7492</PostCode><Country>dune</Country><Finish>vale</Finish>
  <Purpose>thyme</Purpose>
 </PostalAddress>
 <NameValue><Name>a</Name><Value>poplar</Value></NameValue>
 <NameValue><Name>b</Name><Value>poplar</Value></NameValue>
 <NameValue><Name>c</Name><Value>poplar</Value></NameValue>
 <NameValue><Name>d</Name><Value>poplar</Value></NameValue>
 <NameValue><Name>e</Name><Value>poplar</Value></NameValue>
 <NameValue><Name>f</Name><Value>poplar</Value></NameValue>
 <NameValue><Name>g</Name><Value>poplar</Value></NameValue>
 <NameValue><Name>h</Name><Value>poplar</Value></NameValue>
</CompanyInfo>
