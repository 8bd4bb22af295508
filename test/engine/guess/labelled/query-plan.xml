<?label record="/Plan/Batch/Statements/Statement" also="/Plan/Batch/Statements/Statement/Steps/Operator"?>
<Plan Version="1.5">
 <Batch>
  <Statements>
   <Statement Text="Sorrel maple willow iris kelp ledge iris wharf maple" Id="1" Cost="454.53" Rows="16.727" Grade="orchard" Remark="Slate wharf yarrow reed damson" Visible="false" Format="maple" Purpose="timber">
    <Options Level="2" Size="369" Class="jetty" Updated="2025-09-01" Rank="1" Locked="true"/>
    <Steps>
     <Operator Node="1" Physical="jetty" Rows="71.1" Cpu="86.3">
      <Outputs>
       <Column Database="olive" Table="elder" Column="willow"/>
       <Column Database="orchard" Table="damson" Column="yarrow"/>
       <Column Database="orchard" Table="elder" Column="alder"/>
       <Column Database="orchard" Table="elder" Column="amber"/>
       <Column Database="olive" Table="damson" Column="birch"/>
       <Column Database="olive" Table="damson" Column="cedar"/>
      </Outputs>
     </Operator>
     <Operator Node="2" Physical="jetty" Rows="6.6" Cpu="27.2">
      <Outputs>
       <Column Database="olive" Table="elder" Column="willow"/>
       <Column Database="olive" Table="elder" Column="yarrow"/>
       <Column Database="orchard" Table="elder" Column="alder"/>
       <Column Database="olive" Table="damson" Column="amber"/>
       <Column Database="orchard" Table="damson" Column="birch"/>
       <Column Database="orchard" Table="damson" Column="cedar"/>
      </Outputs>
     </Operator>
    </Steps>
   </Statement>
   <Statement Text="Kiln hazel heath kiln" Id="2" Cost="251.05" Rows="29.549" Grade="olive" Remark="Olive cedar damson inlet" Visible="false" Format="meadow" Purpose="umber">
    <Options Level="0" Size="389" Class="iris" Updated="2025-09-02" Rank="3" Locked="true"/>
    <Steps>
     <Operator Node="1" Physical="iris" Rows="65.7" Cpu="22.2">
      <Outputs>
       <Column Database="olive" Table="elder" Column="willow"/>
       <Column Database="olive" Table="damson" Column="yarrow"/>
       <Column Database="orchard" Table="elder" Column="alder"/>
       <Column Database="orchard" Table="damson" Column="amber"/>
       <Column Database="orchard" Table="elder" Column="birch"/>
       <Column Database="orchard" Table="elder" Column="cedar"/>
      </Outputs>
     </Operator>
     <Operator Node="2" Physical="jetty" Rows="34.5" Cpu="10.3">
      <Outputs>
       <Column Database="orchard" Table="elder" Column="willow"/>
       <Column Database="olive" Table="damson" Column="yarrow"/>
       <Column Database="orchard" Table="elder" Column="alder"/>
       <Column Database="olive" Table="damson" Column="amber"/>
       <Column Database="orchard" Table="elder" Column="birch"/>
       <Column Database="orchard" Table="elder" Column="cedar"/>
      </Outputs>
     </Operator>
    </Steps>
   </Statement>
   <Statement Text="Kiln willow ridge yarrow quince ledge hazel cedar orchard" Id="3" Cost="224.81" Rows="20.840" Grade="olive" Remark="Amber amber quince kiln cedar jetty upland" Visible="true" Format="meadow" Purpose="umber">
    <Options Level="3" Size="127" Class="jetty" Updated="2025-09-03" Rank="1" Locked="false"/>
    <Steps>
     <Operator Node="1" Physical="jetty" Rows="68.5" Cpu="41.9">
      <Outputs>
       <Column Database="orchard" Table="elder" Column="willow"/>
       <Column Database="olive" Table="elder" Column="yarrow"/>
       <Column Database="olive" Table="damson" Column="alder"/>
       <Column Database="olive" Table="elder" Column="amber"/>
       <Column Database="orchard" Table="elder" Column="birch"/>
       <Column Database="olive" Table="damson" Column="cedar"/>
      </Outputs>
     </Operator>
     <Operator Node="2" Physical="jetty" Rows="34.1" Cpu="79.5">
      <Outputs>
       <Column Database="orchard" Table="elder" Column="willow"/>
       <Column Database="olive" Table="elder" Column="yarrow"/>
       <Column Database="olive" Table="elder" Column="alder"/>
       <Column Database="olive" Table="damson" Column="amber"/>
       <Column Database="orchard" Table="elder" Column="birch"/>
       <Column Database="orchard" Table="damson" Column="cedar"/>
      </Outputs>
     </Operator>
    </Steps>
   </Statement>
  </Statements>
 </Batch>
</Plan>
