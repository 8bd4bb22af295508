<?label record="/RUN_REPORT/LISTING/RUN_SUITE/SUITE_OK/TEST_RECORD"?>
<RUN_REPORT>
 <HEADER>Nettle meadow meadow</HEADER>
 <LISTING>
  <RUN_SUITE>
   <SUITE_OK>
    <SUITE_NAME>Fennel yarrow sorrel</SUITE_NAME><TEST_RECORD/>
    <TEST_RECORD>
     <TEST_OK><TEST_NAME>Juniper kiln</TEST_NAME></TEST_OK>
     <TEST_BAD><TEST_NAME>Birch vetch brook</TEST_NAME><FILE>https://juniper.example/kelp/1</FILE><LINE>4</LINE><CONDITION>Brook pond</CONDITION></TEST_BAD>
    </TEST_RECORD>
    <TEST_RECORD><TEST_OK><TEST_NAME>Alder nettle gorse</TEST_NAME></TEST_OK></TEST_RECORD>
    <TEST_RECORD>
     <TEST_BAD><TEST_NAME>Dune birch damson</TEST_NAME><FILE>https://juniper.example/cedar/2</FILE><LINE>10</LINE><CONDITION>Reed thyme</CONDITION></TEST_BAD>
    </TEST_RECORD>
    <TEST_RECORD>
     <TEST_OK><TEST_NAME>Larch wharf pond</TEST_NAME></TEST_OK>
     <TEST_BAD><TEST_NAME>Timber flint sorrel</TEST_NAME><FILE>https://juniper.example/quince/3</FILE><LINE>2</LINE><CONDITION>Olive birch</CONDITION></TEST_BAD>
    </TEST_RECORD>
   </SUITE_OK>
  </RUN_SUITE>
  <RUN_SUITE>
   <SUITE_OK>
    <SUITE_NAME>Maple reed sorrel</SUITE_NAME>
    <TEST_RECORD>
     <TEST_OK><TEST_NAME>Inlet brook</TEST_NAME></TEST_OK>
     <TEST_BAD><TEST_NAME>Vetch grove</TEST_NAME><FILE>https://juniper.example/brook/4</FILE><LINE>1</LINE><CONDITION>Willow poplar</CONDITION></TEST_BAD>
    </TEST_RECORD>
    <TEST_RECORD>
     <TEST_OK><TEST_NAME>Orchard hazel</TEST_NAME></TEST_OK>
     <TEST_BAD><TEST_NAME>Reed nettle slate</TEST_NAME><FILE>https://juniper.example/north/5</FILE><LINE>10</LINE><CONDITION>Ledge olive sorrel</CONDITION></TEST_BAD>
    </TEST_RECORD>
    <TEST_RECORD>
     <TEST_OK><TEST_NAME>Pond jetty pond</TEST_NAME></TEST_OK>
     <TEST_BAD><TEST_NAME>Vetch heath poplar</TEST_NAME><FILE>https://juniper.example/cedar/6</FILE><LINE>3</LINE><CONDITION>Damson yarrow</CONDITION></TEST_BAD>
    </TEST_RECORD>
   </SUITE_OK>
  </RUN_SUITE>
 </LISTING>
 <SUMMARY>
  <RECORD><TYPE>Suites</TYPE><TOTAL>4</TOTAL><RUN>1</RUN></RECORD>
  <RECORD><TYPE>Cases</TYPE><TOTAL>3</TOTAL><RUN>3</RUN></RECORD>
  <RECORD><TYPE>Checks</TYPE><TOTAL>1</TOTAL><RUN>4</RUN></RECORD>
 </SUMMARY>
</RUN_REPORT>
