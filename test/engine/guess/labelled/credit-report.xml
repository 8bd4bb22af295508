<?label record="/Report/Liability"?>
<Report id="LA-83410" date="2025-06-01">
 <Borrower name="Meadow quarry" born="2025-05-01"><Residence street="Elder alder" city="Sorrel larch"/><Residence street="Alder sorrel" city="Pond kelp"/></Borrower>
 <Liability id="UM-53230" opened="2025-05-01" account="UM-50770" balance="635.01" type="ridge" Revision="3" Updated="2025-07-01" Visible="true" Owner="Cedar meadow" Origin="Yarrow cedar" Status="ember" Mode="birch" Class="quarry">
  <Creditor name="Upland amber" city="Vale elder"/><Late d30="3" d60="0"/><Bureau name="sorrel"/>
  <Bureau name="thyme"/><Bureau name="timber"/>
 </Liability>
 <Liability id="UM-53237" opened="2025-05-02" account="UM-50777" balance="298.95" type="reed" Revision="3" Updated="2025-07-02" Visible="true" Owner="Thyme poplar" Origin="Meadow sorrel" Status="elder" Mode="amber" Class="quarry">
  <Creditor name="Thyme thyme" city="Olive vetch"/><Late d30="0" d60="3"/><Bureau name="sorrel"/>
  <Bureau name="thyme"/><Bureau name="timber"/>
 </Liability>
 <Liability id="UM-53244" opened="2025-05-03" account="UM-50784" balance="516.54" type="ridge" Revision="0" Updated="2025-07-03" Visible="false" Owner="Sorrel slate" Origin="Sorrel meadow" Status="elder" Mode="birch" Class="quince">
  <Creditor name="Copper juniper" city="Cedar amber"/><Late d30="1" d60="2"/><Bureau name="sorrel"/>
  <Bureau name="thyme"/><Bureau name="timber"/>
 </Liability>
 <Liability id="UM-53251" opened="2025-05-04" account="UM-50791" balance="637.58" type="reed" Revision="0" Updated="2025-07-04" Visible="true" Owner="Ledge wharf" Origin="Maple birch" Status="ember" Mode="birch" Class="quince">
  <Creditor name="Amber jetty" city="Ridge pond"/><Late d30="2" d60="3"/><Bureau name="sorrel"/>
  <Bureau name="thyme"/><Bureau name="timber"/>
 </Liability>
 <Liability id="UM-53258" opened="2025-05-05" account="UM-50798" balance="328.47" type="ridge" Revision="2" Updated="2025-07-05" Visible="false" Owner="Ledge kiln" Origin="Grove olive" Status="ember" Mode="birch" Class="quince">
  <Creditor name="Vale heath" city="Yarrow inlet"/><Late d30="0" d60="2"/><Bureau name="sorrel"/>
  <Bureau name="thyme"/><Bureau name="timber"/>
 </Liability>
 <Liability id="UM-53265" opened="2025-05-06" account="UM-50805" balance="276.43" type="reed" Revision="2" Updated="2025-07-06" Visible="true" Owner="Thyme cedar" Origin="Reed damson" Status="ember" Mode="amber" Class="quarry">
  <Creditor name="Juniper ember" city="Quarry iris"/><Late d30="0" d60="0"/><Bureau name="sorrel"/>
  <Bureau name="thyme"/><Bureau name="timber"/>
 </Liability>
 <Inquiry date="2025-02-01" name="Poplar quince"/><Inquiry date="2025-02-02" name="Gorse thyme"/>
 <Inquiry date="2025-02-03" name="Willow inlet"/>
 <Score model="yarrow" value="237">
  <Factor code="117" text="Slate sorrel cedar gorse ridge willow pond reed"/>
  <Factor code="159" text="Kelp copper amber pond vetch"/>
  <Factor code="31" text="Jetty hazel juniper wharf jetty maple slate maple kelp"/>
  <Factor code="282" text="Meadow larch olive jetty cedar quarry yarrow copper"/>
 </Score>
 <Score model="alder" value="188">
  <Factor code="139" text="Timber heath willow thyme"/><Factor code="99" text="Vale inlet elder umber"/>
  <Factor code="352" text="Upland amber grove yarrow inlet"/>
  <Factor code="397" text="Willow larch vale ledge kiln"/>
 </Score>
 <Score model="amber" value="217">
  <Factor code="166" text="Birch copper poplar kelp iris ledge juniper"/>
  <Factor code="54" text="Larch pond amber ledge copper ledge ledge juniper"/>
  <Factor code="262" text="Yarrow quarry quince reed ledge ledge vetch maple"/>
  <Factor code="98" text="Reed yarrow ledge ledge alder juniper"/>
 </Score>
</Report>
