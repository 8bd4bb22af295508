<?label record="/map/node"?>
<map version="quince">
 <node id="SO-9171" text="Yarrow yarrow jetty" created="235968">
  <node id="SO-9671" text="Kelp flint fennel" created="235973">
   <edge colour="kelp"/>
   <node id="SO-10171" text="Brook poplar heath" created="235978"/>
   <node id="SO-10184" text="Grove poplar hazel" created="235995"><node id="SO-10671" text="Ridge fennel damson" created="235983"/></node>
  </node>
  <node id="SO-9684" text="Gorse hazel" created="235990">
   <edge colour="wharf"/>
   <node id="SO-10197" text="Vale vale poplar" created="236012"><node id="SO-10684" text="Kelp brook brook" created="236000"/></node>
   <node id="SO-10210" text="Brook ridge" created="236029"><node id="SO-10697" text="Damson amber" created="236017"/><node id="SO-10710" text="Flint maple orchard" created="236034"/></node>
  </node>
  <node id="SO-9697" text="North upland inlet" created="236007"><node id="SO-10223" text="Umber heath" created="236046"/><node id="SO-10236" text="Birch fennel" created="236063"/></node>
 </node>
</map>
