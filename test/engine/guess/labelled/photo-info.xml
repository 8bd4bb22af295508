<?label record="/rsp/photo"?>
<rsp stat="cedar">
 <photo id="QU-22410" secret="22108955-b5a6-b985-971a-a0d302d9075b" uploaded="2025-02-01" method="heath" channel="birch" updated="2025-04-01" visible="true" grade="reed" zone="heath">
  <owner id="20460" username="Copper elder"/><title>Thyme copper</title>
  <description>Vetch elder heath slate ledge kelp timber kiln</description>
  <dates posted="2025-09-01" taken="2025-02-01"/>
  <tags>
   <tag id="29940" author="Grove kelp" raw="heath">iris</tag>
   <tag id="29947" author="Orchard ember" raw="inlet">jetty</tag>
   <tag id="29954" author="Vetch ember" raw="iris">juniper</tag>
   <tag id="29961" author="Reed kiln" raw="jetty">kelp</tag>
   <tag id="29968" author="Vale sorrel" raw="juniper">kiln</tag>
   <tag id="29975" author="Gorse pond" raw="kelp">larch</tag>
   <tag id="29982" author="Amber yarrow" raw="kiln">ledge</tag>
   <tag id="29989" author="Juniper birch" raw="larch">maple</tag>
   <tag id="29996" author="Alder quarry" raw="ledge">meadow</tag>
   <tag id="30003" author="Pond thyme" raw="maple">olive</tag>
   <tag id="30010" author="Thyme cedar" raw="meadow">orchard</tag>
   <tag id="30017" author="Hazel alder" raw="olive">pond</tag>
  </tags>
  <urls><url type="elder"/></urls>
 </photo>
</rsp>
