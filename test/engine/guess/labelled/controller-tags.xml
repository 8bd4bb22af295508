<?label record="/Content/Controller/Tags/Tag"?>
<Content Revision="1" Exported="2025-02-01">
 <Controller Name="Kiln pond" Visible="false" Level="0" Active="true" Method="ember" Channel="quarry" Updated="2025-03-01">
  <Types>
   <Type Name="Ember larch">
    <Members>
     <Member Name="Olive inlet" DataType="jetty" Hidden="false"/>
     <Member Name="Ember slate" DataType="iris" Hidden="false"/>
     <Member Name="Inlet larch" DataType="jetty" Hidden="true"/>
     <Member Name="Alder olive" DataType="iris" Hidden="false"/>
    </Members>
   </Type>
   <Type Name="Gorse juniper">
    <Members>
     <Member Name="Larch elder" DataType="iris" Hidden="false"/>
     <Member Name="Vale larch" DataType="jetty" Hidden="true"/>
     <Member Name="Alder ridge" DataType="iris" Hidden="true"/>
     <Member Name="Timber kelp" DataType="iris" Hidden="true"/>
    </Members>
   </Type>
  </Types>
  <Modules>
   <Module Name="Jetty kiln" Catalog="OL-64590"><Ports><Port Id="1" Type="heath"/><Port Id="2" Type="inlet"/></Ports></Module>
   <Module Name="Alder ridge" Catalog="OL-64597"><Ports><Port Id="1" Type="inlet"/><Port Id="2" Type="heath"/></Ports></Module>
  </Modules>
  <Tags>
   <Tag Name="Inlet maple" TagType="grove" DataType="inlet" Access="timber">
    <Description>Meadow alder hazel wharf heath juniper meadow ember grove</Description>
    <Data><Value Radix="slate" Value="206"/></Data>
   </Tag>
   <Tag Name="Ledge thyme" TagType="hazel" DataType="inlet" Access="timber"><Description>Inlet heath maple ledge birch umber</Description><Data><Value Radix="sorrel" Value="265"/></Data></Tag>
   <Tag Name="Inlet vale" TagType="grove" DataType="iris" Access="umber"><Description>Kelp kiln vetch vale vetch elder yarrow</Description><Data><Value Radix="sorrel" Value="73"/></Data></Tag>
   <Tag Name="Ridge thyme" TagType="hazel" DataType="iris" Access="timber"><Description>Alder jetty cedar slate iris vetch jetty</Description><Data><Value Radix="sorrel" Value="230"/></Data></Tag>
   <Tag Name="Upland damson" TagType="hazel" DataType="iris" Access="timber"><Description>Timber olive ember ridge juniper hazel ridge</Description><Data><Value Radix="sorrel" Value="1"/></Data></Tag>
   <Tag Name="Iris copper" TagType="hazel" DataType="inlet" Access="umber"><Description>Alder orchard jetty ledge</Description><Data><Value Radix="sorrel" Value="63"/></Data></Tag>
   <Tag Name="Grove pond" TagType="grove" DataType="iris" Access="timber"><Description>Willow vetch vetch inlet slate inlet</Description><Data><Value Radix="slate" Value="210"/></Data></Tag>
   <Tag Name="Vetch vetch" TagType="hazel" DataType="iris" Access="umber"><Description>Elder upland thyme quince gorse yarrow</Description><Data><Value Radix="sorrel" Value="16"/></Data></Tag>
   <Tag Name="Birch heath" TagType="grove" DataType="iris" Access="timber"><Description>Sorrel slate gorse pond</Description><Data><Value Radix="sorrel" Value="195"/></Data></Tag>
   <Tag Name="Wharf elder" TagType="hazel" DataType="iris" Access="timber">
    <Description>Damson vale olive damson birch timber birch ridge amber</Description>
    <Data><Value Radix="sorrel" Value="372"/></Data>
   </Tag>
   <Tag Name="Yarrow willow" TagType="hazel" DataType="iris" Access="timber"><Description>Inlet yarrow timber willow sorrel heath grove slate</Description><Data><Value Radix="sorrel" Value="97"/></Data></Tag>
   <Tag Name="Timber slate" TagType="grove" DataType="iris" Access="timber"><Description>Timber amber poplar hazel iris amber</Description><Data><Value Radix="slate" Value="308"/></Data></Tag>
  </Tags>
 </Controller>
</Content>
