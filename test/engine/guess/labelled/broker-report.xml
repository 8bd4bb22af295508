<?label record="/QueryResponse/Statements/Statement/Trades/Trade"?>
<QueryResponse queryName="Ledge upland birch" type="north">
 <Statements count="4">
  <Statement accountId="ME-6299" fromDate="2024-10-01" toDate="2024-03-10">
   <AccountInformation accountId="ME-8199" Shared="kiln" Locale="2" Usage="false" Branch="true" Team="vale" Batch="false"/>
   <Trades>
    <Trade accountId="birch" symbol="JE-11141" description="Heath thyme vetch ledge" tradeDate="2024-03-07" quantity="53" price="436.45" netAmount="7.62" Remark="thyme" Batch="wharf" Owner="GR-12772" Channel="grove" Shape="1" Locale="1" Band="yarrow" Limit="TH-9222" Ratio="quince" Flagged="FE-11592" Active="false" Grade="3" Level="48" Route="fennel" Scope="6" Width="true" Offset="meadow" Archived="grove" Team="5" Height="false" Revision="5" Cycle="3"/>
    <Trade accountId="birch" symbol="JE-11154" description="Gorse maple copper inlet" tradeDate="2024-03-09" quantity="44" price="509.63" netAmount="6.33" Remark="willow" Batch="wharf" Owner="GR-12785" Channel="sorrel" Shape="4" Locale="1" Band="yarrow" Limit="TH-9235" Ratio="quince" Flagged="FE-11605" Active="false" Grade="52" Level="10" Route="brook" Scope="3" Width="false" Offset="meadow" Archived="grove" Team="8" Height="true" Revision="1" Cycle="4"/>
    <Trade accountId="birch" symbol="JE-11167" description="Thyme vetch ridge slate hazel" tradeDate="2024-03-11" quantity="6" price="373.86" netAmount="0.71" Remark="pond" Batch="slate" Owner="GR-12798" Channel="damson" Shape="3" Locale="1" Band="yarrow" Limit="TH-9248" Ratio="alder" Flagged="FE-11618" Active="true" Grade="27" Level="17" Route="fennel" Scope="10" Width="false" Offset="meadow" Archived="grove" Team="5" Height="false" Revision="1" Cycle="2"/>
    <Trade accountId="birch" symbol="JE-11180" description="Willow slate maple brook amber flint" tradeDate="2024-03-13" quantity="50" price="321.03" netAmount="3.95" Remark="pond" Batch="wharf" Owner="GR-12811" Channel="sorrel" Shape="1" Locale="4" Band="yarrow" Limit="TH-9261" Ratio="quince" Flagged="FE-11631" Active="true" Grade="3" Level="63" Route="fennel" Scope="8" Width="true" Offset="meadow" Archived="grove" Team="12" Height="false" Revision="12" Cycle="4"/>
   </Trades>
   <OpenPositions>
    <OpenPosition accountId="birch" symbol="JE-12541" description="Hazel hazel kiln meadow" position="8" markPrice="33.14" Revision="yarrow" Scope="thyme" Rank="HA-9884" Finish="4" Sector="4" Team="true" Height="iris" Band="true" Ratio="flint" Locale="NE-10017" Variant="pond" Margin="false" Batch="false" Reason="2"/>
    <OpenPosition accountId="birch" symbol="JE-12554" description="Nettle dune cedar meadow willow" position="11" markPrice="14.15" Revision="inlet" Scope="jetty" Rank="HA-9897" Finish="1" Sector="2" Team="true" Height="brook" Band="true" Ratio="flint" Locale="NE-10030" Variant="ledge" Margin="true" Batch="false" Reason="3"/>
   </OpenPositions>
   <CashTransactions>
    <CashTransaction accountId="birch" symbol="JE-13141" date="2024-07-08" amount="597.98" Status="true" Access="fennel" Priority="dune" Band="yarrow" Locale="3" Length="4" Rank="larch" Colour="64" Owner="true" Remark="pond"/>
    <CashTransaction accountId="birch" symbol="JE-13154" date="2024-07-10" amount="239.35" Status="true" Access="fennel" Priority="quince" Band="yarrow" Locale="3" Length="2" Rank="larch" Colour="17" Owner="true" Remark="willow"/>
   </CashTransactions>
   <SecuritiesInfo>
    <SecurityInfo symbol="JE-12641" description="Wharf fennel vale olive" Variant="43" Mode="true" Level="true" Visible="true" Locale="NE-10117" Branch="5" Offset="meadow" Grade="wharf"/>
    <SecurityInfo symbol="JE-12654" description="Upland quarry umber pond ember" Variant="7" Mode="false" Level="false" Visible="true" Locale="NE-10130" Branch="1" Offset="meadow" Grade="wharf"/>
    <SecurityInfo symbol="JE-12667" description="Ledge thyme ledge elder larch" Variant="59" Mode="false" Level="false" Visible="true" Locale="NE-10143" Branch="12" Offset="meadow" Grade="wharf"/>
    <SecurityInfo symbol="JE-12680" description="Gorse ridge sorrel cedar" Variant="63" Mode="true" Level="true" Visible="true" Locale="NE-10156" Branch="8" Offset="meadow" Grade="wharf"/>
   </SecuritiesInfo>
  </Statement>
 </Statements>
</QueryResponse>
