<?label record="/response/result/Leads/row"?>
<response uri="https://quarry.example/umber/1">
 <result>
  <Leads>
   <row no="1">
    <FL val="Id">Ledge inlet</FL>
    <FL val="Owner">Sorrel ridge orchard</FL>
    <FL val="Company">Yarrow heath flint</FL>
    <FL val="First">Damson elder</FL>
    <FL val="Last">Kelp iris olive</FL>
    <FL val="Email">Larch damson</FL>
    <FL val="Phone">Poplar sorrel</FL>
    <FL val="Source">Vale olive</FL>
   </row>
   <row no="2">
    <FL val="Id">Reed damson</FL>
    <FL val="Owner">Reed alder</FL>
    <FL val="Company">Hazel reed</FL>
    <FL val="First">Ridge meadow</FL>
    <FL val="Last">Slate quarry wharf</FL>
    <FL val="Email">Amber cedar slate</FL>
    <FL val="Phone">Elder reed</FL>
    <FL val="Source">Fennel grove</FL>
   </row>
   <row no="3">
    <FL val="Id">Copper ledge</FL>
    <FL val="Owner">Amber amber</FL>
    <FL val="Company">Slate slate</FL>
    <FL val="First">Quince iris</FL>
    <FL val="Last">Jetty north</FL>
    <FL val="Email">Larch orchard</FL>
    <FL val="Phone">Dune birch grove</FL>
    <FL val="Source">Cedar hazel north</FL>
   </row>
   <row no="4">
    <FL val="Id">Timber reed</FL>
    <FL val="Owner">Vale poplar brook</FL>
    <FL val="Company">Slate amber</FL>
    <FL val="First">North juniper elder</FL>
    <FL val="Last">Kiln thyme ember</FL>
    <FL val="Email">Fennel olive</FL>
    <FL val="Phone">Gorse ledge thyme</FL>
    <FL val="Source">Jetty cedar alder</FL>
   </row>
  </Leads>
 </result>
</response>
