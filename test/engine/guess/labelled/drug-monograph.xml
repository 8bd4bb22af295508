<?label record="/substances/substance"?>
<substances>
 <substance type="iris" created="2025-08-01">
  <id>75660</id><name>Grove juniper</name><description>Reed ember amber larch timber kiln timber</description>
  <limit>224</limit><checked>true</checked><active>false</active><rank>2</rank><region>Gorse upland</region>
  <priority>0</priority><source>gorse</source><origin>Pond birch</origin><visible>false</visible>
  <level>0</level>
  <synonyms>
   <synonym language="quarry">Umber thyme</synonym><synonym language="quarry">Quarry willow</synonym>
   <synonym language="quince">Alder gorse</synonym><synonym language="quarry">Gorse hazel</synonym>
   <synonym language="quince">Gorse wharf</synonym><synonym language="quarry">Vetch maple</synonym>
  </synonyms>
  <brands>
   <brand>
    <name>Alder quince</name><maker>Kelp olive</maker><form>thyme</form><strength>kiln</strength>
    <started>2025-01-01</started><level>3</level><rank>0</rank><format>cedar</format><visible>true</visible>
   </brand>
   <brand>
    <name>Umber grove</name><maker>Yarrow quarry</maker><form>timber</form><strength>kiln</strength>
    <started>2025-01-02</started><level>2</level><rank>1</rank><format>cedar</format><visible>true</visible>
   </brand>
   <brand>
    <name>Gorse wharf</name><maker>Wharf reed</maker><form>thyme</form><strength>larch</strength>
    <started>2025-01-03</started><level>0</level><rank>2</rank><format>birch</format><visible>false</visible>
   </brand>
   <brand>
    <name>Sorrel vale</name><maker>Jetty olive</maker><form>timber</form><strength>kiln</strength>
    <started>2025-01-04</started><level>1</level><rank>3</rank><format>birch</format><visible>false</visible>
   </brand>
   <brand>
    <name>Wharf maple</name><maker>Quarry alder</maker><form>timber</form><strength>kiln</strength>
    <started>2025-01-05</started><level>1</level><rank>2</rank><format>birch</format><visible>false</visible>
   </brand>
   <brand>
    <name>Quarry birch</name><maker>Kiln willow</maker><form>timber</form><strength>larch</strength>
    <started>2025-01-06</started><level>3</level><rank>1</rank><format>birch</format><visible>true</visible>
   </brand>
   <brand>
    <name>Kelp vale</name><maker>Wharf kiln</maker><form>timber</form><strength>larch</strength>
    <started>2025-01-07</started><level>3</level><rank>1</rank><format>birch</format><visible>true</visible>
   </brand>
   <brand>
    <name>Orchard poplar</name><maker>Inlet juniper</maker><form>thyme</form><strength>larch</strength>
    <started>2025-01-08</started><level>3</level><rank>3</rank><format>birch</format><visible>false</visible>
   </brand>
   <brand>
    <name>Orchard maple</name><maker>Amber pond</maker><form>thyme</form><strength>larch</strength>
    <started>2025-01-09</started><level>0</level><rank>1</rank><format>cedar</format><visible>true</visible>
   </brand>
  </brands>
  <interactions>
   <interaction><id>RI-72450</id><name>Hazel sorrel</name><description>Reed inlet amber cedar</description></interaction>
   <interaction><id>RI-72457</id><name>Vetch gorse</name><description>Amber quince elder willow poplar</description></interaction>
   <interaction><id>RI-72464</id><name>Elder grove</name><description>Damson gorse larch grove iris maple cedar</description></interaction>
   <interaction><id>RI-72471</id><name>Copper quince</name><description>Pond poplar yarrow reed damson amber umber yarrow reed</description></interaction>
   <interaction><id>RI-72478</id><name>Vetch yarrow</name><description>Ledge wharf grove iris ridge kiln birch</description></interaction>
   <interaction><id>RI-72485</id><name>Timber orchard</name><description>Maple willow jetty reed yarrow ember kelp olive</description></interaction>
   <interaction><id>RI-72492</id><name>Olive damson</name><description>Inlet vale heath kelp ridge</description></interaction>
   <interaction><id>RI-72499</id><name>Vetch ledge</name><description>Hazel reed upland timber pond ember thyme juniper</description></interaction>
   <interaction><id>RI-72506</id><name>Poplar elder</name><description>Sorrel maple quince damson grove birch olive larch kiln</description></interaction>
   <interaction><id>RI-72513</id><name>Grove iris</name><description>Iris orchard gorse thyme damson copper pond quarry</description></interaction>
   <interaction><id>RI-72520</id><name>Birch ledge</name><description>Thyme amber kiln inlet orchard kiln</description></interaction>
   <interaction><id>RI-72527</id><name>Kiln heath</name><description>Timber yarrow jetty ember ledge</description></interaction>
   <interaction><id>RI-72534</id><name>Timber amber</name><description>Jetty reed ridge hazel cedar gorse jetty</description></interaction>
   <interaction><id>RI-72541</id><name>Willow quince</name><description>Iris willow yarrow hazel meadow kelp</description></interaction>
   <interaction><id>RI-72548</id><name>Poplar maple</name><description>Pond amber vetch vetch</description></interaction>
   <interaction>
    <id>RI-72555</id><name>Juniper upland</name>
    <description>Juniper yarrow iris orchard cedar juniper upland willow sorrel</description>
   </interaction>
   <interaction><id>RI-72562</id><name>Heath juniper</name><description>Quarry juniper iris larch sorrel gorse olive</description></interaction>
   <interaction><id>RI-72569</id><name>Yarrow alder</name><description>Iris inlet maple copper amber vale ridge birch</description></interaction>
   <interaction><id>RI-72576</id><name>Ember inlet</name><description>Alder timber willow yarrow</description></interaction>
   <interaction><id>RI-72583</id><name>Alder elder</name><description>Vetch hazel olive alder orchard</description></interaction>
   <interaction><id>RI-72590</id><name>Heath amber</name><description>Ridge willow reed meadow yarrow poplar</description></interaction>
   <interaction><id>RI-72597</id><name>Alder poplar</name><description>Grove birch slate ember olive amber quince heath</description></interaction>
  </interactions>
  <prices>
   <price><description>Ridge sorrel upland hazel</description><cost currency="EUR">225.31</cost><unit>copper</unit></price>
   <price><description>Umber quince iris juniper elder hazel</description><cost currency="EUR">779.72</cost><unit>damson</unit></price>
   <price><description>Jetty kelp juniper hazel upland inlet</description><cost currency="EUR">441.94</cost><unit>damson</unit></price>
  </prices>
 </substance>
 <substance type="iris" created="2025-08-02">
  <id>75667</id><name>Gorse vetch</name>
  <description>Copper damson inlet ledge birch ledge vetch yarrow</description><limit>39</limit>
  <checked>false</checked><active>true</active><rank>3</rank><region>Kelp elder</region><priority>2</priority>
  <source>grove</source><origin>Vale ledge</origin><visible>true</visible><level>2</level>
  <synonyms>
   <synonym language="quince">Damson inlet</synonym><synonym language="quarry">Meadow meadow</synonym>
   <synonym language="quince">Jetty gorse</synonym><synonym language="quarry">Ridge quarry</synonym>
   <synonym language="quince">Gorse juniper</synonym><synonym language="quarry">Alder meadow</synonym>
  </synonyms>
  <brands>
   <brand>
    <name>Grove vale</name><maker>Grove jetty</maker><form>thyme</form><strength>larch</strength>
    <started>2025-01-10</started><level>3</level><rank>3</rank><format>cedar</format><visible>false</visible>
   </brand>
   <brand>
    <name>Thyme hazel</name><maker>Birch alder</maker><form>timber</form><strength>kiln</strength>
    <started>2025-01-11</started><level>1</level><rank>2</rank><format>birch</format><visible>true</visible>
   </brand>
   <brand>
    <name>Copper slate</name><maker>Wharf upland</maker><form>thyme</form><strength>kiln</strength>
    <started>2025-01-12</started><level>0</level><rank>1</rank><format>cedar</format><visible>true</visible>
   </brand>
   <brand>
    <name>Umber gorse</name><maker>Larch heath</maker><form>thyme</form><strength>kiln</strength>
    <started>2025-01-13</started><level>0</level><rank>2</rank><format>cedar</format><visible>true</visible>
   </brand>
   <brand>
    <name>Ridge maple</name><maker>Maple inlet</maker><form>thyme</form><strength>kiln</strength>
    <started>2025-01-14</started><level>2</level><rank>1</rank><format>birch</format><visible>false</visible>
   </brand>
   <brand>
    <name>Ridge vetch</name><maker>Gorse timber</maker><form>timber</form><strength>kiln</strength>
    <started>2025-01-15</started><level>2</level><rank>1</rank><format>cedar</format><visible>false</visible>
   </brand>
   <brand>
    <name>Alder timber</name><maker>Wharf upland</maker><form>thyme</form><strength>larch</strength>
    <started>2025-01-16</started><level>2</level><rank>2</rank><format>cedar</format><visible>true</visible>
   </brand>
   <brand>
    <name>Upland inlet</name><maker>Ledge copper</maker><form>timber</form><strength>larch</strength>
    <started>2025-01-17</started><level>3</level><rank>2</rank><format>cedar</format><visible>true</visible>
   </brand>
   <brand>
    <name>Vale umber</name><maker>Alder umber</maker><form>thyme</form><strength>larch</strength>
    <started>2025-01-18</started><level>3</level><rank>0</rank><format>birch</format><visible>false</visible>
   </brand>
  </brands>
  <interactions>
   <interaction><id>RI-72604</id><name>Cedar yarrow</name><description>Thyme gorse thyme juniper thyme kiln birch</description></interaction>
   <interaction><id>RI-72611</id><name>Olive sorrel</name><description>Kelp ember pond hazel ledge orchard yarrow kiln larch</description></interaction>
   <interaction><id>RI-72618</id><name>Cedar juniper</name><description>Willow willow willow reed</description></interaction>
   <interaction><id>RI-72625</id><name>Quince wharf</name><description>Maple yarrow larch iris kiln</description></interaction>
   <interaction><id>RI-72632</id><name>Vale ledge</name><description>Timber gorse heath yarrow kelp amber</description></interaction>
   <interaction><id>RI-72639</id><name>Vetch quarry</name><description>Orchard copper ledge orchard cedar</description></interaction>
   <interaction><id>RI-72646</id><name>Willow vale</name><description>Quarry inlet ridge olive jetty quarry wharf wharf slate</description></interaction>
   <interaction><id>RI-72653</id><name>Willow heath</name><description>Thyme sorrel elder upland ridge quince</description></interaction>
   <interaction><id>RI-72660</id><name>Thyme thyme</name><description>Upland vetch juniper umber umber ember upland juniper</description></interaction>
   <interaction><id>RI-72667</id><name>Upland orchard</name><description>Grove grove damson kiln willow copper slate kelp</description></interaction>
   <interaction><id>RI-72674</id><name>Kelp birch</name><description>Alder quince larch quarry wharf umber</description></interaction>
   <interaction><id>RI-72681</id><name>Pond timber</name><description>Hazel thyme amber sorrel elder timber maple</description></interaction>
   <interaction><id>RI-72688</id><name>Pond jetty</name><description>Poplar gorse damson ember reed</description></interaction>
   <interaction><id>RI-72695</id><name>Pond elder</name><description>Quarry kelp sorrel maple reed</description></interaction>
   <interaction><id>RI-72702</id><name>Ledge thyme</name><description>Jetty wharf wharf hazel iris reed</description></interaction>
   <interaction><id>RI-72709</id><name>Vetch jetty</name><description>Maple wharf kelp hazel</description></interaction>
   <interaction><id>RI-72716</id><name>Kelp gorse</name><description>Wharf cedar kiln larch</description></interaction>
   <interaction><id>RI-72723</id><name>Vetch willow</name><description>Grove timber inlet damson quince damson damson</description></interaction>
   <interaction><id>RI-72730</id><name>Poplar jetty</name><description>Willow heath reed slate wharf copper</description></interaction>
   <interaction><id>RI-72737</id><name>Poplar larch</name><description>Quince orchard jetty orchard olive juniper upland grove</description></interaction>
   <interaction><id>RI-72744</id><name>Alder ember</name><description>Quince orchard poplar grove inlet amber wharf amber ember</description></interaction>
   <interaction><id>RI-72751</id><name>Yarrow damson</name><description>Juniper sorrel alder vale copper juniper jetty</description></interaction>
  </interactions>
  <prices>
   <price><description>Thyme hazel umber thyme ember</description><cost currency="EUR">73.06</cost><unit>copper</unit></price>
   <price><description>Damson inlet grove cedar yarrow ember kiln hazel</description><cost currency="EUR">259.02</cost><unit>copper</unit></price>
   <price>
    <description>Umber kiln poplar inlet maple quince olive heath juniper</description>
    <cost currency="EUR">734.90</cost><unit>copper</unit>
   </price>
  </prices>
 </substance>
</substances>
