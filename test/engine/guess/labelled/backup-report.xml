<?label record="/Report/Run/Host/Item" also="/Report/Run/Host"?>
<Report>
 <Policy>
  <Name>Damson ember</Name>
  <Preferences>
   <preference><name>vetch</name><value>willow</value></preference>
   <preference><name>wharf</name><value>willow</value></preference>
   <preference><name>willow</name><value>yarrow</value></preference>
   <preference><name>yarrow</name><value>willow</value></preference>
   <preference><name>alder</name><value>willow</value></preference>
   <preference><name>amber</name><value>yarrow</value></preference>
   <preference><name>birch</name><value>willow</value></preference>
   <preference><name>cedar</name><value>yarrow</value></preference>
   <preference><name>copper</name><value>willow</value></preference>
   <preference><name>damson</name><value>yarrow</value></preference>
   <preference><name>elder</name><value>willow</value></preference>
   <preference><name>ember</name><value>yarrow</value></preference>
   <preference><name>gorse</name><value>willow</value></preference>
   <preference><name>grove</name><value>willow</value></preference>
   <preference><name>hazel</name><value>yarrow</value></preference>
   <preference><name>heath</name><value>willow</value></preference>
   <preference><name>inlet</name><value>willow</value></preference>
   <preference><name>iris</name><value>yarrow</value></preference>
   <preference><name>jetty</name><value>willow</value></preference>
   <preference><name>juniper</name><value>yarrow</value></preference>
   <preference><name>kelp</name><value>willow</value></preference>
   <preference><name>kiln</name><value>yarrow</value></preference>
   <preference><name>larch</name><value>yarrow</value></preference>
   <preference><name>ledge</name><value>yarrow</value></preference>
  </Preferences>
  <Families>
   <Family><Name>Alder olive</Name><Status>willow</Status></Family>
   <Family><Name>Umber olive</Name><Status>willow</Status></Family>
   <Family><Name>Alder kelp</Name><Status>yarrow</Status></Family>
   <Family><Name>Willow wharf</Name><Status>willow</Status></Family>
   <Family><Name>Meadow inlet</Name><Status>willow</Status></Family>
   <Family><Name>Cedar amber</Name><Status>yarrow</Status></Family>
   <Family><Name>Umber maple</Name><Status>willow</Status></Family>
   <Family><Name>Poplar orchard</Name><Status>yarrow</Status></Family>
  </Families>
 </Policy>
 <Run name="Jetty inlet">
  <Host name="Wharf cedar">
   <Properties>
    <tag name="maple">Inlet iris</tag><tag name="meadow">Quince willow</tag><tag name="olive">Quarry cedar</tag>
    <tag name="orchard">Birch poplar</tag><tag name="pond">Quince grove</tag><tag name="poplar">Slate reed</tag>
   </Properties>
   <Item port="8" severity="3" checkId="EM-77970" checkName="Heath juniper">
    <description>Olive willow juniper grove maple</description>
    <solution>Umber meadow yarrow kiln kelp vetch ridge inlet</solution>
    <synopsis>Reed alder grove yarrow grove</synopsis><see>https://example.org/orchard/8224</see>
    <see>https://example.org/poplar/8225</see><see>https://example.org/umber/8226</see>
   </Item>
   <Item port="358" severity="0" checkId="EM-77977" checkName="Ledge orchard">
    <description>Orchard juniper olive wharf kelp thyme thyme</description>
    <solution>Timber copper olive yarrow wharf willow</solution><synopsis>Timber timber upland willow</synopsis>
   </Item>
   <Item port="149" severity="1" checkId="EM-77984" checkName="Wharf upland">
    <description>Heath ledge ember timber reed iris heath gorse jetty</description>
    <solution>Poplar gorse juniper kiln inlet pond gorse quince</solution>
    <synopsis>Maple olive wharf inlet meadow vetch kelp damson damson</synopsis>
   </Item>
   <Item port="256" severity="1" checkId="EM-77991" checkName="Copper cedar">
    <description>Ridge thyme sorrel sorrel kiln amber</description>
    <solution>Olive thyme vetch poplar upland</solution>
    <synopsis>Yarrow vetch maple alder inlet vale amber</synopsis>
   </Item>
   <Item port="40" severity="2" checkId="EM-77998" checkName="Kiln inlet">
    <description>Poplar timber vale alder</description><solution>Upland juniper timber olive poplar</solution>
    <synopsis>Jetty iris ledge jetty vale sorrel grove thyme</synopsis><see>https://example.org/larch/8227</see>
   </Item>
  </Host>
  <Host name="Slate juniper">
   <Properties>
    <tag name="maple">Kiln ledge</tag><tag name="meadow">Maple maple</tag><tag name="olive">Kiln upland</tag>
    <tag name="orchard">Poplar olive</tag><tag name="pond">Timber thyme</tag><tag name="poplar">Ridge wharf</tag>
   </Properties>
   <Item port="334" severity="1" checkId="EM-78005" checkName="Larch larch">
    <description>Ridge ledge larch pond umber ridge thyme ridge umber</description>
    <solution>Ridge willow iris ember vale timber elder vale poplar</solution>
    <synopsis>Juniper juniper upland ledge ledge birch vale wharf</synopsis>
    <see>https://example.org/quince/8228</see><see>https://example.org/orchard/8229</see>
   </Item>
   <Item port="14" severity="2" checkId="EM-78012" checkName="Vale willow">
    <description>Quince gorse alder quince elder ember</description>
    <solution>Wharf larch orchard quince jetty ledge upland jetty olive</solution>
    <synopsis>Quarry upland orchard orchard vetch jetty reed</synopsis>
   </Item>
   <Item port="375" severity="2" checkId="EM-78019" checkName="Birch thyme">
    <description>Orchard umber poplar amber iris elder grove umber kelp</description>
    <solution>Cedar reed wharf juniper larch timber ledge meadow vetch</solution>
    <synopsis>Copper damson pond maple yarrow</synopsis><see>https://example.org/heath/8230</see>
    <see>https://example.org/inlet/8231</see>
   </Item>
   <Item port="176" severity="2" checkId="EM-78026" checkName="Yarrow olive">
    <description>Vetch inlet birch ridge quarry kelp quarry</description>
    <solution>Pond juniper willow willow yarrow alder olive</solution>
    <synopsis>Inlet damson poplar damson kiln yarrow</synopsis><see>https://example.org/thyme/8232</see>
    <see>https://example.org/iris/8233</see>
   </Item>
   <Item port="311" severity="2" checkId="EM-78033" checkName="Kiln vetch">
    <description>Grove meadow wharf reed maple gorse olive</description>
    <solution>Reed yarrow pond orchard</solution><synopsis>Jetty hazel quarry damson damson</synopsis>
   </Item>
  </Host>
 </Run>
</Report>
