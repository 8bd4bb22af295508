<?label record="/Interface/Product" also="/Interface/Product/Feature"?>
<Interface>
 <Product ID="IN-53830" Name="Juniper sorrel" Title="Wharf maple" Released="2025-05-01" Stage="meadow" Format="copper" Channel="slate" Limit="159" Mode="upland" Priority="0" Origin="Yarrow hazel" Owner="Pond amber" Area="Wharf reed" Source="wharf" Shared="false" Checked="false">
  <Category ID="55960"><Name Value="Sorrel kelp"/></Category>
  <FeatureGroup ID="46820" No="173"><Group><Name Value="Willow damson"/></Group></FeatureGroup>
  <FeatureGroup ID="46827" No="47"><Group><Name Value="Maple upland"/></Group></FeatureGroup>
  <FeatureGroup ID="46834" No="184"><Group><Name Value="Poplar damson"/></Group></FeatureGroup>
  <FeatureGroup ID="46841" No="91"><Group><Name Value="Ledge quarry"/></Group></FeatureGroup>
  <FeatureGroup ID="46848" No="385"><Group><Name Value="Meadow thyme"/></Group></FeatureGroup>
  <FeatureGroup ID="46855" No="315"><Group><Name Value="Umber juniper"/></Group></FeatureGroup>
  <Feature ID="72880" Value="Damson gorse" Shown="Hazel yarrow" GroupId="45260"><Kind ID="GR-22230"><Measure><Sign>slate</Sign></Measure><Name Value="ember"/></Kind></Feature>
  <Feature ID="72887" Value="Timber hazel" Shown="Alder heath" GroupId="45267"><Kind ID="GR-22237"><Measure><Sign>slate</Sign></Measure><Name Value="gorse"/></Kind></Feature>
  <Feature ID="72894" Value="Quarry grove" Shown="Alder meadow" GroupId="45274"><Kind ID="GR-22244"><Measure><Sign>ridge</Sign></Measure><Name Value="grove"/></Kind></Feature>
  <Feature ID="72901" Value="Slate kelp" Shown="Thyme iris" GroupId="45281"><Kind ID="GR-22251"><Measure><Sign>slate</Sign></Measure><Name Value="hazel"/></Kind></Feature>
  <Feature ID="72908" Value="Sorrel thyme" Shown="Elder copper" GroupId="45288"><Kind ID="GR-22258"><Measure><Sign>ridge</Sign></Measure><Name Value="heath"/></Kind></Feature>
  <Feature ID="72915" Value="Wharf juniper" Shown="Inlet umber" GroupId="45295"><Kind ID="GR-22265"><Measure><Sign>slate</Sign></Measure><Name Value="inlet"/></Kind></Feature>
  <Feature ID="72922" Value="Ledge thyme" Shown="Copper poplar" GroupId="45302"><Kind ID="GR-22272"><Measure><Sign>ridge</Sign></Measure><Name Value="iris"/></Kind></Feature>
  <Feature ID="72929" Value="Ember juniper" Shown="Meadow kiln" GroupId="45309"><Kind ID="GR-22279"><Measure><Sign>slate</Sign></Measure><Name Value="jetty"/></Kind></Feature>
  <Feature ID="72936" Value="Ledge amber" Shown="Hazel olive" GroupId="45316"><Kind ID="GR-22286"><Measure><Sign>slate</Sign></Measure><Name Value="juniper"/></Kind></Feature>
  <Feature ID="72943" Value="Ledge meadow" Shown="Cedar iris" GroupId="45323"><Kind ID="GR-22293"><Measure><Sign>ridge</Sign></Measure><Name Value="kelp"/></Kind></Feature>
  <Feature ID="72950" Value="Kelp meadow" Shown="Grove pond" GroupId="45330"><Kind ID="GR-22300"><Measure><Sign>slate</Sign></Measure><Name Value="kiln"/></Kind></Feature>
  <Feature ID="72957" Value="Alder kelp" Shown="Kelp willow" GroupId="45337"><Kind ID="GR-22307"><Measure><Sign>ridge</Sign></Measure><Name Value="larch"/></Kind></Feature>
  <Feature ID="72964" Value="Thyme umber" Shown="Iris gorse" GroupId="45344"><Kind ID="GR-22314"><Measure><Sign>slate</Sign></Measure><Name Value="ledge"/></Kind></Feature>
  <Feature ID="72971" Value="Heath iris" Shown="Wharf iris" GroupId="45351"><Kind ID="GR-22321"><Measure><Sign>ridge</Sign></Measure><Name Value="maple"/></Kind></Feature>
  <Feature ID="72978" Value="Vetch olive" Shown="Larch willow" GroupId="45358"><Kind ID="GR-22328"><Measure><Sign>ridge</Sign></Measure><Name Value="meadow"/></Kind></Feature>
  <Feature ID="72985" Value="Yarrow timber" Shown="Olive vale" GroupId="45365"><Kind ID="GR-22335"><Measure><Sign>slate</Sign></Measure><Name Value="olive"/></Kind></Feature>
  <Feature ID="72992" Value="Ember heath" Shown="Olive orchard" GroupId="45372"><Kind ID="GR-22342"><Measure><Sign>slate</Sign></Measure><Name Value="orchard"/></Kind></Feature>
  <Feature ID="72999" Value="Reed kiln" Shown="Vetch slate" GroupId="45379"><Kind ID="GR-22349"><Measure><Sign>slate</Sign></Measure><Name Value="pond"/></Kind></Feature>
  <Feature ID="73006" Value="Ridge alder" Shown="Kelp vale" GroupId="45386"><Kind ID="GR-22356"><Measure><Sign>slate</Sign></Measure><Name Value="poplar"/></Kind></Feature>
  <Feature ID="73013" Value="Larch yarrow" Shown="Quince birch" GroupId="45393"><Kind ID="GR-22363"><Measure><Sign>ridge</Sign></Measure><Name Value="quarry"/></Kind></Feature>
  <Gallery>
   <Picture Url="https://example.org/meadow/5312" Width="399" Height="277" Size="21"/>
   <Picture Url="https://example.org/wharf/5313" Width="60" Height="344" Size="132"/>
   <Picture Url="https://example.org/kiln/5314" Width="226" Height="49" Size="3"/>
   <Picture Url="https://example.org/birch/5315" Width="160" Height="270" Size="225"/>
   <Picture Url="https://example.org/yarrow/5316" Width="307" Height="345" Size="260"/>
  </Gallery>
  <Supplier ID="21420" Name="Ledge hazel"/>
 </Product>
</Interface>
