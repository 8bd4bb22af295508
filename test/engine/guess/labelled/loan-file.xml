<?label record="/MESSAGE/DEALS/DEAL" also="/MESSAGE/DEALS/DEAL/PARTIES/PARTY"?>
<MESSAGE>
 <ABOUT><Created>2025-08-01</Created></ABOUT>
 <DEALS>
  <DEAL>
   <ASSETS>
    <ASSET><Type>meadow</Type><Value>35.27</Value><Holder>Heath meadow</Holder></ASSET>
    <ASSET><Type>olive</Type><Value>571.56</Value><Holder>Quince iris</Holder></ASSET>
    <ASSET><Type>meadow</Type><Value>191.38</Value><Holder>Juniper poplar</Holder></ASSET>
   </ASSETS>
   <COLLATERAL>
    <Street>Quince upland</Street><City>Wharf sorrel</City><Value>741.68</Value><Status>cedar</Status>
    <Priority>2</Priority><Limit>143</Limit><Locked>false</Locked><Grade>reed</Grade><Rank>3</Rank>
   </COLLATERAL>
   <LOAN>
    <Id>67900</Id><Amount>702.37</Amount><Rate>70.165</Rate><Term>85</Term><Size>244</Size><Revision>3</Revision>
    <Region>Slate damson</Region><Class>gorse</Class><Owner>Copper ledge</Owner><Purpose>poplar</Purpose>
    <Format>poplar</Format><Locked>false</Locked><Source>quarry</Source><Priority>3</Priority>
   </LOAN>
   <PARTIES>
    <PARTY>
     <Name>Meadow juniper</Name><Role>jetty</Role>
     <Contacts><Contact><Type>elder</Type><Value>Hazel jetty</Value></Contact><Contact><Type>ember</Type><Value>Timber birch</Value></Contact></Contacts>
    </PARTY>
    <PARTY>
     <Name>Amber pond</Name><Role>juniper</Role>
     <Contacts><Contact><Type>elder</Type><Value>Sorrel sorrel</Value></Contact><Contact><Type>ember</Type><Value>Iris reed</Value></Contact></Contacts>
    </PARTY>
    <PARTY>
     <Name>Maple ember</Name><Role>juniper</Role>
     <Contacts><Contact><Type>elder</Type><Value>Grove heath</Value></Contact><Contact><Type>ember</Type><Value>Olive damson</Value></Contact></Contacts>
    </PARTY>
   </PARTIES>
   <LINKS>
    <LINK from="65740" to="EL-48030" role="https://example.org/alder/6361"/>
    <LINK from="65747" to="EL-48037" role="https://example.org/copper/6362"/>
    <LINK from="65754" to="EL-48044" role="https://example.org/amber/6363"/>
    <LINK from="65761" to="EL-48051" role="https://example.org/cedar/6364"/>
    <LINK from="65768" to="EL-48058" role="https://example.org/maple/6365"/>
    <LINK from="65775" to="EL-48065" role="https://example.org/kiln/6366"/>
    <LINK from="65782" to="EL-48072" role="https://example.org/iris/6367"/>
    <LINK from="65789" to="EL-48079" role="https://example.org/heath/6368"/>
   </LINKS>
  </DEAL>
 </DEALS>
</MESSAGE>
