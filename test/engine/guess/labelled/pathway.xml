<?label record="/pathway/entry"?>
<pathway name="Ridge elder" org="iris" title="Flint quarry copper">
 <entry id="P107" name="Upland kiln heath" type="upland" link="https://thyme.example/olive/1"><graphics name="Dune orchard" colour="thyme" type="upland" x="1" y="35" width="3" height="4"/></entry>
 <entry id="P114" name="Flint dune" type="upland" link="https://thyme.example/slate/2"><graphics name="Ridge damson timber" colour="sorrel" type="upland" x="1" y="74" width="4" height="3"/></entry>
 <entry id="P121" name="Amber inlet heath" type="upland" link="https://thyme.example/meadow/3"><graphics name="Iris nettle" colour="iris" type="upland" x="8" y="60" width="4" height="4"/></entry>
 <entry id="P128" name="Kelp thyme olive" type="upland" link="https://thyme.example/elder/4"><graphics name="Elder orchard orchard" colour="thyme" type="upland" x="11" y="74" width="3" height="4"/></entry>
 <entry id="P135" name="Ember reed alder" type="upland" link="https://thyme.example/quarry/5"><graphics name="Gorse vetch jetty" colour="wharf" type="upland" x="11" y="69" width="2" height="3"/></entry>
 <entry id="P142" name="Poplar timber" type="upland" link="https://thyme.example/flint/6"><graphics name="Reed umber meadow" colour="sorrel" type="upland" x="4" y="76" width="3" height="3"/></entry>
 <entry id="P149" name="Brook willow thyme" type="upland" link="https://thyme.example/quince/7"><graphics name="Damson copper" colour="inlet" type="upland" x="3" y="43" width="2" height="1"/></entry>
 <entry id="P156" name="Grove gorse" type="upland" link="https://thyme.example/dune/8"><graphics name="Fennel quarry" colour="sorrel" type="upland" x="11" y="65" width="3" height="2"/></entry>
 <entry id="P163" name="Ember juniper" type="upland" link="https://thyme.example/slate/9"><graphics name="Maple grove birch" colour="sorrel" type="upland" x="11" y="73" width="1" height="4"/></entry>
 <relation entry1="P107" entry2="P149" type="upland"><subtype name="cedar" value="22"/></relation>
 <relation entry1="P114" entry2="P128" type="upland"><subtype name="elder" value="11"/></relation>
 <relation entry1="P128" entry2="P135" type="upland"><subtype name="amber" value="72"/></relation>
 <relation entry1="P135" entry2="P142" type="upland"><subtype name="amber" value="19"/></relation>
 <relation entry1="P163" entry2="P114" type="upland"><subtype name="cedar" value="83"/></relation>
 <relation entry1="P114" entry2="P142" type="upland"><subtype name="elder" value="48"/></relation>
 <relation entry1="P135" entry2="P156" type="upland"><subtype name="elder" value="70"/></relation>
 <relation entry1="P142" entry2="P121" type="upland"><subtype name="amber" value="71"/></relation>
 <relation entry1="P156" entry2="P107" type="upland"><subtype name="amber" value="65"/></relation>
 <relation entry1="P114" entry2="P156" type="upland"><subtype name="cedar" value="37"/></relation>
 <relation entry1="P142" entry2="P135" type="upland"><subtype name="amber" value="58"/></relation>
 <relation entry1="P135" entry2="P163" type="upland"><subtype name="cedar" value="46"/></relation>
 <reaction id="TI-2469" name="Meadow birch" type="upland"><substrate id="P128" name="Vetch umber"/><substrate id="P121" name="Ridge amber thyme"/><product id="P135" name="Sorrel damson willow"/></reaction>
 <reaction id="TI-2482" name="Dune meadow vetch" type="upland"><substrate id="P142" name="Alder orchard dune"/><substrate id="P135" name="Vetch slate"/><product id="P107" name="Elder maple"/></reaction>
 <reaction id="TI-2495" name="Kiln ledge timber" type="upland"><substrate id="P135" name="Gorse damson"/><substrate id="P107" name="Damson ember"/><product id="P121" name="Sorrel dune"/></reaction>
 <reaction id="TI-2508" name="Heath cedar" type="upland"><substrate id="P114" name="Fennel ridge"/><substrate id="P142" name="Ember kiln"/><product id="P107" name="Willow timber jetty"/></reaction>
</pathway>
