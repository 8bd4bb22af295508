<?label record="/Metrics/Targets/Target/Assembly/Spaces/Space/Types/Type/Members/Method" also="/Metrics/Targets/Target/Assembly/Spaces/Space/Types/Type"?>
<Metrics Version="1.0">
 <Targets>
  <Target Name="Pond damson">
   <Assembly Name="Reed umber">
    <Figures>
     <Figure Name="heath" Value="313"/><Figure Name="inlet" Value="342"/><Figure Name="iris" Value="289"/>
     <Figure Name="jetty" Value="266"/>
    </Figures>
    <Spaces>
     <Space Name="Upland quince">
      <Figures>
       <Figure Name="birch" Value="80"/><Figure Name="cedar" Value="185"/><Figure Name="copper" Value="92"/>
       <Figure Name="damson" Value="320"/>
      </Figures>
      <Types>
       <Type Name="Meadow alder">
        <Figures>
         <Figure Name="quince" Value="138"/><Figure Name="reed" Value="254"/><Figure Name="ridge" Value="246"/>
         <Figure Name="slate" Value="108"/>
        </Figures>
        <Members>
         <Method Name="Pond pond" File="Gorse ridge" Line="185">
          <Figures>
           <Figure Name="willow" Value="92"/><Figure Name="yarrow" Value="207"/><Figure Name="alder" Value="36"/>
           <Figure Name="amber" Value="390"/>
          </Figures>
         </Method>
         <Method Name="Alder poplar" File="Meadow poplar" Line="15">
          <Figures>
           <Figure Name="willow" Value="1"/><Figure Name="yarrow" Value="97"/><Figure Name="alder" Value="125"/>
           <Figure Name="amber" Value="197"/>
          </Figures>
         </Method>
         <Method Name="Amber juniper" File="Amber vale" Line="239">
          <Figures>
           <Figure Name="willow" Value="200"/><Figure Name="yarrow" Value="248"/><Figure Name="alder" Value="78"/>
           <Figure Name="amber" Value="146"/>
          </Figures>
         </Method>
        </Members>
       </Type>
       <Type Name="Gorse yarrow">
        <Figures>
         <Figure Name="quince" Value="235"/><Figure Name="reed" Value="198"/><Figure Name="ridge" Value="167"/>
         <Figure Name="slate" Value="216"/>
        </Figures>
        <Members>
         <Method Name="Amber maple" File="Wharf orchard" Line="229">
          <Figures>
           <Figure Name="willow" Value="309"/><Figure Name="yarrow" Value="15"/><Figure Name="alder" Value="159"/>
           <Figure Name="amber" Value="137"/>
          </Figures>
         </Method>
         <Method Name="Ember alder" File="Ledge reed" Line="374">
          <Figures>
           <Figure Name="willow" Value="327"/><Figure Name="yarrow" Value="164"/><Figure Name="alder" Value="80"/>
           <Figure Name="amber" Value="194"/>
          </Figures>
         </Method>
         <Method Name="Vale maple" File="Inlet wharf" Line="89">
          <Figures>
           <Figure Name="willow" Value="153"/><Figure Name="yarrow" Value="301"/><Figure Name="alder" Value="34"/>
           <Figure Name="amber" Value="294"/>
          </Figures>
         </Method>
        </Members>
       </Type>
      </Types>
     </Space>
     <Space Name="Timber quince">
      <Figures>
       <Figure Name="birch" Value="295"/><Figure Name="cedar" Value="234"/><Figure Name="copper" Value="233"/>
       <Figure Name="damson" Value="360"/>
      </Figures>
      <Types>
       <Type Name="Poplar vale">
        <Figures>
         <Figure Name="quince" Value="166"/><Figure Name="reed" Value="69"/><Figure Name="ridge" Value="304"/>
         <Figure Name="slate" Value="380"/>
        </Figures>
        <Members>
         <Method Name="Yarrow elder" File="Quarry timber" Line="356">
          <Figures>
           <Figure Name="willow" Value="53"/><Figure Name="yarrow" Value="389"/><Figure Name="alder" Value="231"/>
           <Figure Name="amber" Value="36"/>
          </Figures>
         </Method>
         <Method Name="Slate vetch" File="Yarrow hazel" Line="281">
          <Figures>
           <Figure Name="willow" Value="43"/><Figure Name="yarrow" Value="70"/><Figure Name="alder" Value="289"/>
           <Figure Name="amber" Value="385"/>
          </Figures>
         </Method>
         <Method Name="Damson birch" File="Olive meadow" Line="237">
          <Figures>
           <Figure Name="willow" Value="122"/><Figure Name="yarrow" Value="146"/><Figure Name="alder" Value="258"/>
           <Figure Name="amber" Value="79"/>
          </Figures>
         </Method>
        </Members>
       </Type>
       <Type Name="Birch copper">
        <Figures>
         <Figure Name="quince" Value="63"/><Figure Name="reed" Value="9"/><Figure Name="ridge" Value="380"/>
         <Figure Name="slate" Value="251"/>
        </Figures>
        <Members>
         <Method Name="Damson ember" File="Copper damson" Line="373">
          <Figures>
           <Figure Name="willow" Value="146"/><Figure Name="yarrow" Value="268"/><Figure Name="alder" Value="205"/>
           <Figure Name="amber" Value="372"/>
          </Figures>
         </Method>
         <Method Name="Olive cedar" File="Birch umber" Line="349">
          <Figures>
           <Figure Name="willow" Value="43"/><Figure Name="yarrow" Value="165"/><Figure Name="alder" Value="155"/>
           <Figure Name="amber" Value="265"/>
          </Figures>
         </Method>
         <Method Name="Ledge olive" File="Meadow ridge" Line="275">
          <Figures>
           <Figure Name="willow" Value="87"/><Figure Name="yarrow" Value="28"/><Figure Name="alder" Value="128"/>
           <Figure Name="amber" Value="287"/>
          </Figures>
         </Method>
        </Members>
       </Type>
      </Types>
     </Space>
    </Spaces>
   </Assembly>
  </Target>
 </Targets>
</Metrics>
