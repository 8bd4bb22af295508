<?label record="/things/thing"?>
<things terms="https://example.org/jetty/1742">
 <thing type="quince" id="65120">
  <thumbnail>https://example.org/maple/8459</thumbnail><name type="quarry" sort="1" value="Damson pond"/>
  <name type="poplar" sort="3" value="Copper iris"/><name type="poplar" sort="1" value="Heath thyme"/>
  <name type="quarry" sort="1" value="Poplar kiln"/><name type="quarry" sort="0" value="Wharf iris"/>
  <name type="quarry" sort="1" value="Cedar inlet"/>
  <description>Willow elder gorse yarrow maple juniper gorse hazel jetty</description><year value="340"/>
  <players value="0"/><minutes value="184"/>
  <poll name="olive" votes="184">
   <choices players="1"><choice value="copper" votes="144"/><choice value="damson" votes="109"/><choice value="elder" votes="13"/></choices>
   <choices players="2"><choice value="copper" votes="5"/><choice value="damson" votes="348"/><choice value="elder" votes="51"/></choices>
   <choices players="3"><choice value="copper" votes="391"/><choice value="damson" votes="366"/><choice value="elder" votes="231"/></choices>
   <choices players="4"><choice value="copper" votes="50"/><choice value="damson" votes="180"/><choice value="elder" votes="7"/></choices>
  </poll>
  <poll name="orchard" votes="16">
   <choices players="1"><choice value="copper" votes="393"/><choice value="damson" votes="383"/><choice value="elder" votes="82"/></choices>
   <choices players="2"><choice value="copper" votes="27"/><choice value="damson" votes="4"/><choice value="elder" votes="98"/></choices>
   <choices players="3"><choice value="copper" votes="293"/><choice value="damson" votes="159"/><choice value="elder" votes="386"/></choices>
   <choices players="4"><choice value="copper" votes="43"/><choice value="damson" votes="137"/><choice value="elder" votes="268"/></choices>
  </poll>
  <link type="maple" id="HE-43570" value="Timber alder"/>
  <link type="maple" id="HE-43577" value="Inlet quince"/>
  <link type="meadow" id="HE-43584" value="Heath hazel"/><link type="maple" id="HE-43591" value="Jetty inlet"/>
  <link type="meadow" id="HE-43598" value="Timber yarrow"/>
  <link type="maple" id="HE-43605" value="Quarry larch"/><link type="maple" id="HE-43612" value="Wharf grove"/>
  <link type="maple" id="HE-43619" value="Sorrel poplar"/>
  <link type="meadow" id="HE-43626" value="Yarrow inlet"/><link type="maple" id="HE-43633" value="Wharf kiln"/>
  <link type="meadow" id="HE-43640" value="Quarry hazel"/>
  <link type="meadow" id="HE-43647" value="Quarry orchard"/>
  <link type="maple" id="HE-43654" value="Wharf yarrow"/>
  <link type="maple" id="HE-43661" value="Quarry slate"/>
  <link type="meadow" id="HE-43668" value="Thyme amber"/>
  <link type="meadow" id="HE-43675" value="Quarry juniper"/>
  <link type="maple" id="HE-43682" value="Jetty pond"/><link type="maple" id="HE-43689" value="Copper jetty"/>
  <link type="meadow" id="HE-43696" value="Slate vetch"/>
  <link type="meadow" id="HE-43703" value="Willow quarry"/>
  <link type="maple" id="HE-43710" value="Wharf quarry"/>
  <link type="meadow" id="HE-43717" value="Maple gorse"/><link type="maple" id="HE-43724" value="Ledge ledge"/>
  <link type="maple" id="HE-43731" value="Umber ledge"/>
 </thing>
</things>
