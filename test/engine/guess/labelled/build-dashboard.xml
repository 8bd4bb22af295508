<?label record="/Site/Testing/Test"?>
<Site BuildName="Sorrel alder" Stamp="2025-01-01T15:38:00" Name="Meadow maple" Shared="true" Region="Grove inlet" Visible="true" Colour="meadow" Active="true" Channel="hazel" Revision="3" Scope="amber" Status="heath" Size="378" Origin="Birch thyme" Grade="heath">
 <Testing>
  <StartTime>2025-06-01T09:50:00</StartTime>
  <List>
   <Test>Vetch iris</Test><Test>Ridge gorse</Test><Test>Vale inlet</Test><Test>Thyme gorse</Test>
   <Test>Willow grove</Test><Test>Copper orchard</Test>
  </List>
  <Test Status="olive">
   <Name>Jetty willow</Name><Path>Timber quince</Path><Command>Ember willow ember damson reed thyme</Command>
   <Results>
    <Named type="olive" name="vale"><Value>77.952</Value></Named>
    <Named type="olive" name="vetch"><Value>68.793</Value></Named>
    <Named type="orchard" name="wharf"><Value>26.409</Value></Named>
    <Named type="olive" name="willow"><Value>49.718</Value></Named>
    <Output><Value>Kiln kiln vetch hazel</Value></Output>
   </Results>
  </Test>
  <Test Status="olive">
   <Name>Damson olive</Name><Path>Poplar wharf</Path><Command>Pond ember poplar meadow</Command>
   <Results>
    <Named type="orchard" name="vale"><Value>82.679</Value></Named>
    <Named type="olive" name="vetch"><Value>10.614</Value></Named>
    <Named type="orchard" name="wharf"><Value>3.458</Value></Named>
    <Named type="olive" name="willow"><Value>64.533</Value></Named>
    <Output><Value>Larch juniper upland wharf willow inlet</Value></Output>
   </Results>
  </Test>
  <Test Status="orchard">
   <Name>Umber damson</Name><Path>Amber upland</Path>
   <Command>Kelp iris elder ridge poplar larch quarry jetty</Command>
   <Results>
    <Named type="orchard" name="vale"><Value>28.212</Value></Named>
    <Named type="olive" name="vetch"><Value>34.451</Value></Named>
    <Named type="orchard" name="wharf"><Value>82.947</Value></Named>
    <Named type="orchard" name="willow"><Value>18.027</Value></Named>
    <Output><Value>Birch cedar birch sorrel ember</Value></Output>
   </Results>
  </Test>
  <Test Status="orchard">
   <Name>Umber ledge</Name><Path>Slate pond</Path><Command>Upland poplar juniper vetch larch</Command>
   <Results>
    <Named type="orchard" name="vale"><Value>89.095</Value></Named>
    <Named type="orchard" name="vetch"><Value>68.606</Value></Named>
    <Named type="olive" name="wharf"><Value>21.543</Value></Named>
    <Named type="orchard" name="willow"><Value>2.881</Value></Named>
    <Output><Value>Grove olive inlet amber pond willow</Value></Output>
   </Results>
  </Test>
  <Test Status="orchard">
   <Name>Alder amber</Name><Path>Maple poplar</Path><Command>Timber alder willow juniper willow</Command>
   <Results>
    <Named type="orchard" name="vale"><Value>43.794</Value></Named>
    <Named type="orchard" name="vetch"><Value>57.225</Value></Named>
    <Named type="olive" name="wharf"><Value>78.584</Value></Named>
    <Named type="olive" name="willow"><Value>53.362</Value></Named>
    <Output><Value>Gorse poplar inlet slate iris upland thyme</Value></Output>
   </Results>
  </Test>
  <Test Status="olive">
   <Name>Ledge amber</Name><Path>Vale inlet</Path><Command>Willow heath larch kiln pond iris</Command>
   <Results>
    <Named type="olive" name="vale"><Value>76.349</Value></Named>
    <Named type="olive" name="vetch"><Value>40.123</Value></Named>
    <Named type="olive" name="wharf"><Value>63.198</Value></Named>
    <Named type="orchard" name="willow"><Value>78.595</Value></Named>
    <Output><Value>Kiln hazel inlet gorse thyme</Value></Output>
   </Results>
  </Test>
  <EndTime>2025-03-01T21:42:00</EndTime>
 </Testing>
</Site>
