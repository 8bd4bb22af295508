<?label record="/CATALOGUE/BODY/ARTICLE"?>
<CATALOGUE>
 <HEADER>
  <LIST><ID>HA-43970</ID><NAME>Inlet umber</NAME><DATE>2025-05-01</DATE><CURRENCY>EUR</CURRENCY></LIST>
  <SUPPLIER><NAME>Willow olive</NAME><Rank>0</Rank><Visible>true</Visible><Format>wharf</Format></SUPPLIER>
 </HEADER>
 <BODY>
  <ARTICLE>
   <NO>75460</NO>
   <DETAILS>
    <DESCRIPTION>Upland copper inlet juniper</DESCRIPTION><EAN>RE-63010</EAN><MAKER>Slate grove</MAKER>
    <Scope>willow</Scope><Locked>true</Locked><Rank>2</Rank><Grade>poplar</Grade><Checked>false</Checked>
    <Status>damson</Status><Size>106</Size><Source>vale</Source>
   </DETAILS>
   <FEATURES><SYSTEM>gorse</SYSTEM><FEATURE><NAME>Maple quince</NAME><VALUE>Elder pond</VALUE></FEATURE></FEATURES>
   <FEATURES><SYSTEM>grove</SYSTEM><FEATURE><NAME>Ledge slate</NAME><VALUE>Heath upland</VALUE></FEATURE></FEATURES>
   <ORDERING><UNIT>maple</UNIT><Checked>true</Checked><Format>upland</Format><Updated>2025-01-01</Updated></ORDERING>
   <PRICING>
    <DATED type="orchard"><DATE>2025-08-01</DATE></DATED><DATED type="pond"><DATE>2025-08-02</DATE></DATED>
    <PRICE type="alder"><AMOUNT>466.10</AMOUNT><CURRENCY>EUR</CURRENCY><TAX>11.947</TAX><LEAST>219</LEAST></PRICE>
    <PRICE type="alder"><AMOUNT>245.63</AMOUNT><CURRENCY>EUR</CURRENCY><TAX>49.358</TAX><LEAST>310</LEAST></PRICE>
   </PRICING>
  </ARTICLE>
 </BODY>
</CATALOGUE>
