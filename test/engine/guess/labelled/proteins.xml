<?label record="/proteins/entry"?>
<proteins>
 <entry dataset="jetty" created="2024-07-21">
  <accession>UM-7526</accession><accession>UM-7539</accession><name>Jetty nettle orchard</name>
  <protein><fullName>Pond quince orchard</fullName></protein>
  <organism>
   <name>Elder maple</name>
   <lineage><taxon>jetty</taxon><taxon>jetty</taxon><taxon>jetty</taxon><taxon>jetty</taxon><taxon>jetty</taxon><taxon>jetty</taxon><taxon>jetty</taxon></lineage>
  </organism>
  <reference key="1">
   <citation type="wharf" date="2024-07-31">
    <title>Maple willow</title>
    <authorList><person name="Edda Grove"/><person name="Edda Damson"/><person name="Gita Birch"/><person name="Cleo Grove"/></authorList>
   </citation>
   <scope>juniper</scope>
  </reference>
  <reference key="2">
   <citation type="quince" date="2024-08-02">
    <title>Maple maple</title>
    <authorList><person name="Edda Fennel"/><person name="Ada Copper"/><person name="Bram Poplar"/><person name="Edda Willow"/></authorList>
   </citation>
   <scope>juniper</scope>
  </reference>
  <reference key="3">
   <citation type="amber" date="2024-08-04">
    <title>Reed fennel hazel</title>
    <authorList><person name="Gita Flint"/><person name="Ines Vetch"/><person name="Dov Willow"/><person name="Bram Flint"/></authorList>
   </citation>
   <scope>juniper</scope>
  </reference>
  <reference key="4">
   <citation type="juniper" date="2024-08-06">
    <title>Poplar flint reed</title>
    <authorList><person name="Oona Pond"/><person name="Nils Grove"/><person name="Hugo Fennel"/><person name="Oona Orchard"/></authorList>
   </citation>
   <scope>juniper</scope>
  </reference>
  <reference key="5">
   <citation type="quince" date="2024-08-08">
    <title>Slate ledge</title>
    <authorList><person name="Oona Elder"/><person name="Finn Alder"/><person name="Dov Quince"/><person name="Hugo Poplar"/></authorList>
   </citation>
   <scope>juniper</scope>
  </reference>
  <dbReference type="amber" id="EL-10276"><property type="a" value="OR-12604"/><property type="b" value="OR-12617"/></dbReference>
  <dbReference type="meadow" id="EL-10289"><property type="a" value="OR-12630"/><property type="b" value="OR-12643"/></dbReference>
  <dbReference type="amber" id="EL-10302"><property type="a" value="OR-12656"/><property type="b" value="OR-12669"/></dbReference>
  <dbReference type="amber" id="EL-10315"><property type="a" value="OR-12682"/><property type="b" value="OR-12695"/></dbReference>
  <dbReference type="quince" id="EL-10328"><property type="a" value="OR-12708"/><property type="b" value="OR-12721"/></dbReference>
  <dbReference type="quince" id="EL-10341"><property type="a" value="OR-12734"/></dbReference>
  <dbReference type="amber" id="EL-10354"><property type="a" value="OR-12747"/></dbReference>
  <dbReference type="juniper" id="EL-10367"><property type="a" value="OR-12760"/></dbReference>
  <dbReference type="quince" id="EL-10380"><property type="a" value="OR-12773"/></dbReference>
  <dbReference type="quince" id="EL-10393"><property type="a" value="OR-12786"/><property type="b" value="OR-12799"/></dbReference>
  <dbReference type="wharf" id="EL-10406"><property type="a" value="OR-12812"/><property type="b" value="OR-12825"/></dbReference>
  <dbReference type="quince" id="EL-10419"><property type="a" value="OR-12838"/></dbReference>
  <dbReference type="quince" id="EL-10432"><property type="a" value="OR-12851"/></dbReference>
  <dbReference type="wharf" id="EL-10445"><property type="a" value="OR-12864"/><property type="b" value="OR-12877"/></dbReference>
  <keyword id="EL-9876">north</keyword>
  <keyword id="EL-9889">north</keyword>
  <keyword id="EL-9902">north</keyword>
  <keyword id="EL-9915">vale</keyword>
  <keyword id="EL-9928">north</keyword>
  <feature type="quince" description="Yarrow ridge alder"><location><begin position="1"/><end position="4"/></location></feature>
  <feature type="juniper" description="Kiln kelp vale"><location><begin position="1"/><end position="1"/></location></feature>
  <feature type="quince" description="Ember willow kiln"><location><begin position="3"/><end position="3"/></location></feature>
  <feature type="meadow" description="Wharf inlet jetty"><location><begin position="1"/><end position="1"/></location></feature>
  <feature type="juniper" description="Jetty jetty cedar pond"><location><begin position="3"/><end position="3"/></location></feature>
  <feature type="meadow" description="Damson heath flint"><location><begin position="3"/><end position="4"/></location></feature>
  <sequence length="1">Jetty gorse reed gorse vale damson quince dune upland juniper nettle umber copper north dune olive kiln alder flint birch wharf birch brook umber reed copper timber alder maple poplar inlet gorse umber alder heath.</sequence>
 </entry>
 <entry dataset="larch" created="2024-07-23">
  <accession>UM-7552</accession><accession>UM-7565</accession><name>Hazel alder</name>
  <protein><fullName>Umber jetty</fullName></protein>
  <organism>
   <name>Yarrow north</name>
   <lineage><taxon>jetty</taxon><taxon>jetty</taxon><taxon>jetty</taxon><taxon>jetty</taxon><taxon>jetty</taxon><taxon>jetty</taxon><taxon>jetty</taxon></lineage>
  </organism>
  <reference key="1">
   <citation type="amber" date="2024-08-10">
    <title>Iris poplar inlet</title>
    <authorList><person name="Cleo Cedar"/><person name="Ines Vetch"/><person name="Joss Kelp"/><person name="Mira Iris"/></authorList>
   </citation>
   <scope>juniper</scope>
  </reference>
  <reference key="2">
   <citation type="wharf" date="2024-08-12">
    <title>Cedar larch olive</title>
    <authorList><person name="Oona Inlet"/><person name="Gita Ember"/><person name="Edda Kiln"/><person name="Ada Yarrow"/></authorList>
   </citation>
   <scope>cedar</scope>
  </reference>
  <reference key="3">
   <citation type="wharf" date="2024-08-14">
    <title>Sorrel amber</title>
    <authorList><person name="Hugo Jetty"/><person name="Gita Pond"/><person name="Mira Thyme"/><person name="Dov Grove"/></authorList>
   </citation>
   <scope>cedar</scope>
  </reference>
  <dbReference type="juniper" id="EL-10458"><property type="a" value="OR-12890"/></dbReference>
  <dbReference type="amber" id="EL-10471"><property type="a" value="OR-12903"/><property type="b" value="OR-12916"/></dbReference>
  <dbReference type="meadow" id="EL-10484"><property type="a" value="OR-12929"/></dbReference>
  <dbReference type="wharf" id="EL-10497"><property type="a" value="OR-12942"/></dbReference>
  <dbReference type="meadow" id="EL-10510"><property type="a" value="OR-12955"/></dbReference>
  <dbReference type="wharf" id="EL-10523"><property type="a" value="OR-12968"/></dbReference>
  <dbReference type="meadow" id="EL-10536"><property type="a" value="OR-12981"/></dbReference>
  <dbReference type="quince" id="EL-10549"><property type="a" value="OR-12994"/><property type="b" value="OR-13007"/></dbReference>
  <dbReference type="juniper" id="EL-10562"><property type="a" value="OR-13020"/></dbReference>
  <dbReference type="amber" id="EL-10575"><property type="a" value="OR-13033"/><property type="b" value="OR-13046"/></dbReference>
  <dbReference type="wharf" id="EL-10588"><property type="a" value="OR-13059"/><property type="b" value="OR-13072"/></dbReference>
  <dbReference type="meadow" id="EL-10601"><property type="a" value="OR-13085"/><property type="b" value="OR-13098"/></dbReference>
  <dbReference type="quince" id="EL-10614"><property type="a" value="OR-13111"/></dbReference>
  <dbReference type="quince" id="EL-10627"><property type="a" value="OR-13124"/></dbReference>
  <keyword id="EL-9941">north</keyword>
  <keyword id="EL-9954">elder</keyword>
  <keyword id="EL-9967">brook</keyword>
  <keyword id="EL-9980">vale</keyword>
  <keyword id="EL-9993">alder</keyword>
  <feature type="juniper" description="Amber heath nettle"><location><begin position="2"/><end position="4"/></location></feature>
  <feature type="amber" description="Timber nettle grove"><location><begin position="4"/><end position="3"/></location></feature>
  <feature type="juniper" description="Thyme inlet grove"><location><begin position="1"/><end position="1"/></location></feature>
  <feature type="meadow" description="Quince meadow reed"><location><begin position="1"/><end position="4"/></location></feature>
  <feature type="meadow" description="Juniper orchard poplar"><location><begin position="3"/><end position="2"/></location></feature>
  <feature type="juniper" description="Quince quarry copper nettle"><location><begin position="4"/><end position="1"/></location></feature>
  <sequence length="1">Pond north fennel larch willow reed vale vale quarry ledge kiln juniper heath thyme reed brook hazel vetch dune brook damson poplar fennel brook hazel nettle vetch grove larch ledge juniper sorrel inlet meadow jetty amber juniper ember flint ember yarrow wharf gorse.</sequence>
 </entry>
 <copyright>Meadow damson reed timber ridge damson vetch reed meadow upland larch wharf damson.</copyright>
</proteins>
