<?label record="/summary/stage/competitors/competitor"?>
<summary generated="2025-05-01">
 <stage id="WH-27850" description="Copper elder quince ember copper juniper upland gorse hazel" weather="damson" temperature="67" laps="365" status="slate" source="gorse" channel="wharf" stage="heath" locked="true" scope="olive" purpose="reed" colour="sorrel">
  <venue id="31580" name="Hazel kelp" city="Copper heath"/>
  <competitors>
   <competitor id="AM-14770" name="Pond birch" country="poplar" gender="juniper"><team id="RE-28570" name="Hazel upland"/><result points="245" position="1" laps="80" time="2025-08-01T22:34:00"/></competitor>
   <competitor id="AM-14777" name="Poplar larch" country="poplar" gender="juniper"><team id="RE-28577" name="Larch ledge"/><result points="291" position="2" laps="155" time="2025-08-02T17:01:00"/></competitor>
   <competitor id="AM-14784" name="Meadow heath" country="quarry" gender="kelp"><team id="RE-28584" name="Vale wharf"/><result points="42" position="3" laps="252" time="2025-08-03T18:32:00"/></competitor>
   <competitor id="AM-14791" name="Slate birch" country="poplar" gender="kelp"><team id="RE-28591" name="Amber meadow"/><result points="320" position="4" laps="244" time="2025-08-04T00:48:00"/></competitor>
   <competitor id="AM-14798" name="Vetch vetch" country="quarry" gender="kelp"><team id="RE-28598" name="Cedar hazel"/><result points="86" position="5" laps="302" time="2025-08-05T05:31:00"/></competitor>
   <competitor id="AM-14805" name="Ridge alder" country="poplar" gender="juniper"><team id="RE-28605" name="Kiln kiln"/><result points="251" position="6" laps="72" time="2025-08-06T19:25:00"/></competitor>
   <competitor id="AM-14812" name="Kiln larch" country="quarry" gender="juniper"><team id="RE-28612" name="Grove upland"/><result points="253" position="7" laps="321" time="2025-08-07T21:02:00"/></competitor>
   <competitor id="AM-14819" name="Timber quarry" country="poplar" gender="kelp"><team id="RE-28619" name="Upland olive"/><result points="328" position="8" laps="266" time="2025-08-08T15:52:00"/></competitor>
   <competitor id="AM-14826" name="Heath inlet" country="poplar" gender="kelp"><team id="RE-28626" name="Juniper kelp"/><result points="105" position="9" laps="13" time="2025-08-09T20:51:00"/></competitor>
   <competitor id="AM-14833" name="Slate upland" country="poplar" gender="juniper"><team id="RE-28633" name="Jetty damson"/><result points="70" position="10" laps="388" time="2025-08-10T22:47:00"/></competitor>
   <competitor id="AM-14840" name="Jetty juniper" country="poplar" gender="kelp"><team id="RE-28640" name="Amber ledge"/><result points="311" position="11" laps="322" time="2025-08-11T15:39:00"/></competitor>
   <competitor id="AM-14847" name="Jetty birch" country="quarry" gender="kelp"><team id="RE-28647" name="Reed timber"/><result points="88" position="12" laps="208" time="2025-08-12T10:15:00"/></competitor>
   <competitor id="AM-14854" name="Amber pond" country="poplar" gender="juniper"><team id="RE-28654" name="Inlet copper"/><result points="303" position="13" laps="333" time="2025-08-13T05:03:00"/></competitor>
   <competitor id="AM-14861" name="Willow larch" country="quarry" gender="kelp"><team id="RE-28661" name="Vetch grove"/><result points="324" position="14" laps="234" time="2025-08-14T14:50:00"/></competitor>
  </competitors>
  <teams>
   <team id="24100" name="Vetch amber" country="wharf"><result points="310" position="1"/></team>
   <team id="24107" name="Sorrel damson" country="wharf"><result points="236" position="2"/></team>
   <team id="24114" name="Ridge olive" country="vetch"><result points="122" position="3"/></team>
   <team id="24121" name="Gorse iris" country="wharf"><result points="235" position="4"/></team>
   <team id="24128" name="Ridge upland" country="vetch"><result points="230" position="5"/></team>
   <team id="24135" name="Juniper vetch" country="wharf"><result points="280" position="6"/></team>
   <team id="24142" name="Kelp orchard" country="vetch"><result points="211" position="7"/></team>
  </teams>
 </stage>
</summary>
